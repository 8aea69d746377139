"""The steps of a run of A_ρ that are shown, and its running totals."""

from collections.abc import Iterator

from pvccore import Step
from pvcviz.runs import ApproxRun
from pvcviz.scenario import Scenario


def approx_trace(scenario: Scenario, run: ApproxRun) -> Iterator[tuple[float, float]]:
    """The cover's weight and the lower bound at each frame of the run's story, to its result."""
    weight = bound = 0.0
    yield weight, bound
    for step in shown_steps(run):
        if step.event == "take":
            weight += sum(scenario.by_id[v].weight for v in step.data["vertices"])
        elif step.event == "not-needed":
            weight -= scenario.by_id[step.data["vertex"]].weight
        bound = step.data.get("lower_bound", bound)
        yield round(weight, 9), bound
    yield run.cover.weight, run.cover.lower_bound


def shown_steps(run: ApproxRun) -> list[Step]:
    """The steps up to the method's last, so that a cut record has no stray search at its end."""
    steps = [step for step in run.record.steps if step.event != "done"]
    while run.method in run.record.truncated and steps and steps[-1].algorithm != run.method:
        steps.pop()
    return steps
