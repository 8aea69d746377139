"""Many plain lines at once: all as wide, and with nothing in them that a reader must think about.

A piece of text that is anything else is left to the readers of single lines, whose cells these
must equal.
"""

import re
from dataclasses import dataclass

_WIDEST = 50
# No comment, arrow, bracket or quotation starts like this.
_START = r"(?:\w|-\d)"


@dataclass(frozen=True)
class Block:
    """The cells of lines that follow each other from `line`, with `width` on each."""

    line: int
    width: int
    cells: list[str]

    def column(self, column: int) -> list[str]:
        if column >= self.width:
            return [""] * (len(self.cells) // self.width)
        return self.cells[column :: self.width]


def spaced_block(piece: str, line: int) -> Block | None:
    piece = _ended(piece).replace(" {}\n", "\n")  # networkx writes that for an edge with no data
    width = len(piece.partition("\n")[0].split(None, _WIDEST))
    cell = rf'{_START}[^\s";,]*+'
    row = rf"[ \t]*+{cell}(?:[ \t]++{cell}){{{width - 1}}}[ \t]*+"
    return Block(line, width, piece.split()) if _all_match(row, width, piece) else None


def delimited_block(piece: str, line: int, separator: str) -> Block | None:
    if separator not in "\t;,|":
        return None
    piece = _ended(piece)
    width = piece.partition("\n")[0].count(separator) + 1
    text = rf'{_START}[^{separator}"\n]{{0,1000}}+'
    cell = rf'(?:{text}|"{text}")'
    if not _all_match(rf" *+{cell}(?:[{separator}] *+{cell}?+){{{width - 1}}}", width, piece):
        return None
    cells = piece[:-1].replace('"', "").replace("\n", separator).split(separator)
    return Block(line, width, list(map(str.strip, cells)))


def _ended(piece: str) -> str:
    return piece.removesuffix("\n") + "\n"


def _all_match(row: str, width: int, piece: str) -> bool:
    return 2 <= width <= _WIDEST and bool(re.fullmatch(rf"(?:{row}\n)++", piece))
