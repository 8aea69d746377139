"""A family at a glance: its members in an order, and what a small picture says of each."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.context import StoryContext, ids
from pvcviz.story.family.partial import member_name
from pvcviz.story.family.properties import Audited
from pvcviz.story.frames import Scene
from pvcviz.story.graph.old_graph_story import cover_name
from pvcviz.story.language import Rich, count_vertices, rich
from pvcviz.story.look.near import edges_among, near_part

PAGE = 32
ORDERS = {
    "cover": "Lightest cover first",
    "s1": "Lightest S¹ first",
    "s2": "Lightest S² first",
    "member": "Lightest member first",
    "built": "In the order built",
}
_MOST_LISTED = 6


@dataclass(frozen=True)
class Card:
    """`member` and `kept` hold only the vertices in the picture, and `unseen` counts the others.

    `spellings` write the member with ever fewer names. `weights` are those of S¹ and S².
    """

    index: int
    name: Rich
    spellings: tuple[Rich, ...]
    member: frozenset[str]
    kept: frozenset[str]
    unseen: tuple[int, int]
    weights: tuple[float, float]
    winner: bool
    in_optimum: bool


@dataclass(frozen=True)
class Gallery:
    """One page of cards, all on `scene`. A weight's bar spans `scale`, the same on every page."""

    scene: Scene
    cards: tuple[Card, ...]
    names: Mapping[str, str]
    old_cover: frozenset[str]
    old_name: str
    scale: tuple[float, float]
    bar_label: Rich
    caption: Rich


def part_in_play(scenario: Scenario, analysis: Analysis) -> Scene:
    """The part near the insertion, without the outskirts that no member holds."""
    part, held = near_part(scenario), set().union(*analysis.result.family)
    held.update(scenario.inserted, *(scenario.neighbours[v] for v in scenario.inserted))
    vertices = tuple(v for v in part.vertices if v.id in held)
    edges, beyond = edges_among(scenario, vertices)
    return replace(part, vertices=vertices, edges=edges, beyond=beyond)


def ordered(ctx: StoryContext, analysis: Analysis, order: str) -> list[int]:
    """The members' indices. Equal ones stay in the order in which they were built."""
    family, weights = analysis.result.family, analysis.result.weights
    keys: dict[str, Callable[[int], float | Fraction]] = {
        "cover": lambda i: min(weights[i]),
        "s1": lambda i: weights[i][0],
        "s2": lambda i: weights[i][1],
        "member": lambda i: ctx.weight(ids(family[i])),
        "built": lambda i: i,
    }
    return sorted(range(len(weights)), key=keys[order])


def gallery(
    ctx: StoryContext, analysis: Analysis, family: Audited, scene: Scene, page: Sequence[int]
) -> Gallery:
    """The members in `page`, led by the winner and Property 1's witness if it lacks them."""
    result, shown = analysis.result, frozenset(v.id for v in scene.vertices)
    marked = dict.fromkeys((result.best, family.witness))
    leading = [i for i in marked if i is not None and i not in page]

    def card(index: int) -> Card:
        member = ids(result.family[index])
        kept = ctx.kept_by(member)
        limits = range(min(len(member), _MOST_LISTED) or 1, 0, -1)
        return Card(
            index,
            member_name(index, analysis.part),
            (
                *(ctx.names.set(member, limit) for limit in limits),
                rich("{n}", n=count_vertices(member)),
            ),
            member & shown,
            kept & shown,
            (len(member - shown), len(kept - shown)),
            result.weights[index],
            winner=index == result.best,
            in_optimum=index == family.witness,
        )

    cards = tuple(map(card, (*leading, *page)))
    return Gallery(
        scene,
        cards,
        {v.id: ctx.names.text(v.id) for v in scene.vertices},
        ids(analysis.old.cover.vertices) & shown,
        cover_name(analysis.old),
        (analysis.optimum.weight, max(map(max, result.weights))),
        rich(
            "excess over {best}, {w}",
            best="the optimum" if analysis.optimum.optimal else "the best found",
            w=analysis.optimum.weight,
        ),
        _caption(ctx, analysis, cards),
    )


def _caption(ctx: StoryContext, analysis: Analysis, cards: Sequence[Card]) -> Rich:
    total = len(analysis.result.weights)
    which = "The only member" if total == 1 else f"All {total:,} members"
    if len(cards) < total:
        which = f"{len(cards)} of the {total:,} members"
    found = any(card.index >= analysis.part.first for card in cards) if analysis.part else False
    outside = any(any(card.unseen) for card in cards)
    return ctx.say(
        "{which} {whose}. A member seals off the vertices that it keeps, and so meets every "
        "{k}-path through V_A.{found}{counts}",
        which=which,
        whose="of the family" if analysis.whole else "tried, a part of the family",
        found=" A member without a number was found from a cover that holds it." * found,
        counts=" The counts under a picture are of vertices outside it." * outside,
    )
