"""Seeded random scenarios, awkward ones included, and every story that the app tells of each."""

import random
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import count
from types import SimpleNamespace
from unittest.mock import patch

from pvccore.errors import LimitError
from pvccore.explore import search_by_colour
from pvcviz.scenario import Scenario, Vertex
from pvcviz.solving.analysis import analyse, directly
from pvcviz.solving.runs import run_approx, run_solver, run_unweighted, unweighted_optimum
from pvcviz.story.algorithms import (
    approx_story,
    colouring_story,
    gadget_story,
    growth_story,
    sizes_story,
    unweighted_story,
)
from pvcviz.story.algorithms.local_story import tell as local_story
from pvcviz.story.bfs.lemma_2 import level_bound_of
from pvcviz.story.bfs.levels_story import search_levels
from pvcviz.story.compare.lab_find_story import find_story
from pvcviz.story.compare.proof import proof, solve_with_member
from pvcviz.story.compare.standings import guarantee_text, standings
from pvcviz.story.family.fault import fault_cost
from pvcviz.story.family.members_story import members_story
from pvcviz.story.family.own_family import analyse_own, check_family, tidy
from pvcviz.story.family.partial import member_name, part_tried
from pvcviz.story.family.properties import Audited
from pvcviz.story.family.versus_story import versus
from pvcviz.story.frames import Frame
from pvcviz.story.graph.old_graph_story import earned
from pvcviz.story.headline import headline
from pvcviz.story.language import rich
from pvcviz.story.lesson import lesson
from pvcviz.story.look.scene import Names
from tests import brute_force as brute

WEIGHTS = (
    (1,),
    (0, 1, 1, 2, 3, 5, 10),
    (10**6, 10**6, 1e-12, 2e-12, 0.1, 0.2, 0.3),
    (1.006, 1.002, 0.001, 2.5),
    (0.5115189221326331, 0.29687625656326855, 0.6096663306641944),
    (1e300, 1e-300, 1),
    (1,),
)


def random_scenario(seed):
    rng = random.Random(f"story {seed}")
    weights, k = WEIGHTS[seed % len(WEIGHTS)], rng.choice((2, 3, 3, 3, 4, 4, 5))
    sizes = rng.choice(((1, 4), (5, 7), (6, 8)))
    old, new, inserted = brute.random_insertion(seed, sizes=sizes, weights=weights)
    by_hand = tuple(f"v{v}" for v in sorted(rng.choice(brute.covers(old, k))))
    guesses = [s for s in brute.subsets(new) if len(s) <= len(inserted) + 1]
    family = [inserted, *rng.sample(guesses, rng.randint(0, 2))]
    return Scenario(
        tuple(
            Vertex(f"v{v}", w, 90 * v, 80 * (v % 3), v in inserted) for v, w in new.nodes("weight")
        ),
        tuple((f"v{u}", f"v{v}") for u, v in new.edges),
        k,
        old_cover=rng.choice((None, None, by_hand)),
        family=tuple(tuple(f"v{v}" for v in sorted(member)) for member in family),
        approx=rng.choice(("auto", "auto", "auto", "primal-dual", "greedy", "exact")),
        as_printed=rng.random() < 0.25,
        epsilon=rng.choice((0.1, 0.7, 1, 2)),
        max_members=rng.choice((1, 3, 1000, 1000, 1000, 1000)),
        time_limit=rng.choice((1, 10, 40, 10**9, 10**9, 10**9, 10**9)),
    )


def _path(weights, inserted=(0,), **settings):
    vertices = (Vertex(f"v{v}", w, 90 * v, 0, v in inserted) for v, w in enumerate(weights))
    edges = tuple((f"v{v}", f"v{v + 1}") for v in range(len(weights) - 1))
    return Scenario(tuple(vertices), edges, family=(("v0",),), time_limit=10**9, **settings)


SCENARIOS = {f"seed {seed}": random_scenario(seed) for seed in range(32)} | {
    "paths that share a vertex": replace(random_scenario(135), time_limit=10**9),
    "a search that is handed over": replace(random_scenario(227), time_limit=10**9),
    "a heavy old cover": _path([1] * 9, old_cover=tuple(f"v{v}" for v in range(1, 9)), epsilon=1),
    "weights far apart": _path(
        [10**6, 10**6, 0.3, 1e-12, 10**6, 2e-12, 0.3], old_cover=("v2", "v5")
    ),
    "a payment of 1.006": _path([9, 1.006, 9]),
    "the printed cap": _path([1, 1], k=6, as_printed=True),
}


@contextmanager
def counted_time():
    """A second passes with each look at the clock, so time runs out at the same step every run."""
    with patch("pvccore.deadline.time", SimpleNamespace(monotonic=count().__next__)):
        yield


def tellings(scenario) -> Iterator[tuple[str, list[Frame], dict]]:
    """Each story's name, its frames, and what they are about. A text on a page is one frame."""
    analysis = analyse(scenario.problem)
    for tell in (
        _repair,
        _on_a_page,
        _versus,
        _own,
        _approximations,
        _algorithm_1,
        _colouring,
        _others,
    ):
        with suppress(LimitError):  # the page then says that time ran out
            for story, frames, about in tell(scenario, analysis):
                yield story, frames, {"analysis": analysis} | about


def _versus(scenario, analysis):
    printed, corrected = (analyse(replace(scenario.problem, as_printed=p)) for p in (True, False))
    both = versus(scenario, corrected, printed)
    about = {"printed": printed, "corrected": corrected, "step": both.step}
    yield "versus", [*both.story.frames, Frame(fault_cost(printed, corrected))], about


def _own(scenario, analysis):
    family = tidy(scenario, scenario.family)
    own = directly("", check_family, scenario.problem, family)
    yield "Members", members_story(scenario, own.family, (), own.missed).frames, {"family": family}
    if not own.missed:
        yield from _on_a_page(scenario, analyse_own(scenario, directly))


def _repair(scenario, analysis):
    stories = lesson(scenario, analysis)[:5]
    stories += members_story(scenario, Audited.of(analysis)), local_story(scenario, analysis.local)
    yield from ((story.title, story.frames, {}) for story in stories)
    bound = level_bound_of(search_levels(scenario.problem), scenario.k)
    texts = earned(scenario, analysis.old), bound.value, bound.meaning
    yield "page", [*map(Frame, texts), *find_story(scenario, analysis).frames], {}


def _on_a_page(scenario, analysis):
    family, names = analysis.result.family, Names(scenario)
    about = {"analysis": analysis}
    texts = [headline(analysis), guarantee_text(analysis)]
    texts += [part_tried(analysis, analysis.part)] if analysis.part else []
    row = "{name} ¦ {w} ¦ {ratio} ¦ {cover}"
    for s in standings(analysis):
        texts.append(rich(row, name=s.name, w=s.weight, ratio=s.ratio, cover=names.set(s.vertices)))
    yield "page", list(map(Frame, texts)), about
    for index in {0, analysis.result.best}:
        holding = solve_with_member(scenario.problem, tuple(family[index]))
        found = proof(analysis, index, holding)
        rows = [
            rich("{a} ¦ {b} ¦ {c}", a=i.claim, b=i.filled, c=f"{i.holds}")
            for i in found.inequalities
        ]
        yield "proof", [Frame(t, tag=index) for t in (found.premise, found.moral, *rows)], about


def _approximations(scenario, analysis):
    index, problem = analysis.result.best, scenario.problem
    member, without = (
        tidy(scenario, [analysis.result.family[index].union(more)])[0]
        for more in ((), scenario.inserted)
    )
    run = run_approx(problem, colour_seed=0)
    yield "approx", approx_story.tell(scenario, run).frames, {"without": ()}
    story = approx_story.tell(scenario, run_approx(problem, without), member, member_name(index))
    yield "approx", story.frames, {"without": without}


def _algorithm_1(scenario, analysis):
    problem, unit = scenario.problem, all(v.weight == 1 for v in scenario.vertices)
    old = analysis.old.cover if unit else unweighted_optimum(problem, True)
    run = directly("", run_unweighted, problem, old, scenario.epsilon)
    story = unweighted_story.tell(scenario, *run, unweighted_optimum(problem, False))
    yield story.title, story.frames, {"old_cover": old.vertices}


def _colouring(scenario, analysis):
    gone = tuple(sorted(analysis.old.cover.vertices))
    _, record = run_solver(directly, "", search_by_colour, scenario.problem, without=gone, seed=0)
    yield "colouring", colouring_story.tell(scenario, record, gone).frames, {"without": gone}


def _others(scenario, analysis):
    for module in (sizes_story, gadget_story, growth_story):
        story = module.tell(scenario, *module.solve(scenario, directly))
        yield story.title, story.frames, {"scene": story.scene}
