import io
import shutil
import subprocess
from itertools import combinations
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageColor

from pvcviz import samples
from pvcviz.export import export
from pvcviz.export.drawing import Box, Text
from pvcviz.export.figure import figure_of
from pvcviz.export.files import figure_file
from pvcviz.export.lettering import width_of
from pvcviz.export.picture import RADIUS
from pvcviz.export.tex import tex
from pvcviz.scenario import Vertex
from pvcviz.solving.analysis import analyse
from pvcviz.story.frames import Frame, Pane, Scene, Story
from pvcviz.story.language.symbols import SYMBOLS
from pvcviz.story.language.text import plain, rich
from pvcviz.story.lesson import lesson
from pvcviz.story.look.roles import ROLES
from tests.export.awkward import BELL, BELL_SPELLED, LATIN, OTHERS, awkward

SVG = "{http://www.w3.org/2000/svg}"


def texts(svg):
    return ["".join(text.itertext()) for text in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def box_of(text):
    width = width_of(text.text, text.size, text.bold)
    return Box.around(text.at + (width / 2) * (text.anchor == "start"), width, 0.9 * text.size)


def story_of(pane, **legend):
    vertices = tuple(Vertex(v, 1, 120 * i, 0) for i, v in enumerate("abc"))
    scene = Scene(vertices, (("a", "b"), ("b", "c")), weighted=False)
    return Story("Title", scene, [Frame(rich("Caption."), (pane,))], legend=legend)


def typeset(engine, source, folder):
    """The text on the page that `engine` makes."""
    if not (shutil.which(engine) and shutil.which("pdftotext") and shutil.which("kpsewhich")):
        pytest.skip(f"{engine} and pdftotext are not both installed")
    if subprocess.run(["kpsewhich", "standalone.cls", "tikz.sty"], capture_output=True).returncode:
        pytest.skip("TeX lacks the standalone and TikZ packages")
    (folder / "figure.tex").write_bytes(source)
    command = [engine, "-interaction=nonstopmode", "-halt-on-error", "figure.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, errors="replace")
    assert run.returncode == 0, run.stdout[-2000:]
    assert "Missing character" not in (folder / "figure.log").read_text(errors="replace")
    return subprocess.check_output(["pdftotext", "-raw", "figure.pdf", "-"], cwd=folder).decode()


def test_the_results_figure_has_both_candidates_a_legend_and_a_caption():
    scenario = samples.load("s2-wins")
    result = analyse(scenario.problem).result
    words = texts(export(scenario, ".svg"))
    s1, s2 = result.weights[result.best]
    assert f"weighs {s1}" in words[0] and f"weighs {s2}" in words[1]
    assert all(words.count(v) == 2 for v in scenario.by_id)
    assert {"old optimum", "inserted", "attachment edge", "weight"} <= set(words)
    assert "S² wins" in " ".join(words)


def test_the_legend_lists_only_what_can_be_seen():
    pane = Pane({"old": "a", "member": "a", "kept": "c"}, {"path": [("b", "c")]}, hidden="c")
    assert texts(figure_file(story_of(pane, member=rich("mine")), 0, ".svg")) == [
        *("a", "b", "mine", "Caption.")
    ]


@pytest.mark.parametrize(("marked", "explained"), [("a", False), ("c", True)])
def test_the_bar_under_a_count_of_neighbours_is_explained_where_there_is_one(marked, explained):
    svg = figure_file(story_of(Pane({"old": marked})), 0, ".svg", places={"a": 0, "b": 120})
    assert "+1" in texts(svg)
    assert ("The bar under a count" in " ".join(texts(svg))) == explained


@pytest.mark.parametrize("name", ROLES)
def test_every_role_is_drawn_in_its_colour_on_the_graph_and_in_the_legend(name):
    role = ROLES[name]
    pane = Pane(edges={name: [("a", "b")]}) if role.layer == "edge" else Pane({name: "a"})
    svg = figure_file(story_of(pane), 0, ".svg")
    assert svg.count(f'"{role.light}"'.encode()) >= 2
    assert plain(role.label) in texts(svg)


@pytest.mark.parametrize("name", samples.names())
def test_in_a_samples_figures_no_text_overlaps_or_leaves_the_page(name):
    scenario = samples.load(name)
    for story in lesson(scenario, analyse(scenario.problem))[2:]:
        figure = figure_of(story, -1)
        boxes = [box_of(shape) for shape in figure.shapes if isinstance(shape, Text)]
        assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
        page = Box(0, 0, figure.width, figure.height)
        assert Box.holding([page, *boxes]) == page


def test_names_stay_text_in_svg():
    svg = export(awkward(), ".svg")
    labels = {text.removesuffix(text[text.rfind(" · ") :] * (" · " in text)) for text in texts(svg)}
    assert {*LATIN, *OTHERS, BELL_SPELLED} <= labels
    assert b"</script>" not in svg


def test_the_png_shows_the_svgs_shapes_and_letters():
    story = story_of(Pane({"kept": "b"}))
    figure = figure_of(story, 0)
    image = Image.open(io.BytesIO(figure_file(story, 0, ".png"))).convert("RGB")
    name = next(s for s in figure.shapes if isinstance(s, Text) and plain(s.text) == "b")
    spot = 2 * (name.at + 0.7j * RADIUS)
    assert image.size == (2 * figure.width, 2 * figure.height)
    assert image.getpixel((spot.real, spot.imag)) == ImageColor.getrgb(ROLES["kept"].light)
    caption = box_of(figure.shapes[-1])
    letters = image.crop(
        [2 * n for n in (caption.left, caption.top, caption.right, caption.bottom)]
    )
    assert letters.convert("L").getextrema()[0] < 60


def test_a_vast_drawing_is_scaled_to_what_tex_and_memory_allow():
    vertices = (Vertex("a", 1, 0, 0), Vertex("b", 1, 1, 0), Vertex("c", 1, 10**7, 10**7))
    figure = figure_of(Story("", Scene(vertices, ()), [Frame((), (Pane(), Pane()))]), 0)
    assert max(figure.width, figure.height) < 7_000


def test_pdflatex_prints_awkward_names_as_they_are(tmp_path):
    page = typeset("pdflatex", export(awkward(), ".tex"), tmp_path)
    assert [name for name in (*LATIN, BELL_SPELLED) if name not in page] == []
    assert "U+6771 U+4EAC" in page  # it has no font for 東京


def test_lualatex_prints_non_latin_names(tmp_path):
    fonts = shutil.which("fc-list") and subprocess.check_output(["fc-list", "DejaVu Sans"])
    if not fonts:
        pytest.skip("DejaVu Sans is not installed")
    page = typeset("lualatex", export(awkward(("Москва", "Αθήνα", "50%_", BELL)), ".tex"), tmp_path)
    assert [name for name in ("Москва", "Αθήνα", "50%_", BELL_SPELLED) if name not in page] == []


def test_our_own_symbols_and_captions_need_no_font_beyond_texs():
    ours = [symbol.sign for symbol in SYMBOLS]
    for name in ("s2-wins", "bounded-degree-k4"):
        scenario = samples.load(name)
        for story in lesson(scenario, analyse(scenario.problem)):
            ours += [frame.caption for frame in story.frames]
            ours += [pane.title for frame in story.frames for pane in frame.panes]
    assert {plain(text) for text in ours if not tex(text).isascii()} == set()
