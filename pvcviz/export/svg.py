"""A figure as SVG, and that SVG as PNG."""

import unicodedata
from html import escape

import resvg_py

from pvcviz.export.drawing import Disc, Figure, Shape, Style, Text, decimal
from pvcviz.export.lettering import FAMILY, SCRIPT_SCALE, font_file
from pvcviz.export.pen import COLOURS
from pvcviz.export.printable import printable

_ZOOM = 2
_LONGEST_PNG_SIDE = 5_000
_DROPS = {"sub": 0.22, "sup": -0.36}


def as_svg(figure: Figure) -> bytes:
    size = f'width="{figure.width}" height="{figure.height}"'
    lines = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {figure.width} '
        f'{figure.height}" role="img" font-family="{FAMILY}, Helvetica, Arial, sans-serif" '
        'stroke-linejoin="round">',
        f"<title>{_text(figure.title)}</title>",
        f"<desc>{_text(figure.description)}</desc>",
        f'<rect {size} fill="{COLOURS["paper"]}"/>',
        *map(_element, figure.shapes),
        "</svg>\n",
    )
    return "\n".join(lines).encode()


def as_png(figure: Figure) -> bytes:
    """The machine's own fonts fill in for the scripts that ours lacks."""
    return resvg_py.svg_to_bytes(
        svg_string=as_svg(figure).decode(),
        zoom=min(_ZOOM, _LONGEST_PNG_SIDE / max(figure.width, figure.height)),
        font_files=[str(font_file(bold)) for bold in (False, True)],
    )


def _element(shape: Shape) -> str:
    if isinstance(shape, Text):
        return _line(shape)
    if isinstance(shape, Disc):
        place = f'cx="{decimal(shape.centre.real)}" cy="{decimal(shape.centre.imag)}"'
        return f'<circle {place} r="{decimal(shape.radius)}" {_paint(shape.style)}/>'
    if shape.via is not None:
        start, via, end = map(_pair, (shape.points[0], shape.via, shape.points[1]))
        return f'<path d="M{start} Q{via} {end}" {_paint(shape.style)}/>'
    points = " ".join(map(_pair, shape.points))
    tag = "polygon" if len(shape.points) > 2 else "polyline"
    return f'<{tag} points="{points}" {_paint(shape.style)}/>'


def _pair(point: complex) -> str:
    return f"{decimal(point.real)},{decimal(point.imag)}"


def _paint(style: Style) -> str:
    attributes = {
        "fill": style.fill or "none",
        "stroke": style.stroke,
        "stroke-width": style.stroke and decimal(style.width),
        "stroke-dasharray": " ".join(map(decimal, style.dashes)),
        "opacity": style.opacity < 1 and decimal(style.opacity),
    }
    return " ".join(f'{name}="{value}"' for name, value in attributes.items() if value)


def _line(line: Text) -> str:
    """Scripts move by `dy`, because Firefox ignores `baseline-shift`."""
    spans, dropped = [], 0.0
    for span in line.text:
        drop = _DROPS.get(span.style, 0) * line.size
        attributes = f' dy="{decimal(drop - dropped)}"' if drop != dropped else ""
        if drop:
            attributes += f' font-size="{decimal(SCRIPT_SCALE * line.size)}"'
        if span.style == "strong":
            attributes += ' font-weight="bold"'
        spans.append(f"<tspan{attributes}>{_text(span.text)}{_turn_back(span.text)}</tspan>")
        dropped = drop
    weight = ' font-weight="bold"' if line.bold else ""
    return (
        f'<text x="{decimal(line.baseline.real)}" y="{decimal(line.baseline.imag)}" '
        f'font-size="{decimal(line.size)}" fill="{line.colour}" text-anchor="{line.anchor}"'
        f'{weight} xml:space="preserve">{"".join(spans)}</text>'
    )


def _text(text: str) -> str:
    return escape(printable(text), quote=False)


def _turn_back(text: str) -> str:
    """A left-to-right mark, or a right-to-left name would reverse the numbers after it."""
    return "&#8206;" * any(unicodedata.bidirectional(c) in ("R", "AL") for c in text)
