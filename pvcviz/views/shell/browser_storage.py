"""What a visit opens on, and keeping the work in the visitor's own browser.

A link, `?sample=` or the command line's file opens on top of the stored work. The list of My graphs
is the browser's alone: Python hands over each state of the open graph, and is told what to open.
"""

import secrets
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from pvccore.errors import InputError, LimitError
from pvcviz import samples
from pvcviz.player.component import receipts
from pvcviz.scenario.history import History
from pvcviz.scenario.layouts import placed
from pvcviz.scenario.share_link import pack, unpack
from pvcviz.story.graph.opening import Request
from pvcviz.views.session import browser, solves, state, strokes
from pvcviz.views.session.work import Work, token
from pvcviz.views.shell.launch import opening_scenario
from pvcviz.views.shell.upload import open_request

# The query parameters that apply once.
_ONCE = ("s", "sample", "step")
# Browsers store about five million characters for a site.
_MAX_STORED = 4_500_000
# A browser notes the launch whose file it has opened, so that a reload keeps later changes.
_LAUNCH = secrets.token_hex(8)
_KEY = "storage"


@dataclass
class _Keeper:
    # After a restart the page resends its last answer; the question's number exposes it as stale.
    question: str = field(default_factory=lambda: secrets.token_hex(8))
    restored: bool = False
    address: dict[str, str] = field(default_factory=dict)


def _keeper() -> _Keeper:
    keeper: _Keeper = st.session_state.setdefault("keeper", _Keeper())
    return keeper


def restore(view: str) -> bool:
    """Bring the visitor's work back. False while the browser has yet to say what it holds."""
    keeper, visit = _keeper(), state.visit()
    if keeper.restored:
        return True
    keeper.address |= {key: st.query_params[key] for key in _ONCE if key in st.query_params}
    answer = _message()
    if answer.get("question") != keeper.question and st.context.url is not None:
        return False
    damage, unseen = None, state.work()
    try:
        if work := _table(answer.get("work")):
            visit.history = History(_work_from(work, "the work stored in this browser"))
            _resume(answer)
    except InputError as error:
        damage = str(error)
    visit.runs = _texts(answer.get("runs"))
    keeper.restored = True
    if answer.get("launch") != _LAUNCH and (file := opening_scenario()) is not None:
        if isinstance(file, Request):
            open_request(file)
        else:
            state.start(lambda _: file)
    if answer.get("knowsStep"):  # the address may lag behind the player
        keeper.address.pop("step", None)
    _open_address(keeper.address, view)
    if visit.history.past[:1] == (unseen,):  # a newcomer has nothing to go back to
        visit.history = History(state.work())
    if damage:
        visit.messages.append(damage)
    return True


def _resume(answer: Mapping[str, Any]) -> None:
    """Go on where the last session was, with the strokes that it never got."""
    if receipts().resume(answer.get("receipts")):
        receipts().deliver(_table(answer.get("strokes")), strokes.apply)
    views = _table(answer.get("choices")).items()
    state.visit().choices = {view: _texts(options) for view, options in views}


def _open_address(address: dict[str, str], view: str) -> None:
    opened = True
    if "s" in address:
        opened = state.start(lambda _: unpack(address["s"], "the share link"))
    elif "sample" in address:
        opened = state.start(lambda _: samples.load(address["sample"]))
    step = address.get("step", "")
    if opened and step.isdecimal() and len(step) < 10:
        state.visit().steps = {view: int(step)}
    for key in _ONCE:
        st.query_params.pop(key, None)


def keep(views: Iterable[str]) -> None:
    """Ask the browser for the stored work or, once it is back, hand over the current one."""
    keeper, visit = _keeper(), state.visit()
    data: dict[str, object]
    if keeper.restored:
        with receipts().lock:  # a stroke is in both or in neither
            work, receipt = state.work(), receipts().data()
        stored = {"work": _stored(work), "receipts": receipt, "choices": visit.choices}
        data = {"visit": stored, "edited": visit.edited, "accepted": visit.accepted}
        data["launch"] = _LAUNCH
    else:
        data = {"question": keeper.question, "once": _ONCE, "views": list(views)}
    call = "keep" if keeper.restored else "restore"
    browser.tell(call, _KEY, data, message=_obey, back=lambda: None)
    # An edit and the opening of another graph may arrive in one run.
    if visit.left is not None and (left := _stored(visit.left))["packed"]:
        browser.tell("left", "storage-left", {"work": left})


def _obey() -> None:
    """My graphs opens an entry, or has renamed the open one."""
    message = _message()
    if work := _table(message.get("open")):
        try:
            state.take_up(_work_from(work, "that stored graph"))
        except InputError as error:
            state.complain(str(error))
    elif isinstance(title := message.get("title"), str):
        state.edit(lambda scenario: replace(scenario, title=title))


def _stored(work: Work) -> dict[str, object]:
    scenario, packed = work.scenario, work.packed
    if packed is None:
        with suppress(LimitError):
            packed = solves.remember(("packed", scenario.digest), lambda: pack(scenario))
    return {
        "packed": packed if packed and len(packed) <= _MAX_STORED else None,
        "title": scenario.title,
        "own": work.own,
        "line": work.line,
        "edition": work.edition,
    }


def _work_from(stored: Mapping[str, Any], source: str) -> Work:
    texts = _texts(stored)
    packed = texts.get("packed", "")
    scenario = placed(unpack(packed, source))
    if name := texts.get("name"):
        scenario = replace(scenario, title=name)
    line, edition = (texts.get(key) or token() for key in ("line", "edition"))
    return Work(scenario, stored.get("own") is True, line, edition, packed)


def _message() -> dict[str, Any]:
    return _table(st.session_state.get(_KEY, {}).get("message"))


def _table(value: object) -> dict[str, Any]:
    """What a browser sends may have any shape."""
    return value if isinstance(value, dict) else {}


def _texts(value: object) -> dict[str, str]:
    return {key: text for key, text in _table(value).items() if isinstance(text, str)}
