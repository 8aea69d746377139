"""`show`: from a script's arguments to a solved lesson."""

import os
from dataclasses import replace
from numbers import Integral
from pathlib import Path
from typing import Any

import networkx as nx

from pvccore import Cover, repair
from pvccore.errors import InputError
from pvccore.explore import exact_numbers
from pvcviz import samples
from pvcviz.formats import read_file
from pvcviz.notebook.chapters import solved_chapters
from pvcviz.notebook.given_graph import GivenGraph
from pvcviz.notebook.graph_files import FilePath, warn_of_doubts
from pvcviz.notebook.shown_lesson import Lesson
from pvcviz.notebook.sparing import old_cover_of
from pvcviz.scenario import Scenario
from pvcviz.scenario.file import scenario_from
from pvcviz.scenario.layouts import placed
from pvcviz.solving.analysis import OldCover, weight_of
from pvcviz.story.family.own_family import tidy
from pvcviz.story.language import plain
from pvcviz.story.look.scene import Names


def show(
    G: nx.Graph | FilePath,
    k: int | None = None,
    inserted: Any = None,
    *,
    old_cover: Any = None,
    approx: Any = "auto",
    family: Any = None,
    as_printed: bool = False,
) -> Lesson:
    """Solve an insertion, and return the lesson that steps through it.

    Parameters
    ----------
    G : networkx.Graph, or a scenario's path, or a sample's name
        The graph after the insertion, G_N. The vertex attributes `weight`, `label` and `pos` are
        used. A scenario brings its own k, insertion and settings.
    k : int
        The number of vertices on a path, from 2 to 12.
    inserted : collection of vertices
        The vertices of `G` that are new, V_A.
    old_cover : Cover, earlier result or vertices, optional
        A cover of the old graph. Unless it comes proven optimal for that graph, it is measured
        against an exact solve. By default that solve's cover is used.
    approx : str or (function, rho), default "auto"
        A_ρ, as `pvccore.reoptimize` takes it.
    family : iterable of sets of vertices, optional
        Your own family, in place of the paper's. It need not be good: the lesson shows where it
        fails.
    as_printed : bool, default False
        Build the family as the paper prints it, faults included.

    Returns
    -------
    Lesson
        As the last value of a notebook's cell, it appears as the player. `save(path)` writes it,
        or a figure from it, to a file.

    Raises
    ------
    ValueError
        If `G` is directed; if k, a weight or a `pos` is out of range; if an argument names a
        vertex that is not in `G`; or if `old_cover`, or an answer of `approx`, is no cover.

    Notes
    -----
    Guarantee: That of `pvccore.reoptimize`. A family that is too large is tried in part, and the
    lesson goes on to the local repair.

    Running time: A few solves, each of which stops after 10 s, or the scenario's own limit.
    Past 1,000 vertices, the next call on the same old graph does not solve that again.

    References
    ----------
    .. [1] Mehul Kumar, Amit Kumar and C. Pandu Rangan, *Reoptimization of Path Vertex Cover
       Problem*, COCOON 2019.

    Examples
    --------
    >>> show(nx.path_graph(5), 3, [3, 4])  # doctest: +ELLIPSIS
    <Lesson of ... steps: old optimum 1 -> result 1 | true optimum 1 | ratio 1, guaranteed <= 1.5>
    """
    if isinstance(G, str | os.PathLike):
        if k is not None or inserted is not None:
            raise InputError(
                "a scenario has its own k and insertion; for a plain graph in a file, "
                "call show(read_graph(path), k, inserted)"
            )
        scenario = placed(_opened(G))
        given = GivenGraph(scenario.problem.new_graph(), {v: v for v in scenario.by_id})
    else:
        given = GivenGraph.of(G)
        if k is None or inserted is None:
            raise InputError("a graph needs k and the inserted vertices: show(G, k, inserted)")
        given.warn_of_twins(stacklevel=2)
        whole = isinstance(k, Integral) and not isinstance(k, bool)
        scenario = given.scenario(inserted, k=int(k) if whole else k, title=str(G.name))

    if old_cover is not None:
        scenario = replace(scenario, old_cover=given.named(old_cover, "the old cover"))
    scenario = _with_family(scenario, given, family, as_printed)
    own_approx = None
    if not isinstance(approx, str):
        if not (isinstance(approx, tuple | list) and len(approx) == 2 and callable(approx[0])):
            raise InputError(
                f"approx must be a method's name or a pair (function, rho): {approx!r}"
            )
        own_approx = (given.on_ids(approx[0]), approx[1])
    elif approx != "auto":
        scenario = replace(scenario, approx=approx)
    old = _old_cover(scenario, given, old_cover)
    return Lesson(solved_chapters(scenario, old, own_approx), given.ids)


def _opened(path: FilePath) -> Scenario:
    """A file of that name comes before a sample."""
    name = os.fspath(path)
    if not Path(name).exists():
        if name in samples.names():
            return samples.load(name)
        known = ", ".join(samples.names())
        raise InputError(f"there is no file or sample called {name}; the samples are {known}")
    reading = read_file(name)
    if reading.format != "scenario":
        raise InputError(
            f"{name} is a graph, not a scenario, so it has no k: "
            "call show(read_graph(path), k, inserted)"
        )
    warn_of_doubts(name, reading, stacklevel=3)
    return scenario_from(reading, name)


def _with_family(scenario: Scenario, given: GivenGraph, family: Any, as_printed: bool) -> Scenario:
    """An argument goes before what a scenario stores, and a stored family before its setting."""
    if as_printed:
        if family is not None:
            raise InputError("as_printed chooses among the paper's families, so it takes no family")
        return replace(scenario, as_printed=True, family=None)
    if family is None:
        members = (scenario.inserted and scenario.family) or ()
    else:
        if not hasattr(family, "__iter__"):
            raise InputError("the family must be a collection of sets of vertices")
        members = tuple(given.named(member, "a member of the family") for member in family)
        if not members:
            raise InputError("the family is empty; it needs at least one member")
        if not scenario.inserted:
            raise InputError("a family is for an insertion, and no vertex is inserted")
    if not members:
        return replace(scenario, family=None)
    return replace(scenario, family=tidy(scenario, members), as_printed=False)


@exact_numbers()
def _old_cover(scenario: Scenario, given: GivenGraph, old_cover: Any) -> OldCover:
    problem, k = scenario.problem, scenario.k
    if hasattr(old_cover, "lower_bound"):
        # A repair with no change and no time tells whether the bound counts for this graph.
        new = set(scenario.inserted)
        graph = given.graph.subgraph(v for v, text in given.ids.items() if text not in new)
        same = repair(graph, graph, k, old_cover, time_limit=0)
        if same.optimal and not (same.added or same.removed):
            vertices = frozenset(scenario.old_cover or ())
            weight = weight_of(problem, vertices)
            proven = Cover(vertices, weight, weight, True)
            return OldCover(proven, proven, stored=True)
    old = old_cover_of(problem)
    if old.missed is not None:
        path = plain(Names(scenario).path(old.missed))
        raise InputError(f"the old cover is not a cover: it misses the {k}-path {path}")
    return old
