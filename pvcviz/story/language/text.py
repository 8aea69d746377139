"""Text with subscripts, in which users' names stay text.

Only a template, which is ours, is parsed for markup. What is filled in never is.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from html import escape
from typing import Any, Literal

from pvcviz.story.language.digits import Number, number

Style = Literal["text", "sub", "sup", "name", "strong"]


@dataclass(frozen=True, slots=True)
class Span:
    """A name has its `vertex`'s id. `within` is the list of vertices that the span helps spell."""

    text: str
    style: Style = "text"
    vertex: str | None = field(default=None, compare=False)
    within: Any = field(default=None, compare=False, repr=False)


Rich = tuple[Span, ...]

_MARKUP = re.compile(r"([_^])(?:\[(.*?)\]|\{(\w+)\}|(\w))|\{(\w+)\}|\*\*(.*?)\*\*")
_FIELD = re.compile(r"\{(\w+)\}")
_TAGS = {"sub": "sub", "sup": "sup", "strong": "strong", "name": "bdi"}


def rich(template: str, /, **values: object) -> Rich:
    """Fill in `{field}`s, and read `V_A`, `F_{i}`, `L_[i−1]`, `2^[s]` and `**stress**`.

    A value may be `Rich`, a number or a string; a string is taken literally.
    """

    def filled(text: str) -> str:
        return _FIELD.sub(lambda found: plain(_spans(values[found[1]])), text)

    spans: list[Span] = []
    done = 0
    for match in _MARKUP.finditer(template):
        spans.append(Span(template[done : match.start()]))
        done = match.end()
        script, group, script_field, letter, name, strong = match.groups()
        if script:
            text = plain(_spans(values[script_field])) if script_field else filled(group or letter)
            spans.append(Span(text, "sub" if script == "_" else "sup"))
        elif name:
            spans.extend(_spans(values[name]))
        else:
            spans.extend(_stressed(span) for span in rich(strong, **values))
    spans.append(Span(template[done:]))
    return tuple(span for span in spans if span.text)


def _stressed(span: Span) -> Span:
    return replace(span, style="strong") if span.style == "text" else span


def _spans(value: object) -> Rich:
    if isinstance(value, tuple):
        return value
    return (Span(number(value) if isinstance(value, int | Number) else str(value)),)


def join(parts: Iterable[Rich], separator: str) -> Rich:
    spans: list[Span] = []
    for position, part in enumerate(parts):
        spans.extend((Span(separator), *part) if position else part)
    return tuple(spans)


def plain(text: Rich) -> str:
    return "".join(span.text for span in text)


def as_html(text: Rich) -> str:
    tagged = ((_TAGS.get(span.style), escape(span.text)) for span in text)
    return "".join(f"<{tag}>{words}</{tag}>" if tag else words for tag, words in tagged)
