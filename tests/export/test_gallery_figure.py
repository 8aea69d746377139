"""The gallery's tiles, and the figure that they make."""

from itertools import combinations
from xml.etree import ElementTree

import pytest

from pvcviz.export.drawing import Box, Outline, Text
from pvcviz.export.gallery.miniature import Miniature
from pvcviz.export.gallery.sheet import gallery_figure, gallery_file
from pvcviz.export.gallery.tiles import card_tiles, key_tile
from pvcviz.export.lettering import width_of
from pvcviz.scenario import Vertex
from pvcviz.story.frames import Scene
from pvcviz.story.language import plain
from pvcviz.story.look.roles import ROLES
from tests.story.repairs import drawn, gallery_of, sample, solved

MARKUP = r"<script>\input{x}&"
CASES = {
    "short names": lambda: sample("s2-wins"),
    "long names": lambda: sample("les-miserables"),
    "long weights": lambda: solved(drawn("ax xy yz", "a", {"a": 1e11 / 3, "x": 1e15, "y": 0.1})),
    "one vertex": lambda: solved(drawn("", "a")),
}


def texts(figure):
    for shape in figure.shapes:
        if isinstance(shape, Text):
            width = width_of(shape.text, shape.size, shape.bold)
            centre = shape.at + (shape.anchor == "start") * width / 2
            yield plain(shape.text), Box.around(centre, width, 0.9 * shape.size)


@pytest.mark.parametrize("case", CASES)
def test_every_text_lies_in_its_tile_and_clear_of_the_others(case):
    shown = gallery_of(*CASES[case]())
    for figure in key_tile(shown), *card_tiles(shown), gallery_figure(shown):
        boxes = [box for _, box in texts(figure)]
        whole = Box.holding(boxes)
        assert whole.left >= 0 and whole.right <= figure.width and whole.bottom <= figure.height
        assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert set(shown.names.values()) <= {text for text, _ in texts(key_tile(shown))}


def test_a_card_draws_a_hexagon_for_each_vertex_of_its_member_and_writes_both_weights():
    shown = gallery_of(*sample("s2-wins"))
    for card, tile in zip(shown.cards, card_tiles(shown), strict=True):
        fills = [shape.style.fill for shape in tile.shapes if isinstance(shape, Outline)]
        assert fills.count(ROLES["member"].light) == len(card.member)
        words = [text for text, _ in texts(tile)]
        assert words[-4:] == ["w(S¹)", str(card.weights[0]), "w(S²)", str(card.weights[1])]
        assert ("winner" in words, "in an optimum" in words) == (card.winner, card.in_optimum)


def test_an_edge_goes_around_a_vertex_in_its_way():
    scene = Scene(tuple(Vertex(v, x=n, y=0) for n, v in enumerate("abc")), [("a", "b"), ("a", "c")])
    small = Miniature(scene, Box(0, 0, 120, 80), 7)
    assert len(small.ways["a", "b"]) == 1
    assert min(abs(end - small.at["b"]) for _, end in small.ways["a", "c"]) > small.radius


def test_a_name_stays_text_in_every_format():
    shown = gallery_of(*solved(drawn([("a", MARKUP), (MARKUP, "y")], "a")))
    assert MARKUP in "".join(ElementTree.fromstring(gallery_file(shown, ".svg")).itertext())
    assert rb"\input{x}" not in gallery_file(shown, ".tex")
    assert gallery_file(shown, ".png").startswith(b"\x89PNG")
