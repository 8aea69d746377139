"""What the commands print: aligned text for people, JSON for programs."""

import codecs
import io
import json
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import networkx as nx

from pvccore.errors import InputError

_ASCII = {"“": '"', "”": '"', "–": "-", "−": "-", "≤": "<=", "≥": ">=", "→": "->", "∪": "U"}
_ASCII |= {"ρ": "rho", "ε": "epsilon", "α": "alpha", "Δ": "Delta", "∅": "{}", "⊆": "<="}
_MOST_NAMES = 200


def tolerate_any_encoding() -> None:
    """Spell out what a terminal cannot show, instead of failing on it."""
    codecs.register_error("pvcviz-spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="pvcviz-spell-out")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    char = error.object[error.start]
    plain = _ASCII.get(char) or unicodedata.normalize("NFKC", char)
    return plain.encode("ascii", "backslashreplace").decode(), error.start + 1


def harmless(text: str) -> str:
    """Without the control characters by which a vertex's name could drive the terminal."""
    return "".join(
        repr(char)[1:-1] if unicodedata.category(char) == "Cc" and char != "\n" else char
        for char in text
    )


def print_facts(facts: Mapping[str, str], notes: Iterable[str] = ()) -> None:
    rows = [*facts.items(), *(("note", note) for note in notes)]
    margin = max(len(title) for title, _ in rows) + 2
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else sys.maxsize
    for title, text in rows:
        wrapped = textwrap.wrap(harmless(text), max(20, width - margin), break_on_hyphens=False)
        print(title.ljust(margin) + ("\n" + " " * margin).join(wrapped))


def print_doubts(file: str, doubts: Iterable[object]) -> None:
    for doubt in doubts:
        from tqdm import tqdm

        tqdm.write(harmless(f"Doubt: {file}: {doubt}"), sys.stderr)  # clear of the progress bar


def print_json(fields: Mapping[str, Any]) -> None:
    """One object. A value that is an iterator is written item by item, and never held whole."""
    write = sys.stdout.write
    for position, (key, value) in enumerate(fields.items()):
        write(f"{',' if position else '{'}\n  {json.dumps(key)}: ")
        if isinstance(value, Iterator):
            write("[")
            for number, item in enumerate(value):
                write(f"{',' if number else ''}\n    {json.dumps(item)}")
            write("\n  ]")
        else:
            write(json.dumps(value))
    write("\n}\n")


def write_file(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    print(harmless(f"Wrote {path}."))


class SetPrinter:
    """Sets of a graph's vertices, always in the file's order."""

    def __init__(self, graph: nx.Graph) -> None:
        self._place = {vertex: place for place, vertex in enumerate(graph)}
        self._labels = {vertex: label for vertex, label in graph.nodes(data="label") if label}

    def ids(self, vertices: Iterable[Hashable]) -> Sequence[Hashable]:
        return sorted(vertices, key=self._place.__getitem__)

    def text(self, vertices: Iterable[Hashable]) -> str:
        ids = self.ids(vertices)
        shown = [f"{v} ({self._labels[v]})" if v in self._labels else v for v in ids[:_MOST_NAMES]]
        if len(ids) > _MOST_NAMES:
            shown.append(f"… and {len(ids) - _MOST_NAMES:,} more, which --json lists")
        return harmless("{" + ", ".join(map(str, shown)) + "}")
