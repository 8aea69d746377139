"""The family's size beside the bounds 2^s and b, for this k and every other."""

import math

from streamlit.delta_generator import DeltaGenerator

from pvccore.explore import Sizes, lemma_2_applies, level_bound
from pvcviz.scenario import Scenario
from pvcviz.story.algorithms.sizes_story import real_size, warning
from pvcviz.story.language import power_of_two, rich
from pvcviz.views.widgets import charts, show
from pvcviz.views.widgets.charts import add_line

# The chart ends a little above the limit: 2^s can have thousands of digits.
_HEADROOM = 3


def draw(scenario: Scenario, row: DeltaGenerator, sizes: Sizes) -> None:
    row.html(_badge(scenario, sizes), width="content")
    if text := warning(scenario, sizes):
        show.notice(text, "warn")
    show.heading("This insertion at every k")
    _chart(scenario, sizes)
    _table(scenario, sizes)
    show.text(
        rich(
            "The paper remarks that ψ ≤ 2^s. Its Corollary 4 follows: where s is O(log n), "
            "Algorithm 5 takes polynomial time at any degree. Otherwise, for k ≥ 4, that is "
            "promised only at bounded degree."
        )
    )


def _badge(scenario: Scenario, sizes: Sizes) -> str:
    members = sizes.by_k[scenario.k].members
    if members is None:
        return show.badge("too large to try in full", "warn")
    if too_large := [k for k, size in sizes.by_k.items() if size.too_large]:
        return show.badge(
            rich("ψ = {n}; too large from k = {k}", n=f"{members:,}", k=too_large[0]), "warn"
        )
    return show.badge(rich("ψ = {n}, within the limit", n=f"{members:,}"), "good")


def _chart(scenario: Scenario, sizes: Sizes) -> None:
    rows, limit = sizes.by_k.items(), scenario.max_members
    chart = charts.figure("k", "members")
    ceiling = [(k, 2.0 ** min(size.forecast.s, 1000)) for k, size in rows]
    add_line(chart, rich("at most 2^s"), ceiling, "cover", "dash", "triangle-down")
    real = [(k, size.members) for k, size in rows if size.members]
    add_line(chart, "real size", real, "member", "solid", "hexagon")
    floor = [(k, float(size.forecast.at_least)) for k, size in rows]
    add_line(chart, "at least", floor, "kept", "dash", "triangle-up")
    add_line(chart, "the limit", [(k, limit) for k, _ in rows], "path", "dot", mode="lines")
    top = min(math.log10(max(limit, ceiling[-1][1])) + 0.4, math.log10(limit) + _HEADROOM)
    chart.update_yaxes(type="log", range=[0, top], exponentformat="power", dtick=1)
    chart.update_xaxes(dtick=1)
    charts.draw(chart, "sizes-chart")


def _table(scenario: Scenario, sizes: Sizes) -> None:
    degree, c = sizes.max_degree, len(scenario.inserted)
    floor = "At least, once corrected" if scenario.as_printed else "At least"
    show.table(
        (rich("k"), floor, rich("Real size ψ"), rich("At most 2^s"), "b (Lemma 2)"),
        (
            (
                rich("**{k}** (now)" if k == scenario.k else "{k}", k=k),
                power_of_two(len(size.forecast.optional)),
                real_size(size, scenario.max_members),
                power_of_two(size.forecast.s),
                f"{level_bound(c, degree, k):,}"
                if lemma_2_applies(degree, k)
                else "does not apply",
            )
            for k, size in sizes.by_k.items()
        ),
    )
