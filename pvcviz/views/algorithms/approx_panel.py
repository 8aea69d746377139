"""Each A_ρ, step by step, with its lower bound rising toward the cover's weight."""

from streamlit.delta_generator import DeltaGenerator

from pvccore.explore import resolve_method, works_for
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Runner
from pvcviz.solving.runs import ApproxRun, run_approx
from pvcviz.story.algorithms.approx_trace import approx_trace
from pvcviz.story.language import rich
from pvcviz.views.algorithms.walk import jump
from pvcviz.views.widgets import address, charts, show
from pvcviz.views.widgets.charts import add_line

METHODS = {
    "local-ratio": "Local ratio",
    "primal-dual": "Primal-dual",
    "greedy": "Algorithm 7 (greedy)",
    "greedy-coloured": "Algorithm 7, colour coding",
}
_ABOUT = {
    "local-ratio": "Each round takes an amount δ off some weights. A cover with no needless vertex "
    "pays at most k − 1 times as much of those amounts as any cover must. That gives ρ = 2 for "
    "k = 3 and ρ = 3 for k = 4. The paper needs these ratios, and cites other algorithms for them.",
    "primal-dual": "Each payment is made by k vertices at once, and every cover holds one of them. "
    "A vertex is taken only when it is paid for, so the cover weighs at most k times the payments.",
    "greedy": "No vertex that it takes weighs more than the optimum, and it takes fewer than n, so "
    "ρ = n. The lower bound comes from the k-paths that it meets on the way. It is shown only "
    "for comparison: the algorithm does not use it.",
}


def solve(scenario: Scenario, run: Runner) -> tuple[ApproxRun]:
    offered = {m: title for m, title in METHODS.items() if works_for(m, scenario.k)}
    usual = resolve_method("auto" if scenario.approx == "exact" else scenario.approx, scenario.k)
    chosen = address.menu("method", "Method", offered, width=240, default=usual)
    method = chosen.removesuffix("-coloured")
    seed = None if method == chosen else 0
    problem = scenario.problem.bare(approx=method)
    return (run("Running the approximation", run_approx, problem, (), seed),)


def draw(scenario: Scenario, row: DeltaGenerator, run: ApproxRun) -> None:
    show.heading("The cover and the lower bound, step by step")
    show.text(rich(_ABOUT[run.method]))
    trace = list(enumerate(approx_trace(scenario, run), start=1))
    chart = charts.figure("step (click a point to go there)", "weight")
    weights, bounds = [(i, float(w)) for i, (w, _) in trace], [(i, b) for i, (_, b) in trace]
    add_line(chart, "cover so far", weights, "approx", "solid", "pentagon", line={"shape": "hv"})
    add_line(chart, "lower bound", bounds, "kept", "dash", line={"shape": "hv"})
    charts.draw(chart, "approx-chart", lambda point: jump(int(point["x"]) - 1))
