import json
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    "line",
    [
        "info new.txt",
        "solve new.txt -k 3",
        "reopt old.txt new.txt -k 3",
        "reopt old.txt new.txt -k 3 --epsilon 1",
        "repair old.txt new.txt -k 3",
    ],
)
def test_each_command_prints_a_doubt_and_its_json_carries_it(run, line):
    Path("old.txt").write_text("Gate Hall\nHall Yard\n")
    Path("new.txt").write_text("Gate Hall\nHall Yard\nYard gate\n")
    for done in (run(line), run(f"{line} --json")):
        assert done.status == 0
        assert done.err.startswith("Doubt: new.txt: The names “Gate”, “gate”")
    (doubt,) = json.loads(done.out)["doubts"]
    assert "“Gate”, “gate”" in doubt


def test_the_encoding_can_be_given(run):
    Path("g.txt").write_bytes("Łódź Plzeň\nŁódź Győr\n".encode("cp1250"))
    assert "--encoding" in run("export g.txt -o g.graphml").err
    assert run("export g.txt -o g.graphml --encoding cp1250").err == ""
    told = run("solve g.txt -k 2 --encoding cp1250 --json").json
    assert (told["cover"], told["doubts"]) == (["Łódź"], [])
    assert run("info g.txt --encoding none").status == 2
