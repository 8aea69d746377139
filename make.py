"""Set up an environment for pvcviz, and run a task in it. The Makefile calls this file.

    python3 make.py TASK [ARGUMENTS]        on Windows: py make.py TASK [ARGUMENTS]

    run      open the app
    test     every check
    quick    the checks that need no browser, server or Node
    lint     ruff and mypy
    bench    the benchmarks
    lowest   the tests that need no browser, on the lowest versions allowed

The environment is .venv, or the folder that the variable VENV names.
"""

# This file must start on a Python that pvcviz cannot use, so it keeps to the standard library
# and the syntax of Python 3.6.

import hashlib
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator, NoReturn, Sequence

ROOT = Path(__file__).resolve().parent
WINDOWS = os.name == "nt"
# All that venv and the installers put at the top of an environment. Nothing else is deleted.
FOLDERS = ("bin", "Scripts", "lib", "Lib", "lib64", "include", "Include", "etc", "share")
FILES = (".gitignore", ".lock", "installed", "installed-test", "installed-bench", "pyvenv.cfg")

# OR-Tools has wheels for the usual 64-bit CPython only, and none for Windows on Arm.
DESCRIBE_PYTHON = """
import importlib.util, json, sys, sysconfig
print(json.dumps({
    "path": getattr(sys, "_base_executable", sys.executable),
    "version": "%d.%d" % sys.version_info[:2],
    "usual": sys.implementation.name == "cpython" and sys.maxsize > 2**32
        and sysconfig.get_platform() != "win-arm64"
        and not sysconfig.get_config_var("Py_GIL_DISABLED"),
    "venv": bool(importlib.util.find_spec("ensurepip")),
}))
"""
# Fails if a package has lost a file, as after an installation that was cut short.
LIST_PACKAGES = """
import csv, glob, json, os, sysconfig
site, names = sysconfig.get_path("purelib"), []
for info in glob.glob(os.path.join(glob.escape(site), "*.dist-info")):
    with open(os.path.join(info, "RECORD"), encoding="utf-8", newline="") as record:
        for row in csv.reader(record):
            path = os.path.join(site, *row[:1])
            if not path.endswith(".pyc") and len(path) < 260:  # Windows may refuse a longer one
                os.lstat(path)
    names.append(os.path.basename(info))
print(json.dumps(names))
"""
IMPORT_THE_APP = "import ortools.sat.python.cp_model, pvcviz.cli.commands, streamlit"


def say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def stop(line: str) -> NoReturn:
    say(line)
    sys.exit(1)


def succeeds(*command: object, **variables: str) -> bool:
    return subprocess.call(list(map(str, command)), cwd=ROOT, env={**os.environ, **variables}) == 0


def output_of(*command: object) -> "str | None":
    """What a command prints, or None if it fails or cannot start."""
    try:
        printed = subprocess.check_output(
            list(map(str, command)), stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
    except (OSError, subprocess.CalledProcessError):
        return None
    return printed.decode(errors="replace")


def answer_of(python: Sequence[object], program: str) -> object:
    lines = (output_of(*python, "-I", "-c", program) or "").splitlines()
    try:
        return json.loads(lines[-1])
    except (IndexError, ValueError):
        return None


def project() -> str:
    return (ROOT / "pyproject.toml").read_text(encoding="utf-8")


def supported_versions() -> "list[str]":
    """From requires-python, oldest first."""
    [(first, past)] = re.findall(r'requires-python = ">=3\.(\d+),<3\.(\d+)"', project())
    return [f"3.{minor}" for minor in range(int(first), int(past))]


def lowest_versions() -> "list[str]":
    """Each dependency, pinned to its lower bound."""
    [listed] = re.findall(r"(?ms)^dependencies = \[(.*?)^\]", project())
    return [f"{name}=={bound}" for name, bound in re.findall(r'"([\w.-]+)[>=]=([\d.]+)', listed)]


def candidates(versions: Sequence[str]) -> "Iterator[list[str]]":
    """The commands that may start a Python: this one, and then the others, newest first."""
    yield [sys.executable]
    pyenv = Path(os.environ.get("PYENV_ROOT") or os.path.expanduser("~/.pyenv"))
    for version in [*reversed(versions), "3", ""]:
        for folder in os.get_exec_path():
            found = shutil.which(f"python{version}", path=folder)
            if found:
                yield [found]
        if version in versions:
            launcher = shutil.which("py")
            if launcher:
                yield [launcher, f"-{version}"]
            # pyenv's own commands start only the version that is selected.
            yield from ([str(path)] for path in pyenv.glob(f"versions/{version}.*/bin/python"))


def suitable(python: Sequence[object], versions: Sequence[str]) -> "dict[str, str] | None":
    facts = answer_of(python, DESCRIBE_PYTHON)
    if isinstance(facts, dict) and facts["usual"] and facts["version"] in versions:
        return facts
    return None


def find_python(versions: Sequence[str]) -> "dict[str, str]":
    lacks_venv = None
    for command in candidates(versions):
        facts = suitable(command, versions)
        if facts and facts["venv"]:
            return facts
        lacks_venv = lacks_venv or facts
    if lacks_venv:
        version = lacks_venv["version"]
        stop(f"Python {version} here cannot make an environment: install python{version}-venv.")
    span = versions[0] if len(versions) == 1 else f"{versions[0]} to {versions[-1]}"
    stop(
        f"This needs 64-bit Python {span}, and found none: get Python {versions[-1]}"
        f"{' for x64' if WINDOWS else ''} from python.org or your package manager."
    )


class Environment:
    """A virtual environment. Its file `installed` records the last installation that worked."""

    def __init__(self, folder: Path, versions: Sequence[str], pins: Sequence[str] = ()) -> None:
        self.folder, self.versions, self.pins = folder, versions, pins
        self.python = self.command("python")

    def command(self, name: str) -> Path:
        return self.folder / (f"Scripts/{name}.exe" if WINDOWS else f"bin/{name}")

    def prepare(self, *extras: str) -> None:
        """Install what is missing, and start again if the environment is broken."""
        record, packages = self._record(), self._packages()
        wanted = sorted({*extras, *record.get("extras", ())})
        # The commands of an environment that was moved or copied still start the old Python.
        if packages is not None and record.get("folder") in (None, [str(self.folder.resolve())]):
            up_to_date = all(record.get(key) == fact for key, fact in self._facts(wanted).items())
            if up_to_date and set(record["packages"]) <= set(packages):
                return
            if not self._install(wanted):
                stop(f"The installation failed, for the reason above. {self.folder} is kept.")
            if output_of(self.python, "-I", "-c", IMPORT_THE_APP) is not None:
                self.note_installed(wanted)
                return
        self._build(wanted)

    def note_installed(self, extras: Sequence[str]) -> None:
        record = {**self._facts(extras), "packages": self._packages() or []}
        (self.folder / "installed").write_text(json.dumps(record), encoding="utf-8")

    def _facts(self, extras: Sequence[str]) -> "dict[str, list[str]]":
        return {
            "folder": [str(self.folder.resolve())],
            "project": [str(ROOT), hashlib.sha256(project().encode()).hexdigest()],
            "extras": list(extras),
        }

    def _record(self) -> "dict[str, list[str]]":
        try:
            return json.loads((self.folder / "installed").read_bytes())
        except (OSError, ValueError):
            return {}

    def _packages(self) -> "list[str] | None":
        """What is installed, or None if the environment is missing or broken."""
        names = suitable([self.python], self.versions) and answer_of([self.python], LIST_PACKAGES)
        if isinstance(names, list) and any(name.startswith("pip-") for name in names):
            return names
        return None

    def _build(self, extras: Sequence[str]) -> None:
        python = find_python(self.versions)
        if any(not path.is_dir() for path in self.folder.rglob("*")) or self.folder.is_file():
            self._check_it_may_go()
            say(f"{self.folder} is broken or unfinished, so it is built again.")
            self._remove()
        say(f"Making {self.folder} with Python {python['version']}, {python['path']}.")
        if not (
            succeeds(python["path"], "-m", "venv", self.folder.resolve())
            and self._install(extras)
            and succeeds(self.python, "-I", "-c", IMPORT_THE_APP)
        ):
            self._remove()
            stop("The installation failed, for the reason above, and was undone.")
        self.note_installed(extras)

    def _check_it_may_go(self) -> None:
        remedy = "Move it away, or name another folder in VENV."
        if not (self.folder / "pyvenv.cfg").is_file():
            stop(f"{self.folder} is not a virtual environment, so it is left alone. {remedy}")
        if self.folder.is_symlink():
            stop(f"{self.folder} links to a broken environment, which others may share. {remedy}")

    def _remove(self) -> None:
        for path in (self.folder / name for name in FOLDERS + FILES):
            if path.is_symlink() or path.is_file():
                path.unlink()
            elif path.is_dir():
                shutil.rmtree(path)
        if self.folder.is_dir() and not self.folder.is_symlink() and not os.listdir(self.folder):
            self.folder.rmdir()

    def _install(self, extras: Sequence[str]) -> bool:
        """With uv, which is many times faster than pip. With pip wherever uv fails."""
        say("Installing pvcviz and the packages that it needs.")
        wanted = ["--editable", f".[{','.join(extras)}]" if extras else ".", *self.pins]
        pip = [self.python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        # Python compiles a module on its first import, unless it is told to keep nothing.
        compiling = ["--compile-bytecode"] if sys.dont_write_bytecode else []
        settings = uv_settings(output_of(self.python, "-m", "pip", "config", "list") or "")
        with tempfile.TemporaryDirectory() as folder:
            if settings is not None:
                output_of(*pip, "--retries=1", "--only-binary=uv", "--target", folder, "uv")
                for uv in Path(folder).glob("*/uv.exe" if WINDOWS else "bin/uv"):
                    options = ["--quiet", "--python", self.python, *compiling]
                    if succeeds(uv, "pip", "install", *options, *wanted, **settings):
                        return True
                    say("uv could not install them, so pip tries.")
        return succeeds(*pip, *wanted)


def uv_settings(pip_config: str) -> "dict[str, str] | None":
    """pip's index, proxy and certificates, as uv takes them. None if pip may use no index."""
    found = re.findall(r"(?m)^(global|install|:env:)\.([\w-]+)='(.*)'", pip_config)
    found.sort(key=lambda setting: ["global", "install", ":env:"].index(setting[0]))
    pip = {key: value.replace("\\\\", "\\") for _, key, value in found}
    if "no-index" in pip:
        return None
    names = {"index-url": "UV_DEFAULT_INDEX", "proxy": "HTTPS_PROXY", "cert": "SSL_CERT_FILE"}
    return {names[key]: pip[key] for key in names if key in pip}


def check(*command: object) -> None:
    say(" ".join(map(str, command)))
    if not succeeds(*command):
        sys.exit(1)


def hand_over(*command: object) -> NoReturn:
    """End with this command, which then takes Ctrl-C for itself."""
    words = list(map(str, command))
    if not WINDOWS:
        os.execv(words[0], words)
    # There exec would give the prompt back while the command still runs.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(words))


def lint(environment: Environment) -> None:
    environment.prepare("test")
    for tool in ("ruff check .", "ruff format --check .", "mypy"):
        check(environment.python, "-m", *tool.split())


def javascript() -> None:
    npm, stamp = shutil.which("npm"), ROOT / "node_modules" / "installed"
    if not (npm and shutil.which("node")):
        say("The JavaScript is not checked: that needs Node 18 or later, with npm.")
        if os.environ.get("CI"):
            sys.exit(1)
        return
    if not stamp.exists() or stamp.stat().st_mtime < (ROOT / "package.json").stat().st_mtime:
        check(npm, "install", "--no-package-lock", "--no-audit", "--no-fund", "--loglevel=error")
        stamp.touch()
    check(npm, "test")


def main(task: str = "", *arguments: str) -> None:
    folder = ROOT / os.path.expanduser(os.environ.get("VENV") or ".venv")
    versions = supported_versions()
    environment = Environment(folder, versions)
    pytest = ["-m", "pytest", "-n", "2", "--dist", "worksteal"]
    if task == "run":
        environment.prepare()
        hand_over(environment.command("pvcviz"), "app", *arguments)
    os.chdir(ROOT)
    if task == "test":
        lint(environment)
        javascript()
        hand_over(environment.python, *pytest, *arguments)
    elif task == "quick":
        lint(environment)
        hand_over(
            environment.python, *pytest, "-m", "not slow", "--ignore=tests/browser", *arguments
        )
    elif task == "lint":
        lint(environment)
    elif task == "javascript":
        javascript()
    elif task == "bench":
        environment.prepare("bench")
        hand_over(environment.python, "-m", "benchmarks", *arguments)
    elif task == "lowest":
        # Old releases have wheels for the oldest Python only.
        lowest = Environment(Path(f"{folder}-lowest"), versions[:1], lowest_versions())
        lowest.prepare("test")
        hand_over(lowest.python, *pytest, "--ignore=tests/browser", *arguments)
    else:
        say(__doc__)
        sys.exit(0 if task in ("", "-h", "--help") else 2)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
    except OSError as error:
        stop(f"make.py: {error}")
