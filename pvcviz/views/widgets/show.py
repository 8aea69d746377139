"""Text on a page. Everything is escaped here, and a symbol explains itself on hover or focus."""

import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import Literal

import streamlit as st

from pvcviz.story.language import Rich, as_html, number, rich
from pvcviz.story.language.symbols import explained
from pvcviz.views.session import state

Kind = Literal["info", "good", "warn", "bad"]
Cell = Rich | str | float

NOTICE_HEIGHT = 48  # in pixels, for one line

_SIGNS: dict[Kind, str] = {"info": "i", "good": "✓", "warn": "!", "bad": "✕"}


def html(content: Cell) -> str:
    """A string is taken literally, and has no symbols."""
    if not isinstance(content, tuple):
        return escape(content if isinstance(content, str) else number(content))
    return "".join(
        f'<span class="pvc-term" tabindex="0">{as_html(run)}'
        f'<span class="pvc-meaning" role="tooltip">{as_html(symbol.meaning)}</span></span>'
        if symbol
        else as_html(run)
        for run, symbol in explained(content)
    )


def text(content: Rich | str, *, soft: bool = False) -> None:
    st.html(f'<p class="pvc-text{" pvc-soft" if soft else ""}">{html(content)}</p>')


def heading(content: Rich | str) -> None:
    st.html(f'<h2 class="pvc-heading">{html(content)}</h2>')


def notice(content: Rich | str, kind: Kind = "info") -> None:
    role = "alert" if kind == "bad" else "note"
    st.html(
        f'<div class="pvc-notice pvc-{kind}" role="{role}">'
        f"{_sign(kind)}<span>{html(content)}</span></div>"
    )


def badge(content: Rich | str, kind: Kind = "info") -> str:
    return f'<span class="pvc-badge pvc-{kind}">{_sign(kind)}<span>{html(content)}</span></span>'


def _sign(kind: Kind) -> str:
    return f'<span class="pvc-sign" aria-hidden="true">{_SIGNS[kind]}</span>'


def table(head: Sequence[Cell], rows: Iterable[Sequence[Cell]]) -> None:
    header = "".join(f'<th scope="col">{html(cell)}</th>' for cell in head)
    body = "".join(f"<tr>{''.join(f'<td>{html(c)}</td>' for c in row)}</tr>" for row in rows)
    st.html(
        f'<table class="pvc-table"><thead><tr>{header}</tr></thead><tbody>{body}</tbody></table>'
    )


def progress(status: str) -> str:
    return f'<div class="pvc-busy" role="status"><progress></progress>{escape(status)}</div>'


def invite_drawing() -> None:
    notice("The graph is empty. Draw one, or choose a sample, to see this view at work.")
    st.button("Draw a graph", type="primary", on_click=state.go, args=("graph",))


def invite_insertion() -> None:
    if not state.scenario().vertices:
        invite_drawing()
        return
    notice(rich("Nothing is inserted yet. Add a vertex or two, and watch the cover be repaired."))
    st.button("Insert vertices", type="primary", on_click=state.go, args=("insert",))


def sentence(message: str) -> str:
    """An error's message as a sentence. A file's name at its start keeps its case."""
    first = message.split(" ", 1)[0]
    if first.isalpha() and len(first) > 1:
        message = message[0].upper() + message[1:]
    return message if message.endswith((".", "?", "!")) else f"{message}."


def markdown_safe(content: str) -> str:
    """For a widget's label, which Streamlit reads as Markdown.

    Escapes alone do not stop its emoji codes, arrows and bare links; a word joiner does.
    """
    one_line = " ".join(content.split())
    joined = re.sub(r"(?<=[:@<>=~-])(?=[^\s\d])|(?<=www)", "\u2060", one_line)
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", joined)


def dark() -> bool:
    return st.context.theme.type == "dark"
