"""What is on screen during a run of A_ρ: the cover so far, the residuals and the totals."""

from collections.abc import Sequence
from itertools import pairwise

from pvcviz.scenario import Scenario
from pvcviz.solving.runs import ApproxRun
from pvcviz.story.algorithms.approx_trace import approx_trace
from pvcviz.story.frames import Frame, Pane, Reason
from pvcviz.story.language import Rich, amount, rich
from pvcviz.story.look.scene import Names


class Board:
    """Each `frame` moves the totals on by one step of the run."""

    def __init__(self, scenario: Scenario, run: ApproxRun, names: Names) -> None:
        self._run, self._names, self._trace = run, names, approx_trace(scenario, run)
        self._cut_short = run.method == "exact" and not run.cover.optimal
        self.taken: tuple[str, ...] = ()
        self.faded = run.without
        self.residuals: dict[str, str] = {}
        self.variables: Sequence[tuple[Rich, Rich]] = ()
        self.bound = 0.0

    def lower(self, residuals: Sequence[tuple[str, float]]) -> None:
        self.residuals = self.residuals | {v: amount(left) for v, left in residuals}

    def forget(self, vertices: Sequence[str]) -> None:
        if not (gone := set(vertices)).isdisjoint(self.residuals):
            self.residuals = {v: left for v, left in self.residuals.items() if v not in gone}

    def clear_working(self) -> None:
        """The last pass looks at the whole graph again, and at no residual."""
        self.faded, self.residuals = self._run.without, {}

    def frame(
        self,
        caption: Rich,
        line: int,
        path: Sequence[str] = (),
        current: Sequence[str] = (),
        reasons: Sequence[Reason] = (),
        minor: bool = False,
    ) -> Frame:
        weight, self.bound = next(self._trace)
        self.variables = (
            (rich("cover"), self._names.set(self.taken)),
            (rich("weight"), rich("{w}", w=weight)),
            (rich("lower bound"), rich("{b}", b=amount(self.bound))),
            (rich("ρ"), rich("{rho}", rho="not proven" if self._cut_short else self._run.rho)),
        )
        marks = {"approx": self.taken, "current": current}
        pane = Pane(marks, {"path": tuple(pairwise(path))}, self.residuals, self.faded)
        touched = tuple(dict.fromkeys((*current, *path)))
        return Frame(
            caption, (pane,), "approx", line, self.variables, "", minor, (), touched, reasons
        )
