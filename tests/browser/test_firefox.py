"""The app and the lesson in Firefox, and what a browser that is too old is told."""

import re

import pytest
from marionette_driver.keys import Keys
from playwright.sync_api import expect

from pvcviz import samples
from pvcviz.export import files
from tests.browser.firefox import firefox, until
from tests.browser.serving import program
from tests.conftest import ROOT

PLAYER = "document.querySelector('[data-pvc-player]')"
INKED = f"""[...{PLAYER}.querySelectorAll('canvas')].some((canvas) => canvas.width &&
  new Set(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data).size > 9)"""


@pytest.fixture(scope="module")
def lesson(tmp_path_factory):
    path = tmp_path_factory.mktemp("lesson") / "lesson.html"
    path.write_bytes(files.export(samples.load("s2-wins"), ".html"))
    return path.as_uri()


def step_through(driver, address):
    def text_of(selector):
        return driver.find_element("css selector", selector).text

    driver.navigate(address)
    until(driver, "document.querySelector('dialog[open]')")
    driver.actions.sequence("key", "keys").send_keys(Keys.ESCAPE).perform()
    until(driver, f"!document.querySelector('dialog[open]') && {PLAYER}?.dataset.step === '0'")
    until(driver, INKED)
    first = text_of(".pvc-caption[aria-live]")
    driver.find_element("css selector", "[data-pvc-player]").send_keys(Keys.ARROW_RIGHT)
    until(driver, f"{PLAYER}.dataset.step === '1'")
    assert text_of(".pvc-caption[aria-live]") not in ("", first)
    driver.actions.sequence("key", "keys").send_keys(Keys.END).perform()
    until(driver, f"+{PLAYER}.dataset.step === {PLAYER}.dataset.steps - 1")
    assert "too old" not in text_of("body")


def test_firefox_steps_the_app_and_the_lesson(server, lesson, tmp_path):
    with firefox(program("firefox-esr", "firefox"), tmp_path) as driver:
        step_through(driver, f"{server}/bfs")
        step_through(driver, lesson)


@pytest.mark.parametrize(
    ("row", "ageing"),
    [
        ("the app", "delete Iterator.prototype.toArray"),
        ("the lesson file", "delete window.DecompressionStream"),
    ],
)
def test_an_old_browser_is_told_the_versions_in_the_docs(browser, server, lesson, row, ageing):
    docs = (ROOT / "docs/serving.md").read_text("utf-8")
    versions = re.search(rf"\| {row} \| (\S+) \| (\S+) \| (\S+) \|", docs).groups()
    with browser.new_context() as context:
        context.add_init_script(ageing)
        page = context.new_page()
        page.goto(server if row == "the app" else lesson)
        message = page.get_by_role("alert").filter(has_text="This browser is too old")
        expect(message).to_be_in_viewport()
        expect(message).to_contain_text("Edge {}, Firefox {}, Safari or iOS {},".format(*versions))
