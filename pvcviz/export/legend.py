"""A figure's legend: a swatch and a label for each meaning that the picture shows."""

from collections.abc import Iterable, Iterator, Mapping

from pvcviz.export.drawing import Box, Group, Item, Text
from pvcviz.export.folds import fold
from pvcviz.export.lettering import width_of
from pvcviz.export.pen import COLOURS, Pen, badge
from pvcviz.story.language import Rich, Span
from pvcviz.story.look.roles import ROLES, UNMARKED

_SIZE, _SWATCH, _GAP, _ROW = 14, 30, 18, 26


def legend(
    keys: Iterable[str], renamed: Mapping[str, Rich], width: float
) -> tuple[tuple[Item, ...], float]:
    """The entries in rows no wider than `width`, and their height."""
    shown = dict.fromkeys(keys)
    ordered = (*(key for key in shown if key in ROLES), *(key for key in UNMARKED if key in shown))
    entries: list[Item] = []
    x, y = 0.0, _ROW / 2
    for key in ordered:
        label = renamed.get(key) or (ROLES[key].label if key in ROLES else UNMARKED[key])
        if not label:
            continue
        length = _SWATCH + 4 + width_of(label, _SIZE)
        if x and x + length > width:
            x, y = 0, y + _ROW
        text = Text(_SWATCH / 2 + 4, label, _SIZE, COLOURS["ink"], "start")
        entries.append(Group(complex(x + _SWATCH / 2, y), (*_swatch(key), text)))
        x += length + _GAP
    return tuple(entries), y + _ROW / 2 if entries else 0


def _swatch(key: str) -> Iterator[Item]:
    role, end = ROLES.get(key), _SWATCH / 2 - 2
    if key == "attachment":
        yield from Pen(14).mark("attachment", end, start=-end)
    elif key == "fold":
        yield from fold(Box.around(0, 26, 18), 9, {})
    elif key == "badge":
        yield from badge(Box.around(0, 18, 16), "n", 12)
    elif key == "weight":
        yield from Pen(6).vertex(-6)
        yield Text(7, (Span("5"),), 12, COLOURS["soft"])
    elif role is None:
        yield from Pen(8).vertex(0, inserted=key == "inserted", faded=key == "faded")
        yield from Pen(10).mark("plus", 1.5 + 1.5j) if key == "inserted" else ()
    elif role.layer == "edge":
        yield from Pen(10 if role.cue == "arrow" else 14).mark(role, end, start=-end)
    elif role.layer == "fill":
        yield from Pen(8).vertex(0, role)
        yield from Pen(14).mark("tag", 7 - 7j, role) if role.tag else ()
    else:
        yield from (*Pen(6.5).mark(role, 0), *Pen(6.5).vertex(0))
