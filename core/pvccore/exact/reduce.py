"""Shrink a hitting-set problem without changing its optimum, and cut it into parts."""

from collections.abc import Sequence

from pvccore.deadline import Deadline
from pvccore.exact.hitting_terms import Row, rows_through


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
        if table.through[v] and v not in pinned and table.is_dominated(v, weights):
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

    def is_dominated(self, v: int, weights: Sequence[int]) -> bool:
        mine, through = self.through[v], self.through
        row = self.rows[next(iter(mine))]
        return any(u != v and weights[u] <= weights[v] and mine <= through[u] for u in row)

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


def split_rows(rows: Sequence[Row], joined: Row = frozenset()) -> list[list[Row]]:
    """Groups of rows that share no vertex. Rows that touch `joined` make up the first group."""
    group_of: dict[int, set[int]] = {}
    for row in (joined, *rows) if joined else rows:
        first = next(iter(row))
        if first not in group_of or not row <= group_of[first]:
            _merge(row, group_of)
    groups: dict[int, list[Row]] = {id(group_of[min(joined)]): []} if joined else {}
    for row in rows:
        groups.setdefault(id(group_of[next(iter(row))]), []).append(row)
    return list(groups.values())


def _merge(row: Row, group_of: dict[int, set[int]]) -> None:
    """Put the groups of the row's vertices into the largest of them."""
    largest: set[int] = max([group_of[v] for v in row if v in group_of], key=len, default=set())
    for v in row - largest:
        if v not in largest:
            for u in group_of.get(v, (v,)):
                group_of[u] = largest
                largest.add(u)
