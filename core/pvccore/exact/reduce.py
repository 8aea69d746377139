"""Shrink a hitting-set problem without changing its optimum, and cut it into parts."""

from collections.abc import Iterator, Sequence

from pvccore.deadline import Deadline
from pvccore.exact.problem import Row, rows_through


def reduce_rows(
    rows: Sequence[Row], weights: Sequence[int], deadline: Deadline, pinned: Row = frozenset()
) -> tuple[set[int], list[Row]]:
    """Vertices that some optimum holds, and the rows that are left to meet.

    Three rules run until none applies. A row of one vertex forces it. A row that contains
    another is met for free. A vertex is never needed when one that is no heavier lies in all
    its rows, unless it is `pinned`: wanted for more than its rows.
    """
    table = _Table(rows)
    while table.pending and not deadline.passed:
        v, _ = table.pending.popitem()
        if v in pinned or not table.through[v]:
            continue
        if any(weights[u] <= weights[v] for u in table.companions(v)):
            table.strike(v, deadline)
    return table.taken, list(table.rows.values())


class _Table:
    """Rows that can be found by vertex. `pending` holds the vertices to look at again."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self.rows = dict(enumerate(rows))
        self.through = rows_through(rows)
        self.taken: set[int] = set()
        # Vertices in few rows go first: they are the likeliest to be dominated.
        self.pending = dict.fromkeys(sorted(self.through, key=lambda v: -len(self.through[v])))

    def companions(self, v: int) -> Row:
        """The other vertices that lie in every row of `v`."""
        mine = self.through[v]
        row = self.rows[next(iter(mine))]
        return frozenset(u for u in row if u != v and mine <= self.through[u])

    def strike(self, v: int, deadline: Deadline) -> None:
        """Remove `v` from its rows, which may then force a vertex or lie inside other rows."""
        positions, self.through[v] = self.through[v], set()
        for position in positions:
            self.rows[position] -= {v}
        for position in positions:
            if position in self.rows and not deadline.passed:
                self._absorb(position)

    def _absorb(self, position: int) -> None:
        row = self.rows[position]
        containing = set.intersection(*sorted([self.through[v] for v in row], key=len))
        if len(row) == 1:
            self.taken |= row
        else:
            containing.remove(position)
        for other in containing:
            for v in self.rows.pop(other):
                self.through[v].remove(other)
                self.pending[v] = None


def split_rows(rows: Sequence[Row], joined: Row = frozenset()) -> Iterator[list[Row]]:
    """Groups of rows that share no vertex. Rows that touch `joined` make up the first group."""
    through = rows_through(rows)
    starts = [list(joined)] if joined else []
    for stack in starts + [[v] for v in through]:
        group: set[int] = set()
        while stack:
            fresh = through.pop(stack.pop(), set()) - group
            group |= fresh
            stack.extend(set().union(*[rows[position] for position in fresh]) & through.keys())
        if group or starts:
            starts = []
            yield [rows[position] for position in sorted(group)]
