"""The record that an algorithm keeps of its own run."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from pvccore.printing import brief_repr

# Steps about a large graph are large, so their number alone does not bound the memory.
ENTRIES_PER_STEP = 250


@dataclass(frozen=True, slots=True)
class Step:
    """One thing that an algorithm did.

    `line` is the paper's line number, where the paper prints the algorithm. `data` holds only
    numbers, text, the caller's vertices and tuples of these. A set of vertices is a tuple in
    the graph's own order, so that a record does not depend on the hash seed.
    """

    algorithm: str
    line: int
    event: str
    data: Mapping[str, Any]

    __repr__ = brief_repr


@dataclass
class Recorder:
    """Collects steps: pass one as `record=`, then read `.steps`.

    It keeps the first `limit` steps of each algorithm, or fewer if they hold more than 250·`limit`
    vertices in all, and names in `.truncated` the algorithms that had more. The run itself is
    never cut short.

    >>> record = Recorder(limit=1)
    >>> for line in (1, 2):
    ...     if record.wants("bfs"):
    ...         record("bfs", line, "level", size=line)
    >>> [step.line for step in record.steps], record.truncated
    ([1], {'bfs'})
    """

    limit: int = 2_000
    steps: list[Step] = field(default_factory=list)
    truncated: set[str] = field(default_factory=set)
    _counts: dict[str, int] = field(default_factory=dict, repr=False)
    _entries: dict[str, int] = field(default_factory=dict, repr=False)

    def __repr__(self) -> str:
        cut = f", cut short in {', '.join(sorted(self.truncated))}" if self.truncated else ""
        return f"<Recorder of {len(self.steps):,} steps{cut}>"

    def wants(self, algorithm: str) -> bool:
        """Whether there is room for a step. Ask before building its data, and only then."""
        steps, entries = self._counts.get(algorithm, 0), self._entries.get(algorithm, 0)
        if steps < self.limit and entries < self.limit * ENTRIES_PER_STEP:
            return True
        self.truncated.add(algorithm)
        return False

    def __call__(self, algorithm: str, line: int, event: str, /, **data: Any) -> None:
        if self.wants(algorithm):
            self._counts[algorithm] = self._counts.get(algorithm, 0) + 1
            entries = sum(len(value) for value in data.values() if isinstance(value, tuple))
            self._entries[algorithm] = self._entries.get(algorithm, 0) + entries
            self.steps.append(Step(algorithm, line, event, data))
