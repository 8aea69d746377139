"""Bytes → text → lines, whatever the encoding and the line ends."""

import codecs
import re
import unicodedata
from collections.abc import Iterator

from pvcviz.formats.code_pages import CODE_PAGES, guess, read_as
from pvcviz.formats.doubts import Doubts
from pvcviz.formats.limits import MAX_CELLS, check_cells, check_records
from pvcviz.formats.refusals import FormatError, clip, expected

_MARKS = {  # UTF-32's marks begin with UTF-16's, so they come first
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.-]{1,30})["']""")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1a\x1c-\x1f]")
_FENCE = re.compile(r"\s*(```[\w+-]*)[ \t]*\n")
_PIECE = 2**16
_NOT_FOR_TEXT = ("puny", "idna", "unicode-escape", "raw-unicode")


def decode(
    data: bytes, notes: list[str], doubts: Doubts | None = None, encoding: str | None = None
) -> str:
    """The text, with `\\n` for every line end. A guess at the encoding is a note and a doubt."""
    text = _as_told(data, encoding) if encoding else _decode(data, notes, doubts or Doubts())
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if control := _CONTROL.search(text):
        problem = f"expected text, found binary data (the byte {ord(control[0]):#04x})"
        raise FormatError(problem, text.count("\n", 0, control.start()) + 1)
    if (fence := _FENCE.match(text)) and text.rstrip().endswith("```"):
        text = text.replace(fence[1], "", 1).rstrip().removesuffix("```")
    if not text or text.isspace():
        raise FormatError("the file is empty")
    return text


def tidy(text: str) -> str:
    """Make names that look the same be the same: compose accents, drop invisible marks."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", text.replace("\ufeff", "").replace("\u200b", ""))


def lines(text: str, comments: tuple[str, ...] = (), first: int = 1) -> Iterator[tuple[int, str]]:
    """Each stripped line with its number, but for blank ones and those that open a comment."""
    for start, piece in pieces(text):
        for number, raw in enumerate(piece.split("\n"), first + start - 1):
            if (line := raw.strip()) and not line.startswith(comments):
                yield number, line


def pieces(text: str) -> Iterator[tuple[int, str]]:
    """Whole lines, a piece at a time: a list of all would take many times the file's room.

    Each piece comes with the number of its first line.
    """
    check_records(text.count("\n"), "lines")
    start, number = 0, 1
    while start < len(text):
        end = text.find("\n", start + _PIECE)
        end = len(text) if end < 0 else end
        yield number, text[start:end]
        start, number = end + 1, number + text.count("\n", start, end) + 1


def words(line: str, number: int) -> list[str]:
    found = line.split(None, MAX_CELLS)
    check_cells(len(found), number)
    return found


def _as_told(data: bytes, encoding: str) -> str:
    """A byte order mark is believed over the user, who may mean the other of two files."""
    marked = "utf-8" if data.startswith(codecs.BOM_UTF8) else None
    marked = next((wide for mark, wide in _MARKS.items() if data.startswith(mark)), marked)
    try:
        if not codecs.lookup(encoding).name.startswith(_NOT_FOR_TEXT):
            return data.decode(marked or encoding).encode().decode()
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        problem = f"expected text in {clip(encoding)}, found bytes that are not"
        raise FormatError(f"{problem}; try another encoding", line) from None
    except (LookupError, ValueError):
        pass
    raise expected("the name of an encoding, such as utf-8, cp1250 or cp1251", encoding)


def _decode(data: bytes, notes: list[str], doubts: Doubts) -> str:
    if wide := _wide_encoding(data):
        try:
            return data.decode(wide)
        except UnicodeError:
            raise FormatError(f"expected text, found damaged {wide.upper()}") from None
    data = data.removeprefix(codecs.BOM_UTF8)
    declared = _DECLARED.match(data)
    # Valid UTF-8 is rarely an accident, while a declaration often outlives a re-saving.
    for encoding in ["utf-8", *([declared[1].decode()] if declared else [])]:
        try:
            if not codecs.lookup(encoding).name.startswith(("utf-16", "utf-32", *_NOT_FOR_TEXT)):
                return data.decode(encoding).encode().decode()
        except (ValueError, LookupError):
            continue
    page, rival = guess(data)
    question = "The file is not UTF-8, and the spelling of its names depends on the encoding."
    if rival and doubts.prefers_other(
        "encoding", question, CODE_PAGES[page], CODE_PAGES[rival], f"give --encoding {rival}"
    ):
        page = rival
    notes.append(f"The file is not UTF-8; it was read as {CODE_PAGES[page]}.")
    return read_as(data, page)


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    head = data[:2000].rstrip(b"\0")
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 and min(even, odd) <= max(even, odd) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
