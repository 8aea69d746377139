"""What `show` returns: the player for a notebook's cell, and the files that it can write."""

import html
from collections.abc import Hashable, Mapping
from numbers import Integral
from pathlib import Path

from pvccore.errors import InputError
from pvcviz.export.data import candidates_csv, graphml
from pvcviz.export.files import FIGURES, UNTITLED, checked_suffix, figure_file, result_step
from pvcviz.export.html import lesson_page
from pvcviz.notebook.chapters import SolvedChapters
from pvcviz.notebook.given_graph import not_in_graph
from pvcviz.notebook.graph_files import FilePath
from pvcviz.notebook.why_figure import why_story
from pvcviz.solving.analysis import Analysis

# A frame keeps each player's keys, styles and state to itself. A notebook that is not trusted
# drops the frame, and shows the words inside it.
_FRAME = (
    '<iframe title="{title}" allow="fullscreen" style="display: block; width: 100%; '
    'height: clamp(520px, 78vh, 760px); border: 0" srcdoc="{page}">'
    "To see the player, trust this notebook or run this cell again.</iframe>"
)
# A terminal that is not set to UTF-8 cannot print these.
_IN_ASCII = str.maketrans(
    {"→": "->", "≤": "<=", "≥": ">=", "≈": "~", "∞": "inf", "·": "|", "–": "-"}
)


class Lesson:
    """A solved insertion, step by step. A notebook shows it as the player."""

    def __init__(self, solved: SolvedChapters, ids: Mapping[Hashable, str]) -> None:
        self._solved, self._ids = solved, ids
        self._title = solved.scenario.title or UNTITLED
        self._steps = [(story, n) for story in solved.stories for n in range(len(story.frames))]

    def __repr__(self) -> str:
        return (
            f"<Lesson of {len(self._steps):,} steps: {self._solved.summary.translate(_IN_ASCII)}>"
        )

    def _repr_html_(self) -> str:
        page = html.escape(self._page(in_cell=True))
        frame = _FRAME.format(title=html.escape(self._title), page=page)
        # As ASCII it also works in a page that declares no encoding.
        return frame.encode("ascii", "xmlcharrefreplace").decode()

    def save(self, path: FilePath, *, step: int | None = None, why: Hashable = None) -> None:
        """Write the file that the end of `path` stands for.

        ".html" is the whole lesson, as a page that needs no network. ".csv" is the candidates, and
        ".graphml" the graph with its covers. ".svg", ".png" and ".tex" are a figure: of the
        result; or of `step`, as the player numbers it, from 1; or of `why` that vertex is in the
        result's cover, or is not.
        """
        suffix, scenario = checked_suffix(Path(path).suffix), self._solved.scenario
        if suffix in FIGURES:
            content = self._figure(suffix, step, why)
        elif step is not None or why is not None:
            raise InputError(f"step and why are for a figure, which ends in {', '.join(FIGURES)}")
        elif suffix == ".html":
            content = self._page(in_cell=False).encode(errors="backslashreplace")
        else:
            content = (candidates_csv if suffix == ".csv" else graphml)(scenario, self._analysis())
        Path(path).write_bytes(content)

    def _page(self, in_cell: bool) -> str:
        return lesson_page(self._title, [*self._solved.stories, *self._solved.practice], in_cell)

    def _figure(self, suffix: str, step: int | None, why: Hashable) -> bytes:
        solved, last = self._solved, self._solved.stories[-1]
        if why is not None:
            if step is not None:
                raise InputError("give step or why, not both: why is about the result")
            if not isinstance(why, Hashable) or why not in self._ids:
                labels = ((v, solved.scenario.by_id[text].label) for v, text in self._ids.items())
                raise InputError(f"why: {not_in_graph(why, self._ids, labels)}")
            story, places = why_story(solved.scenario, self._analysis(), last, self._ids[why])
            return figure_file(story, 0, suffix, places=places)
        if step is None:
            at = result_step(solved.scenario, solved.analysis) if solved.analysis else -1
            return figure_file(last, at, suffix)
        if not isinstance(step, Integral) or not 1 <= step <= len(self._steps):
            raise InputError(
                f"step must be a whole number from 1 to {len(self._steps)}, not {step!r}"
            )
        return figure_file(*self._steps[step - 1], suffix)

    def _analysis(self) -> Analysis:
        if self._solved.analysis is None:
            raise InputError(f"there is no result to save. {self._solved.summary}")
        return self._solved.analysis
