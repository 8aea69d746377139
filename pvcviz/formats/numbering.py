"""A count of vertices, or a list of weights, that stands beside the edges."""

import re
from collections.abc import Collection, Mapping, Sequence

from pvcviz.counting import count
from pvcviz.formats.draft import Draft
from pvcviz.formats.limits import check_vertices
from pvcviz.formats.numerals import is_whole
from pvcviz.formats.refusals import FormatError, listing


def first_numbers(names: Collection[str], total: int) -> list[int]:
    """Whether `total` vertices that include these can be numbered from 1, from 0, or neither."""
    if not all(map(is_whole, names)):
        return []
    numbers = list(map(int, names))
    low, high = min(numbers, default=1), max(numbers, default=0)
    return [first for first in (1, 0) if first <= low and high < first + total]


def numbered(total: int, firsts: list[int], draft: Draft, *, weighted: bool) -> list[str]:
    """The vertices' names. Without weights, either numbering gives the same graph."""
    check_vertices(total)
    first = firsts[0]
    if weighted and len(firsts) > 1:
        question = f"No edge names vertex 0 or vertex {total}, so the weights may start at 0 or 1."
        readings = ("the vertices numbered from 1", "the vertices numbered from 0")
        remedy = "write each weight beside its vertex"
        first = 0 if draft.doubts.prefers_other("numbering", question, *readings, remedy) else 1
    return [str(first + position) for position in range(total)]


def apply_count(total: int, draft: Draft, *, weighted: bool) -> None:
    """Add the vertices that the file counts and no edge names."""
    before = len(draft.index)
    if total == before:
        return
    if total > before and (firsts := first_numbers(draft.index, total)):
        for name in numbered(total, firsts, draft, weighted=weighted):
            draft.vertex(name)
        added = count(len(draft.index) - before, "isolated vertex")
        draft.notes.append(f"Added {added} that the file counts.")
    else:
        question = f"The file counts {count(total, 'vertex')}, but names {before:,}."
        draft.doubts.warn(
            "count", question, "the vertices that it names", "mend the count or the names"
        )


def doubt_edge_count(total: int, draft: Draft) -> None:
    if total not in (len(draft.records), draft.edge_count):
        question = f"The file counts {count(total, 'edge')}, but lists {len(draft.records):,}."
        draft.doubts.warn("counts", question, "the edges that it lists", "mend the count")


def doubt_commented_count(draft: Draft) -> None:
    """A comment binds nobody, but it may be all that tells of an isolated vertex."""
    total, named = draft.commented_count, len(draft.index)
    if total <= named:
        return
    question = f"A comment counts {count(total, 'vertex')}, but the lines name {named:,}."
    taken, remedy = "the vertices that they name", "list the others, one a line"
    if not first_numbers(draft.index, total):
        draft.doubts.warn("count", question, taken, remedy)
    elif draft.doubts.prefers_other("count", question, taken, "isolated vertices too", remedy):
        apply_count(total, draft, weighted=False)


def weigh_by_name(weights: Mapping[str, object], draft: Draft, place: str) -> None:
    """`place` names the part of the file that holds the weights."""
    extra = [name for name in weights if name not in draft.index]
    if draft.edge_count and len(extra) == len(weights) > 0:
        question = f"No name in {place} is a vertex: {listing(extra, 2)}."
        draft.doubts.warn("weights", question, "those weights left out", "name the vertices there")
        return
    if extra and draft.index.keys() - weights:
        question = f"Some vertices are missing from {place}, and others are new: {listing(extra)}."
        draft.doubts.warn("weights", question, "those as isolated vertices", "mend the names")
    for name, weight in weights.items():
        draft.describe(name, {"weight": weight}, None)


def weigh_in_order(
    values: Sequence[object],
    draft: Draft,
    order: list[str] | None,
    title: str = "weight",
    line: int | None = None,
) -> None:
    """Give the vertices their `values`: in the `order` that the file lists them, else by number."""
    if order is None:
        if len(values) > len(draft.index) and first_numbers(draft.index, len(values)):
            apply_count(len(values), draft, weighted=True)
        order = sorted(draft.index, key=_natural)
        is_series = all(re.fullmatch(r"\D?|\D*\d+", name) for name in order)  # a, b, c or v1, v2
        question = "The list of weights does not say which vertex has which."
        if not is_series and order == list(draft.index):
            draft.doubts.warn(
                "order", question, "the weights in order of appearance", "list the vertices"
            )
        elif not is_series:
            readings = ("the weights in alphabetical order", "the weights in order of appearance")
            if draft.doubts.prefers_other("order", question, *readings, "list the vertices too"):
                order = list(draft.index)
    if len(values) != len(order):
        wanted = count(len(order), "weight")
        raise FormatError(f"expected {wanted}, one for each vertex, found {len(values):,}", line)
    for name, value in zip(order, values, strict=True):
        draft.describe(name, {title: value}, line)


def _natural(name: str) -> list[str]:
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", name)]
