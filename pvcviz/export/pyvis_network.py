"""A graph as a pyvis network in the app's colours, and that as a page that needs no network."""

import html
from collections.abc import Container, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pvcviz.player import assets
from pvcviz.scenario import Edge, Scenario, Vertex
from pvcviz.scenario.layouts import placed
from pvcviz.solving.analysis import Runner, analyse, directly
from pvcviz.story.language import number
from pvcviz.story.look.roles import PALETTE, ROLES
from pvcviz.story.look.scene import scene_of, shortened

if TYPE_CHECKING:
    from pyvis.network import Network

_COLOURS = {name: light for name, (light, _) in PALETTE.items()} | {"cover": ROLES["cover"].light}
# vis-network keeps its nodes as the keys of a plain object, which has these keys already.
_INHERITED = {
    *("constructor", "hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable", "toLocaleString"),
    *("toString", "valueOf", "__proto__", "__defineGetter__", "__defineSetter__"),
    *("__lookupGetter__", "__lookupSetter__"),
}


def pyvis_page(scenario: Scenario, run: Runner = directly) -> bytes:
    """G_N with the result, or as much of it as the player would get."""
    result = analyse(scenario.problem, run).answer
    scene = scene_of(placed(scenario))
    network = pyvis_network(scene.vertices, scene.edges, result.cover, {})
    network.height = "calc(100dvh - 4rem)"
    network.heading = (
        f"The squares meet every {scenario.k}-path, and weigh {number(result.weight)}. "
        + "Inserted vertices have a purple outline. " * bool(scenario.inserted)
        + scene.note
    ).strip()
    return str(network.generate_html()).encode()


def pyvis_network(
    vertices: Sequence[Vertex],
    edges: Iterable[Edge],
    cover: Container[Any],
    numbers: Mapping[str, int],
) -> "Network":
    """`vertices` need positions. Those in `numbers` get that number as their id."""
    network = _offline_network()
    ids: dict[str, str | int] = {v.id: numbers.get(v.id, v.id) for v in vertices}
    for text in _INHERITED.intersection(ids):
        free = text
        while free in ids:
            free += "'"
        ids[text] = free
    weighted, new = any(v.weight != 1 for v in vertices), {v.id for v in vertices if v.inserted}
    # `add_node` and `add_edge` search all that was added before, which takes minutes on a network.
    network.nodes = [{"id": ids[v.id], **_node(v, v.id in cover, weighted)} for v in vertices]
    network.node_ids = list(ids.values())
    network.node_map = dict(zip(network.node_ids, network.nodes, strict=True))
    network.edges = [
        {"from": ids[u], "to": ids[v], **_edge((u in new) != (v in new))} for u, v in edges
    ]
    return network


def _node(v: Vertex, covering: bool, weighted: bool) -> dict[str, Any]:
    fill = _COLOURS["cover" if covering else "plain"]
    border = _COLOURS["inserted" if v.inserted else "cover" if covering else "outline"]
    colours = {"background": fill, "border": border}
    facts = [f"weight {number(v.weight)}", *["in the cover"] * covering, *["inserted"] * v.inserted]
    return {
        "label": shortened(v.name) + f"\nweight {number(v.weight)}" * weighted,
        "title": " · ".join((v.name, *facts)),
        "x": v.x,
        "y": v.y,
        "shape": "square" if covering else "dot",
        "size": 14,
        "color": {**colours, "highlight": dict(colours)},
        "borderWidth": 4 if v.inserted else 1.5,
        "font": {"color": _COLOURS["ink"], "strokeWidth": 4, "strokeColor": _COLOURS["paper"]},
    }


def _edge(attaches: bool) -> dict[str, Any]:
    if attaches:
        return {"color": _COLOURS["inserted"], "dashes": True, "width": 2}
    return {"color": _COLOURS["edge"]}


def _offline_network() -> "Network":
    """pyvis's own template asks a CDN for Bootstrap, and can read names as HTML.

    Ours writes only ASCII, because `write_html` uses whatever encoding the locale has.
    """
    from pyvis.network import Network  # here, because it loads IPython

    network = Network(
        bgcolor=_COLOURS["paper"], font_color=_COLOURS["ink"], cdn_resources="in_line"
    )
    network.toggle_physics(False)
    network.options.edges.smooth.enabled = False
    network.set_template_dir(str(Path(__file__).parent), "pyvis_network.html")
    network.templateEnv.globals.update(
        library=assets.inlined_library, styles=_styles, text=_text, colours=_COLOURS
    )
    network.prep_notebook()  # `show` fails without it
    return network


def _styles() -> str:
    """For the panel that `show_buttons` adds."""
    return assets.library().with_name("vis-network.css").read_text(encoding="ascii")


def _text(value: object) -> str:
    return html.escape(str(value)).encode("ascii", "xmlcharrefreplace").decode()
