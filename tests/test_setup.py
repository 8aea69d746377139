"""The README's ways to install and start. tests/browser/test_installed.py has the wheel."""

import ast
import os
import re
import shutil
import subprocess
import sys
import tomllib
from functools import partial
from importlib.metadata import packages_distributions

import networkx as nx
import pytest
import scipy.io

import make
from benchmarks import harness
from benchmarks.rows import reoptimize
from tests.browser.driver import free_port, running
from tests.conftest import ROOT
from tests.environments import SCRIPTS, borrowing, install, output, packages_of
from tests.test_imports import IMPORTS

slow = pytest.mark.slow
posix = pytest.mark.skipif(os.name == "nt", reason="needs a POSIX shell, or links")

THIS = "{}.{}".format(*sys.version_info)
PROJECT = tomllib.loads(make.project())["project"]


def task(name, *arguments):
    """The command for a task: through make, where there is one."""
    if os.name != "nt" and shutil.which("make"):
        return ["make", name, f"PYTHON={sys.executable}", f"ARGS={' '.join(arguments)}"]
    return [sys.executable, "make.py", name, *arguments]


def add_package(folder, name):
    packages = packages_of(folder)
    (packages / f"{name}.py").touch()
    (packages / f"{name}-1.dist-info").mkdir(exist_ok=True)
    (packages / f"{name}-1.dist-info/RECORD").write_text(f"{name}.py,,\n", encoding="utf-8")


@pytest.fixture
def ready(tmp_path, monkeypatch):
    """VENV names an environment that counts as installed. No task may touch the real one."""
    folder = tmp_path / "an environment"
    commands = borrowing(folder, ROOT, ROOT / "core")
    add_package(folder, "pip")
    shutil.copy(shutil.which("pvcviz", path=SCRIPTS), commands)
    make.Environment(folder, [THIS]).note_installed(["bench"])
    monkeypatch.setenv("VENV", str(folder))
    monkeypatch.delenv("MAKEFLAGS", raising=False)  # it holds the VENV of `make test VENV=...`


@slow
@pytest.mark.parametrize("way", ["make run", "streamlit run app.py"])
def test_the_app_starts_and_listens_on_localhost(way, ready, tmp_path):
    port, log = free_port(), tmp_path / "log"
    command = {
        "make run": task("run", "--no-browser", "--port", str(port)),
        "streamlit run app.py": [
            *(SCRIPTS / "streamlit", "run", "app.py"),
            *("--server.headless=true", f"--server.port={port}"),
        ],
    }[way]
    with running(command, ROOT, port, log):
        assert f"started on localhost:{port}".encode() in log.read_bytes()


@slow
def test_make_bench_prints_a_row_whose_answers_agree(ready, tmp_path):
    scipy.io.mmwrite(tmp_path / "inf-power.mtx", nx.to_scipy_sparse_array(nx.cycle_graph(12)))
    table = output(*task("bench", "reoptimize"), cwd=ROOT, PVCVIZ_GRAPHS=str(tmp_path))
    assert "| power grid plus two vertices" in table and "× faster" in table


def test_without_the_public_graphs_a_benchmark_generates_one(tmp_path, monkeypatch):
    stand_in = reoptimize._stand_in
    assert len(stand_in()) == 4_941
    monkeypatch.setattr(harness, "REFERENCE_GRAPHS", tmp_path)
    monkeypatch.setattr(reoptimize, "_stand_in", partial(stand_in, 20, 22))
    assert ["stand-in for the power grid" in row.on for row in reoptimize.run()] == [True, True]


@slow
@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a clone")
def test_pip_installs_from_the_repository(tmp_path):
    commands = install(f"git+{ROOT.as_uri()}", tmp_path)
    assert '"weight": 22' in output(commands / "pvcviz", "reopt", "s2-wins", "--json", cwd=tmp_path)
    assert (packages_of(tmp_path) / "pvcviz/_home/app.py").is_file()


@pytest.mark.parametrize(("ci", "status"), [("", 0), ("true", 1)])
def test_without_node_make_says_so_and_fails_only_in_ci(ci, status, tmp_path):
    command = [sys.executable, ROOT / "make.py", "javascript"]
    variables = os.environ | {"PATH": str(tmp_path), "CI": ci}
    done = subprocess.run(command, env=variables, capture_output=True)
    assert done.returncode == status and b"needs Node" in done.stderr


def test_every_package_that_is_imported_is_declared_with_a_bound_that_make_lowest_pins():
    pins = [re.sub("[>=]=([^,]*).*", r"==\1", line) for line in PROJECT["dependencies"]]
    assert make.lowest_versions() == pins
    imported = {module.split(".")[0] for _, module in IMPORTS} - {"pvccore", "pvcviz"}
    providers = packages_distributions()
    needed = {providers[name][0] for name in imported - sys.stdlib_module_names}
    declared = {pin.split("==")[0] for pin in pins}
    assert {name.lower().replace("_", "-") for name in needed} - declared == set()


def test_an_old_python_can_read_the_script():
    ast.parse((ROOT / "make.py").read_text(encoding="ascii"), feature_version=(3, 6))
    assert THIS in make.supported_versions()


@posix
class TestFindingAPython:
    @pytest.fixture
    def python(self, tmp_path, monkeypatch):
        """Puts a pretended Python on a path that has no other."""
        monkeypatch.setenv("PATH", str(tmp_path))
        monkeypatch.setenv("PYENV_ROOT", str(tmp_path))

        def python(name, version, usual="true", venv="true", only_if="true"):
            facts = f'"path": "{name}", "version": "{version}", "usual": {usual}, "venv": {venv}'
            (path := tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            path.write_text(f"#!/bin/sh\n{only_if} && echo '{{{facts}}}'\n", encoding="utf-8")
            path.chmod(0o755)

        return python

    VERSIONS = ("3.97", "3.98")  # so the Python of these tests is one that will not do

    def test_the_running_one_comes_first(self, python):
        python("python3.98", "3.98")
        assert make.find_python([THIS, "3.98"])["version"] == THIS

    @pytest.mark.parametrize("name", ["python3.97", "python", "py", "versions/3.97.1/bin/python"])
    def test_one_that_works_is_found_among_those_that_do_not(self, python, name):
        python("python3", "3.99")
        python("python3.98", "3.98", usual="false")
        python("versions/3.98.0/bin/python", "3.98", only_if="false")
        python(name, "3.97", only_if='[ "$1" = -3.97 ]' if name == "py" else "true")
        assert make.find_python(self.VERSIONS)["path"] == name

    @pytest.mark.parametrize(
        ("version", "advice"), [("3.99", "get Python 3.98"), ("3.97", "install python3.97-venv")]
    )
    def test_otherwise_one_line_says_what_to_get(self, python, version, advice, capsys):
        python("python3", version, venv="false")
        with pytest.raises(SystemExit):
            make.find_python(self.VERSIONS)
        (line,) = capsys.readouterr().err.splitlines()
        assert advice in line


class TestPreparingAnEnvironment:
    @pytest.fixture(autouse=True)
    def environment(self, tmp_path, monkeypatch):
        """Real environments, into which the installer puts two empty packages."""
        self.folder, self.steps, self.online = tmp_path / "env", [], True
        succeeds = make.succeeds

        def without_pip(*command):
            if "venv" not in command:
                return succeeds(*command)
            self.steps.append("venv")
            return succeeds(*command, "--without-pip")

        def pretend(environment, extras):
            self.steps.append(" ".join(["install", *extras]))
            for name in ("pip", "solver") if self.online else ():
                add_package(environment.folder, name)
            return self.online

        monkeypatch.setattr(make, "succeeds", without_pip)
        monkeypatch.setattr(make, "IMPORT_THE_APP", "import solver")
        monkeypatch.setattr(make.Environment, "_install", pretend)

    def prepare(self, *extras):
        self.steps.clear()
        make.Environment(self.folder, [THIS]).prepare(*extras)
        return self.steps

    @pytest.mark.parametrize(
        ("name", "installed", "program"),
        [("run", "install", "pvcviz(.exe)? app"), ("test", "install test", "-m pytest")],
    )
    def test_in_a_new_clone_a_task_sets_one_up_first(self, name, installed, program, monkeypatch):
        def hand_over(*command):
            raise SystemExit(" ".join(map(str, command)))

        monkeypatch.setenv("VENV", str(self.folder))
        monkeypatch.chdir(ROOT)
        monkeypatch.setattr(make, "check", lambda *command: None)
        monkeypatch.setattr(make, "javascript", lambda: None)
        monkeypatch.setattr(make, "hand_over", hand_over)
        with pytest.raises(SystemExit, match=f"^{re.escape(str(self.folder))}.*{program}.* -x$"):
            make.main(name, "-x")
        assert self.steps == ["venv", installed]

    def test_only_what_is_missing_is_installed(self, monkeypatch):
        assert self.prepare("test") == ["venv", "install test"]
        assert self.prepare() == []
        assert self.prepare("bench") == ["install bench test"]
        shutil.rmtree(packages_of(self.folder) / "solver-1.dist-info")
        assert self.prepare() == ["install bench test"]
        monkeypatch.setattr(make, "project", lambda: "changed")
        assert self.prepare() == ["install bench test"]

    @pytest.mark.parametrize("lost", ["python", "solver.py", "solver-1.dist-info/RECORD"])
    def test_a_broken_one_is_rebuilt_and_the_users_files_stay(self, lost):
        self.prepare()
        (self.folder / "notes.txt").touch()
        python = make.Environment(self.folder, [THIS]).python
        (python if lost == "python" else packages_of(self.folder) / lost).unlink()
        assert self.prepare() == ["venv", "install"]
        assert (self.folder / "notes.txt").exists()

    def test_one_that_was_moved_is_rebuilt(self):
        self.prepare()
        self.folder = self.folder.rename(self.folder.with_name("moved"))
        assert self.prepare() == ["venv", "install"]

    def test_a_failed_installation_removes_a_new_one_and_keeps_a_working_one(self):
        self.online = False
        with pytest.raises(SystemExit):
            self.prepare()
        assert not self.folder.exists()
        self.online = True
        self.prepare()
        self.online = False
        with pytest.raises(SystemExit):
            self.prepare("test")
        assert self.prepare() == []

    @pytest.mark.parametrize("linked", [False, pytest.param(True, marks=posix)])
    def test_another_folder_or_a_shared_environment_is_never_deleted(self, linked, capsys):
        (self.folder / "lib").mkdir(parents=True)
        (self.folder / "lib/thesis.tex").touch()
        if linked:
            (self.folder / "pyvenv.cfg").touch()
            self.folder.symlink_to(self.folder.rename(self.folder.with_name("shared")))
        with pytest.raises(SystemExit):
            self.prepare()
        assert "name another folder in VENV" in capsys.readouterr().err
        assert self.steps == [] and (self.folder / "lib/thesis.tex").exists()


def test_on_windows_the_script_waits_for_its_task_and_passes_the_status_on(monkeypatch):
    monkeypatch.setattr(make, "WINDOWS", True)
    monkeypatch.delattr(os, "execv")
    monkeypatch.setattr(make.signal, "signal", lambda *_: None)
    with pytest.raises(SystemExit, match=r"^7$"):
        make.hand_over(sys.executable, "-c", "raise SystemExit(7)")


def test_uv_gets_the_index_that_pip_would_use():
    config = ":env:.index-url='http://localhost/b'\nglobal.index-url='http://localhost/a'\n"
    assert make.uv_settings(config) == {"UV_DEFAULT_INDEX": "http://localhost/b"}
    assert make.uv_settings(config + "install.no-index='true'") is None
