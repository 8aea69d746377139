"""The steps of a run of A_ρ that are shown, and its running totals."""

from collections.abc import Iterator
from fractions import Fraction

from pvccore.events import approx_events as events
from pvccore.explore import Event, event_of, exact_weight
from pvcviz.scenario import Scenario
from pvcviz.solving.runs import ApproxRun
from pvcviz.story.language import Number


def approx_trace(scenario: Scenario, run: ApproxRun) -> Iterator[tuple[Number, float]]:
    """The cover's weight and the lower bound at each frame of the run's story, to its result."""
    weight, bound = Fraction(), 0.0
    yield 0, bound
    for event in shown_events(run):
        if isinstance(event, events.Taken | events.TakenAndPaid):
            weight += sum(exact_weight(v, scenario.by_id[v].weight) for v in event.vertices)
        elif isinstance(event, events.NotNeeded):
            weight -= exact_weight(event.vertex, scenario.by_id[event.vertex].weight)
        bound = event.lower_bound if isinstance(event, events.Payment) else bound
        yield weight, bound
    yield run.cover.weight, run.cover.lower_bound


def shown_events(run: ApproxRun) -> list[Event]:
    """The steps up to the method's last, so that a cut record has no stray search at its end."""
    steps = [step for step in run.record.steps if step.event != "done"]
    while run.method in run.record.truncated and steps and steps[-1].algorithm != run.method:
        steps.pop()
    return list(map(event_of, steps))
