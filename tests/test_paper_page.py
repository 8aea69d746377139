"""docs/paper.md names real code and real views, and its small cases give what it says."""

import pkgutil
import re
from dataclasses import replace
from pathlib import Path

import pytest

from pvcviz import samples
from pvcviz.solving.analysis import analyse
from pvcviz.story.algorithms import sizes_story
from pvcviz.story.language import plain
from pvcviz.views.algorithms.algorithms_page import WALKS
from pvcviz.views.shell.page_frame import VIEWS

PAGE = (Path(__file__).parent.parent / "docs" / "paper.md").read_text(encoding="utf-8")


def table(heading):
    section = PAGE.split(f"## {heading}\n")[1].split("\n## ")[0]
    lines = [line for line in section.splitlines() if line.startswith("|")]
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines[2:]]


MAP = table("From the paper to the code")


def test_every_row_names_code_that_exists_and_a_view_that_exists():
    views = {
        *(title for title, _ in VIEWS.values()),
        *(f"Algorithms › {walk.title}" for walk in WALKS.values()),
    }
    for part, _, code, shown in MAP:
        assert [pkgutil.resolve_name(name) for name in re.findall(r"`(.+?)`", code)], part
        assert set(shown.split("; ")) <= views, part


def test_every_numbered_part_of_the_paper_has_a_row(shared):
    text = shared("paper.txt").read_text(encoding="utf-8")
    heading = r"^(Algorithm|Lemma|Theorem|Corollary) (?:0\.)?((?:B\.)?\d)\b"
    parts = {" ".join(found) for found in re.findall(heading, text, re.MULTILINE)}
    assert len(parts) == 22 and parts <= {row[0] for row in MAP}


def test_the_bound_on_the_family_is_the_remark_and_not_corollary_4():
    assert [row[0] for row in MAP if "2<sup>s</sup>" in row[1]] == ["The remark before Corollary 4"]
    code = sizes_story.CODE
    assert "Corollary" not in " ".join(map(plain, (code.title, *(x.text for x in code.lines))))


@pytest.mark.parametrize("row", table("Corrections"), ids=lambda row: row[0])
def test_each_small_case_gives_the_weights_in_its_row(row):
    *_, printed, optimum, sample = row
    problem = samples.load(sample.strip("`")).problem
    wrong, right = (analyse(replace(problem, as_printed=flag)) for flag in (True, False))
    assert wrong.result.weight == int(printed)
    assert right.result.weight == right.optimum.weight == int(optimum)
