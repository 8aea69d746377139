import json
import shlex
from dataclasses import dataclass

import pytest

from pvcviz.cli import main


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert (self.status, self.err) == (0, "")
        return json.loads(self.out)


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run a command line in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        with pytest.raises(SystemExit) as exit:
            main(shlex.split(line, comments=True))
        return Run(exit.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def launches(monkeypatch):
    """The arguments with which the server would have been started."""
    calls = []
    monkeypatch.setattr(
        "pvcviz.views.shell.launch.launch", lambda *arguments: calls.append(arguments)
    )
    return calls
