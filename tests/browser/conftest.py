import pytest
from playwright.sync_api import expect

from tests.browser.driver import PATIENCE_MS, Visitor, serve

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
