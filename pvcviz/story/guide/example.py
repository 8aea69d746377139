"""The Guide's one example, as a story for each part. Every figure comes from the solver."""

from collections.abc import Collection, Hashable, Iterable
from dataclasses import replace
from functools import cache
from itertools import pairwise

from pvccore import Candidate
from pvccore.explore import missed_paths
from pvcviz.scenario import Edge, Problem, Scenario, Vertex
from pvcviz.scenario.edits import remove
from pvcviz.solving.analysis import Analysis, analyse, analyse_old, weight_of
from pvcviz.story.frames import Frame, Pane, Story
from pvcviz.story.language import Rich, rich
from pvcviz.story.look.scene import Names, scene_of

EXAMPLE = Scenario(
    (
        Vertex("p", 3, 130, 0),
        Vertex("q", 2, 130, 130),
        Vertex("r", 4, 260, 0),
        Vertex("s", 3, 260, 130),
        Vertex("t", 2, 390, 0),
        Vertex("u", 5, 390, 130),
        Vertex("v", 4, 510, 65),
        Vertex("a", 8, 10, 65, inserted=True),
    ),
    tuple((edge[0], edge[1]) for edge in ("pr", "qs", "rt", "ru", "su", "tv", "uv", "ap", "aq")),
    title="The Guide’s example",
    note="Four members, one for each way of dealing with a.",
)
_NAMES = Names(EXAMPLE)
_OLD_SCENE, _NEW_SCENE = scene_of(remove(EXAMPLE, EXAMPLE.inserted)), scene_of(EXAMPLE)
_OLD = Scenario(_OLD_SCENE.vertices, _OLD_SCENE.edges)


@cache
def solved() -> Analysis:
    return analyse(EXAMPLE.problem)


def right_member() -> Candidate:
    """The member that lies inside the optimum."""
    analysis = solved()
    return analysis.result.candidates[
        analysis.result.family.index(analysis.audit.member_in_optimum)
    ]


def weight(vertices: Iterable[Hashable]) -> float:
    return weight_of(EXAMPLE.problem, vertices)


@cache
def paths_story(k: int) -> Story:
    # Every path touches the insertion once every vertex counts as inserted.
    paths = _missed(replace(_OLD.problem, k=k, inserted=tuple(_OLD.by_id)), ())
    template = "{path} is a {k}-path. This graph has {n} of them."
    frames = [
        Frame(
            rich(template, path=_NAMES.path(path), k=k, n=len(paths)),
            (Pane({"current": path}, _along(path)),),
        )
        for path in paths
    ]
    scene = replace(_OLD_SCENE, weighted=False)
    return Story("Paths", scene, frames, legend={"current": rich("its vertices")})


def cover_story(picked: Collection[str]) -> Story:
    """The reader's own attempt at a cover of the old graph, judged."""
    old = analyse_old(replace(_OLD.problem, old_cover=tuple(picked)))
    if not picked:
        template = "Nothing guards {path} yet. Pick one of its vertices."
    elif old.missed:
        template = "{picked} is not a cover yet: it misses {path}."
    elif old.cover.optimal:
        template = "{picked} is a cover of weight {w}, and none is lighter: **an optimum**."
    else:
        template = "{picked} is a cover, of weight {w}. Can you get down to {best}?"
    caption = rich(
        template,
        picked=_NAMES.set(picked),
        path=_NAMES.path(old.missed or ()),
        w=old.cover.weight,
        best=old.best.weight,
    )
    frame = Frame(caption, (Pane({"cover": tuple(picked)}, _along(old.missed or ())),))
    legend = {"cover": rich("your cover"), "path": rich("missed 3-path")}
    return Story("Covers", _OLD_SCENE, [frame], legend=legend)


@cache
def insertion_story() -> Story:
    analysis = solved()
    old, best, new = (
        ids(analysis.old.cover.vertices),
        ids(analysis.optimum.vertices),
        EXAMPLE.inserted,
    )
    missed = _missed(EXAMPLE.problem, old)[0]
    values = {
        "old": _NAMES.set(old),
        "best": _NAMES.set(best),
        "path": _NAMES.path(missed),
        "new": _NAMES.prose(new),
        "w_old": weight(old),
        "w_patch": analysis.trivial_weight,
        "w_best": weight(best),
    }
    steps = (
        (
            "Yesterday’s optimum was {old}, of weight {w_old}. Step forward.",
            Pane({"old": old}, hidden=new),
        ),
        (
            "Today {new} is inserted, and the old optimum misses {path}.",
            Pane({"old": old}, _along(missed)),
        ),
        (
            "Adding {new} mends the cover, but it now weighs {w_patch}.",
            Pane({"old": old, "member": new}),
        ),
        (
            "The new optimum is {best}: it weighs {w_best}, and looks quite different.",
            Pane({"cover": best}),
        ),
    )
    frames = [Frame(rich(template, **values), (pane,)) for template, pane in steps]
    legend = {"member": rich("added"), "cover": rich("new optimum"), "path": rich("missed 3-path")}
    return Story("An insertion", _NEW_SCENE, frames, legend=legend)


@cache
def family_story() -> Story:
    analysis = solved()
    frames = [_case(i, member) for i, member in enumerate(analysis.result.family, start=1)]
    member, best = right_member().member, analysis.optimum.vertices
    caption = rich(
        "There is no other case, so the optimum {best} must hold a member: here it is {member}.",
        best=_NAMES.set(ids(best)),
        member=_NAMES.set(ids(member)),
    )
    frames.append(Frame(caption, (Pane({"cover": ids(best - member), "member": ids(member)}),)))
    legend = {"kept": rich("left out of the cover"), "cover": rich("rest of the optimum")}
    return Story("A good family", _NEW_SCENE, frames, legend=legend)


def _case(i: int, member: frozenset[Hashable]) -> Frame:
    """In words that suit one inserted vertex at k = 3."""
    graph, (new,) = EXAMPLE.problem.new_graph(), EXAMPLE.inserted
    partner = [] if new in member else [v for v in graph[new] if v not in member]
    if new in member:
        template = "Case {i}: take {new} itself."
    elif partner:
        template = (
            "Case {i}: leave out {new} and {partner}; then their other neighbours must go in."
        )
    else:
        template = "Case {i}: leave out {new}, and take all its neighbours."
    caption = rich(
        template + " F_{i} = {member}.",
        i=i,
        new=_NAMES.vertex(new),
        partner=_NAMES.prose(partner),
        member=_NAMES.set(ids(member)),
    )
    kept = () if new in member else (new, *partner)
    return Frame(caption, (Pane({"kept": kept, "member": ids(member)}),))


@cache
def candidates_story() -> Story:
    result = solved().result
    frames = [_pair(i, candidate) for i, candidate in enumerate(result.candidates, start=1)]
    caption = rich(
        "The answer is the lightest of all {n}: S{which} of F_{i}, at {w}. "
        "The optimum weighs {best}.",
        n=2 * len(frames),
        which="¹²"[result.winner - 1],
        i=result.best + 1,
        w=result.weight,
        best=solved().optimum.weight,
    )
    frames.append(replace(frames[result.best], caption=caption))
    return Story("Two candidates", _NEW_SCENE, frames)


def _pair(i: int, candidate: Candidate) -> Frame:
    member, first, second = candidate.member, candidate.s1_weight, candidate.s2_weight
    caption = rich(
        "F_{i} = {member} weighs {w}. With the old optimum it makes {first}; with a fresh cover "
        "of the rest, {second}.",
        i=i,
        member=_NAMES.set(ids(member)),
        w=weight(member),
        first=first,
        second=second,
    )

    def pane(role: str, cover: frozenset[Hashable], title: Rich) -> Pane:
        return Pane({role: ids(cover - member), "member": ids(member)}, title=title)

    left = pane("old", candidate.s1, rich("S¹ weighs {w}", w=first))
    return Frame(caption, (left, pane("approx", candidate.s2, rich("S² weighs {w}", w=second))))


def bounds(member_weight: float) -> tuple[float, float]:
    """The proof's bounds on w(S¹) and w(S²), had the right member this weight."""
    best, rho = solved().optimum.weight, solved().result.rho or 1
    return best + member_weight, rho * (best - member_weight) + member_weight


def ids(vertices: Iterable[Hashable]) -> tuple[str, ...]:
    return tuple(sorted(map(str, vertices)))


def _along(path: Iterable[str]) -> dict[str, tuple[Edge, ...]]:
    return {"path": tuple(pairwise(path))}


def _missed(problem: Problem, cover: tuple[str, ...]) -> tuple[tuple[str, ...], ...]:
    return missed_paths(problem.new_graph(), problem.k, problem.inserted, cover).paths
