"""The gallery's tiles, each a figure: a card for each member, and a key that names the vertices."""

import cmath
import math
from collections.abc import Iterable, Iterator

from pvcviz.export.drawing import Box, Figure, Item, Outline, Style, Text, flattened
from pvcviz.export.gallery.key_picture import key_picture
from pvcviz.export.gallery.member_picture import FAINT, MemberPictures
from pvcviz.export.legend import legend
from pvcviz.export.lettering import width_of
from pvcviz.export.pen import COLOURS, Pen
from pvcviz.story.family.gallery import Card, Gallery
from pvcviz.story.language import SIDES, Rich, Span, number, plain, rich
from pvcviz.story.look.roles import ROLES

WIDTH, HEIGHT = 176, 192
_LEFT, _RIGHT = 12, WIDTH - 12
_TOP = 9  # a card's tags sit astride its frame
_PICTURE = Box(24, 51, WIDTH - 24, 128)
_INK, _SOFT = COLOURS["ink"], COLOURS["soft"]


def key_tile(gallery: Gallery) -> Figure:
    """Twice as wide and as high as a card."""
    width, height, scene = 2 * WIDTH, 2 * HEIGHT, gallery.scene
    keys = ["member", "kept", *["old"] * bool(gallery.old_cover), "inserted"]
    keys += ["weight"] * scene.weighted
    entries, rows = legend(keys, {"old": rich(gallery.old_name)}, (width - 16) / 0.85)
    bottom = height - 28 - 0.85 * rows
    title = rich("The part near V_A")
    items = (
        _frame(width, height, FAINT, 1),
        Text(_LEFT + 27j, title, 13, _INK, "start", bold=True),
        *key_picture(gallery, Box(10, 36, width - 10, bottom - 6)),
        *flattened(entries, complex(8, bottom), 0.85),
        _bar(complex(_LEFT, height - 21), 17, "old"),
        _bar(complex(_LEFT, height - 14), 11, "approx"),
        Text(complex(37, height - 18), gallery.bar_label, 12, _INK, "start"),
    )
    return Figure(width, height, tuple(flattened(items)), plain(title), "")


def card_tiles(gallery: Gallery) -> list[Figure]:
    pictures = MemberPictures(gallery.scene, _PICTURE)

    def tile(card: Card) -> Figure:
        tags = [("in an optimum", ROLES["optimum"].light)] * card.in_optimum
        tags += [("winner", _INK)] * card.winner
        items = (
            _frame(WIDTH, HEIGHT, *((tags[-1][1], 2) if tags else (FAINT, 1))),
            *_tags(tags),
            *_heading(card),
            *pictures.of(card.member, card.kept),
            *_unseen(card),
            *_weights(card, *gallery.scale),
        )
        facts = [
            f"{plain(card.name)} = {plain(card.spellings[0])}",
            *(f"w({SIDES[side]}) = {number(card.weights[side - 1])}" for side in SIDES),
            *(text for text, _ in tags),
        ]
        return Figure(WIDTH, HEIGHT, tuple(flattened(items)), "; ".join(facts), "")

    return list(map(tile, gallery.cards))


def _frame(width: float, height: float, colour: str, line: float) -> Outline:
    return _rounded(Box(3, _TOP, width - 3, height - 2), 8, Style(stroke=colour, width=line))


def _rounded(box: Box, radius: float, style: Style) -> Outline:
    inner = Box(box.left + radius, box.top + radius, box.right - radius, box.bottom - radius)
    points = (
        corner + cmath.rect(radius, math.pi * (1 + quarter / 2 + step / 8))
        for quarter, corner in enumerate(inner.corners)
        for step in range(5)
    )
    return Outline(tuple(points), style)


def _tags(tags: Iterable[tuple[str, str]]) -> Iterator[Item]:
    right = _RIGHT + 2.0
    for text, colour in tags:
        box = Box(right - width_of(rich(text), 11) - 12, _TOP - 8, right, _TOP + 8)
        yield _rounded(box, 8, Style(colour))
        yield Text(box.centre, rich(text), 11, COLOURS["paper"])
        right = box.left - 4


def _heading(card: Card) -> Iterator[Item]:
    """The member's name, and as many of its vertices as fit beside it."""
    size = 14 if card.name[-1].style == "sub" else 12
    yield Text(_LEFT + 28j, card.name, size, _INK, "start", bold=True)
    left = _LEFT + 4 + width_of(card.name, size, bold=True)
    for spelling in card.spellings:
        if left + width_of(spelling, 11.5) <= _RIGHT + 6:
            yield Text(left + 28j, spelling, 11.5, _SOFT, "start")
            break


def _unseen(card: Card) -> Iterator[Item]:
    """How many of the member's vertices, and of the kept ones, lie outside the picture."""
    x, y = _LEFT + 4.0, 144
    for role, vertices in zip(("member", "kept"), card.unseen, strict=True):
        if vertices:
            text = rich(f"+{vertices:,}")
            yield from Pen(3.5).vertex(complex(x, y), ROLES[role])
            yield Text(complex(x + 6, y), text, 11, _SOFT, "start")
            x += width_of(text, 11) + 16


def _weights(card: Card, best: float, heaviest: float) -> Iterator[Item]:
    """The lighter cover's weight is bold."""
    start = _LEFT + 42 + max(width_of(_figures(w), 12, bold=True) for w in (best, heaviest))
    for side, role in (1, "old"), (2, "approx"):
        weight, y = card.weights[side - 1], 144 + 16 * side
        size = min(12, (_RIGHT - _LEFT - 42) / width_of(_figures(weight), 1, bold=True))
        lighter = weight == min(card.weights)
        yield Text(complex(_LEFT, y), rich(f"w({SIDES[side]})"), 12, _SOFT, "start")
        yield Text(complex(_LEFT + 37, y), _figures(weight), size, _INK, "start", lighter)
        left = max(start, _LEFT + 42 + width_of(_figures(weight), size, bold=True))
        if left < _RIGHT - 12:
            yield Outline((complex(left, y), complex(_RIGHT, y)), Style(stroke=FAINT))
            if weight > best:
                share = (weight - best) / (heaviest - best)
                yield _bar(complex(left, y), max(1.5, share * (_RIGHT - left)), role)


def _bar(start: complex, length: float, role: str) -> Outline:
    return Outline((start, start + length), Style(stroke=ROLES[role].light, width=6))


def _figures(weight: float) -> Rich:
    return (Span(number(weight)),)
