"""Lemma 3: the gadget on the visitor's graph, and its two optima."""

from streamlit.delta_generator import DeltaGenerator

from pvccore.explore import Reduction, tail_length
from pvcviz.scenario import Scenario
from pvcviz.story.algorithms.gadget_story import verdict
from pvcviz.story.language import optimum, rich
from pvcviz.views.widgets import show

_KINDS: dict[bool | None, show.Kind] = {True: "good", None: "warn", False: "bad"}


def draw(scenario: Scenario, row: DeltaGenerator, both: Reduction) -> None:
    k, n = scenario.k, len(scenario.vertices)
    show.notice(verdict(both, k), _KINDS[both.agree])
    show.table(
        ("Problem, with every weight 1", "Vertices in the graph", "Fewest vertices"),
        (
            ("Vertex cover on G", f"{n:,}", optimum(both.vertex_cover)),
            (f"{k}-path cover on G′", f"{n * (1 + tail_length(k)):,}", optimum(both.path_cover)),
        ),
    )
    show.text(
        rich(
            "A tail raises a degree by one at most. Vertex cover is NP-hard where every degree is "
            "3, so k-path cover is NP-hard with Δ ≤ 4, and with weights too (Corollary 5)."
        )
    )
