"""Pseudocode of Algorithm 2, numbered as in the paper."""

from pvcviz.solving.analysis import Analysis
from pvcviz.story.family.fault import faulty_line
from pvcviz.story.frames import Code, Line
from pvcviz.story.language import Rich, rich


def construct_sol_code(analysis: Analysis) -> Code:
    """As printed, the loop is marked: Construct-Sol is sound, but the family it gets is not."""
    fault: Rich = ()
    if found := faulty_line(analysis.problem):
        fault = rich("ℱ has the fault of {where}.", where=found.where)
    old = rich("OPT(G_O)" if analysis.old.cover.optimal else "the old cover")
    return Code(
        rich("Algorithm 2: Construct-Sol"),
        (
            Line(1, rich("for each member F_i of ℱ"), fault=fault),
            Line(2, rich("S¹ ← {old} ∪ F_i", old=old), 1),
            Line(3, rich("G′ ← G_N − V_A − F_i"), 1),
            Line(4, rich("S² ← A_ρ(G′)"), 1),
            Line(5, rich("S² ← S² ∪ F_i"), 1),
            Line(6, rich("S_i ← the lighter of S¹ and S²"), 1),
            Line(7, rich("ALG ← the lightest S_i")),
            Line(8, rich("return ALG")),
        ),
    )
