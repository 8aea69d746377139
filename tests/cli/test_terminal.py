"""What only a real process shows: signals, pipes, encodings and the terminal."""

import os
import signal
import subprocess
import sys

import networkx as nx
import pytest

pty = pytest.importorskip("pty")

COMMAND = [sys.executable, "-m", "pvcviz.cli"]


def test_a_long_solve_shows_progress_on_a_terminal_and_stops_at_ctrl_c(tmp_path):
    nx.write_edgelist(nx.random_regular_graph(3, 600, seed=1), tmp_path / "hard.txt")
    screen, terminal = pty.openpty()
    line = [*COMMAND, "solve", "hard.txt", "-k", "3", "--time-limit", "100"]
    with subprocess.Popen(line, cwd=tmp_path, stdout=subprocess.PIPE, stderr=terminal) as solver:
        os.close(terminal)
        shown = b""
        while b"Solving exactly" not in shown:
            shown += os.read(screen, 1000)
        solver.send_signal(signal.SIGINT)
        assert (solver.stdout.read(), solver.wait()) == (b"", -signal.SIGINT)
    os.close(screen)


def test_a_closed_pipe_ends_the_command_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, "info", "s2-wins"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, b"")


def test_an_ascii_terminal_gets_the_symbols_spelt_out_and_nothing_heavy_is_loaded():
    settings = os.environ | {"PYTHONIOENCODING": "ascii", "PYTHONPROFILEIMPORTTIME": "1"}
    done = subprocess.run([*COMMAND, "reopt", "s2-wins"], env=settings, capture_output=True)
    assert b"(rho = 2)" in done.stdout and b"w(S2)" in done.stdout
    loaded = {line.split("|")[-1].strip() for line in done.stderr.decode().splitlines()}
    assert "networkx" in loaded
    assert not loaded & {"streamlit", "ortools", "scipy", "openpyxl", "plotly", "tqdm"}
