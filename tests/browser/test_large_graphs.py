"""On real networks, what a caption names is really drawn, and the visitor can look around."""

import re
from functools import cache
from itertools import combinations, pairwise

import networkx as nx
import pytest
from playwright.sync_api import expect

from pvcviz import samples
from pvcviz.scenario import Scenario, Vertex, edits
from pvcviz.scenario.file import open_scenario, save_scenario
from pvcviz.scenario.layouts import placed
from pvcviz.solving.analysis import analyse
from pvcviz.story.frames import Frame, Story
from pvcviz.story.language import rich
from pvcviz.story.lesson import lesson
from pvcviz.story.look.scene import scene_of
from tests.browser import fingers
from tests.browser.playing import Playing

PHONE = {"width": 390, "height": 844}

# Repaints each canvas whole, and lists what reaches its context.
LISTING = """(root) => {
  const {stage} = root.pvc;
  stage.camera.view = {...stage.camera.view};
  return stage.canvases.slice(0, stage.shown).map((canvas) => {
    const ctx = canvas.element.querySelector(".pvc-overlay").getContext("2d");
    const drawn = {texts: [], boxes: [], curves: [], radius: canvas.radius, ...canvas.size};
    const spies = {
      fillText(text, x, y) {
        const [size, {width}] = [parseFloat(ctx.font.match(/[\\d.]+px/)), ctx.measureText(text)];
        const left = x - width * {left: 0, center: 0.5, right: 1}[ctx.textAlign];
        const box = [left, y - 0.45 * size, left + width, y + 0.35 * size];
        drawn.texts.push({text, size, box, alpha: ctx.globalAlpha});
      },
      roundRect: (x, y, w, h) => drawn.boxes.push([x, y, x + w, y + h]),
      quadraticCurveTo: (x, y) => drawn.curves.push([x, y]),
    };
    for (const [name, spy] of Object.entries(spies))
      ctx[name] = (...all) => (spy(...all), Object.getPrototypeOf(ctx)[name].apply(ctx, all));
    canvas.paint();
    for (const name in spies) delete ctx[name];
    const present = canvas.scene.vertices.filter(({id}) => !canvas.picture.hidden.has(id));
    const places = drawn.boxes.length || present.length < 300 ? present : [];
    drawn.vertices = places.map((vertex) => Object.values(canvas.toScreen(vertex)));
    return drawn;
  });
}"""
EVERY_STEP = f"""async (root) => {{
  const steps = [];
  for (let step = 0; step < root.dataset.steps; step++) {{
    root.pvc.jump(step);
    // A second pane slides in.
    if (steps.at(-1)?.panes.length !== root.pvc.stage.shown) {{
      await Promise.all(root.getAnimations({{subtree: true}}).map((each) => each.finished));
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    }}
    const caption = root.querySelector(".pvc-caption[aria-live]");
    const names = [...caption.querySelectorAll("bdi")].map((chip) => chip.textContent);
    steps.push({{caption: caption.textContent, names, panes: ({LISTING})(root)}});
  }}
  return steps;
}}"""


def with_an_edge_inserted(scenario):
    graph = nx.Graph(list(scenario.edges))
    hub = sorted(graph, key=graph.degree)[-3]
    far = [v for v, d in nx.single_source_shortest_path_length(graph, hub, 2).items() if d == 2]
    edges = [("a", "b"), ("a", hub), ("a", far[0]), ("b", far[1]), ("b", far[-1])]
    return placed(edits.add(placed(scenario), [Vertex(v, inserted=True) for v in "ab"], edges))


@cache
def network(source):
    if source == "les-miserables":
        return samples.load(source)
    if source != "hubs":
        return with_an_edge_inserted(open_scenario(source.read_bytes(), source.name))
    graph = nx.barabasi_albert_graph(300, 1, seed=1)
    vertices = tuple(Vertex(f"station {v}", weight=1 + v % 9) for v in graph)
    edges = tuple((f"station {u}", f"station {v}") for u, v in graph.edges)
    return with_an_edge_inserted(Scenario(vertices, edges))


@cache
def stories(source):
    """BFS levels, Good family and Compare."""
    return lesson(network(source), analyse(network(source).problem))[-3:]


def overlap(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def distance(point, box):
    x, y = point
    return abs(complex(x - min(max(x, box[0]), box[2]), y - min(max(y, box[1]), box[3])))


def is_legible(name, pane):
    def is_clear(text):
        left, top, right, bottom = text["box"]
        on_screen = left >= 0 and top >= 0 and right <= pane["width"] and bottom <= pane["height"]
        others = (other["box"] for other in pane["texts"] if other is not text)
        return on_screen and not any(overlap(text["box"], box) for box in others)

    in_boxes = [t for t in pane["texts"] if any(overlap(t["box"], box) for box in pane["boxes"])]
    named = (t for t in pane["texts"] if t["text"] == name and t not in in_boxes)
    return any(text["size"] >= 12 and is_clear(text) for text in named)


def drawn(player):
    return player.root.evaluate(LISTING)[0]


@pytest.mark.parametrize(
    ("source", "size"),
    [
        ("les-miserables", None),
        ("les-miserables", PHONE),
        ("hubs", None),
        ("out.subelj_euroroad_euroroad", None),
        ("inf-power.mtx", None),
    ],
    ids=lambda value: "phone" if value is PHONE else value or "laptop",
)
def test_every_name_in_a_caption_is_drawn_legibly(offline, request, source, size):
    if "." in source:
        source = request.getfixturevalue("shared")(f"graphs/{source}")
    assert [story.title for story in stories(source)][:2] == ["BFS levels", "Good family"]
    player = offline(stories(source), **({"viewport": size} if size else {}))
    steps = player.root.evaluate(EVERY_STEP)
    assert sum(len(step["names"]) for step in steps) > len(steps) > 20
    for step in steps:
        assert len(set(step["names"])) <= 8, step["caption"]
        for pane in step["panes"]:
            assert [n for n in step["names"] if not is_legible(n, pane)] == [], step["caption"]
            gaps = (distance(at, box) for box in pane["boxes"] for at in pane["vertices"])
            assert min(gaps, default=99) >= pane["radius"], step["caption"]


def test_one_control_sets_the_levels_or_shows_the_whole_graph(offline):
    scenario = network("hubs")
    player = offline(stories("hubs")[1:])
    scope = player.root.get_by_role("combobox", name="How much of the graph to show")
    near = drawn(player)
    assert 2 < len(near["vertices"]) <= 30
    hub = max(scenario.neighbours["a"], key=lambda v: len(scenario.neighbours[v]))
    shown = {text["text"] for text in near["texts"]}
    assert f"+{len(set(scenario.neighbours[hub]) - shown)}" in shown
    scope.select_option(label="Near the insertion: 2 levels")
    assert len(drawn(player)["vertices"]) == 6
    expect(player.root.locator(".pvc-note")).to_have_text("6 of 302 vertices in view")
    scope.select_option(label="Whole graph")
    expect(player.root.locator(".pvc-note")).to_have_text(re.compile("^302 vertices in view"))


def test_a_chip_has_its_vertexs_colour_and_lights_it(offline):
    player = offline(stories("les-miserables")[2:], reduced_motion="reduce")
    player.press("End", "ArrowLeft")
    chip = player.caption.get_by_text("Valjean")
    colour = player.root.evaluate("(root) => root.pvc.stage.theme.roles.member.colour")
    red, green, blue = bytes.fromhex(colour[1:])
    expect(chip).to_have_css("background-color", f"rgb({red}, {green}, {blue})")
    pixels = f"(root) => (({LISTING})(root), root.querySelector('.pvc-overlay').toDataURL())"
    before = player.root.evaluate(pixels)
    chip.hover()
    assert player.root.evaluate(pixels) != before
    player.page.mouse.move(0, 0)
    assert player.root.evaluate(pixels) == before


def test_a_long_set_shows_its_size_and_opens_on_request(offline):
    player = offline(stories("les-miserables")[2:])
    player.press("End", "ArrowLeft")
    row = player.root.locator(".pvc-variables > div").filter(has_text="list").first
    size = int(re.search(r"(\d+) vertices", row.locator("dd").inner_text())[1])
    expect(row.locator("bdi")).to_have_count(0)
    row.get_by_role("button", name="list").click()
    opened = player.root.locator(".pvc-variables > div").filter(has_text="hide")
    expect(opened.locator("bdi")).to_have_count(size)


def test_a_vertex_far_from_the_insertion_is_found_by_a_part_of_its_name(offline):
    player = offline(stories("hubs")[1:])
    assert not is_legible("station 299", drawn(player))
    player.press("/")
    player.page.keyboard.type("ON 29")
    expect(player.root.get_by_role("listbox").get_by_role("option")).to_have_count(6)
    player.page.keyboard.type("9")
    player.press("Enter")
    assert is_legible("station 299", drawn(player))
    expect(player.root.get_by_label("About this vertex")).to_contain_text("station 299")
    player.press("ArrowRight")
    assert len(drawn(player)["vertices"]) < 40


def test_in_the_apps_own_font_a_weight_keeps_clear_of_its_name(app, tmp_path):
    (tmp_path / "stations.json").write_bytes(save_scenario(network("hubs")))
    app.open("/family")
    app.upload(tmp_path / "stations.json")
    texts = drawn(Playing(app.page))["texts"]
    labels = [(a, b) for a, b in pairwise(texts) if b["text"].startswith(" · ")]
    assert len(labels) > 5
    assert all(name["box"][2] <= weight["box"][0] + 1 for name, weight in labels)


def test_a_cycle_along_a_line_does_not_look_like_a_path(offline):
    vertices = tuple(Vertex(str(i), x=100 * i, y=0) for i in range(5))
    scenario = Scenario(vertices, tuple((str(i), str((i + 1) % 5)) for i in range(5)))
    pane = drawn(offline([Story("A cycle", scene_of(scenario), [Frame(rich("Five."))])]))
    [(_, via)] = pane["curves"]
    # A quarter of the way along, the curve has three eighths of its control point's height.
    assert abs(via - pane["vertices"][1][1]) * 3 / 8 > 1.5 * pane["radius"]


def test_zoom_and_scope_hold_from_view_to_view_and_reach_the_figure(app):
    app.open("/family?sample=les-miserables")
    player = Playing(app.page)
    scope = player.root.get_by_role("combobox", name="How much of the graph to show")
    scope.select_option(label="Near the insertion: 2 levels")
    player.button("Zoom out").click()
    view = "(root) => root.pvc.canvas.scale"
    chosen = player.root.evaluate(view)
    app.goto_view("BFS levels")
    expect(scope).to_have_value("Near the insertion: 2 levels")
    assert player.root.evaluate(view) == chosen

    app.page.get_by_role("button", name="Export").click()
    app.settle()
    with app.page.expect_download() as download:
        app.page.get_by_role("button", name="SVG").click()
    figure = download.value.path().read_text(encoding="utf-8")
    on_screen = {text["text"] for text in drawn(player)["texts"]}
    names = {v.name for v in network("les-miserables").vertices}
    assert {name for name in names if f">{name}<" in figure} == names & on_screen
    assert len(names & on_screen) == 6


def test_the_editor_opens_near_the_insertion_and_finds_a_vertex_to_edit(app):
    app.open("/insert?sample=les-miserables")
    player = Playing(app.page)
    near = drawn(player)
    assert len(near["vertices"]) < 30
    assert all(abs(complex(*a) - complex(*b)) > 30 for a, b in combinations(near["vertices"], 2))
    player.button("Find a vertex").click()
    app.page.keyboard.type("napol")
    player.press("Enter")
    assert is_legible("Napoleon", drawn(player))
    player.press("Shift+A")
    app.settle()
    expect(player.caption).to_contain_text("{a, b, c}")
    assert len(drawn(player)["vertices"]) == 80


def test_a_finger_on_a_crowd_of_dots_swipes_and_moves_only_one_that_was_tapped(app, tmp_path):
    side = range(40)
    vertices = tuple(Vertex(f"{x} {y}", x=50 * x, y=50 * y) for x in side for y in side)
    path = tmp_path / "dots.json"
    path.write_bytes(save_scenario(Scenario(vertices, (("0 0", "0 1"),), 2)))
    phone = app.visitor(**fingers.PHONE)
    phone.open()
    phone.upload(path)
    player = Playing(phone.page)
    finger, (x, y) = fingers.Fingers(phone.page), player.locate("30 20").values()
    finger.stroke(((x, y), (x - 120, y)))
    assert player.step == 1
    player.scrub(0)
    x, y = player.locate("30 20").values()
    phone.page.touchscreen.tap(x, y)
    expect(player.button("Rename")).to_be_visible()
    finger.stroke(((x, y), (x - 120, y)))
    phone.settle()
    assert player.step == 0 and player.locate("30 20")["x"] < player.locate("25 20")["x"]
