"""The figures' font, and how much room a text takes in it.

DejaVu Sans is wider than the fonts that may stand in for it, so what fits here fits there.
"""

import re
import unicodedata
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path

from PIL import ImageFont

from pvcviz.export.printable import printable
from pvcviz.story.language import Rich

FAMILY = "DejaVu Sans"
SCRIPT_SCALE = 0.72
_RULER_SIZE = 100


def font_file(bold: bool) -> Path:
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    return Path(__file__).parent / "fonts" / name


@cache
def _font(bold: bool) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_file(bold), _RULER_SIZE, layout_engine=ImageFont.Layout.BASIC)


@lru_cache(maxsize=4096)
def _advance(character: str, bold: bool) -> float:
    if unicodedata.east_asian_width(character) in "WF":
        return 1  # set in another font, on a square
    return _font(bold).getlength(character) / _RULER_SIZE


def width_of(text: Rich, size: float, bold: bool = False) -> float:
    return size * sum(
        (SCRIPT_SCALE if span.style in ("sub", "sup") else 1)
        * _advance(character, bold or span.style == "strong")
        for span in text
        for character in printable(span.text)
    )


def wrapped(text: Rich, size: float, width: float) -> list[Rich]:
    """Lines no wider than `width`, broken after a space or a path's dash, never inside a name."""
    words: list[Rich] = [()]
    for span in text:
        for part in re.split("(?<=[ –])", span.text) if span.style != "name" else [span.text]:
            words[-1] += (replace(span, text=part),) if part else ()
            if part.endswith((" ", "–")):
                words.append(())
    lines: list[Rich] = []
    for word in filter(None, words):
        if lines and width_of(lines[-1] + word, size) <= width:
            lines[-1] = _joined(lines[-1], word)
        else:
            lines.append(word)
    return lines


def _joined(line: Rich, word: Rich) -> Rich:
    if line[-1].style != word[0].style:
        return line + word
    return (*line[:-1], replace(line[-1], text=line[-1].text + word[0].text), *word[1:])
