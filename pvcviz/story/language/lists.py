"""Lists of vertices in a text, which can be spelled again with fewer names."""

from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from pvcviz.story.language.text import Rich, Span, join

MOST_NAMED = 8


@dataclass(frozen=True, eq=False)
class NameList:
    """A list of `size` vertices, of which `names` may be named.

    `members` are all their ids, or none where there are too many to keep.
    """

    form: Literal["set", "prose", "path"]
    names: tuple[Span, ...]
    size: int
    members: frozenset[str] = frozenset()

    def spelled(self, limit: int) -> Rich:
        names = [(name,) for name in self.names[:limit]]
        more = self.size - len(names)
        if not names:
            noun = "vertex that is" if more == 1 else "vertices that are"
            empty = "∅" if self.form == "set" else "nothing"
            spans: Rich = (Span(f"{more:,} {noun} not drawn" if more else empty),)
        elif self.form == "set":
            spans = (Span("{"), *join(names, ", "), Span(f", …}} (+{more:,})" if more else "}"))
        elif self.form == "prose":
            names += [(Span(f"{more:,} more"),)] * bool(more)
            spans = (*join(names[:-1], ", "), *[Span(" and ")] * (len(names) > 1), *names[-1])
        elif more:
            spans = join([*names[:-1], (Span(f"({more:,} more)"),), self.names[-1:]], "–")
        else:
            spans = join(names, "–")
        return tuple(replace(span, within=self) for span in spans)


def named(text: Rich) -> list[str]:
    """The ids of the vertices that `text` names, each once."""
    return list(dict.fromkeys(span.vertex for span in text if span.vertex is not None))


def with_few_names(text: Rich) -> Rich:
    """`text` naming at most eight vertices. The longest lists are cut first, and paths last."""
    if len(named(text)) <= MOST_NAMED:
        return text
    runs = [(within, tuple(spans)) for within, spans in groupby(text, lambda span: span.within)]
    lists = {i: within for i, (within, _) in enumerate(runs) if within}
    limits = {i: sum(span.vertex is not None for span in runs[i][1]) for i in lists}
    while len(named(text)) > MOST_NAMED:
        spare = [i for i in lists if limits[i] > 1 + (lists[i].form == "path")]
        if not spare:
            break
        limits[max(spare, key=lambda i: (lists[i].form != "path", limits[i], i))] -= 1
        text = tuple(
            span
            for i, (within, spans) in enumerate(runs)
            for span in (within.spelled(limits[i]) if within else spans)
        )
    return text
