"""At one zoom and with one font, the player and a figure draw the same shapes and texts."""

import random
from dataclasses import replace

import pytest

from pvcviz import samples
from pvcviz.export.drawing import Disc, Text
from pvcviz.export.picture import Picture
from pvcviz.export.placing import Labels, text_width
from pvcviz.story.frames import Frame, Pane, Story
from pvcviz.story.language.text import plain
from pvcviz.story.look.roles import ROLES
from pvcviz.story.look.scene import Names, scene_of
from pvcviz.story.look.sight import cut, opening_places

# Repaints the canvas at a zoom, with our widths for its texts, and lists what it draws.
DRAWN = """async ({pvc: {canvas}}, {scale, radius, width}) => {
  const {theme, scene} = canvas;
  const get = (key) => [...key.split("\\n")[1]].reduce((sum, c) => sum + width[c], 0);
  const widths = {has: () => true, get};
  const own = {theme: {...theme, widths}, scale, radius, size: {width: 4000, height: 4000}};
  const toScreen = ({x, y}) => ({x: x * scale + 2000, y: y * scale + 2000});
  own.clear = {left: 0, top: 0, right: 4000, bottom: 4000};
  own.bends = new canvas.bends.constructor(scene.vertices, radius / scale, theme.rules);
  own.labels = new canvas.labels.constructor(own.theme, scene, {...own, margin: {x: 1e6, y: 1e6}});
  for (const [key, value] of Object.entries({...own, toScreen}))
    Object.defineProperty(canvas, key, {value});

  const ctx = canvas.element.querySelector(".pvc-overlay").getContext("2d");
  const shapes = [];
  let parts = [];
  const paint = (key) => () => parts.forEach((part) => {
    if (!shapes.includes(part)) shapes.push(part);
    Object.assign(part, {[key]: ctx[`${key}Style`], opacity: ctx.globalAlpha});
    if (key === "stroke") part.line = [ctx.lineWidth, ...ctx.getLineDash()];
  });
  const box = (x, y, w, h) => [x, y, x + w, y, x + w, y + h, x, y + h];
  Object.assign(ctx, {
    beginPath: () => (parts = []),
    arc: (x, y, r) => parts.push({points: [x, y], size: r}),
    moveTo: (x, y) => parts.push({points: [x, y]}),
    lineTo: (x, y) => parts.at(-1).points.push(x, y),
    quadraticCurveTo: (viaX, viaY, x, y) => parts.at(-1).points.push(x, y, viaX, viaY),
    roundRect(x, y, w, h, r) {
      parts = [{points: box(x + r, y + r, w - 2 * r, h - 2 * r), stroke: "same", line: [2 * r]}];
    },
    fillRect(...sides) {
      parts = [{points: box(...sides)}];
      ctx.fill();
    },
    fill: paint("fill"),
    stroke: paint("stroke"),
    fillText(text, x, y) {
      const size = parseFloat(ctx.font.match(/[\\d.]+px/));
      const left = {left: 0, center: 0.5, right: 1}[ctx.textAlign];
      shapes.push({text, left, points: [x, y - 0.05 * size], size, fill: ctx.fillStyle});
    },
  });
  canvas.paint();
  return shapes;
}"""


def every_mark(scene):
    rng, ids = random.Random(1), [v.id for v in scene.vertices]
    marks = {name: rng.sample(ids, 1) for name, role in ROLES.items() if role.layer != "edge"}
    edges = {name: rng.sample(scene.edges, 2) for name in ROLES if name not in marks}
    badges = {v: str(rng.randrange(200)) for v in rng.sample(ids, 8)}
    return Pane(marks, edges, badges, faded=rng.sample(ids, 3), hidden=rng.sample(ids, 1))


def from_player(shape):
    points = [n - 2000 for n in shape["points"]]
    if "text" in shape:
        return (shape["text"], shape["fill"]), [*points, shape["size"]], shape["left"]
    stroke = shape["fill"] if shape.get("stroke") == "same" else shape.get("stroke")
    numbers = [*points, shape.get("size", 0), 100 * shape["opacity"], *shape.get("line", ())]
    return (shape.get("fill"), stroke, len(numbers)), numbers, None


def from_figure(item, left):
    if isinstance(item, Text):
        share = (left or 0) - (item.anchor == "middle") / 2
        x = item.at.real + share * text_width(plain(item.text), item.size)
        return (plain(item.text), item.colour), [x, item.at.imag, item.size]
    style, is_disc = item.style, isinstance(item, Disc)
    places = (item.centre,) if is_disc else (*item.points, item.via)
    points = [n for p in places if p is not None for n in (p.real, p.imag)]
    line = (style.width, *style.dashes) if style.stroke else ()
    numbers = [*points, item.radius if is_disc else 0, 100 * style.opacity, *line]
    return (style.fill, style.stroke, len(numbers)), numbers


@pytest.mark.parametrize(
    ("name", "near", "scale", "radius"),
    [
        ("s2-wins", False, 1.1, 22),
        ("road-grid", False, 0.4, 9),
        ("les-miserables", False, 0.6, 11),
        ("les-miserables", False, 0.3, 6),
        ("les-miserables", True, 0.7, 12),
        ("les-miserables", True, 0.25, 7),
        ("karate-club", False, 0.2, 3),
    ],
)
def test_the_player_and_a_figure_draw_the_same(offline, name, near, scale, radius):
    scene = scene_of(samples.load(name))
    # Off the grid, so that no label lies exactly on an edge, where rounding would decide.
    rng = random.Random(0)
    nudged = (replace(v, x=v.x + rng.random(), y=v.y + rng.random()) for v in scene.vertices)
    scene = replace(scene, vertices=tuple(nudged), weighted=True, near=scene.near if near else None)
    pane, named = every_mark(scene), [v.id for v in rng.sample(scene.vertices, 8)]
    story = Story(name, scene, [Frame(Names(scene.vertices).path(named), (pane,))])
    player, scene = offline([story]), cut(scene, opening_places(story, 0))
    width = {
        c: text_width(c, 1) for c in "".join(v.name for v in scene.vertices) + " ·…+0123456789"
    }
    drawn = player.root.evaluate(DRAWN, {"scale": scale, "radius": radius, "width": width})

    places = {v.id: scale * complex(v.x, v.y) for v in scene.vertices}
    unmatched = list(Picture(scene, pane, Labels(scene, places, radius), named).items)
    assert len(drawn) == len(unmatched) > len(scene.vertices)
    for look, numbers, left in map(from_player, drawn):
        wanted = (look, pytest.approx(numbers, abs=0.3))  # the player rounds its type sizes
        twin = next((item for item in unmatched if from_figure(item, left) == wanted), None)
        assert twin, f"the figure lacks {look} at {numbers}"
        unmatched.remove(twin)
