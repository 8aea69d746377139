"""The player as a Streamlit component. The browser holds the frames and steps by itself."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import streamlit as st
from streamlit.components.v1 import declare_component

from pvcviz.player import assets, wire
from pvcviz.player.channel import Channel, Event, Receipts
from pvcviz.story.frames import Story
from pvcviz.story.look.sight import Places, own_places

_MAIN = "player.main"
_TOPIC = "player.topic"


@dataclass(frozen=True)
class ShownStep:
    story: Story
    step: int
    places: Places | None
    """Where the vertices on screen stand, if the browser has said."""


def player(
    story: Story,
    *,
    key: str,
    step: int | None = None,
    follow: bool = False,
    compact: bool = False,
    reserve: int = 0,
    picked: Sequence[str] | None = None,
    on_pick: Callable[[str], object] | None = None,
    plugin: str | None = None,
    plugin_data: object = None,
    on_event: Callable[[Event], object] | None = None,
) -> int:
    """Show `story`, and return the step that the browser last reported.

    A story opens where its topic was left, or at its first step; `step` jumps, on this run only.
    The step is reported when the visitor reaches for the sidebar or, with `follow`, when they
    pause on a frame with another tag. The player fills the window but for `reserve` pixels,
    unless it is `compact`.

    With `on_pick`, a click on a vertex calls it, and `picked` are ringed. `plugin` is the path
    of a module in this folder; it gets `plugin_data`, and what it sends goes to `on_event`.
    """
    packed, steps = wire.pack(story), len(story.frames)
    channel: Channel = st.session_state.setdefault(f"player.channel.{key}", Channel())
    widget = f"player-{key}"
    topic = f"{key} {packed.plot if compact else st.session_state.get(_TOPIC)}"
    if step is not None or topic != channel.topic:
        channel.topic = topic
        channel.go(step, steps)

    def apply(event: Event) -> None:
        if plugin and on_event:
            on_event(event)
        elif on_pick:
            on_pick(event["vertex"])

    # Streamlit sends only a hash of a message that it has sent before, so nothing here may vary
    # from run to run without need.
    data = {
        "key": key,
        "folder": served_folder(),
        "library": f"{_served('vis', assets.library().parent)}/{assets.library().name}",
        "styles": assets.STYLES,
        "look": _look(),
        "story": packed.data,
        "digest": packed.digest,
        "topic": topic,
        "jump": channel.jump,
        "target": channel.target,
        "follow": follow,
        "compact": compact,
        "reserve": reserve,
        "picked": list(picked or ()) if on_pick else None,
        "plugin": plugin,
        "pluginData": plugin_data,
        "receipt": receipts().data() if plugin or on_pick else None,
    }
    mount = st.components.v2.component("pvcviz_player", js=_loader(), isolate_styles=False)
    state = mount(
        key=widget,
        data=data,
        on_report_change=lambda: channel.note(st.session_state[widget].get("report"), steps),
        on_queue_change=lambda: receipts().deliver(st.session_state[widget].get("queue"), apply),
    )
    channel.note(state.get("report"), steps)
    if not compact and st.session_state.get(_MAIN, (channel,))[0] is channel:
        st.session_state[_MAIN] = (channel, story)
    return channel.step


def current() -> ShownStep | None:
    """What the page's main player shows: the first since `begin_page` that is not compact."""
    if _MAIN not in st.session_state:
        return None
    channel, story = st.session_state[_MAIN]
    reported = channel.report.get("digest") == wire.pack(story).digest and channel.report["places"]
    if channel.report.get("discreet"):
        story = replace(story, frames=[frame.discreet or frame for frame in story.frames])
    if reported == "all":
        return ShownStep(story, channel.step, own_places(story.scene))
    places = {story.scene.vertices[v].id: complex(x, y) for v, x, y in reported or ()}
    return ShownStep(story, channel.step, places or None)


def begin_page(topic: str) -> None:
    """Call before a page is drawn. Its player keeps its step for as long as `topic` is the same."""
    st.session_state.pop(_MAIN, None)
    st.session_state[_TOPIC] = topic


def receipts() -> Receipts:
    kept: Receipts = st.session_state.setdefault("player.receipts", Receipts())
    return kept


def served_folder() -> str:
    return _served("files", assets.FOLDER)


def _served(name: str, folder: Path) -> str:
    """Have Streamlit serve `folder`. Only a first-version component can name any folder."""
    return declare_component(name, path=folder).name


_look = cache(wire.look)


@cache
def _loader() -> str:
    return (assets.FOLDER / "loader.js").read_text(encoding="utf-8")
