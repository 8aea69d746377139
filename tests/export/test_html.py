import re

import pytest

from pvcviz import samples
from pvcviz.export.html import lesson_page
from pvcviz.player import assets
from pvcviz.solving.analysis import analyse
from pvcviz.story.lesson import lesson


@pytest.mark.parametrize("name", samples.names())
def test_every_samples_lesson_is_one_small_file(name):
    scenario = samples.load(name)
    page = lesson_page(scenario.title, lesson(scenario, analyse(scenario.problem)))
    assert len(page.encode()) < 1_500_000


def test_linking_leaves_no_import_or_export_behind():
    assert re.findall(r"^(?:import|export)\b.*", assets.linked("lesson.js"), re.MULTILINE) == []
