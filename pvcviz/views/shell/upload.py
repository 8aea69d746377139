"""Opening a visitor's file, and saying how it was read."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from pvccore.errors import InputError
from pvcviz.scenario import Scenario
from pvcviz.scenario.edits import start_over
from pvcviz.scenario.rereading import with_reading
from pvcviz.story.graph.opening import PASTED, ReadReport, Request, attempt
from pvcviz.story.language import count
from pvcviz.views.session import solves, state
from pvcviz.views.session.work import Work
from pvcviz.views.shell import asking
from pvcviz.views.widgets import show, styles


@dataclass
class _Upload:
    request: Request
    account: ReadReport | None = None  # None until the file has been read
    beside: Work | None = None  # the work that it opened, or failed to replace
    reading: Scenario | None = None  # the last one that succeeded, on which that work is built
    former: "_Upload | None" = None  # to go back to, if the visitor answers no doubt
    on_open: Callable[[], None] | None = None


def upload_panel() -> None:
    """The sidebar's uploader. A file opens at once, as an edit that can be undone."""
    styles.add(Path(__file__).with_suffix(".css"))
    with st.container(gap="xsmall"):
        _field("Open a graph or a scenario", "graph", _take)
        if pasted := state.visit().pasted:
            state.visit().pasted = ""
            open_request(Request(pasted.encode(errors="replace"), PASTED))
        upload = _current()
        if upload is not None and upload.account is None:
            _open(upload)
        if upload is not None and upload.account and upload.account.dilemma:
            _which_is_meant(upload, upload.account)
        # The notes are below the fold, and in one view only, so they are announced here.
        if (shown := _shown()) and shown.account and (notes := shown.account.notes):
            show.text(
                f"Read with {count(notes, 'note')}, at the foot of the Graph view.", soft=True
            )


def open_request(request: Request, on_open: Callable[[], None] | None = None) -> None:
    """Open a file, or pasted text, when the sidebar is next drawn."""
    former = _settled()
    if former and former.reading is None:  # a refusal is not about what comes now
        former = None
        state.visit().messages.clear()
    st.session_state["upload"] = _Upload(request, former=former, on_open=on_open)


def _cancel() -> None:
    st.session_state["upload"] = _settled()


@st.dialog("Which graph is meant?", width="medium", on_dismiss=_cancel)
def _which_is_meant(upload: _Upload, account: ReadReport) -> None:
    if _current() is not upload:  # an answer reruns only the dialog
        st.rerun()
    show.text(f"{upload.request.name} opens once you choose.", soft=True)
    asking.doubt_choice("doubt", upload.request, account, _ask)


def upload_report() -> None:
    """What the last upload was read as, with the means to read it otherwise."""
    if not (upload := _shown()) or not upload.account:
        return
    with st.container(key="upload-report", gap="xsmall"):
        if upload.account.error not in state.visit().messages:  # or else it is on screen already
            show_account(upload.account)
        formats, weights, table = st.columns(3)
        with formats:
            asking.format_choice(upload.request, _ask)
        with weights:
            asking.weight_choice(upload.request, upload.account, _ask)
        with table:
            _table_choice(upload.request)
        if upload.account.table:
            asking.column_choice("upload", upload.request, upload.account.table, _ask)
        if not upload.account.is_utf8:
            with st.columns(3)[0]:
                asking.encoding_choice("upload", upload.request, _ask)


def read_upload(file: UploadedFile) -> tuple[Scenario | None, ReadReport]:
    """The graph in a file, for a page's own use; None while it asks about it. Raises InputError."""
    last_file, request = st.session_state.get("own-upload", (None, None))
    request = request if last_file == file.file_id else _request(file)
    scenario, account = solves.compute("Reading the file", attempt, request)
    if account.error:
        raise InputError(account.error)

    def ask(changed: Request) -> None:
        st.session_state["own-upload"] = file.file_id, changed

    asking.doubt_choice("own", request, account, ask)
    return scenario, account


def show_account(account: ReadReport) -> None:
    if account.error:
        show.notice(show.sentence(account.error), kind="bad")
    else:
        show.notice(account.summary, kind="good")
    show.text(" ".join(account.notes), soft=True)


def _current() -> _Upload | None:
    return st.session_state.get("upload")


def _settled() -> _Upload | None:
    """The last upload that is not waiting for an answer."""
    upload = _current()
    return upload.former if upload and upload.beside is None else upload


def _shown() -> _Upload | None:
    """An undo or a sample takes the report away; an edit of the same graph does not."""
    upload, history = _settled(), state.visit().history
    if upload is None or upload.beside is None:
        return None
    is_undone = all(s is not upload.beside for s in (*history.past, history.present))
    return None if is_undone or upload.beside.line != history.present.line else upload


def _take(file: UploadedFile) -> None:
    open_request(_request(file))


def _ask(request: Request) -> None:
    """Read the same file in another way."""
    upload = _current() or _Upload(request)
    again = replace(upload, request=request, account=None, beside=None, former=_settled())
    st.session_state["upload"] = again


def _request(file: UploadedFile) -> Request:
    return Request(file.getvalue(), file.name)


def _open(upload: _Upload) -> None:
    try:
        scenario, account = solves.compute("Reading the file", attempt, upload.request)
    except InputError as error:  # the worker ran out of memory
        scenario, account = None, ReadReport(error=f"{upload.request.name}: {error}")
    if account.dilemma:
        upload.account = account
        return
    if scenario is None:
        # The click that leaves the text box may leave the view too, and the text stays behind.
        if upload.request.name != PASTED or state.visit().view == "graph":
            state.complain(account.error)
    else:
        state.visit().messages.clear()
        if upload.on_open and upload.reading is None:
            upload.on_open()
        if _take_reading(scenario, account, upload.reading):
            upload.reading = scenario
    upload.account, upload.beside, upload.former = account, state.work(), None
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
