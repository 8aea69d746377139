"""What the Guide says. It assumes only that the reader knows what a graph is."""

import re
from dataclasses import dataclass

from pvcviz.story.language import Rich, rich


@dataclass(frozen=True)
class Section:
    title: Rich
    paragraphs: tuple[Rich, ...]


def _paragraph(template: str) -> Rich:
    """No line ends inside a formula."""
    return rich(re.sub(r" ([+−=<≥]) ", "\u00a0\\1\u00a0", template))


def _part(title: str, *paragraphs: str) -> Section:
    return Section(rich(title), tuple(map(_paragraph, paragraphs)))


OPENING = rich(
    "You solved a hard problem yesterday, and today it has changed a little. Must you start "
    "again? **Here is the idea in five minutes**, on one small graph that you can play with."
)

PATHS = _part(
    "1. Paths",
    "Think of a network in which a message hops from station to station. A **k-path** is a route "
    "along the edges through k different vertices.",
    "It is the vertices that count: a 2-path is a single edge, and a 3-path has two edges.",
    "Step through this graph’s paths, and try another k. From the next part on, k is 3.",
)

COVERS = _part(
    "2. Covers",
    "No message should pass through k stations in a row without being checked. So put a guard on "
    "some vertices, until every k-path holds at least one. Such a set is a **cover**.",
    "The number beside a vertex is its **weight**, the price of guarding it. A cover of the least "
    "total weight is an **optimum**.",
    "Try to find one: pick a vertex to guard it, and pick it again to let it go.",
)

INSERTION = _part(
    "3. Why reoptimize?",
    "On a large graph an optimum can take ages to find. Quick methods exist, but promise only to "
    "come within some factor ρ of it. We call such a method A_ρ. For 3-paths there is one "
    "with ρ = 2: it may pay double.",
    "Suppose you did spend the time, and have an optimum. Then a few vertices are **inserted**, "
    "and with them come new paths. Guarding all the newcomers is easy, but they may be heavy.",
    "To **reoptimize** is to use the old optimum to get a new cover quickly, with a better promise "
    "than A_ρ can give alone.",
)

FAMILY = _part(
    "4. A good family: a short list of guesses",
    "If only we knew what the new optimum does around the insertion! We don’t, but it has few "
    "choices there, so we can list them all. Each guess is a set of vertices to guard, called a "
    "**member** F_i. The list is a **good family** if it has two properties:",
    "**Property 1: some guess is right.** At least one member lies inside an optimum of the new "
    "graph. We need not know which.",
    "**Property 2: every guess is safe.** Each member meets every k-path that touches an inserted "
    "vertex. What is left to cover lies wholly in the old graph.",
)

CANDIDATES = _part(
    "5. Two ways to finish each guess",
    "A member deals with the new paths, and there are two ways to deal with the old ones. **S¹** "
    "adds the old optimum to the member. **S²** adds what A_ρ finds in the rest of the old graph. "
    "Both are covers, thanks to Property 2. We build both for every member, and keep the lightest.",
)

BOUNDS = _part(
    "6. Why one of the two must be good",
    "Look at the right guess, which Property 1 promises. Write w(F_i) for its weight, and W for "
    "the weight of the new optimum.",
    "An insertion never makes covering cheaper, so the old optimum weighs at most W, and S¹ at "
    "most W + w(F_i). **A light member makes S¹ good.**",
    "The optimum holds this member too, so S² can overpay only for the rest, by the factor ρ. It "
    "weighs at most w(F_i) + ρ(W − w(F_i)). **A heavy member makes S² good.**",
    "No member is both too heavy for S¹ and too light for S². The worst case is where the chart’s "
    "two lines cross, at (2 − 1/ρ)W. With ρ = 2 we pay at most **1.5 times the optimum**, where "
    "A_ρ alone could pay double.",
    "The list of guesses is short when few vertices are inserted and k is 3. For k ≥ 4 the same "
    "argument gives 2 − 1/ρ, but it is sure to be quick only at **bounded degree**, where "
    "no vertex has many neighbours, or where few vertices lie near the insertion. Beside a hub, "
    "the list can double with each neighbour.",
)

SUMMARY = rich(
    "**So what is a good family for?** It replaces one thing that we cannot know, what the optimum "
    "does at the insertion, with a short list that we can try in full. Every guess leads to a "
    "cover, and the right one leads to a good cover."
)

ERRATA = _part(
    "Where the paper needs mending",
    "All this is from “Reoptimization of Path Vertex Cover Problem” by Mehul Kumar, Amit Kumar and "
    "C. Pandu Rangan. Its idea is sound, and every ratio that it claims holds once three places in "
    "its pseudocode are mended. As printed, each can leave the right guess off the list, which "
    "breaks Property 1: the answer is still a cover, but its weight has no guarantee.",
    "The app runs the corrected lines unless you choose “as printed” in the sidebar.",
)


@dataclass(frozen=True)
class Erratum:
    """`sample` is its smallest case."""

    sample: str
    title: str
    text: Rich


ERRATA_CASES = (
    Erratum(
        "erratum-algorithm-3",
        "Algorithm 3, line 7",
        _paragraph(
            "It prints Y = N(V_A) − X, and should have N(V_I). As printed, the neighbours of an "
            "inserted vertex must be guarded or sealed off even when it has a guard already."
        ),
    ),
    Erratum(
        "erratum-algorithm-4",
        "Algorithm 4, line 2",
        _paragraph(
            "It stops at level k − 1, and should stop at level k. The paper’s proof describes the "
            "right stop, so this is an off-by-one in the pseudocode alone."
        ),
    ),
    Erratum(
        "erratum-cap",
        "Algorithm 4, lines 4 and 5",
        _paragraph(
            "They keep at most b vertices on a level, and b can be 0 when no vertex has two "
            "neighbours. On every other graph line 6 keeps to that cap anyway, so the cap can go."
        ),
    ),
)
