"""Virtual environments that cost no download, because they borrow this one's packages."""

import os
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

SCRIPTS = Path(sysconfig.get_path("scripts"))


def packages_of(folder):
    return Path(sysconfig.get_path("purelib", "venv", vars={"base": folder}))


def borrowing(folder, *more):
    """Make an environment that also imports from `more`. Returns the folder of its commands."""
    venv.create(folder, symlinks=os.name != "nt")
    borrowed = "\n".join(map(str, [*more, *site.getsitepackages()]))
    (packages_of(folder) / "borrowed.pth").write_text(borrowed, encoding="locale")
    return Path(sysconfig.get_path("scripts", "venv", vars={"base": folder}))


def install(source, folder):
    """Install pvcviz alone into a new environment, and return the folder of its commands."""
    commands = borrowing(folder)
    python = commands / ("python.exe" if os.name == "nt" else "python")
    options = ["--no-deps", "--no-index", "--no-build-isolation", "--no-compile"]
    output(python, "-m", "pip", "install", "--ignore-installed", *options, source, cwd=folder)
    return commands


def output(*command, cwd, **variables):
    """What a command prints, which must succeed. It cannot import the clone by PYTHONPATH."""
    variables = {**os.environ, "PYTHONPATH": "", "PYTHONIOENCODING": "utf-8", **variables}
    done = subprocess.run(command, cwd=cwd, env=variables, capture_output=True)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    return done.stdout.decode()


def wheel(project, folder):
    output(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=project)
    return next(folder.glob("*.whl"))
