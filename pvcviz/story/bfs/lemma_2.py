"""Lemma 2's bound b for one insertion, and what it does and does not bound."""

from dataclasses import dataclass

from pvccore.explore import lemma_2_applies, level_bound
from pvcviz.story.bfs.levels_story import Levels
from pvcviz.story.language import Rich, count_vertices, rich

_FORMULA = "b = cΔ(Δ − 1)^[⌈(k − 5)/2⌉]"


@dataclass(frozen=True)
class LevelBound:
    """`b` is None where the lemma does not apply."""

    b: int | None
    value: Rich
    meaning: Rich


def level_bound_of(levels: Levels, k: int) -> LevelBound:
    c, degree, widest = levels.sizes[0], levels.max_degree, max(levels.sizes)
    if k < 4:
        meaning = rich(
            "It **does not apply** at k = {k}, and is not needed: a graph without {k}-paths "
            "consists of lone vertices{edges}.",
            k=k,
            edges=" and lone edges" if k == 3 else "",
        )
        return LevelBound(None, rich("For k ≥ 4, " + _FORMULA + "."), meaning)

    b = level_bound(c, degree, k)
    template = _FORMULA + " = **{b}**, for c = {c} inserted, Δ = {d} and k = {k}."
    value = rich(template, b=f"{b:,}", c=c, d=degree, k=k)
    if not lemma_2_applies(degree, k):
        template = "It **does not apply** here: it needs Δ ≥ 2, which the paper leaves unsaid."
        return LevelBound(None, value, rich(template))
    meaning = rich(
        "It bounds each level of a graph **without** {k}-paths, such as the part that a member "
        "keeps. G_N’s own levels may be wider; here the widest, L_{i}, has {size}.",
        k=k,
        i=levels.sizes.index(widest) + 1,
        size=count_vertices(widest),
    )
    return LevelBound(b, value, meaning)
