"""The lightest cover of a tree, in O(nk) steps.

A vertex's *height* is the number of vertices on the longest uncovered path down from it: 0 if it
is taken. A spared vertex lies on no k-path as long as its two highest children add up to k − 2
at most. So either every child is low, or one is high and all the others are lower to match.
"""

from operator import add

from pvccore.cover import Solution
from pvccore.deadline import Deadline
from pvccore.graphs import IndexedGraph, component


def solve_tree(tree: IndexedGraph, k: int, deadline: Deadline) -> Solution:
    """The optimum with the fewest vertices."""
    n = len(tree.adjacency)
    # One integer ranks by weight, then by size.
    prices = [weight * (n + 1) + 1 for weight in tree.weights]
    # costs[v][h] covers the subtree of v and leaves v a height of at most h.
    costs: list[list[int]] = [[]] * n
    children: list[list[int]] = [[]] * n
    order = component(tree.adjacency, 0)
    for v in reversed(order):
        deadline.check()
        children[v] = [u for u in tree.adjacency[v] if costs[u]]
        costs[v] = _costs(prices[v], [costs[u] for u in children[v]], k)
    allowed = [k - 1] * n
    chosen = set()
    for v in order:
        height = costs[v].index(costs[v][allowed[v]])
        if height == 0:
            chosen.add(v)
        elif children[v]:
            high, low = height - 1, min(height - 1, k - 1 - height)
            for u in children[v]:
                allowed[u] = low
            if high > low:
                allowed[min(children[v], key=lambda u: costs[u][high] - costs[u][low])] = high
    return Solution(chosen, costs[0][-1] // (n + 1))


def _costs(price: int, below: list[list[int]], k: int) -> list[int]:
    """A vertex's least cost for each height, from those of its children."""
    if not below:
        return [price] + [0] * (k - 1)
    total = below[0]
    for child in below[1:]:
        total = list(map(add, total, child))
    costs = [best := price + total[-1]]
    for high in range(k - 1):
        low = k - 2 - high
        if high <= low or len(below) == 1:
            cost = total[high]
        else:
            cost = total[low] + min([child[high] - child[low] for child in below])
        costs.append(best := cost if cost < best else best)
    return costs
