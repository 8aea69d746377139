"""What the Graph, Insert and BFS views say, and what makes each saying true."""

import math
from fractions import Fraction


def about(shown, ratio):
    """A ratio that is rounded to the nearest, and is 1 only if it is exactly."""
    return abs(shown - ratio) <= Fraction(1, 200) and (shown == 1) == (ratio == 1)


def lemma_2(new):
    return len(new.inserted) * new.degree * (new.degree - 1) ** math.ceil((new.k - 5) / 2)


def _chosen(at, cover, w, best, times):
    fair = about(times, w / best) if best else times is None
    return at.old.covers(cover) and at.old.w(cover) == w > best == at.old.best and fair


def _level(at, level, i, last, parents):
    joined = level <= at.new.around(parents) and parents <= at.new.level(last)
    return level == at.new.level(i) and last == i - 1 and joined


ANYWHERE = {
    "#-path": lambda at, k: k == at.k,
    "[at|for] k = #": lambda at, k: k == at.k,
    "#^# = #": lambda at, base, exponent, power: base**exponent == power,
    "V_A = $": lambda at, new: new == at.new.inserted,
    "[the inserted vert*|insertion of |inserting |runs from ]$": (
        lambda at, new: new == at.new.inserted
    ),
}

GRAPH = {
    "old optimum $ meets every #-path and weighs #": (
        lambda at, cover, _, w: at.old.is_optimum(cover) and w == at.old.best
    ),
    "The old graph has no #-path, so * weight 0": lambda at, _: not at.old.paths,
    "cover $ meets every #-path, but it is not optimal: it weighs #, and the optimum #"
    "[ (a factor of #)|]": lambda at, cover, _, *numbers: _chosen(at, cover, *numbers),
    "cover $ weighs # and is not proven optimal: the best found weighs #, * at least #": (
        lambda at, cover, w, found, low: at.old.w(cover) == w >= found >= at.old.best >= low
    ),
    "$ is there for the #-path ~": (
        lambda at, v, _, path: at.old.misses(at.old_cover - v, path) and v <= set(path)
    ),
    "$ is not needed": lambda at, v: at.old.covers(at.old_cover - v),
    "Take the [one|#] vert* away, * more than #": (
        lambda at, n, most: (n or 1, most) == (len(at.old_cover), at.k - 1)
    ),
}

INSERTION = {
    "old optimum": lambda at: at.old.is_optimum(at.old_cover),
    "misses # path* on #": (
        lambda at, n, k: 2 * n == len(at.new.missed(at.old_cover)) and k == at.k
    ),
    "still meets every": lambda at: at.new.covers(at.old_cover),
    "No edge joins": lambda at: not at.new.around(at.new.inserted),
    "~ runs through the inserted $": lambda at, path, new: (
        at.new.misses(at.old_cover, path) and new == at.new.inserted.intersection(path)
    ),
    "mends it, for a weight of #": lambda at, w: w == at.new.w(at.old_cover | at.new.inserted),
}

LEVELS = {
    "as level L_#": lambda at, i: i == 1,
    "$ form* level L_#, because * next to L_# (through $)": _level,
    "$ ha* no new neighbour, so the search ends with # level[*, and never reaches $|*every]": (
        lambda at, last, n, apart: (
            (last, n) == (at.new.levels[-1], len(at.new.levels))
            and at.new.vertices - at.new.first_levels(n) == (apart or set())
        )
    ),
    "cannot get past level #, [so * ignore $|but]": lambda at, k, far: (
        k == at.k and at.new.vertices - at.new.first_levels(k) == (far or set())
    ),
    "⌉ = #, for c = # inserted, Δ = # and k = #": lambda at, *numbers: (
        numbers == (lemma_2(at.new), len(at.new.inserted), at.new.degree, at.k)
    ),
    "the widest, L_#, has #": (
        lambda at, i, n: n == len(at.new.level(i)) == max(map(len, at.new.levels))
    ),
    "not apply here: it needs Δ ≥ 2": lambda at: at.new.degree < 2,
}
