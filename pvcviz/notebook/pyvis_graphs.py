"""`to_pyvis`: a caller's graph as a pyvis network."""

from typing import Any

import networkx as nx
from pyvis.network import Network

from pvcviz.export.pyvis_network import pyvis_network
from pvcviz.notebook.given_graph import GivenGraph

_MOST_EXACT = 2**53  # in JavaScript


def to_pyvis(G: nx.Graph, cover: Any = (), inserted: Any = ()) -> Network:
    """Draw a graph with pyvis, in the app's colours.

    Parameters
    ----------
    G : networkx.Graph
        The vertex attributes `weight`, `label` and `pos` are used.
    cover : Cover, result or vertices, optional
        These are drawn as blue squares. They need not be a cover.
    inserted : collection of vertices, optional
        These get a purple outline, and their edges to the others are dashed.

    Returns
    -------
    pyvis.network.Network
        It is laid out, with physics off. A vertex that is a string or an int is its node's id.
        Any other gets a text as its id, as does one that prints like another or has a name that
        JavaScript reserves.

    Raises
    ------
    ValueError
        If `G` is directed, a weight or a `pos` is out of range, or a vertex is not in `G`.

    Notes
    -----
    Guarantee: Its page makes no request and shows names as text, whether `generate_html`,
    `write_html` or `show` writes it.

    Running time: That of the layout, which takes seconds for thousands of vertices.

    References
    ----------
    .. [1] pyvis, whose `Network` has the methods that restyle the result.

    Examples
    --------
    >>> network = to_pyvis(nx.path_graph(3), cover=[1], inserted=[2])
    >>> network.get_node(1)["shape"], network.get_node(2)["title"]
    ('square', '2 · weight 1 · inserted')
    """
    given = GivenGraph.of(G)
    scenario, chosen = given.scenario(inserted), given.named(cover, "the cover")
    numbers = {
        text: v
        for v, text in given.ids.items()
        if type(v) is int and abs(v) < _MOST_EXACT and text == str(v)
    }
    return pyvis_network(scenario.vertices, scenario.edges, set(chosen), numbers)
