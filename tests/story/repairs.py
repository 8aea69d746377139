"""Solved scenarios for the tests of the repair's stories."""

from dataclasses import replace
from functools import cache

from pvcviz import samples
from pvcviz.scenario import Scenario, Vertex
from pvcviz.solving.analysis import analyse
from pvcviz.story.context import StoryContext
from pvcviz.story.family.gallery import gallery, part_in_play
from pvcviz.story.family.properties import Audited
from pvcviz.story.language.text import plain
from tests.brute_force import random_insertion

CASES = [(seed, 2 + seed % 5, printed) for seed in range(40) for printed in (False, True)]


def drawn(edges, inserted, weights=None, **settings):
    """`drawn("ax xy", "a")` is the path a–x–y, with a inserted."""
    pairs = [tuple(edge) for edge in edges.split()] if isinstance(edges, str) else list(edges)
    names = dict.fromkeys([*inserted, *(v for pair in pairs for v in pair)])
    vertices = tuple(
        Vertex(v, (weights or {}).get(v, 1), 40 * n, 70 * (n % 3), v in inserted)
        for n, v in enumerate(names)
    )
    return Scenario(vertices, tuple(pairs), **settings)


def solved(scenario, **settings):
    scenario = replace(scenario, **settings)
    return scenario, analyse(scenario.problem)


def sample(name, **settings):
    return solved(samples.load(name), **settings)


@cache
def random_case(seed, k, as_printed):
    _, new, inserted = random_insertion(seed, sizes=(4, 8))
    vertices = tuple(
        Vertex(f"v{v}", weight, 50 * v, 80 * (v % 3), v in inserted)
        for v, weight in new.nodes(data="weight")
    )
    edges = tuple((f"v{u}", f"v{v}") for u, v in new.edges)
    return solved(Scenario(vertices, edges, k, as_printed=as_printed))


def random_cases():
    return [random_case(*case) for case in CASES]


def marked(frame, *roles, pane=0):
    return {v for role in roles for v in frame.panes[pane].marks.get(role, ())}


def lit_path(frame):
    edges = frame.panes[0].edges.get("path", ())
    return [edges[0][0], *(v for _, v in edges)] if edges else []


def captions(story):
    return [plain(frame.caption) for frame in story.frames]


def variables(frame):
    return {" ".join(plain(name).split()): plain(value) for name, value in frame.variables}


def reasons_at(story, step):
    """What a click on each vertex would say."""
    return {r.vertex: plain(r.text) for f in story.frames[: step + 1] for r in f.reasons}


def gallery_of(scenario, analysis, page=None):
    """The gallery of the members in `page`, or of all."""
    page = range(len(analysis.result.family)) if page is None else page
    scene = part_in_play(scenario, analysis)
    return gallery(StoryContext(scenario), analysis, Audited.of(analysis), scene, page)
