"""What a visit opens on, and keeping the work in the visitor's own browser.

A link, `?sample=` or the command line's file opens first, as an edit on top of the stored work.
"""

import secrets
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import streamlit as st

from pvccore.errors import InputError, LimitError
from pvcviz import samples
from pvcviz.scenario import Scenario
from pvcviz.scenario.history import History
from pvcviz.scenario.layouts import placed
from pvcviz.scenario.share_link import pack, unpack
from pvcviz.views.session import solves, state
from pvcviz.views.shell.launch import opening_scenario

_SCRIPT = (Path(__file__).parents[1] / "keeping.js").read_text(encoding="utf-8")
# The query parameters that apply once.
_ONCE = ("s", "sample", "step")
# Browsers store about five million characters for a site.
_MAX_STORED = 4_500_000
# A browser notes the launch whose file it has opened, so that a reload keeps later changes.
_LAUNCH = secrets.token_hex(8)


@dataclass
class _Keeper:
    # After a restart the page resends its last answer; the question's number exposes it as stale.
    question: str = field(default_factory=lambda: secrets.token_hex(8))
    restored: bool = False
    address: dict[str, str] = field(default_factory=dict)
    too_large: bool = False


def _keeper() -> _Keeper:
    keeper: _Keeper = st.session_state.setdefault("keeper", _Keeper())
    return keeper


def restore(view: str) -> bool:
    """Bring the visitor's work back. False while the browser has yet to say what it holds."""
    keeper = _keeper()
    if keeper.restored:
        return True
    keeper.address |= {key: st.query_params[key] for key in _ONCE if key in st.query_params}
    answer = st.session_state.get("storage", {}).get("answer") or {}
    if answer.get("question") != keeper.question and st.context.url is not None:
        return False
    keeper.restored = True
    damage = _restore_stored(answer.get("work"))
    if answer.get("launch") != _LAUNCH and (file := opening_scenario()) is not None:
        state.edit(lambda _: file)
    _open_address(keeper.address, view)
    if damage:
        state.visit().messages.append(damage)
    return True


def _restore_stored(stored: object) -> str | None:
    if isinstance(stored, str):
        try:
            kept = unpack(stored, "the work stored in this browser")
        except InputError as error:
            return str(error)
        state.visit().history = History(placed(kept))
    return None


def _open_address(address: dict[str, str], view: str) -> None:
    def load(present: Scenario) -> Scenario:
        if "s" in address:
            return unpack(address["s"], "the share link")
        return samples.load(address["sample"]) if "sample" in address else present

    step = address.get("step", "")
    if state.edit(load) and step.isdecimal() and len(step) < 10:
        state.visit().steps = {view: int(step)}
    for key in _ONCE:
        st.query_params.pop(key, None)


def keep() -> None:
    """Ask the browser for the stored work or, once it is back, hand over the current one."""
    keeper, packed = _keeper(), None
    if wanted := keeper.restored and state.visit().edited:
        scenario = state.scenario()
        with suppress(LimitError):
            packed = solves.remember(("packed", scenario.digest), lambda: pack(scenario))
    keeper.too_large = wanted and (packed is None or len(packed) > _MAX_STORED)
    st.components.v2.component("pvcviz_storage", js=_SCRIPT)(
        key="storage",
        data={
            "question": None if keeper.restored else keeper.question,
            "once": _ONCE,
            "work": None if keeper.too_large else packed,
            "launch": _LAUNCH if keeper.restored else None,
        },
        on_answer_change=lambda: None,
        on_failed_change=lambda: None,
    )


def is_kept() -> bool:
    """False when a reload would lose the work: it is too large, or the browser stores nothing."""
    return not (_keeper().too_large or st.session_state.get("storage", {}).get("failed"))
