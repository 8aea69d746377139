"""The local repair: how often it is optimal, how fast it is, and how a long run of it ends."""

import random
from collections.abc import Hashable, Iterator
from functools import partial

import networkx as nx

from benchmarks.harness import Result, agree, progress, reference_graph, speedup, timed
from pvccore import Cover, Repair, is_cover, min_cover, reoptimize, repair

INSERTIONS = 10
TIMED_INSERTIONS = 5
TIME_LIMIT = 60
CHANGES = 200


def run() -> Iterator[Result]:
    roads, power = map(reference_graph, ("out.subelj_euroroad_euroroad", "inf-power.mtx"))
    networks = {
        "karate club": (nx.karate_club_graph(), range(3, 7)),
        "Les Misérables": (nx.les_miserables_graph(), range(3, 7)),
        "Geant2012": (reference_graph("Geant2012.graphml"), range(3, 7)),
        "European roads": (roads, range(3, 5)),
        "power grid": (power, range(3, 5)),
    }
    tallies = []
    for name, (graph, ks) in networks.items():
        if graph is not None:
            progress(f"  {name}")
            tallies.append([tally for k in ks for tally in _tally(graph, k)])
            yield _share(f"{name}, k = {ks[0]} to {ks[-1]}", tallies[-1], has_target=False)
    yield _share("all of these", [tally for some in tallies for tally in some], has_target=True)
    if power is not None:
        yield from (_against_min_cover(power, k, target) for k, target in ((3, 15), (4, 50)))
    yield _against_reoptimize()
    if roads is not None:
        yield _long_run(roads)


def _inserted(old: nx.Graph, seed: int) -> nx.Graph:
    """Two joined vertices, each with two attachments drawn by degree."""
    new, rng = old.copy(), random.Random(seed)
    vertices, degrees = zip(*old.degree, strict=True)
    new.add_edge("new a", "new b")
    for v in ("new a", "new b"):
        while new.degree(v) < 3:
            new.add_edge(v, rng.choices(vertices, degrees)[0])
    return new


def _tally(old: nx.Graph, k: int) -> Iterator[tuple[bool, bool | None]]:
    """Whether each method reaches the optimum; None where Construct-Sol gives no answer."""
    before = min_cover(old, k, time_limit=TIME_LIMIT)
    for seed in range(INSERTIONS):
        new = _inserted(old, seed)
        ours, optimum = repair(old, new, k, before), min_cover(new, k, time_limit=TIME_LIMIT)
        _check(new, k, ours, optimum)
        try:
            theirs = reoptimize(old, new, k, before).weight == optimum.lower_bound
        except ValueError:
            yield ours.weight == optimum.lower_bound, None
        else:
            yield ours.weight == optimum.lower_bound, theirs


def _check(graph: nx.Graph, k: int, ours: Repair, optimum: Cover) -> None:
    agree(is_cover(graph, k, ours.cover), True, "whether the repair is a cover")
    sound = ours.lower_bound <= optimum.weight and optimum.lower_bound <= ours.weight
    agree(sound, True, "whether the bounds agree")


def _share(on: str, tallies: list[tuple[bool, bool | None]], has_target: bool) -> Result:
    total, optimal = len(tallies), sum(ours for ours, _ in tallies)
    answers = [theirs for _, theirs in tallies if theirs is not None]
    return Result(
        "`repair`",
        f"{on}: {total} insertions",
        f"{total} answered, {optimal} optimal",
        f"Construct-Sol: {len(answers)} answered, {sum(answers)} optimal",
        f"{optimal / total:.1%} optimal",
        "19 in 20" if has_target else "",
        20 * optimal >= 19 * total if has_target else None,
    )


def _against_min_cover(old: nx.Graph, k: int, target: float) -> Result:
    before, ours, theirs = min_cover(old, k, time_limit=TIME_LIMIT), 0.0, 0.0
    for seed in range(TIMED_INSERTIONS):
        new = _inserted(old, seed)
        repaired = timed(partial(repair, old, new, k, before))
        solved = timed(partial(min_cover, new, k, time_limit=TIME_LIMIT))
        _check(new, k, repaired.value, solved.value)
        ours += repaired.seconds / TIMED_INSERTIONS
        theirs += solved.seconds / TIMED_INSERTIONS
    return speedup("`repair`", f"power grid, k = {k}", ours, "`min_cover`", theirs, target)


def _against_reoptimize() -> Result:
    old = nx.grid_2d_graph(400, 500)
    cover, new = [v for v in old if sum(v) % 2], _inserted(old, 0)
    ours = timed(partial(repair, old, new, 3, cover))
    theirs = timed(partial(reoptimize, old, new, 3, cover))
    agree(is_cover(new, 3, ours.value.cover), True, "whether the repair is a cover")
    on = f"grid of {len(old):,} vertices, k = 3"
    return speedup("`repair`", on, ours.seconds, "`reoptimize`", theirs.seconds, 10)


def _long_run(graph: nx.Graph, k: int = 3) -> Result:
    rng = random.Random(1)
    result = repair(graph, graph, k, time_limit=TIME_LIMIT)
    for turn in range(CHANGES):
        old, graph = graph, _changed(graph, turn, rng)
        result = repair(old, graph, k, result)
    optimum = min_cover(graph, k, time_limit=TIME_LIMIT)
    _check(graph, k, result, optimum)
    excess = result.weight / optimum.lower_bound - 1
    return Result(
        "`repair`",
        f"European roads, k = {k}: {CHANGES} changes in a row",
        f"weight {result.weight:,}, lower bound {result.lower_bound:,}",
        f"`min_cover`: {optimum.lower_bound:,}",
        f"{excess:.1%} above the optimum",
        "within 2%",
        excess <= 0.02,
    )


def _changed(old: nx.Graph, turn: int, rng: random.Random) -> nx.Graph:
    new = old.copy()
    some: list[Hashable] = rng.sample(list(old), 2)
    match turn % 5:
        case 0:
            new.add_edges_from((f"new {turn}", v) for v in some)
        case 1:
            new.remove_node(some[0])
        case 2:
            new.add_edge(*some)
        case 3:
            new.remove_edge(*rng.choice(list(old.edges)))
        case 4:
            new.nodes[some[0]]["weight"] = rng.randint(2, 5)
    return new
