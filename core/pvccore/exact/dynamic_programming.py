"""Small or narrow hitting-set problems, solved by one sweep over the vertices.

Each vertex in turn is taken or left. All that the past means to the future is its *debts*: the
undecided tails of the rows that were begun and not yet met. Choices with the same debts are
merged, and only the lightest goes on. The arithmetic is Python's, so any weight is exact.
"""

from collections import defaultdict
from collections.abc import Sequence

from pvccore.cover import Solution
from pvccore.deadline import Deadline
from pvccore.exact.hitting_terms import Row

# Working on a state of this many bits takes as long as the interpreter's own step.
_BITS_PER_STEP = 2_000


def solve_narrow(
    rows: Sequence[Row],
    weights: Sequence[int],
    deadline: Deadline,
    width: int,
    members: Sequence[Row] = (),
) -> Solution | None:
    """The lightest solution with the fewest vertices; None at the deadline, or once a
    vertex costs more than about `width` small states would.

    Given `members`, the solution must also contain one of them.
    """
    if deadline.passed:
        return None
    order = _narrow_order(rows)
    order += sorted(set().union(*members).difference(order))
    n = len(order)
    debts = _Debts(rows, order, members)
    # One integer ranks by weight, then by size, and carries the chosen vertices in its low bits.
    states = {debts.choices: 0}
    for place, v in enumerate(order):
        states = debts.decide(place, ((weights[v] * (n + 1) + 1) << n) + (1 << place), states)
        deadline.spend(debts.effort / 2)
        if debts.effort > width or deadline.passed:
            return None
    best = min(states.values())
    chosen = {v for place, v in enumerate(order) if best >> place & 1}
    return Solution(chosen, (best >> n) // (n + 1))


def _narrow_order(rows: Sequence[Row]) -> list[int]:
    """An order that finishes begun rows soon, which keeps the debts few."""
    hits: dict[int, int] = defaultdict(int)
    near: dict[int, set[int]] = defaultdict(set)
    for position, row in enumerate(rows):
        bit = 1 << position
        for v in row:
            hits[v] |= bit
            near[v] |= row
    size = {v: mask.bit_count() for v, mask in hits.items()}
    # Each vertex's share of rows not yet begun. On a tie, the one in the fewest rows goes first.
    share = dict.fromkeys(sorted(hits, key=lambda v: (size[v], v)), 1.0)
    fresh = (1 << len(rows)) - 1
    order = []
    while share:
        v = min(share, key=share.__getitem__)
        del share[v]
        order.append(v)
        fresh &= ~hits[v]
        for u in near[v]:
            if u in share:
                share[u] = (hits[u] & fresh).bit_count() / size[u]
    return order


class _Debts:
    """A state is a bit set: a bit for each tail owed, and one for each member still possible.

    A tail that contains an owed tail is marked as owed too, so equal futures look equal.
    """

    def __init__(self, rows: Sequence[Row], order: list[int], members: Sequence[Row]) -> None:
        place = {v: i for i, v in enumerate(order)}
        placed = [tuple(sorted(map(place.__getitem__, row))) for row in rows]
        self.tails = sorted({row[i:] for row in placed for i in range(1, len(row))}, key=len)
        self.starting = [0] * len(order)
        self.holding = [0] * len(order)
        for bit, tail in enumerate(self.tails):
            self.starting[tail[0]] |= 1 << bit
            for i in tail:
                self.holding[i] |= 1 << bit
        self.implied: dict[tuple[int, ...], int] = {(): -1}
        for tail in self.tails:
            self.implied[tail] = self.holding[tail[0]] & self.implied[tail[1:]]
        self.begun = [0] * len(order)
        for row in placed:
            self.begun[row[0]] |= self.implied[row[1:]]
        self.needing = [0] * len(order)
        for bit, member in enumerate(members, len(self.tails)):
            for v in member:
                self.needing[place[v]] |= 1 << bit
        self.choices = ((1 << len(members)) - 1) << len(self.tails)
        self.bits = len(self.tails) + len(members)
        self.past = 0
        self.effort = 0

    def decide(self, place: int, price: int, states: dict[int, int]) -> dict[int, int]:
        """The states after the vertex at `place` is taken, at `price`, or left."""
        starting, choices = self.starting[place], self.choices
        self.past |= starting
        if_taken, if_left = ~self.holding[place], ~(self.past | self.needing[place])
        passed_on: dict[int, int] = {}
        after: dict[int, int] = {}
        self.effort = 0
        known = after.setdefault
        for state, cost in states.items():
            new, dearer = state & if_taken, cost + price
            if dearer < known(new, dearer):
                after[new] = dearer
            due = state & starting
            owed = passed_on.get(due)
            if owed is None:
                owed = passed_on[due] = self._pass_on(due, self.begun[place])
            if owed >= 0:
                new = (state | owed) & if_left
                if (not choices or new & choices) and cost < known(new, cost):
                    after[new] = cost
        self.effort = (self.effort + len(after)) * (1 + self.bits // _BITS_PER_STEP)
        return after

    def _pass_on(self, due: int, owed: int) -> int:
        """The debts of leaving the first vertex of the tails `due`; negative if one ends there."""
        while due and owed >= 0:
            tail = self.tails[(due & -due).bit_length() - 1]
            owed |= self.implied[tail[1:]]
            due &= ~self.implied[tail]
            self.effort += 1
        return owed
