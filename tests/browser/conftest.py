import pytest
from playwright.sync_api import expect

from tests.browser.driver import PATIENCE_MS, Visitor, serve

expect.set_options(timeout=PATIENCE_MS / 2)


def pytest_itemcollected(item):
    """A journey can race with Streamlit's reruns. It gets one more try, which the summary names."""
    item.add_marker(pytest.mark.flaky(reruns=1))


@pytest.fixture(scope="session")
def server(browser, tmp_path_factory):
    with serve(tmp_path_factory.mktemp("server")) as url:
        yield url


@pytest.fixture
def app(browser, server):
    visitor = Visitor(browser, server)
    yield visitor
    assert visitor.close() == []
