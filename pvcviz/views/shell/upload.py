"""Opening a visitor's file, and saying how it was read."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from pvccore.errors import InputError
from pvcviz.formats import FORMATS, UNIT_WEIGHTS
from pvcviz.scenario import Scenario
from pvcviz.scenario.edits import start_over
from pvcviz.scenario.rereading import with_reading
from pvcviz.story.graph.opening import ReadReport, Request, attempt
from pvcviz.story.language import count
from pvcviz.views.session import solves, state
from pvcviz.views.session.work import Work
from pvcviz.views.widgets import show
from pvcviz.views.widgets.bound_widgets import bound

_DETECT = "detect"
_STYLE = f"<style>{Path(__file__).with_suffix('.css').read_text(encoding='utf-8')}</style>"


@dataclass
class _Upload:
    request: Request
    account: ReadReport | None = None  # None until the file has been read
    beside: Work | None = None  # the work that it opened, or failed to replace
    reading: Scenario | None = None  # the last one that succeeded, on which that work is built


def upload_panel() -> None:
    """The sidebar's uploader. A file opens at once, as an edit that can be undone."""
    st.html(_STYLE)
    with st.container(gap="xsmall"):
        _field("Open a graph or a scenario", "graph", _take)
        upload = _current()
        if upload is not None and upload.account is None:
            _open(upload)
        # The notes are below the fold, and in one view only, so they are announced here.
        if (shown := _shown()) and shown.account and (notes := shown.account.notes):
            show.text(
                f"Read with {count(notes, 'note')}, at the foot of the Graph view.", soft=True
            )


def upload_report() -> None:
    """What the last upload was read as, with the means to read it otherwise."""
    if not (upload := _shown()) or not upload.account:
        return
    with st.container(key="upload-report", gap="xsmall"):
        show_account(upload.account)
        formats, weights, table = st.columns(3)
        with formats:
            _format_choice(upload.request)
        with weights:
            _weight_choice(upload.request, upload.account)
        with table:
            _table_choice(upload.request)


def read_upload(file: UploadedFile) -> tuple[Scenario, ReadReport]:
    """The graph in an uploaded file, for a page to use as it likes. Raises InputError."""
    scenario, account = solves.compute("Reading the file", attempt, _request(file))
    if scenario is None:
        raise InputError(account.error)
    return scenario, account


def show_account(account: ReadReport) -> None:
    if account.error:
        show.notice(show.sentence(account.error), kind="bad")
    else:
        show.notice(account.summary, kind="good")
    show.text(" ".join(account.notes), soft=True)


def _current() -> _Upload | None:
    return st.session_state.get("upload")


def _shown() -> _Upload | None:
    """An undo or a sample takes the report away; an edit of the same graph does not."""
    upload, history = _current(), state.visit().history
    if upload is None or upload.beside is None:
        return None
    is_undone = all(s is not upload.beside for s in (*history.past, history.present))
    return None if is_undone or upload.beside.line != history.present.line else upload


def _take(file: UploadedFile) -> None:
    st.session_state["upload"] = _Upload(_request(file))


def _ask(request: Request) -> None:
    """Read the same file in another way."""
    former = _current()
    st.session_state["upload"] = _Upload(request, reading=former.reading if former else None)


def _request(file: UploadedFile) -> Request:
    return Request(file.getvalue(), file.name)


def _open(upload: _Upload) -> None:
    try:
        scenario, account = solves.compute("Reading the file", attempt, upload.request)
    except InputError as error:  # the worker ran out of memory
        scenario, account = None, ReadReport(error=f"{upload.request.name}: {error}")
    if scenario is None:
        state.complain(account.error)
    else:
        state.visit().messages.clear()
        if _take_reading(scenario, account, upload.reading):
            upload.reading = scenario
    upload.account, upload.beside = account, state.work()
    st.rerun()  # the sidebar above was drawn for the work as it was


def _take_reading(reading: Scenario, account: ReadReport, before: Scenario | None) -> bool:
    if before is not None:
        return state.edit(
            lambda old: solves.compute("Keeping your edits", with_reading, old, before, reading)
        )
    # A plain graph has no settings, so the visitor's k and limits stay.
    return state.start(
        lambda old: reading if account.has_settings else start_over(old, reading), own=True
    )


def _field(label: str, name: str, take: Callable[[UploadedFile], None]) -> None:
    """An uploader that empties itself, so that it stays small and takes the same file again."""
    turn = st.session_state.get(f"upload-turn-{name}", 0)
    key = f"upload-field-{name}-{turn}"

    def on_change() -> None:
        if (file := st.session_state.get(key)) is not None:
            st.session_state[f"upload-turn-{name}"] = turn + 1
            take(file)

    st.file_uploader(label, key=key, on_change=on_change)


def _format_choice(request: Request) -> None:
    def take(key: str) -> None:
        _ask(replace(request, format=None if key == _DETECT else key, weight=None))

    options, chosen = [_DETECT, *FORMATS], request.format or _DETECT
    st.selectbox(
        "Format",
        options,
        options.index(chosen),
        format_func=lambda key: FORMATS.get(key, "Detect it"),
        help="A change here reads the file afresh. Your insertion and your other edits stay.",
        **bound("upload-format", chosen, take),
    )


def _weight_choice(request: Request, account: ReadReport) -> None:
    chosen = request.weight if account.error else account.weight_source or UNIT_WEIGHTS
    options = list(dict.fromkeys([UNIT_WEIGHTS, *account.weight_choices, chosen or UNIT_WEIGHTS]))
    st.selectbox(
        "Weights",
        options,
        index=None if chosen is None else options.index(chosen),
        format_func=lambda name: name or "1 for every vertex",
        placeholder="The file's own",
        **bound("upload-weight", chosen, lambda name: _ask(replace(request, weight=name))),
    )


def _table_choice(request: Request) -> None:
    def add(file: UploadedFile) -> None:
        _ask(replace(request, nodes=(file.getvalue(), file.name), weight=None))

    _field("Table of vertices, with their weights", "nodes", add)
    if request.nodes is not None:
        st.button(
            f"Remove {show.markdown_safe(request.nodes[1])}",
            type="tertiary",
            on_click=partial(_ask, replace(request, nodes=None, weight=None)),
        )
