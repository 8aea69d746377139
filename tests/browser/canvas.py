"""A hand on the drawing canvas."""

from playwright.sync_api import expect

DRAWN = """(root) => {
  const { vertices, edges } = root.pvc.canvas.scene;
  const name = Object.fromEntries(vertices.map((v) => [v.id, v.name]));
  return {
    weights: Object.fromEntries(vertices.map((v) => [v.name, v.weight])),
    places: Object.fromEntries(vertices.map((v) => [v.name, [v.x, v.y]])),
    inserted: vertices.filter((v) => v.inserted).map((v) => v.name),
    edges: edges.map((edge) => edge.map((id) => name[id]).sort().join("-")).sort(),
  };
}"""


class Hand:
    """A place is a vertex's id, or a share of the canvas's width and height."""

    def __init__(self, app):
        self.app, self.page = app, app.page

    @property
    def hint(self):
        return self.app.player.locator(".pvc-hint")

    @property
    def caption(self):
        return self.app.player.locator(".pvc-caption[aria-live]")

    def box(self):
        return self.app.player.evaluate("(r) => r.pvc.canvas.element.getBoundingClientRect()")

    def at(self, place):
        if isinstance(place, str):
            point = self.app.player.evaluate("(r, id) => r.pvc.locate(id)", place)
            return point["x"], point["y"]
        box = self.box()
        return box["x"] + place[0] * box["width"], box["y"] + place[1] * box["height"]

    def between(self, u, v):
        return [(a + b) / 2 for a, b in zip(self.at(u), self.at(v), strict=True)]

    def click(self, place, **options):
        self.page.mouse.click(*self.at(place), **options)

    def drag(self, start, end):
        start, end = self.at(start), self.at(end)
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=2)
        self.page.mouse.up()

    def button(self, name):
        return self.app.player.get_by_role("button", name=name, exact=True)

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def insert(self, shape, beside=None):
        form = self.page.get_by_test_id("stPopoverBody")
        self.page.get_by_role("button", name="Insert a graph").click()
        form.get_by_text(shape, exact=True).click()
        self.app.settle()
        if beside is not None:
            form.get_by_role("combobox", name="Attach its first vertex to").fill(beside)
            self.page.get_by_role("option", name=beside, exact=True).click()
            form.get_by_text("Weight of each vertex").click()  # closes the list
            self.app.settle()
        form.get_by_role("button", name="Insert", exact=True).click()
        expect(form).to_have_count(0)

    def drawn(self):
        """The graph on the canvas, once Python has answered every edit."""
        expect(self.app.player).to_have_attribute("data-pending", "0")
        self.app.settle()
        return self.app.player.evaluate(DRAWN)
