"""The controls by which a visitor says how a file is meant. Each hands on a changed request."""

from base64 import b64encode
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from pvcviz.formats import FORMATS, UNIT_WEIGHTS
from pvcviz.formats.code_pages import CODE_PAGES
from pvcviz.formats.reading import TableShape
from pvcviz.story.graph.doubted import Offer
from pvcviz.story.graph.opening import ReadReport, Request
from pvcviz.views.widgets import show
from pvcviz.views.widgets.bound_widgets import bound

Ask = Callable[[Request], None]

_DETECT = "detect"
_NO_COLUMN = -1


def doubt_choice(name: str, request: Request, account: ReadReport, ask: Ask) -> None:
    """Each reading as a picture with its counts. One click picks."""
    if (doubt := account.dilemma) is None:
        return
    show.notice(doubt.text, "warn")
    with st.container(key=f"upload-offers-{name}", horizontal=True, wrap=False):
        for is_other, offer in enumerate(doubt.offers):
            answered = replace(request, answers=(*request.answers, (doubt.key, bool(is_other))))
            with st.container(key=f"upload-offer-{name}-{is_other}", border=True, gap="xsmall"):
                _picture(offer)
                label = show.markdown_safe(f"Read with {offer.title}")
                key = f"upload-pick-{name}-{is_other}-{len(request.answers)}"
                st.button(label, key=key, on_click=partial(ask, answered), width="stretch")
    if doubt.advice:
        show.text(show.sentence(doubt.advice), soft=True)
    if doubt.key == "encoding":
        encoding_choice(name, request, ask)
    elif account.table and doubt.key.startswith("column"):
        _columns_to_confirm(name, request, account.table, ask)


def _columns_to_confirm(name: str, request: Request, table: TableShape, ask: Ask) -> None:
    """Both ends may need changing, so the file waits for the button."""
    key = f"{name}-columns"
    shown, changed = st.session_state.get(key, (None, None))
    columns = changed.columns if shown == request else table.columns

    def keep(chosen: Request) -> None:
        st.session_state[key] = request, chosen

    column_choice(name, request, table._replace(columns=columns), keep)
    st.button(
        "Read with these columns",
        key=f"{key}-confirm",
        disabled=columns == table.columns,
        on_click=partial(ask, changed),
    )


def _picture(offer: Offer) -> None:
    source = b64encode(offer.svg(show.dark()).encode()).decode()
    st.html(
        f'<img class="pvc-offer" alt="" src="data:image/svg+xml;base64,{source}">'
        f'<p class="pvc-text pvc-counts">{show.html(offer.counts)}</p>'
    )


def format_choice(request: Request, ask: Ask) -> None:
    def take(key: str) -> None:
        chosen = None if key == _DETECT else key
        ask(replace(request, format=chosen, weight=None, columns=None, answers=()))

    options, chosen = [_DETECT, *FORMATS], request.format or _DETECT
    st.selectbox(
        "Format",
        options,
        options.index(chosen),
        format_func=lambda key: FORMATS.get(key, "Detect it"),
        help="A change here reads the file afresh. Your insertion and your other edits stay.",
        **bound("upload-format", chosen, take),
    )


def weight_choice(request: Request, account: ReadReport, ask: Ask) -> None:
    chosen = request.weight if account.error else account.weight_source or UNIT_WEIGHTS
    options = list(dict.fromkeys([UNIT_WEIGHTS, *account.weight_choices, chosen or UNIT_WEIGHTS]))
    st.selectbox(
        "Weights",
        options,
        index=None if chosen is None else options.index(chosen),
        format_func=lambda name: name or "1 for every vertex",
        placeholder="The file's own",
        **bound("upload-weight", chosen, lambda name: ask(replace(request, weight=name))),
    )


def encoding_choice(name: str, request: Request, ask: Ask) -> None:
    options = list(dict.fromkeys([*CODE_PAGES, request.encoding or "utf-8"]))
    st.selectbox(
        "Encoding",
        options,
        index=options.index(request.encoding) if request.encoding else None,
        format_func=lambda page: CODE_PAGES.get(page, page),
        placeholder="Choose another",
        **bound(f"{name}-encoding", request.encoding, lambda e: ask(replace(request, encoding=e))),
    )


def column_choice(name: str, request: Request, table: TableShape, ask: Ask) -> None:
    def take(role: str, entered: tuple[object, int]) -> None:
        """A column that had another role swaps with this one."""
        roles, column = table.columns._asdict(), entered[1]
        former = roles[role]
        roles = {key: former if value == column else value for key, value in roles.items()}
        roles[role] = None if column == _NO_COLUMN else column
        if roles["source"] is not None and roles["target"] is not None:
            ask(replace(request, columns=table.columns._replace(**roles), weight=None))

    labels = {"source": "Edges from", "target": "Edges to", "weight": "Weight of “from”"}
    with st.container(horizontal=True):
        for (role, label), chosen in zip(labels.items(), table.columns, strict=True):
            options = list(range(len(table.titles)))
            if role == "weight":
                options = [_NO_COLUMN, *(c for c in options if c not in table.columns[:2])]
            chosen = chosen if chosen in options else options[0]
            if len(options) > 1:
                st.selectbox(
                    label,
                    options,
                    options.index(chosen),
                    format_func=lambda c: "No column" if c == _NO_COLUMN else table.titles[c],
                    **bound(
                        f"{name}-{role}-column",
                        (table.titles, chosen),
                        partial(take, role),
                        read=lambda column: (table.titles, column),
                    ),
                )
