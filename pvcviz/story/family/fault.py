"""The line that is wrong as printed, and what it cost on one graph."""

from dataclasses import dataclass

from pvccore.explore import exact, level_bound
from pvcviz.scenario import Problem
from pvcviz.solving.analysis import Analysis
from pvcviz.story.family.family_code import family_code
from pvcviz.story.frames import Line
from pvcviz.story.language import Rich, rich


@dataclass(frozen=True)
class FaultyLine:
    where: str
    line: Line


def faulty_line(problem: Problem) -> FaultyLine | None:
    """None unless the problem runs as printed, with a k for which the paper prints something."""
    if not problem.as_printed or problem.k == 2:
        return None
    algorithm, number = (3, 7) if problem.k == 3 else (4, 4 if _cap_is_zero(problem) else 2)
    line = family_code(problem.k, as_printed=True).lines[number - 1]
    return FaultyLine(f"Algorithm {algorithm}, line {number}", line)


def _cap_is_zero(problem: Problem) -> bool:
    """Then Construct-F never gets past its first call, and line 2 has no chance to do harm."""
    edges = {frozenset(edge) for edge in problem.edges}
    matching = len({v for edge in edges for v in edge}) == 2 * len(edges)
    return matching and level_bound(1, min(1, len(edges)), problem.k) == 0


def fault_cost(printed: Analysis, corrected: Analysis) -> Rich:
    was, should = printed.result, corrected.result
    if not (printed.whole and (corrected.whole or was.weight == printed.optimum.lower_bound)):
        template = (
            "A family was tried only in part, so its cost is not known: {was} so far, against "
            "{should} corrected."
        )
    elif was.weight > should.weight:
        template = "Here it **costs {loss}**: the result is {was}, against {should} corrected."
    elif was.weight < should.weight:
        template = "Here it **costs nothing**: by luck, it gives {was} against {should}."
    elif printed.audit.property1 is False:
        template = (
            "Here it **costs nothing**, by luck: Property 1 fails, yet both results weigh {was}."
        )
    else:
        template = "Here it **costs nothing**: the result weighs {was} either way."
    loss = abs(exact(was.weight) - exact(should.weight))
    return rich(template, was=was.weight, should=should.weight, loss=loss)
