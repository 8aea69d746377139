"""Start the app, and use it as a visitor does."""

import os
import signal
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress
from copy import copy
from urllib.parse import urlsplit

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from benchmarks.stepping import SKIP_OPENING

SIZE = {"width": 1366, "height": 768}
PATIENCE_MS = 120_000

# After a click the page looks idle until the server has heard of it, however long that takes. So
# note when the page has sent a message and has had no answer. A request to rerun is answered only
# by the start of a run, not by the tail of the last one. A few kinds get no answer at all.
LISTENING = """{
  const [RERUN_SCRIPT, NEW_SESSION] = [%d, %d];
  // The number of a protobuf message's first field that is not one of `skipped`.
  function kindOf(bytes, skipped) {
    for (let at = 0; ; ) {
      const field = bytes[at++] >> 3;
      if (!skipped.includes(field)) return field;
      let length = 0;
      for (let shift = 0, more = true; more; shift += 7) {
        length += (bytes[at] & 127) << shift;
        more = bytes[at++] > 127;
      }
      at += length;
    }
  }
  const send = WebSocket.prototype.send;
  let reruns = false;
  function hear({ data }) {
    if (reruns && kindOf(new Uint8Array(data), [1, 2]) !== NEW_SESSION) return;
    [reruns, window.unansweredUntil] = [false, 0];
  }
  WebSocket.prototype.send = function (message) {
    window.unansweredUntil = performance.now() + 5000;
    reruns ||= kindOf(new Uint8Array(message), []) === RERUN_SCRIPT;
    this.addEventListener('message', hear);
    send.call(this, message);
  };
}""" % (BackMsg.RERUN_SCRIPT_FIELD_NUMBER, ForwardMsg.NEW_SESSION_FIELD_NUMBER)  # noqa: UP031

# With no GPU, drawing Streamlit's spinners and placeholders takes a fifth of a test's time.
STILL = """addEventListener('DOMContentLoaded', () => document.head.append(
  Object.assign(document.createElement('style'), {
    textContent: ':not(.pvc *) { &, &::before, &::after { animation: none !important } }',
  })));"""

# Settled: connected, answered, no script running, each player drawn and with nothing on its way,
# the page finished, and all that for a few polls in a row.
SETTLED = """() => new Promise((resolve) => {
  let calm = 0;
  const timer = setInterval(() => {
    const idle = document.querySelector(
      '[data-testid=stApp][data-test-script-state=notRunning][data-test-connection-state=CONNECTED]');
    const done = document.querySelector('.pvc-finished, [data-testid=stException]');
    const waiting = performance.now() < window.unansweredUntil ||
      document.querySelector(`[data-testid=stSkeleton], [data-pending]:not([data-pending="0"]),
        [class*=st-key-player-]:not(:has([data-pvc-player]))`);
    calm = idle && done && !waiting ? calm + 1 : 0;
    if (calm >= 5) { clearInterval(timer); resolve(true); }
  }, 40);
})"""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


@contextmanager
def running(command, folder, port, log):
    """Run a command that serves the app on `port`, and yield its address once it answers."""
    with log.open("w") as output:
        server = subprocess.Popen(
            command, cwd=folder, stdout=output, stderr=subprocess.STDOUT, start_new_session=True
        )
    try:
        url = f"http://localhost:{port}"
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        for _ in range(PATIENCE_MS // 100):
            assert server.poll() is None, log.read_text("utf-8", "replace")
            try:
                direct.open(f"{url}/_stcore/health", timeout=5).close()
                break
            except OSError:
                time.sleep(0.1)
        else:
            raise TimeoutError(log.read_text("utf-8", "replace"))
        yield url
    finally:
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(server.pid)], capture_output=True)
        else:
            with suppress(ProcessLookupError):
                os.killpg(server.pid, signal.SIGKILL)
        server.wait()


def serve(folder, *args, port=None, program=(sys.executable, "-m", "pvcviz.cli")):
    """`pvcviz app`, run from `folder`."""
    port = port or free_port()
    command = [*program, "app", *args, "--port", str(port), "--no-browser"]
    return running(command, folder, port, folder / f"server-{port}.log")


class Visitor:
    """One browser profile. `faults` gathers all that must never happen on a page."""

    def __init__(self, browser, url, new_here=False, **options):
        self.browser, self.url = browser, url
        self.context = browser.new_context(**{"viewport": SIZE, **options})
        self.context.set_default_timeout(PATIENCE_MS)
        self.context.add_init_script(LISTENING + STILL)
        if not new_here:
            self.context.add_init_script(SKIP_OPENING)
        self.faults, self.others = [], []
        self._open_page()

    def _open_page(self):
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self.faults.append(f"page error: {error}"))
        self.page.on("console", self._on_console)
        self.page.on("request", self._on_request)

    def _on_console(self, message):
        # Streamlit probes for its health and host-config under a sub-page's path first.
        if message.type == "error" and "_stcore/" not in message.location.get("url", ""):
            self.faults.append(f"console: {message.text}")

    def _on_request(self, request):
        address = urlsplit(request.url)
        if address.scheme in ("http", "https") and address.hostname != "localhost":
            self.faults.append(f"outside request: {request.url}")

    @property
    def player(self):
        return self.page.locator("[data-pvc-player]").first

    @property
    def headline(self):
        return self.page.locator(".pvc-headline")

    def open(self, path="/"):
        self.page.goto(path if path.startswith("http") else self.url + path)
        self.settle()

    def reload(self):
        self.page.reload()
        self.settle()

    def settle(self):
        self.page.wait_for_selector(".pvc-finished, [data-testid=stException]", state="attached")
        self.page.wait_for_function(SETTLED)
        exceptions = self.page.get_by_test_id("stException").all_inner_texts()
        assert not exceptions, exceptions[0]

    def bring_into_view(self, element):
        """A run may replace the element, and a scroll closes any list that opens meanwhile."""
        self.settle()
        element.scroll_into_view_if_needed()
        self.settle()

    def pick(self, box, option):
        self.bring_into_view(box)
        box.click()
        self.page.get_by_role("option", name=option).click()

    def goto_view(self, title):
        links = self.page.locator("[data-testid=stTopNavLink], .st-key-pvc-links a")
        links.filter(has_text=title, visible=True).last.click()
        self.page.wait_for_selector(f'.pvc-finished[data-view="{title}"]', state="attached")
        self.settle()

    def upload(self, path):
        field = self.page.get_by_test_id("stSidebar").locator("input[type=file]").first
        with self.page.expect_response(lambda response: "upload_file" in response.url):
            field.set_input_files(path)
        self.settle()

    def open_exported_lesson(self, path):
        self.page.get_by_role("button", name="Export").click()
        self.settle()  # the player reports its step, and that run replaces the buttons
        with self.page.expect_download() as event:
            self.page.get_by_role("button", name="Lesson").click()
        event.value.save_as(path)
        self.page.goto(path.as_uri())

    def visitor(self, **options):
        """Someone else, in a browser profile of their own."""
        self.others.append(Visitor(self.browser, self.url, **options))
        return self.others[-1]

    def tab(self):
        """The same person, in another tab."""
        other = copy(self)
        other._open_page()
        return other

    def close(self):
        self.context.close()
        return self.faults + [fault for other in self.others for fault in other.close()]
