"""What other weights of a vertex do, in words that say what is exact and what is sampled."""

from itertools import groupby

from pvcviz.solving.analysis import Analysis
from pvcviz.solving.fork import Fork
from pvcviz.solving.what_if import Baseline, Curve, Sample
from pvcviz.solving.what_if_search import Search
from pvcviz.story.language import SIDES, Rich, count, count_vertices, join, number, rich

VERDICTS = {0: "tie", 1: "S¹ wins", 2: "S² wins"}
_MOST_RUNS = 6


def suggestion(baseline: Baseline, found: Search, name: Rich) -> Rich:
    """`name` is that of the lead's vertex, if there is one."""
    if found.lead is None:
        return _in_vain(baseline, found)
    sample = found.lead.sample
    wins = sample.winner == baseline.rival
    outcome = (
        "{side} wins with {won}, while the lightest {other} weighs {lost}"
        if sample.winner
        else "S¹ and S² tie at {won}"
    )
    start = (
        "**Try this:** give vertex {v} the weight {t}, and "
        if wins
        else "If vertex {v} weighs {t}, "
    )
    tip = rich(
        start + outcome + ".",
        v=name,
        t=sample.weight,
        side=SIDES.get(sample.winner),
        other=SIDES.get(3 - sample.winner),
        won=min(sample.s1, sample.s2),
        lost=max(sample.s1, sample.s2),
    )
    return tip if wins else join((_in_vain(baseline, found), tip), " ")


def _in_vain(baseline: Baseline, found: Search) -> Rich:
    if not found.weights:
        template = "There was no time to look for a weight that makes {side} win."
    elif found.complete and found.vertices == len(baseline.problem.weights):
        template = "No vertex makes {side} win at any of the {weights} tried."
    else:
        template = (
            "{side} wins at none of the {weights} tried, on {vertices} nearest the insertion."
        )
    if not found.complete:
        template += " A higher time limit searches further."
    if baseline.rival == 2 and baseline.s2 > baseline.optimum.weight:
        template += " S² is only as good as A_ρ, so try another one too."
    weights, vertices = count(found.weights, "weight"), count_vertices(found.vertices)
    return rich(template, side=SIDES[baseline.rival], weights=weights, vertices=vertices)


def figures(curve: Curve, sample: Sample) -> list[tuple[Rich, Rich]]:
    """The names and values of S¹, S², the optimum and the old cover."""
    best, bound = curve.optimum(sample)
    optimum = rich("optimum"), rich(number(best))
    if best > bound:
        optimum = rich("best found"), rich("{best} (bound {low})", best=best, low=bound)
    old = rich("old optimum" if sample.old.optimal else "old cover")
    return [
        (rich("w(S¹)"), rich(number(sample.s1))),
        (rich("w(S²)"), rich(number(sample.s2))),
        optimum,
        (old, rich(number(sample.old.weight))),
    ]


def winners(curve: Curve) -> Rich:
    """Who wins at which of the weights that were tried."""
    runs = [list(run) for _, run in groupby(curve.samples, lambda sample: sample.winner)]
    parts = [
        rich(
            "{who} at {first}" if len(run) == 1 else "{who} from {first} to {last}",
            who=VERDICTS[run[0].winner] if run[0].winner else "it is a tie",
            first=run[0].weight,
            last=run[-1].weight,
        )
        for run in runs[:_MOST_RUNS]
    ]
    if len(runs) > _MOST_RUNS:
        parts.append(rich("then {more}", more=count(len(runs) - _MOST_RUNS, "more change")))
    return rich(
        "**Sampled:** Construct-Sol was run at {weights}{cut}, and the lines only join those "
        "points. In those runs, {parts}.",
        weights=count(curve.samples, "weight"),
        cut=f" (time ran out for {curve.missing:,} more)" if curve.missing else "",
        parts=join(parts, "; "),
    )


def optima(curve: Curve, name: Rich) -> Rich:
    """What the exact solves show, for every weight."""
    forks: list[tuple[Rich, Fork]] = [(rich("G_N"), curve.new)]
    if curve.old is not None:
        forks.append((rich("G_O"), curve.old))
    proven = [
        rich(
            "in an optimum of {G} " + ("up to weight {t}" if fork.turn else "only at weight 0"),
            G=graph,
            t=fork.turn,
        )
        for graph, fork in forks
        if fork.proven
    ]
    sentences = []
    if proven:
        template = "**Exact, for every weight:** {v} lies {claims}."
        sentences.append(rich(template, v=name, claims=join(proven, ", and ")))
    if unproven := [graph for graph, fork in forks if not fork.proven]:
        template = "**Not proven:** time ran out on {graphs}, so the best covers found stand in."
        sentences.append(rich(template, graphs=join(unproven, " and ")))
    return join(sentences, " ")


def caveats(analysis: Analysis, curve: Curve) -> Rich:
    """Where these figures rest on something else than Compare's would."""
    sentences = []
    if analysis.part:
        sentences.append(
            "S¹ and S² come from a part of the family. Compare chooses its part afresh for a "
            "weight that you keep, so its figures may then differ."
        )
    if curve.old is not None and analysis.old.cover.weight > analysis.old.best.weight:
        sentences.append(
            "Your stored old cover is not optimal. It counts at the present weight only; "
            "at any other, the solver’s takes its place."
        )
    return rich(" ".join(sentences))
