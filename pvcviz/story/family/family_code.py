"""Pseudocode of the two family builders, numbered as in the paper, corrected or as printed."""

from pvcviz.story.frames import Code, Line
from pvcviz.story.language import rich


def three_path_code(as_printed: bool) -> Code:
    """Algorithm 3."""
    if as_printed:
        fault = rich("It takes too much, and should be N(V_I).")
        seventh = Line(7, rich("Y ← N(V_A) − X"), 1, fault=fault)
    else:
        seventh = Line(7, rich("Y ← N(V_I) − X"), 1, mended=rich("The paper prints N(V_A) − X."))
    return Code(
        rich("Algorithm 3: Wtd-3path"),
        (
            Line(1, rich("ℱ ← ∅")),
            Line(2, rich("for each cover X of G_A")),
            Line(3, rich("V_I ← lone kept vertices next to G_O"), 1),
            Line(4, rich("E_I ← kept edges next to G_O"), 1),
            Line(5, rich("for each edge uv in E_I"), 1),
            Line(6, rich("X ← X ∪ old neighbours of u, v"), 2),
            seventh,
            Line(8, rich("for each Y′ ⊆ Y with |Y′| ≤ |V_I|"), 1),
            Line(9, rich("if V_I ∪ Y′ holds no 3-path"), 2),
            Line(10, rich("X′ ← X ∪ (Y − Y′)"), 3),
            Line(11, rich("X′ ← X′ ∪ old neighbours of Y′"), 3),
            Line(12, rich("add X′ to ℱ"), 3),
            Line(13, rich("hand ℱ to Construct-Sol")),
        ),
    )


def construct_f_code(as_printed: bool) -> Code:
    """Algorithm 4."""
    stop, cap, loop = _printed_lines() if as_printed else _corrected_lines()
    return Code(
        rich("Algorithm 4: Construct-F(X, V, L, level)"),
        (
            Line(1, rich("add X ∪ L to ℱ")),
            stop,
            Line(3, rich("return"), 1),
            cap,
            loop,
            Line(6, rich("if V ∪ V′ holds no k-path"), 1),
            Line(7, rich("X″ ← X ∪ (L − V′)"), 2),
            Line(8, rich("V″ ← V ∪ V′"), 2),
            Line(9, rich("L″ ← N(V″) − X″"), 2),
            Line(10, rich("Construct-F(X″, V″, L″, level + 1)"), 2),
            Line(11, rich("return")),
        ),
    )


def _printed_lines() -> tuple[Line, Line, Line]:
    early = rich("It stops one level too early.")
    zero = rich("b can be 0 when Δ < 2.")
    return (
        Line(2, rich("if level ≥ k − 1"), fault=early),
        Line(4, rich("b ← cΔ(Δ − 1)^[⌈(k − 5)/2⌉]"), fault=zero),
        Line(5, rich("for each V′ ⊆ L with 0 < |V′| ≤ b")),
    )


def _corrected_lines() -> tuple[Line, Line, Line]:
    no_cap = rich("The paper caps |V′| at b, which can be 0 when Δ < 2. Line 6 is enough.")
    return (
        Line(2, rich("if level ≥ k"), mended=rich("The paper prints level ≥ k − 1.")),
        Line(4, rich("(no cap on |V′|)"), mended=no_cap),
        Line(5, rich("for each non-empty V′ ⊆ L")),
    )


def family_code(k: int, as_printed: bool) -> Code:
    """The paper prints nothing for k = 2, where the corrected Algorithm 4 always serves."""
    return three_path_code(as_printed) if k == 3 else construct_f_code(as_printed and k > 2)
