"""One story, stepped through in two ways, for the key-press row: `?size=200&way=player|pyvis`."""

import streamlit as st
from jinja2 import DictLoader, Environment
from pyvis.network import Network

from pvcviz.player.assets import library
from pvcviz.player.component import player
from pvcviz.scenario.edits import mark_inserted
from pvcviz.scenario.generators import generate
from pvcviz.story.bfs.levels_story import bfs_story, search_levels
from pvcviz.story.frames import Story
from pvcviz.story.look.roles import PALETTE, ROLES

# pyvis's own template fetches Bootstrap from the internet; this one has only the drawing.
PAGE = """<div id="graph" style="height: 95vh"></div><script>{% include "vis" %}</script>
<script>
  const data = { nodes: {{ nodes|tojson }}, edges: {{ edges|tojson }} };
  const marked = data.nodes.filter((node) => node.marked).map((node) => node.id);
  new vis.Network(document.getElementById("graph"), data, {{ options|safe }})
    .once("afterDrawing", () => parent.drawn({{ heading }}, marked));
</script>"""


@st.cache_resource
def grid_story(size: int) -> Story:
    grid = generate("grid", size, weights="random")
    scenario = mark_inserted(grid, [grid.vertices[0].id])
    return bfs_story(scenario, search_levels(scenario.problem))


@st.cache_resource
def templates() -> Environment:
    vis = f"{{% raw %}}{library().read_text(encoding='utf-8')}{{% endraw %}}"
    return Environment(loader=DictLoader({"page": PAGE, "vis": vis}))


def pyvis_page(story: Story, step: int) -> str:
    pane = story.frames[step].panes[0]
    colours = {v: ROLES[role].light for role, ids in pane.marks.items() for v in ids}
    # An undirected pyvis network checks each new edge against all the others, which is unfair.
    network = Network(directed=True, heading=str(step))
    network.templateEnv, network.path = templates(), "page"
    network.toggle_physics(False)
    network.options.edges.smooth.enabled = False
    for v in story.scene.vertices:
        colour = colours.get(v.id, PALETTE["plain"][0])
        network.add_node(v.id, v.name, color=colour, x=v.x, y=v.y, marked=v.id in colours)
    for edge in story.scene.edges:
        network.add_edge(*edge, arrows="")
    return str(network.generate_html())


def main() -> None:
    st.set_page_config(layout="wide")
    story = grid_story(int(st.query_params["size"]))
    if st.query_params["way"] == "player":
        player(story, key="benchmark")
        return
    forward = st.button("Forward", shortcut="Right")
    st.session_state.step = st.session_state.get("step", 0) + forward
    st.iframe(pyvis_page(story, st.session_state.step), height=560)


if __name__ == "__main__":
    main()
