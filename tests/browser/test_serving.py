"""Serving a class: on plain http, behind nginx, and in a course page's frame."""

import json
import re
from http.client import HTTPConnection
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from benchmarks import chromium
from pvcviz.views.shell.link_panel import qr_code
from tests.browser.driver import Visitor
from tests.browser.serving import documented, nginx, stubbed
from tests.conftest import ROOT

COURSE_PAGE = """location = /course {
    default_type text/html;
    return 200 '<iframe src="http://app.test:$server_port/pvcviz/bfs" width=1200 height=700>';
}"""


class Student(Visitor):
    """For whom the made-up hosts are no outside ones."""

    def _on_request(self, request):
        if not (urlsplit(request.url).hostname or "").endswith(".test"):
            super()._on_request(request)


@pytest.fixture(scope="module")
def classroom(browser):
    """A browser that finds every *.test on loopback, and treats it as plain http."""
    flags = ("--no-proxy-server", "--host-resolver-rules=MAP *.test 127.0.0.1")
    with chromium.launch(SimpleNamespace(chromium=browser.browser_type), *flags) as launched:
        yield launched


@pytest.fixture(scope="module")
def port(tmp_path_factory):
    flags = ("--no-browser", "--proxy-host", "app.test", "--port")
    with stubbed(tmp_path_factory.mktemp("app"), "pvcviz.cli", "app", *flags) as (port, _):
        yield port


@pytest.fixture(scope="module")
def proxy(port, tmp_path_factory):
    """The port of an nginx with the docs' recipe, under its prefix and at the root."""
    recipe = documented("nginx").replace(":8501", f":{port}")
    locations = recipe + recipe.replace("/pvcviz/", "/") + COURSE_PAGE
    with nginx(tmp_path_factory.mktemp("nginx"), locations) as proxy:
        yield proxy


def ask(port, host, path="/", **headers):
    connection = HTTPConnection("127.0.0.1", port)
    connection.request("GET", path, headers={"Host": host, **headers})
    answer = connection.getresponse()
    connection.close()
    return answer


def socket_status(port, host, origin=None):
    headers = {
        "Origin": origin or f"http://{host}",
        "Connection": "Upgrade",
        "Upgrade": "websocket",
        "Sec-WebSocket-Version": "13",
        "Sec-WebSocket-Key": "A" * 22 + "==",
    }
    return ask(port, host, "/_stcore/stream", **headers).status


def share(visitor):
    visitor.page.get_by_role("button", name="Share").click()
    expect(visitor.page.get_by_role("button", name="Copy link")).to_be_visible()
    visitor.settle()
    return visitor.page.locator(".st-key-pvc-link")


def test_a_server_for_a_class_looks_nothing_up(tmp_path):
    flags = ("--host", "0.0.0.0", "--no-browser", "--port")
    with stubbed(tmp_path, "pvcviz.cli", "app", *flags) as (port, log):
        assert socket_status(port, "any.test") == 101
        assert socket_status(port, "any.test", "http://foreign.test") == 403
        assert re.search(rf"Students type: +http://[\d.]+:{port}|on no network", log.read_text())
        assert "OPENED" not in log.read_text()


def test_streamlit_run_looks_nothing_up_and_accepts_every_loopback(tmp_path):
    flags = ("--server.address=0.0.0.0", "--server.headless=false", "--server.port")
    with stubbed(tmp_path, "streamlit", "run", ROOT / "app.py", *flags) as (port, log):
        hosts = (f"[::1]:{port}", f"127.0.0.1:{port}", f"localhost:{port}", "any.test")
        assert [socket_status(port, host) for host in hosts] == [101, 101, 101, 403]
        assert socket_status(port, "localhost", "http://foreign.test") == 403
        assert "will be refused" in log.read_text()
        assert f"OPENED http://localhost:{port}" in log.read_text()


def test_the_proxys_host_is_accepted_and_no_other(proxy):
    hosts = ("app.test", "[::1]", "other.test", "sub.app.test")
    assert [socket_status(proxy, host) for host in hosts] == [101, 101, 403, 403]
    assert [ask(proxy, host).status for host in hosts] == [200, 200, 403, 403]
    assert socket_status(proxy, "app.test", "https://app.test:8443") == 101
    assert socket_status(proxy, "app.test", "http://other.test") == 403
    moved = ask(proxy, "app.test", "/pvcviz/bfs/").headers["Location"]
    assert urlsplit(moved).path == "/pvcviz/bfs"


def test_a_student_works_under_the_proxys_prefix_on_plain_http(classroom, proxy, tmp_path):
    student = Student(classroom, f"http://app.test:{proxy}/pvcviz")
    page, asked = student.page, []
    page.on("request", lambda request: asked.append(request.url))
    student.open("/bfs?sample=s2-wins&step=2")
    assert page.evaluate("isSecureContext") is False
    expect(student.player).to_have_attribute("data-step", "2")
    student.player.press("End")
    page.get_by_role("button", name="Next: ").click()
    expect(page).to_have_url(re.compile(re.escape(f"{student.url}/family")))
    page.wait_for_selector('.pvc-finished[data-view="Good family"]', state="attached")
    student.settle()

    with page.expect_download() as download:
        page.get_by_role("button", name="Save").click()
    assert download.value.url.startswith(f"{student.url}/media/")
    scenario = json.loads(download.value.path().read_bytes())
    scenario["graph"]["title"] = "Through the proxy"
    past_a_megabyte = tmp_path / "saved.json"
    past_a_megabyte.write_text(json.dumps(scenario) + " " * 1_100_000)
    student.upload(past_a_megabyte)
    expect(page.get_by_placeholder("Through the proxy")).to_be_visible()

    panel = share(student)
    link = panel.locator("code").inner_text()
    assert link.startswith(f"{student.url}/family?")
    expect(panel.get_by_role("note")).to_have_count(0)
    panel.get_by_role("button", name="Copy link").click()
    expect(panel.get_by_role("status")).to_have_text("✓ Copied")
    panel.get_by_role("button", name="Show QR code").click()
    code = page.get_by_role("img", name="QR code")
    expect(code).to_have_attribute("src", qr_code(link))
    expect(code).to_have_css("height", "768px")
    assert [url for url in asked if url.startswith("http") and student.url not in url] == []

    other = Student(classroom, student.url)
    other.page.set_content("<textarea autofocus></textarea>")
    other.page.get_by_role("textbox").press("ControlOrMeta+v")
    expect(other.page.get_by_role("textbox")).to_have_value(link)
    other.open(link)
    expect(other.page.get_by_placeholder("Through the proxy")).to_be_visible()
    assert student.close() + other.close() == []


def test_share_says_when_a_link_is_local_or_too_long_or_was_not_copied(classroom, proxy):
    teacher = Visitor(classroom, f"http://localhost:{proxy}")  # the recipe at the root
    teacher.open("/guide?sample=les-miserables")
    panel = share(teacher)
    expect(panel.get_by_text("so students’ phones cannot open it")).to_be_in_viewport(ratio=1)
    expect(panel).to_contain_text("too long for a QR code")
    expect(panel.get_by_role("button", name="Show QR code")).to_be_hidden()
    expect(teacher.page.get_by_text("Uploads fail")).to_have_count(0)
    teacher.page.evaluate("() => { navigator.clipboard.writeText = () => Promise.reject(); }")
    panel.get_by_role("button", name="Copy link").click()
    expect(panel.get_by_role("status")).to_contain_text("copy it by hand")
    assert teacher.close() == []


def test_in_another_sites_frame_the_page_says_that_uploads_fail_and_they_do(classroom, proxy):
    with classroom.new_context() as context:
        page = context.new_page()
        page.goto(f"http://course.test:{proxy}/course")
        frame = page.frame_locator("iframe")
        notice = frame.get_by_role("note").filter(has_text="Uploads fail inside this course page")
        expect(notice).to_be_visible()
        expect(notice.locator("a")).to_have_attribute("href", f"http://app.test:{proxy}/pvcviz/")
        frame.locator(".pvc-finished").wait_for(state="attached")
        file = {"name": "edge.txt", "mimeType": "text/plain", "buffer": b"a b"}
        with page.expect_response(lambda response: "upload_file" in response.url) as upload:
            frame.locator("input[type=file]").first.set_input_files(file)
        assert upload.value.status == 403
