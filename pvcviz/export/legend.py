"""A figure's legend: a swatch and a label for each meaning that the picture shows."""

from collections.abc import Iterable, Iterator, Mapping

from pvcviz.export.drawing import Box, Group, Item, Text
from pvcviz.export.lettering import width_of
from pvcviz.export.pen import COLOURS, Pen
from pvcviz.story.language.text import Rich, Span, rich
from pvcviz.story.look.roles import ROLES

_SIZE, _SWATCH, _GAP, _ROW = 14, 30, 18, 26
# What is drawn without a role, in the legend's order. Badges are listed only where named.
_FIXED = {
    "inserted": rich("inserted"),
    "attachment": rich("attachment edge"),
    "faded": rich("out of play"),
    "badge": (),
    "weight": rich("weight"),
}


def legend(
    keys: Iterable[str], renamed: Mapping[str, Rich], width: float
) -> tuple[tuple[Item, ...], float]:
    """The entries in rows no wider than `width`, and their height."""
    shown = dict.fromkeys(keys)
    ordered = (*(key for key in shown if key in ROLES), *(key for key in _FIXED if key in shown))
    entries: list[Item] = []
    x, y = 0.0, _ROW / 2
    for key in ordered:
        label = renamed.get(key) or (ROLES[key].label if key in ROLES else _FIXED[key])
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
        yield from Pen(14).edge(-end, end, attachment=True)
    elif key == "badge":
        yield from Pen(8).badge(Box.around(0, 14, 13), "n", 12)
    elif key == "weight":
        yield from Pen(6).vertex(-6)
        yield Text(7, (Span("5"),), 12, COLOURS["soft"])
    elif role is None:
        yield from Pen(8).vertex(0, inserted=key == "inserted", faded=key == "faded")
        yield from Pen(10).plus(1.5 + 1.5j) if key == "inserted" else ()
    elif role.layer == "edge":
        yield from Pen(14).marked_edge(-end, end + 14 * (role.cue == "arrow"), role)
    elif role.layer == "fill":
        yield from Pen(8).vertex(0, role)
        yield from Pen(14).tag(-7 + 7j, role.tag) if role.tag else ()
    else:
        pen = Pen(7)
        yield from pen.halo(0, role) if role.layer == "halo" else pen.ring(0, role)
        yield from pen.vertex(0)
