"""Start, Stop and progress for a job of the Lab, which runs in short slices in a worker."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pvccore.errors import InputError
from pvcviz.lab import stored
from pvcviz.lab.resumable import AnyResumable, advance
from pvcviz.views.session import browser, solves, state
from pvcviz.views.widgets import show

_SLICE_SECONDS = 0.7
_PAUSE_SECONDS = 0.25
_REDRAW_SECONDS = 4
MAX_SEED = 10**9


@dataclass
class LabRun(Generic[AnyResumable]):
    """A change of view only pauses it, and a reload stops it. `start` is its first state."""

    start: AnyResumable
    job: AnyResumable
    running: bool = True
    _shown: AnyResumable | None = None
    _shown_at: float = 0
    _stored: tuple[Any, str] = (None, "")

    def stop(self) -> None:
        self.running = False

    def shown(self) -> AnyResumable:
        """A recent state: a chart blinks whenever it changes, so it must not change often."""
        now = time.monotonic()
        stale = self._shown is self.start or now - self._shown_at > _REDRAW_SECONDS
        if self._shown is None or stale or not self.running:
            self._shown, self._shown_at = self.job, now
        return self._shown

    def text(self) -> str:
        job: Any = self.job
        if self._stored[0] is not job:
            self._stored = job, stored.as_text(job)
        return self._stored[1]


def latest(name: str, kind: type[AnyResumable]) -> AnyResumable | None:
    """The panel's last run, from the browser if this visit has had none. Call it first."""
    visit = state.visit()
    if name in visit.runs:
        try:
            job: Any = solves.compute(
                "Opening your last run", stored.from_text, kind, visit.runs[name]
            )
        except InputError as error:
            state.complain(str(error))
        else:
            st.session_state[f"lab-run-{name}"] = LabRun(stored.beginning(job), job, running=False)
        del visit.runs[name]
    run = _run(name)
    return run.job if run else None


def whole_number(
    label: str, key: str, value: int, least: int, most: int, step: int = 1, **options: Any
) -> int:
    options = {"width": 150, "key": f"lab-{key}", "persist_state": "session", **options}
    return int(st.number_input(label, least, most, min(max(least, value), most), step, **options))


def starts_from_own(name: str, default: bool) -> bool:
    """Whether the hunt `name` is to start from the graph on screen."""
    own = st.segmented_control(
        "Start from",
        (False, True),
        format_func=lambda own: "Your graph" if own else "Random graphs",
        default=default,
        required=True,
        key=f"lab-{name}-origin",
        persist_state="session",
    )
    return bool(own)


def settings_row() -> DeltaGenerator:
    return st.container(horizontal=True, vertical_alignment="bottom")


def controls(name: str, build: Callable[[], AnyResumable]) -> str:
    """The buttons for the job that `build` makes from the settings. Returns why it can't start."""
    run = _run(name)
    try:
        fresh, obstacle = build(), ""
    except InputError as error:
        fresh, obstacle = None, show.sentence(str(error))

    def start() -> None:
        # Only noted here: a number typed just before the click is not yet in `fresh`.
        st.session_state[f"lab-start-{name}"] = True

    resumes = run is not None and run.start == fresh and not run.job.done
    if st.session_state.pop(f"lab-start-{name}", False) and fresh is not None:
        job = run.job if run is not None and resumes else fresh
        run = st.session_state[f"lab-run-{name}"] = LabRun(fresh, job)
    # One key for both, so that the keyboard's focus stays on the button.
    if run is not None and run.running:
        st.button("Stop", icon=":material/stop:", on_click=run.stop, key=f"lab-go-{name}")
    else:
        st.button(
            "Continue" if resumes else "Start",
            icon=":material/play_arrow:",
            type="primary",
            on_click=start,
            disabled=fresh is None,
            key=f"lab-go-{name}",
        )
    return obstacle


def follow(
    name: str, status: Callable[[AnyResumable], str], findings: Callable[[AnyResumable, bool], None]
) -> None:
    """Show `findings(job, running)`, and keep the job going while it runs."""
    run = _run(name)
    if run is None:
        return

    @st.fragment(run_every=_PAUSE_SECONDS if run.running else None)
    def live() -> None:
        if state.visit().destination is not None:  # a finding was clicked, inside the fragment
            st.rerun()
        with st.container(key="pvc-hidden-run"):
            browser.tell("run", f"storage-{name}", {"name": name, "text": run.text()})
        if not run.job.done:
            text = status(run.job) if run.running else f"Stopped. {status(run.job)}"
            st.progress(run.job.progress, show.markdown_safe(text))
        else:
            st.empty()  # holds the place, so that the findings are not drawn anew
        findings(run.shown(), run.running)
        # Last, since Streamlit dims what it has not redrawn. A whole page waits for no slice.
        if run.running and not state.visit().drawing:
            _go_on(run)

    live()


def _go_on(run: LabRun[Any]) -> None:
    try:
        further = solves.compute("Searching", advance, run.job, _SLICE_SECONDS, cache=False)
    except InputError as error:
        state.complain(str(error))
    else:
        if not run.running:  # Stop came during the slice, and the page already shows where
            return
        run.job = further
        if not further.done:
            return
    run.stop()
    st.rerun()


def _run(name: str) -> LabRun[Any] | None:
    run: LabRun[Any] | None = st.session_state.get(f"lab-run-{name}")
    return run
