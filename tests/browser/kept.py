"""My graphs, and what the browser holds."""

from playwright.sync_api import expect

from pvcviz.scenario.share_link import unpack

ENTRIES = """() => Object.keys(localStorage).filter((key) => key.startsWith('pvcviz.graph.'))
  .map((key) => JSON.parse(localStorage[key])).sort((a, b) => b.time - a.time)"""

OFFLINE = "[data-test-connection-state]:not([data-test-connection-state=CONNECTED])"


def work(app):
    """The scenario on screen, as this tab keeps it."""
    packed = app.page.evaluate("JSON.parse(sessionStorage['pvcviz.tab.visit']).work.packed")
    return unpack(packed, "storage")


def stored(app):
    """The scenarios of My graphs, the latest first."""
    return [unpack(entry["packed"], "storage") for entry in app.page.evaluate(ENTRIES)]


def pick_sample(app, title):
    box = app.page.get_by_role("combobox", name="Sample")
    box.click()
    box.fill(title)
    app.page.get_by_role("option", name=title, exact=True).click()
    app.settle()


class MyGraphs:
    """The list, which is open inside a `with`."""

    def __init__(self, app):
        self.app, self.list = app, app.page.get_by_role("dialog", name="My graphs")
        self.names = self.list.locator(".pvc-graph bdi")

    def __enter__(self):
        self.app.page.get_by_role("button", name="My graphs").click()
        expect(self.list).to_be_visible()
        return self

    def __exit__(self, kind, *_):
        if kind is None and self.list.is_visible():
            self.list.get_by_role("button", name="Close").click()
        self.app.settle()

    def row(self, name):
        return self.list.get_by_role("listitem").filter(
            has=self.app.page.get_by_text(name, exact=True)
        )

    def press(self, name, action):
        self.row(name).get_by_role("button", name=action, exact=True).click()

    def open(self, name):
        self.row(name).locator(".pvc-graph").click()

    def rename(self, name, new):
        self.press(name, "Rename")
        self.list.get_by_label("Name").fill(new)
        self.list.get_by_label("Name").press("Enter")
