import re
from pathlib import Path

import streamlit

from pvcviz.player import assets
from pvcviz.views.widgets.styles import SELECTORS, filled_in

PACKAGE = assets.FOLDER.parent
MARKUP = re.compile(r"data-test|data-stale|\.st[A-Z]")


def test_streamlit_still_has_every_part_that_is_named():
    bundle = Path(streamlit.__file__).parent.glob("static/static/js/*.js")
    words = set().union(
        *(re.findall(rb"\b(?:st[A-Z]\w+|data-[a-z-]+|CONNECTED)", js.read_bytes()) for js in bundle)
    )
    gone = [
        selector
        for selector in SELECTORS.values()
        if {word.encode() for word in re.findall(r"[\w-]+", selector)} - words - {b"true", b"false"}
    ]
    assert len(SELECTORS) > 20
    assert gone == [], "mend these in pvcviz/player/streamlit.js"


def test_only_one_file_names_streamlits_parts():
    sources = [path for kind in ("py", "js", "css") for path in PACKAGE.rglob(f"*.{kind}")]
    naming = [path.name for path in sources if MARKUP.search(path.read_text(encoding="utf-8"))]
    assert naming == ["streamlit.js"]


def test_every_style_sheet_names_known_parts():
    for sheet in PACKAGE.rglob("*.css"):
        assert ":--" not in filled_in(sheet)
