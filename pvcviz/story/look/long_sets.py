"""A variable that holds a long set shows its size, and what changed since it was last shown."""

from pvcviz.story.language import Rich, Span, count_vertices, rich
from pvcviz.story.language.lists import NameList
from pvcviz.story.look.scene import Names

_CHANGES_NAMED = 2


class LongSets:
    """Takes the variables of one story, in the order of its frames."""

    def __init__(self, names: Names) -> None:
        self._names = names
        self._last: dict[Rich, NameList] = {}

    def summed_up(self, name: Rich, value: Rich) -> tuple[Rich, NameList | None]:
        """`value`, with its set summed up if that is too long to list; and then the set too."""
        now: NameList | None = value[0].within if value else None
        if now is None or now.form != "set":
            return value, None
        before, self._last[name] = self._last.get(name), now
        if now.size <= len(now.names):
            return value, None
        rest = tuple(span for span in value if span.within is not now)
        change = self._change(before, now) if before else ()
        return (Span(count_vertices(now.size)), *rest, *change), now

    def _change(self, before: NameList, now: NameList) -> Rich:
        if (len(before.members), len(now.members)) != (before.size, now.size):
            grown = now.size - before.size
            how = "more" if grown > 0 else "fewer"
            return rich("; {n} {how}", n=abs(grown), how=how) if grown else ()
        if before.members is now.members:
            return ()
        changes = (("in", now.members - before.members), ("out", before.members - now.members))
        return tuple(
            span
            for word, changed in changes
            if changed
            for span in rich("; {word}: {vertices}", word=word, vertices=self._few(changed))
        )

    def _few(self, vertices: frozenset[str]) -> Rich:
        if len(vertices) > _CHANGES_NAMED:
            return (Span(count_vertices(len(vertices))),)
        return self._names.prose(vertices)
