import pytest
from playwright.sync_api import expect

from pvcviz.export.html import lesson_page
from tests.browser.driver import PATIENCE_MS, SKIP_OPENING, Visitor, serve
from tests.browser.playing import Playing

expect.set_options(timeout=PATIENCE_MS / 2)


@pytest.fixture(scope="session")
def server(browser, tmp_path_factory):
    with serve(tmp_path_factory.mktemp("server")) as url:
        yield url


@pytest.fixture
def app(browser, server):
    visitor = Visitor(browser, server)
    yield visitor
    assert visitor.close() == []


@pytest.fixture
def offline(browser, tmp_path):
    """Opens stories as a file. Any request but the file's own, and any error, fails the test."""
    contexts, faults = [], []

    def open_file(stories, title="A lesson", new_here=False, **options):
        path = tmp_path / "lesson.html"
        path.write_text(lesson_page(title, stories), encoding="utf-8")
        options = {"viewport": {"width": 1366, "height": 768}, **options}
        contexts.append(browser.new_context(offline=True, **options))
        if not new_here:
            contexts[-1].add_init_script(SKIP_OPENING)
        page = contexts[-1].new_page()
        page.on("request", lambda r: r.url == path.as_uri() or faults.append(r.url))
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda m: m.type != "error" or faults.append(m.text))
        page.goto(path.as_uri())
        return Playing(page)

    yield open_file
    for context in contexts:
        context.close()
    assert faults == []
