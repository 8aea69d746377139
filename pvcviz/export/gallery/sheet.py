"""A page of the gallery as one figure: its tiles in rows, and the caption."""

import math
from itertools import count

from pvcviz.export.drawing import Figure, Group, Item, Text, flattened
from pvcviz.export.gallery.tiles import HEIGHT, WIDTH, card_tiles, key_tile
from pvcviz.export.lettering import wrapped
from pvcviz.export.pen import COLOURS
from pvcviz.export.svg import as_png, as_svg
from pvcviz.export.tikz import as_tikz
from pvcviz.story.family.gallery import Gallery
from pvcviz.story.language import plain

_MARGIN = 14
_SIZE, _LEADING = 15, 22


def gallery_file(gallery: Gallery, suffix: str) -> bytes:
    return {".svg": as_svg, ".png": as_png, ".tex": as_tikz}[suffix](gallery_figure(gallery))


def gallery_figure(gallery: Gallery) -> Figure:
    """The key takes the first two cells of the first two rows."""
    cards = card_tiles(gallery)
    columns = _columns(len(cards) + 4)
    cells = (cell for cell in (divmod(n, columns) for n in count()) if max(cell) > 1)
    items: list[Item] = [*key_tile(gallery).shapes]
    y = 2 * HEIGHT
    for card, (row, column) in zip(cards, cells, strict=False):
        items.append(Group(complex(column * WIDTH, row * HEIGHT), card.shapes))
        y = max(y, (row + 1) * HEIGHT)
    for line in wrapped(gallery.caption, _SIZE, columns * WIDTH - 6):
        y += _LEADING
        items.append(Text(complex(3, y), line, _SIZE, COLOURS["ink"], "start"))
    return Figure(
        width=columns * WIDTH + 2 * _MARGIN,
        height=y + _SIZE + 2 * _MARGIN,
        shapes=tuple(flattened(items, complex(_MARGIN, _MARGIN))),
        title="The family at a glance",
        description=plain(gallery.caption),
    )


def _columns(cells: int) -> int:
    """As many as leave the fewest cells empty."""
    return math.ceil(cells / 2) if cells <= 12 else min((6, 5, 7), key=lambda n: -cells % n)
