"""Pseudocode of each A_ρ. Only Algorithm 7 has line numbers in the paper."""

from pvcviz.story.frames import Code, Line
from pvcviz.story.language import rich

_LAST_PASS = Line(5, rich("drop what is not needed, last first"))

CODES = {
    "local-ratio": Code(
        rich("Local ratio: ρ = k − 1"),
        (
            Line(0, rich("H ← the graph; until H is empty")),
            Line(1, rich("drop components without a k-path"), 1),
            Line(2, rich("if deg(v) ≤ k − 2, δ ← 1 on a k-path round v"), 1),
            Line(3, rich("else δ(v) ← 2·deg(v) − (k − 2) for all v"), 1),
            Line(4, rich("subtract δ until a residual is 0; take it"), 1),
            _LAST_PASS,
            Line(6, rich("return the cover")),
        ),
    ),
    "primal-dual": Code(
        rich("Primal-dual (Theorem B.2): ρ = k"),
        (
            Line(1, rich("each residual ← the vertex’s weight")),
            Line(2, rich("while a k-path P is uncovered")),
            Line(3, rich("lower P’s residuals until one is 0"), 1),
            Line(4, rich("take a vertex of P that is at 0"), 1),
            _LAST_PASS,
            Line(6, rich("return the cover")),
        ),
    ),
    "greedy": Code(
        rich("Algorithm 7: Approx-Alg, ρ = n"),
        (
            Line(1, rich("V′ ← all vertices")),
            Line(2, rich("cover ← ∅")),
            Line(3, rich("P ← a k-path within V′")),
            Line(4, rich("while there is such a P")),
            Line(5, rich("v ← the lightest vertex of P"), 1),
            Line(6, rich("add v to the cover"), 1),
            Line(7, rich("remove v from V′"), 1),
            Line(8, rich("P ← a k-path within V′"), 1),
            Line(9, rich("return the cover")),
        ),
    ),
    "exact": Code(
        rich("Exact: ρ = 1"),
        (
            Line(1, rich("search for the lightest cover")),
            Line(2, rich("return it, with its lower bound")),
        ),
    ),
}
