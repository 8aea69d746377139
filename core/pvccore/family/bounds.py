"""The paper's bounds on an insertion: Lemma 2's b on a level, and 2^s on the family."""

from collections.abc import Sequence


def level_bound(c: int, max_degree: int, k: int) -> int:
    """Lemma 2's b = cΔ(Δ − 1)^⌈(k − 5)/2⌉, as printed, for k ≥ 4.

    Where `lemma_2_applies`, no BFS level from c roots holds more than b vertices in a graph
    without k-paths. Elsewhere the formula still gives a number, which the printed Algorithm 4 uses.

    >>> level_bound(2, 3, 6), level_bound(1, 1, 6)
    (12, 0)
    """
    if k < 4:
        raise ValueError(f"b is defined from k = 4, not for k = {k}")
    return c * max_degree * (max_degree - 1) ** ((k - 4) // 2)


def lemma_2_applies(max_degree: int, k: int) -> bool:
    """Whether b is a bound. The paper leaves out Δ ≥ 2, without which b can be 0."""
    return k >= 4 and max_degree >= 2


def family_exponent(level_sizes: Sequence[int], k: int) -> int:
    """s, the number of vertices in the first k − 1 levels.

    A family has at most 2^s members, as the paper remarks just before Corollary 4.

    >>> family_exponent([1, 3, 6, 12], 4)
    10
    """
    return sum(level_sizes[: k - 1])
