"""The graph as a parser finds it. Every format fills one, so all share its rules and limits."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, repeat
from typing import Any

import numpy as np

from pvcviz.counting import count
from pvcviz.formats import limits
from pvcviz.formats.doubts import Doubts
from pvcviz.formats.edge_records import EdgeRecords, named_pairs
from pvcviz.formats.numerals import any_number, is_whole
from pvcviz.formats.reading import Columns, TableShape
from pvcviz.formats.refusals import FormatError, clip, listing

_MOST_ATTRIBUTES = 1000


@dataclass
class Attribute:
    """One attribute of the vertices, as the file spells it."""

    name: str
    values: dict[str, object] = field(default_factory=dict)
    default: object = None
    # Where the values stand, for messages. No file means the graph's own.
    lines: dict[str, int | None] = field(default_factory=dict)
    file: str | None = None
    # Whether the file's separator suggests that 1,234 is less than 2.
    decimal_comma: bool = False
    may_weigh: bool = False  # whether its place in the file suggests weights, whatever its name

    def of(self, vertex: str) -> object:
        return self.values.get(vertex, self.default)


class Draft:
    """Vertices, edges and attributes, with a tally of what a simple graph must drop."""

    def __init__(
        self, format: str, doubts: Doubts | None = None, columns: Columns | None = None
    ) -> None:
        self.format = format
        self.doubts = doubts or Doubts()
        self.columns = columns  # the user's choice
        self.table: TableShape | None = None
        self.declared: set[str] = set()  # the vertices that have a record of their own
        self.index: dict[str, int] = {}
        self.order: list[str] = []  # of the vertices, where the file has a row for each
        self.commented_count = 0  # of the vertices
        self.opens_with_counts = False  # as words such as `n = 4, m = 5` have said
        self.attributes: dict[str, Attribute] = {}  # by lower-case name
        self.notes: list[str] = []
        self.settings: dict[str, Any] = {}
        self.y_points_up = False
        self.has_edge_weights = False
        self.directed = 0
        self.records = EdgeRecords()
        self._values = 0
        self._open: set[str] = set()
        self._twice: list[str] = []

    def vertex(self, name: str, line: int | None = None) -> int:
        """Add a vertex, unless it is known, and return its position."""
        position = self.index.get(name)
        if position is None:
            position = self.index[name] = len(self.index)
            limits.check_vertices(position + 1, line)
        return position

    def declare(self, name: str, attributes: Mapping[str, object], line: int | None) -> None:
        """Add a vertex from its own record, of which it should have only one."""
        if name in self._open:
            self._twice.append(name)
            self._check_same_weight(name, attributes, line)
        self._open.add(name)
        self.declared.add(name)
        self.describe(name, attributes, line)

    def describe(self, name: str, attributes: Mapping[str, object], line: int | None) -> None:
        self.vertex(name, line)
        self._values += len(attributes)
        limits.check(self._values, limits.MAX_VALUES, "attribute values", line)
        for title, value in attributes.items():
            rival = title.lower()
            if value is None or value == "" or (rival != title and rival in attributes):
                continue
            attribute = self.attribute(title)
            attribute.values[name] = value
            attribute.lines[name] = line

    def attribute(self, title: str) -> Attribute:
        key = title.strip().lower()
        if key not in self.attributes:
            limits.check(len(self.attributes) + 1, _MOST_ATTRIBUTES, "attributes")
            self.attributes[key] = Attribute(title.strip())
        return self.attributes[key]

    def number_vertices(self, total: int, line: int, first: int = 1) -> None:
        """Add the vertices that a header counts."""
        limits.check_vertices(total, line)
        self.index = {str(first + position): position for position in range(total)}

    def numbered(self, word: str, line: int) -> str:
        """The vertex that `word` names, among those that the header counted."""
        if word in self.index:
            return word
        if is_whole(word) and (name := str(int(word))) in self.index:
            return name
        first = int(next(iter(self.index), 1))
        raise FormatError(
            f"line {line} names vertex {clip(word)} of {len(self.index)}; "
            f"expected a number from {first} to {first + len(self.index) - 1}"
        )

    def edge(self, u: str, v: str, line: int | None = None, *, mirrored: bool = False) -> None:
        """Add an edge. Where the format lists it at both its ends, `mirrored`, v–u is no repeat."""
        try:
            i, j = self.index[u], self.index[v]
        except KeyError:
            i, j = self.vertex(u, line), self.vertex(v, line)
        self.records.add(i, j, line, mirrored)

    def edge_lines(self, names: list[str], first_line: int) -> None:
        """`edge` for each two of `names`, on lines that follow each other."""
        ends = np.fromiter(map(self.index.get, names, repeat(-1)), np.intc, len(names))
        new = np.flatnonzero(ends < 0).tolist()
        ends[new] = [self.vertex(names[at], first_line + at // 2) for at in new]
        self.records.add_lines(ends.reshape(-1, 2), first_line + np.arange(len(ends) // 2))

    def rename(self, names: Mapping[str, str | None]) -> None:
        """Vertices that come to share a name are merged. One with None goes, with its edges."""
        new = [names.get(name, name) for name in self.index]
        self.index = {name: n for n, name in enumerate(dict.fromkeys(filter(None, new)))}
        self.records.renumber(np.array([self.index.get(name or "", -1) for name in new], np.intc))
        for attribute in self.attributes.values():
            for old, name in names.items():
                if (value := attribute.values.pop(old, None)) is not None and name:
                    attribute.values.setdefault(name, value)

    @property
    def edge_count(self) -> int:
        return len(self.records.distinct())

    @property
    def one_way_count(self) -> int:
        """How many mirrored edges are listed at one end only."""
        return max(0, self.edge_count - self.records.mirrors)

    def edges(self) -> Iterator[tuple[str, str]]:
        return named_pairs(self.records.distinct(), list(self.index))

    def by_label(self) -> dict[str, str]:
        """The vertex of each label that only one has."""
        labels = {v: str(label) for v, label in self.attribute("label").values.items()}
        uses = Counter(labels.values())
        return {label: vertex for vertex, label in labels.items() if uses[label] == 1}

    def undeclared(self) -> list[str]:
        return [name for name in self.index if name not in self._open]

    def close_declarations(self) -> None:
        """Say which vertices have no record of their own, or two."""
        if missing := self.undeclared():
            ends = chain.from_iterable(self.edges())
            if len(missing) > 1 and self._open and self._open.isdisjoint(ends):
                raise FormatError(
                    f"the edges name {listing(missing)}; expected the ids of the file's vertices, "
                    f"such as {listing([v for v in self.index if v in self._open], 2)}"
                )
            self.notes.append(
                f"Added {count(len(missing), 'vertex')} that only edges name: {listing(missing)}."
            )
        self.note_repeated_declarations()

    def note_repeated_declarations(self) -> None:
        if twice := self._twice:
            self.notes.append(
                f"Merged {count(len(twice), 'repeated record')} of a vertex: {listing(twice)}."
            )
        self._open, self._twice = set(), []

    def note_other_graphs(self, total: int) -> None:
        if total > 1:
            self.notes.append(f"The file holds {total:,} graphs; the first was read.")

    def note_skipped(self, lines: list[int], lacking: str) -> None:
        if lines:
            rows = count(len(lines), "row")
            self.notes.append(f"Skipped {rows} with no {lacking}, the first on line {lines[0]}.")

    def dropped(self) -> list[str]:
        """What a simple undirected graph has no place for, in sentences."""
        loops = self.records.loops
        repeats = len(self.records) - loops - self.records.mirrors - self.edge_count
        sentences = [
            (self.directed, f"Dropped the direction of {count(self.directed, 'edge')}."),
            (loops, f"Dropped {count(loops, 'loop')}."),
            (repeats, f"Dropped {count(repeats, 'repeated edge')}."),
            (self.has_edge_weights, "Ignored the edge weights: only vertices have weights here."),
        ]
        return [sentence for applies, sentence in sentences if applies]

    def _check_same_weight(self, name: str, new: Mapping[str, object], line: int | None) -> None:
        old = self.attributes.get("weight", Attribute("")).values.get(name)
        for title, value in new.items():
            differs = old is not None and value != "" and any_number(value) != any_number(old)
            if title.lower() == "weight" and differs:
                raise FormatError(
                    f"vertex {clip(name)} is listed twice, with the weights {clip(old)} and "
                    f"{clip(value)}; expected one weight",
                    line,
                )
