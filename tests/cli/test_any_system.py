"""Nothing needs fork, POSIX signals or a UTF-8 locale, which Windows lacks."""

import errno
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from pvcviz.cli import info_command, main

# Python runs a sitecustomize.py at its start, so this reaches the worker processes too.
WITHOUT_POSIX = """
import os, signal, sys
for name in ("fork", "forkpty", "killpg", "getpgid", "setsid", "nice"):
    vars(os).pop(name, None)
for name in ("SIGALRM", "SIGHUP", "SIGPIPE", "SIGQUIT", "SIGUSR1", "alarm", "setitimer"):
    vars(signal).pop(name, None)
sys.modules["resource"] = None
"""
A_DAYS_WORK = """
import locale, os, sys
from pvcviz import samples
from pvcviz.cli import main
from pvcviz.solving.workers import Jobs
import pvccore

assert not hasattr(os, "fork") and not sys.flags.utf8_mode
graph = samples.load("s2-wins").problem.new_graph()
assert Jobs().submit(pvccore.min_cover, graph, 3).result() == pvccore.min_cover(graph, 3)
for suffix in ("html", "svg", "png", "tex", "graphml"):
    try:
        main(["export", sys.argv[1], "-o", f"out.{suffix}"])
    except SystemExit as end:
        assert end.code == 0
"""
TOWNS = "Αθήνα 北京\n北京 Zürich\nZürich Москва\n"


@pytest.mark.slow
def test_workers_and_exports_need_no_fork_no_posix_signals_and_no_utf_8_locale(tmp_path):
    (tmp_path / "sitecustomize.py").write_text(WITHOUT_POSIX, encoding="ascii")
    name = os.fsdecode("граф.txt".encode())
    (tmp_path / name).write_text(TOWNS, encoding="utf-8")
    variables = os.environ | {
        "PYTHONPATH": os.pathsep.join([str(tmp_path), *sys.path]),
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
    }
    command = [sys.executable, "-c", A_DAYS_WORK, name]
    done = subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    assert "<title>граф.txt" in (tmp_path / "out.html").read_text(encoding="utf-8")
    for suffix in ("svg", "graphml"):
        assert "Москва" in (tmp_path / f"out.{suffix}").read_text(encoding="utf-8")


@pytest.mark.parametrize("encoding", ["cp1252", "cp437"])
def test_a_windows_code_page_gets_what_it_has_and_the_rest_spelt_out(encoding, run, monkeypatch):
    def printed(*arguments):
        streams = [io.TextIOWrapper(io.BytesIO(), encoding, write_through=True) for _ in range(2)]
        with monkeypatch.context() as patch, pytest.raises(SystemExit):
            patch.setattr(sys, "stdout", streams[0])
            patch.setattr(sys, "stderr", streams[1])
            main(arguments)
        return [stream.buffer.getvalue().decode(encoding) for stream in streams]

    Path("towns.txt").write_text(TOWNS, encoding="utf-8")
    Path("cover.txt").write_text("ρ≤Ж\n", encoding="utf-8")
    assert "(rho = 2)" in printed("reopt", "s2-wins")[0]
    solve = ("solve", "towns.txt", "-k", "2", "--method", "greedy")
    assert r"{\u5317\u4eac, Zürich}" in printed(*solve)[0]
    assert json.loads(printed(*solve, "--json")[0])["cover"] == ["北京", "Zürich"]
    at_most = {"cp1252": "<=", "cp437": "≤"}[encoding]
    assert rf"'rho{at_most}\u0416'" in printed("repair", "s2-wins", "--old-cover", "cover.txt")[1]


def test_a_pipe_that_windows_reports_as_closed_ends_the_command_quietly(run, monkeypatch):
    def report(*_):
        monkeypatch.setattr(sys, "platform", "win32")
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(info_command, "report", report)
    for name in ("stdout", "stderr"):  # click wraps both, and would leave them so
        monkeypatch.setattr(sys, name, getattr(sys, name))
    done = run("info s2-wins")
    assert (done.status, done.err) == (1, "")
