"""What Construct-Sol finds for each member, in little memory."""

from array import array

from pvccore.graphs.indexed import IndexedGraph


class Table:
    """One row for each member, in scaled weights. `s2` is the last row's S²."""

    def __init__(self, graph: IndexedGraph) -> None:
        self.graph = graph
        self.weights: list[tuple[int, int]] = []
        self.bounds: list[int] = []  # on the optimum of each G′
        self.first_s2: set[int] = set()
        self.differences: list[array[int]] = []  # between each S² and the first
        self.s2: set[int] = set()
        self._s2_weight = 0
        self._difference: set[int] = set()

    def add(self, s1_weight: int, s2_change: set[int], bound: int) -> None:
        """Add a row whose S² differs from the last one in `s2_change`."""
        weight_of = self.graph.weight_of
        self.s2 ^= s2_change
        self._s2_weight += 2 * weight_of(s2_change & self.s2) - weight_of(s2_change)
        if self.weights:
            self._difference ^= s2_change
        else:
            self.first_s2 = set(self.s2)
        self.weights.append((s1_weight, self._s2_weight))
        self.bounds.append(bound)
        self.differences.append(array("i", self._difference))

    def winner(self, index: int) -> int:
        """1 or 2, for the lighter of a member's S¹ and S²; S¹ on a tie."""
        s1, s2 = self.weights[index]
        return 1 if s1 <= s2 else 2

    def best(self) -> int:
        """Line 7: the first member that has the lightest cover."""
        return min(range(len(self.weights)), key=lambda index: min(self.weights[index]))
