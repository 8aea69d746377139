"""A lesson as one HTML page that needs no network: the app's player, with its stories inside."""

import html
import json
import re
from collections.abc import Sequence
from string import Template

from pvcviz.export.first_picture import opening_dialog
from pvcviz.export.worksheet import worksheet
from pvcviz.player import assets, wire
from pvcviz.story.frames import Story
from pvcviz.story.look.roles import PALETTE


def lesson_page(title: str, stories: Sequence[Story]) -> str:
    """The page, to be written as UTF-8. The stories are the chapters of one timeline."""
    lesson = {"look": wire.look(), "stories": [wire.pack(story).data for story in stories]}
    library = assets.library().read_text(encoding="utf-8")
    light, dark = PALETTE["paper"]
    return Template((assets.FOLDER / "lesson.html").read_text(encoding="utf-8")).substitute(
        title=html.escape(title.strip() or "Reoptimizing a path vertex cover"),
        light=light,
        dark=dark,
        opening=opening_dialog() if stories[0].view else "",
        styles=assets.stylesheet(),
        print_styles=(assets.FOLDER / "worksheet.css").read_text(encoding="utf-8"),
        worksheet="".join(map(worksheet, stories)),
        lesson=json.dumps(lesson, separators=(",", ":")).replace("<", "\\u003c"),
        # Developer tools would ask for the source map.
        library=re.sub(r"//# sourceMappingURL=\S+", "", library),
        player=assets.linked("lesson.js"),
    )
