"""The local repair, step by step, with its weight and its lower bound closing in."""

from streamlit.delta_generator import DeltaGenerator

from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Local
from pvcviz.story.language import rich
from pvcviz.views.algorithms.walk import jump
from pvcviz.views.widgets import charts, show
from pvcviz.views.widgets.charts import add_line


def draw(scenario: Scenario, row: DeltaGenerator, local: Local) -> None:
    row.html(show.badge("beyond the paper"), width="content")
    show.heading("The weight and the lower bound, closing in")
    show.text(
        rich(
            "The local repair lists no family, so a hub cannot stop it. It solves small parts of "
            "the graph exactly, and each part’s optimum is a lower bound for the whole. That "
            "search is exponential at worst, so it does not settle the paper’s open problem."
        )
    )
    steps = list(enumerate(local.events, start=1))
    # Before the patch there is no cover yet.
    weights = [(i, event.weight) for i, event in steps[2:]]
    bounds = [(i, event.lower_bound) for i, event in steps]
    chart = charts.figure("step (click a point to go there)", "weight")
    add_line(chart, "the cover", weights, "member", "solid", "hexagon", line={"shape": "hv"})
    add_line(chart, "lower bound", bounds, "kept", "dash", line={"shape": "hv"})
    chart.update_xaxes(dtick=1 if len(steps) <= 25 else None)
    charts.draw(chart, "local-chart", lambda point: jump(int(point["x"]) - 1))
