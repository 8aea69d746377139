"""The lightest cover of a tree, in O(nk²) steps at most."""

from pvccore.cover import Solution
from pvccore.deadline import Deadline
from pvccore.indexed import IndexedGraph
from pvccore.subgraph import component

# For each height, the least cost and its chosen vertices. The height of a subtree's top is the
# number of vertices on the longest uncovered path down from it: 0 when it is taken. Chosen
# vertices are nested pairs, so that joining two sets costs one step.
_Chosen = int | tuple["_Chosen", "_Chosen"] | None
_Table = dict[int, tuple[int, _Chosen]]


def solve_tree(tree: IndexedGraph, k: int, deadline: Deadline) -> Solution:
    """The optimum with the fewest vertices."""
    adjacency, weights = tree.adjacency, tree.weights
    order = component(adjacency, 0)
    spread = len(order) + 1
    tables: dict[int, _Table] = {}
    for v in reversed(order):
        deadline.check()
        table: _Table = {0: (weights[v] * spread + 1, v), 1: (0, None)}
        for child in adjacency[v]:
            if child in tables:
                table = _hang(table, tables.pop(child), k)
        tables[v] = table
    cost, chosen = min(tables[order[0]].values(), key=lambda entry: entry[0])
    return Solution(_flatten(chosen), cost // spread)


def _hang(top: _Table, child: _Table, k: int) -> _Table:
    """The table of `top` once the subtree `child` hangs from it."""
    joined: _Table = {}
    for height, (cost, chosen) in top.items():
        for below, (more, others) in child.items():
            if height and height + below >= k:
                continue
            new = height if height == 0 or height > below else below + 1
            if new not in joined or cost + more < joined[new][0]:
                joined[new] = (cost + more, (chosen, others))
    return joined


def _flatten(chosen: _Chosen) -> set[int]:
    vertices = set()
    stack = [chosen]
    while stack:
        item = stack.pop()
        if isinstance(item, tuple):
            stack += item
        elif item is not None:
            vertices.add(item)
    return vertices
