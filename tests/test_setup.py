"""The README's ways to install and start. tests/browser/test_installed.py has the wheel."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.browser.driver import free_port, running
from tests.conftest import ROOT

pytestmark = pytest.mark.slow

BIN = Path(sys.executable).parent
# The environment of these tests, taken as installed so that make does not install again.
THIS_ENVIRONMENT = [
    f"VENV={BIN.parent}",
    *(f"--old-file={BIN.parent}/{stamp}" for stamp in ("installed", "installed-bench")),
]


def output(*command, cwd=ROOT, **options):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize(("target", "last"), [("run", "pvcviz app"), ("test", "pytest")])
def test_in_a_new_clone_make_sets_up_an_environment_first(target, last, tmp_path):
    plan = output("make", "--dry-run", target, f"VENV={tmp_path}")
    assert plan.index(f"-m venv {tmp_path}") < plan.index("pip install") < plan.index(f"bin/{last}")


@pytest.mark.parametrize("way", ["make run", "streamlit run app.py"])
def test_the_app_starts_and_listens_on_localhost(way, tmp_path):
    port, log = free_port(), tmp_path / "log"
    command = {
        "make run": ["make", "run", *THIS_ENVIRONMENT, f"ARGS=--no-browser --port {port}"],
        "streamlit run app.py": [
            *(BIN / "streamlit", "run", "app.py"),
            *("--server.headless=true", f"--server.port={port}"),
        ],
    }[way]
    with running(command, ROOT, port, log):
        assert f"started on localhost:{port}" in log.read_text()


@pytest.mark.parametrize(("ci", "status"), [("", 0), ("true", 2)])
def test_without_node_make_says_so_and_fails_only_in_ci(ci, status, tmp_path):
    (tmp_path / "test").symlink_to(shutil.which("test"))
    command = [shutil.which("make"), "javascript"]
    environment = {"PATH": str(tmp_path), "CI": ci}
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert done.returncode == status and "needs Node" in done.stderr


def test_make_bench_prints_a_row_whose_answers_agree(tmp_path):
    bench = ["make", "bench", *THIS_ENVIRONMENT, "ARGS=reoptimize"]
    table = output(*bench, env={**os.environ, "PVCVIZ_GRAPHS": str(tmp_path)})
    assert "stand-in for the power grid" in table
    assert "× faster" in table


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a clone")
def test_pip_installs_from_the_repository(tmp_path):
    pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-build-isolation"]
    output(*pip, "--target", tmp_path, f"git+{ROOT.as_uri()}")
    elsewhere = {"cwd": tmp_path / "bin", "env": {**os.environ, "PYTHONPATH": str(tmp_path)}}
    assert '"weight": 22' in output("./pvcviz", "reopt", "s2-wins", "--json", **elsewhere)
    assert (tmp_path / "pvcviz/_home/app.py").is_file()
