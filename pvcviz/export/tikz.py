"""A figure as a LaTeX document that holds one TikZ picture."""

from string import Template

from pvcviz.export.drawing import Disc, Figure, Shape, Text, decimal
from pvcviz.export.lettering import width_of
from pvcviz.export.tex import WORD_MACROS, tex

_POINTS_PER_PIXEL = 0.6
_DOCUMENT = Template(r"""% Compile with pdflatex.
% Use lualatex for non-Latin names, or past 1,000 vertices, where pdflatex may run out of memory.
% To put the figure in a document: \usepackage{standalone} and the preamble below, then \input.
\documentclass{standalone}
\usepackage{tikz,amssymb,iftex}
\iftutex\usepackage{fontspec}\else\usepackage[T1]{fontenc}\usepackage{lmodern}\fi
$macros\begin{document}%
$colours
\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, line join=round, inner sep=0pt]
\useasboundingbox (0,0) rectangle ($width,$height);
$shapes
\end{tikzpicture}%
\end{document}
""")


def as_tikz(figure: Figure) -> bytes:
    colours = dict.fromkeys(colour for shape in figure.shapes for colour in _colours(shape))
    definitions = (rf"\definecolor{{{_name(c)}}}{{HTML}}{{{c[1:].upper()}}}%" for c in colours)
    shapes = "\n".join(map(_command, figure.shapes))
    return _DOCUMENT.substitute(
        macros=WORD_MACROS if r"\pvcword" in shapes else "",
        colours="\n".join(definitions) or "%",
        unit=_POINTS_PER_PIXEL,
        width=figure.width,
        height=figure.height,
        shapes=shapes,
    ).encode()


def _colours(shape: Shape) -> list[str]:
    used = (shape.colour,) if isinstance(shape, Text) else (shape.style.fill, shape.style.stroke)
    return [colour for colour in used if colour]


def _name(colour: str) -> str:
    return f"pvc{colour[1:]}"


def _length(pixels: float) -> str:
    return f"{decimal(pixels * _POINTS_PER_PIXEL)}pt"


def _point(point: complex) -> str:
    return f"({decimal(point.real)},{decimal(point.imag)})"


def _command(shape: Shape) -> str:
    if isinstance(shape, Text):
        return _node(shape)
    style = shape.style
    options = [f"fill={_name(style.fill)}"] if style.fill else []
    if style.stroke:
        options += [f"draw={_name(style.stroke)}", f"line width={_length(style.width)}"]
    if style.dashes:
        options.append("dash pattern=on {} off {}".format(*map(_length, style.dashes)))
    if style.opacity < 1:
        options.append(f"opacity={decimal(style.opacity)}")
    if isinstance(shape, Disc):
        path = f"{_point(shape.centre)} circle[radius={_length(shape.radius)}]"
    elif shape.via is not None:
        first, second = (_point((end + 2 * shape.via) / 3) for end in shape.points)
        path = f" .. controls {first} and {second} .. ".join(map(_point, shape.points))
    else:
        path = " -- ".join(map(_point, shape.points)) + " -- cycle" * (len(shape.points) > 2)
    return rf"\path[{', '.join(options)}] {path};"


def _node(line: Text) -> str:
    anchor = "base" if line.anchor == "middle" else "base west"
    size = _length(1.05 * line.size)  # Latin Modern is smaller than DejaVu at the same size
    font = rf"\fontsize{{{size}}}{{{size}}}\sffamily" + r"\bfseries" * line.bold
    options = f"anchor={anchor}, text={_name(line.colour)}, font={font}"
    words = tex(line.text)
    if r"\pvcword" in words:
        words = rf"\pvcfit{{{_length(width_of(line.text, line.size, line.bold))}}}{{{words}}}"
    return rf"\node[{options}] at {_point(line.baseline)} {{{words}}};"
