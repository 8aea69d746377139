"""A lesson as one HTML page that needs no network: the app's player, with its stories inside."""

import html
import json
from collections.abc import Sequence
from string import Template

from pvcviz.export.first_picture import opening_dialog
from pvcviz.export.worksheet import worksheet
from pvcviz.player import assets, wire
from pvcviz.story.frames import Story
from pvcviz.story.look.roles import PALETTE


def lesson_page(title: str, stories: Sequence[Story], in_cell: bool = False) -> str:
    """The page, to be written as UTF-8. The stories are the chapters of one timeline.

    In a notebook's cell it has only the player: no heading, opening dialog or worksheet.
    """
    packed = [wire.pack(story).data for story in stories]
    lesson = {"look": wire.look(), "stories": packed, "inCell": in_cell}
    paged = (assets.FOLDER / ("cell.css" if in_cell else "worksheet.css")).read_text("utf-8")
    light, dark = PALETTE["paper"]
    return Template((assets.FOLDER / "lesson.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(title.strip() or "Reoptimizing a path vertex cover"),
        light=light,
        dark=dark,
        opening=opening_dialog() if stories[0].view and not in_cell else "",
        styles=assets.stylesheet(),
        print_styles=paged,
        worksheet="" if in_cell else "".join(map(worksheet, stories)),
        lesson=json.dumps(lesson, separators=(",", ":")).replace("<", "\\u003c"),
        library=assets.inlined_library(),
        player=assets.linked("lesson.js"),
    )
