"""All members at a glance, a page of small pictures at a time."""

import math
from functools import partial
from pathlib import Path

import streamlit as st

from pvcviz.export.gallery.member_picture import TINTS
from pvcviz.export.gallery.sheet import gallery_file
from pvcviz.export.gallery.tiles import card_tiles, key_tile
from pvcviz.export.svg import as_svg
from pvcviz.scenario import Scenario
from pvcviz.solving.analysis import Analysis
from pvcviz.story.family.gallery import ORDERS, PAGE, Gallery, gallery, ordered, part_in_play
from pvcviz.story.look.roles import PALETTE, ROLES
from pvcviz.views.family.member_tools import audited, context, pick_member, remembered
from pvcviz.views.session import solves
from pvcviz.views.widgets import address, show
from pvcviz.views.widgets.bound_widgets import bound

_KEY, _LAST_ORDER = "gallery", "gallery-order"
_FORMATS = {"SVG": ".svg", "PNG": ".png", "TikZ": ".tex"}
_SCRIPT = Path(__file__).with_name("gallery.js").read_text(encoding="utf-8")
# The tiles are figures, which have the light colours. These rules make them follow the theme.
_ROLES = (ROLES[role] for role in ("old", "approx", "member", "kept"))
_DARK = [*((role.light, role.dark) for role in _ROLES), *PALETTE.values(), *TINTS.values()]
_STYLE = Path(__file__).with_name("gallery.css").read_text(encoding="utf-8") + "".join(
    f'.pvc-gallery [{paint}="{light}"] {{ {paint}: light-dark({light}, {dark}); }}\n'
    for light, dark in _DARK
    for paint in ("fill", "stroke")
)


def draw(scenario: Scenario, analysis: Analysis) -> None:
    total = len(analysis.result.weights)
    with st.container(horizontal=True, vertical_alignment="center", gap="small"):
        order, figure_place = _order(), st.container(width="content")
        show.text("Choose a member to open it.", soft=True)
        start = PAGE * (_page(math.ceil(total / PAGE)) - 1)
    indices = remembered(("order", order), analysis, lambda: ordered(context(), analysis, order))
    scene = remembered("in play", analysis, lambda: part_in_play(scenario, analysis))
    shown = gallery(context(), analysis, audited(analysis), scene, indices[start : start + PAGE])
    with figure_place:
        _downloads(shown)
    st.components.v2.component("pvcviz_gallery", js=_SCRIPT, css=_STYLE, isolate_styles=False)(
        key=_KEY,
        data=remembered(("tiles", order, start), analysis, lambda: _tiles(shown)),
        on_opened_change=partial(_open, total),
    )
    show.text(shown.caption)


def _order() -> str:
    """Another order opens on its first page."""
    order = address.menu("order", "Order", ORDERS, 200)
    if order != st.session_state.get(_LAST_ORDER, order):
        st.query_params.pop("page", None)
    st.session_state[_LAST_ORDER] = order
    return order


def _page(pages: int) -> int:
    page = min(max(address.whole_number("page"), 1), pages)
    if pages > 1:
        turning = bound("gallery-page", page, lambda new: st.query_params.update(page=str(new)))
        st.pagination(pages, default=page, width=360, **turning)
    return page


def _downloads(shown: Gallery) -> None:
    with st.popover("As a figure", icon=":material/download:"):
        for title, suffix in _FORMATS.items():
            build = partial(solves.quietly, "Drawing the figure", gallery_file, shown, suffix)
            st.download_button(title, build, f"family{suffix}", on_click="ignore", width="stretch")


def _tiles(shown: Gallery) -> dict[str, object]:
    cards = zip(shown.cards, card_tiles(shown), strict=True)
    return {
        "key": as_svg(key_tile(shown)).decode(),
        "cards": [{"index": card.index, "svg": as_svg(tile).decode()} for card, tile in cards],
    }


def _open(members: int) -> None:
    if (index := st.session_state[_KEY].get("opened")) in range(members):
        pick_member(int(index))
        st.query_params["mode"] = "members"
