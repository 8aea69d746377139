"""The problem in one picture, as the dialog that a first visit and each lesson open on."""

from collections.abc import Collection, Iterator, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from string import Template

import networkx as nx

from pvccore import find_path, min_cover
from pvcviz.story.look.roles import PALETTE, ROLES

_K = 3
_OLD_EDGES = ("pq", "qr", "rs", "st", "ru", "uv")
_INSERTED, _ATTACHMENT = "a", ("a", "v")
_PLACES = {
    **{"p": (22, 62), "q": (66, 26), "r": (116, 58), "s": (166, 26), "t": (214, 54)},
    **{"u": (104, 116), "v": (158, 128), "a": (214, 110)},
}
_COLOURS = {
    **PALETTE,
    **{name: (ROLES[name].light, ROLES[name].dark) for name in ("old", "path")},
}


@cache
def opening_dialog() -> str:
    """A `<dialog>` with its style. `player/opening.js` shows it."""
    old = nx.Graph(map(tuple, _OLD_EDGES))
    new = nx.Graph([*old.edges, _ATTACHMENT])
    cover = min_cover(old, _K).vertices
    path, missed = find_path(old, _K), find_path(new.subgraph(new.nodes - cover), _K)
    page = Template(Path(__file__).with_name("first_picture.html").read_text(encoding="utf-8"))
    return page.substitute(
        k=_K,
        light="".join(f"--{name}: {light}; " for name, (light, _) in _COLOURS.items()),
        dark="".join(f"--{name}: {dark}; " for name, (_, dark) in _COLOURS.items()),
        path="".join(_shapes(old, (), path or ())),
        cover="".join(_shapes(old, cover, path or ())),
        insertion="".join(_shapes(new, cover, missed or ())),
    )


def _shapes(graph: nx.Graph, cover: Collection[object], path: Sequence[object]) -> Iterator[str]:
    lit = set(map(frozenset, pairwise(path)))
    for edge in graph.edges:
        (x1, y1), (x2, y2) = (_PLACES[v] for v in edge)
        kind = "path" if frozenset(edge) in lit else "edge"
        yield f'<line class="{kind}" x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"/>'
    for v in graph:
        x, y = _PLACES[v]
        if v in cover:
            yield f'<rect x="{x - 13}" y="{y - 13}" width="26" height="26"/>'
        elif v == _INSERTED:
            yield f'<circle class="inserted" cx="{x}" cy="{y}" r="14"/>'
            yield f'<path d="M{x - 7} {y}h14M{x} {y - 7}v14"/>'
        else:
            yield f'<circle cx="{x}" cy="{y}" r="13"/>'
