"""One frame of a story as a figure: its panes side by side, the legend, and the caption."""

import math
from typing import Literal

from pvcviz.export.drawing import Box, Figure, Group, Item, Text, flattened
from pvcviz.export.legend import legend
from pvcviz.export.lettering import wrapped
from pvcviz.export.pen import COLOURS
from pvcviz.export.picture import Picture, labelled
from pvcviz.story.frames import Story
from pvcviz.story.language import Rich, Span, plain
from pvcviz.story.language.lists import named

_MARGIN = 18
_PANE_GAP = 36
_LEAST_WIDTH = 560
_LONGEST_LINE = 1_100
_LEADING = 1.45


def figure_of(story: Story, step: int) -> Figure:
    frame = story.frames[step]
    labels = labelled(story.scene)
    pictures = [Picture(story.scene, pane, labels, named(frame.caption)) for pane in frame.panes]
    box, count = Box.holding(picture.box for picture in pictures), len(pictures)
    width = max(_LEAST_WIDTH, count * box.width + (count - 1) * _PANE_GAP)
    column = (width - (count - 1) * _PANE_GAP) / count
    middles = [side * (column + _PANE_GAP) + column / 2 for side in range(count)]

    # Around a large graph the words grow with it, so that they stay readable when it is fitted.
    zoom = max(1, width / _LONGEST_LINE / count**0.5)
    items: list[Item] = []
    y = 0.0
    for middle, pane in zip(middles, frame.panes, strict=True):
        title, height = _paragraph(pane.title, 17, column / zoom, "ink", "middle")
        items.append(Group(middle, title, zoom))
        y = max(y, zoom * (height + 6 * bool(title)))
    for middle, picture in zip(middles, pictures, strict=True):
        items.append(Group(complex(middle, y + box.height / 2) - box.centre, picture.items))
    y += box.height + 8

    keys = (key for picture in pictures for key in picture.shown)
    note = story.scene.note + " Some labels had no room." * bool(labels.left_out)
    if any(any(picture.shares.values()) for picture in pictures):
        note += " The bar under a count shows the share of those neighbours in each set."
    for part, height in (
        legend(keys, story.legend, width / zoom),
        _paragraph(frame.caption, 16, width / zoom, "ink"),
        _paragraph((Span(note.strip()),), 13, width / zoom, "soft"),
    ):
        items.append(Group(1j * y, part, zoom))
        y += zoom * (height + 6 * bool(part))
    return Figure(
        width=math.ceil(width) + 2 * _MARGIN,
        height=math.ceil(y) + 2 * _MARGIN,
        shapes=tuple(flattened(items, complex(_MARGIN, _MARGIN))),
        title=story.title,
        description=plain(frame.caption),
    )


def _paragraph(
    text: Rich, size: float, width: float, colour: str, anchor: Literal["start", "middle"] = "start"
) -> tuple[tuple[Item, ...], float]:
    """The lines of `text`, and their height."""
    leading = _LEADING * size
    lines = tuple(
        Text(1j * leading * (row + 0.5), line, size, COLOURS[colour], anchor)
        for row, line in enumerate(wrapped(text, size, width))
    )
    return lines, leading * len(lines)
