"""What a teacher and a researcher come to do, from the first page to what they take away."""

from itertools import pairwise

import openpyxl
from click.testing import CliRunner
from playwright.sync_api import expect

from pvcviz.cli.commands import pvcviz
from tests.browser.canvas import Hand
from tests.browser.playing import Playing

SPAN = """(root) => root.pvc.locate("4").x - root.pvc.locate("1").x"""


def button(app, name):
    return app.page.get_by_role("button", name=name)


def test_a_teacher_draws_inserts_an_edge_and_presents_why_s2_wins(app, tmp_path):
    app.open()
    button(app, "New graph").click()
    expect(app.headline).to_contain_text("The graph is empty")
    hand, across = Hand(app), [0.2, 0.35, 0.5, 0.65]
    expect(hand.caption).to_contain_text("The graph is empty")
    for place in [(x, 0.4) for x in across] + [(x, 0.75) for x in reversed(across)]:
        hand.click(place)
    for u, v in pairwise(hand.drawn()["weights"]):
        hand.drag(u, v)
    assert len(hand.drawn()["edges"]) == 7

    app.goto_view("Insert")
    hand.insert("edge")
    assert hand.drawn()["inserted"] == ["a", "b"]
    hand.drag("a", "2")
    hand.drag("b", "5")
    assert {"2-a", "5-b"} < set(hand.drawn()["edges"])
    app.goto_view("Compare")
    expect(hand.caption).to_contain_text("S² wins, 3 against 4")
    hand.keys("ArrowRight")
    expect(app.player).to_have_attribute("data-step", "1")

    app.open_exported_lesson(tmp_path / "lesson.html")
    lesson = Playing(app.page)
    lesson.button("Present").click()
    lesson.press("End")
    expect(lesson.caption).to_contain_text("weighs 3")
    # Two panes must still be large enough for the back of the room.
    app.page.wait_for_function(f"({SPAN})(document.querySelector('.pvc-presenting')) > 250")


def test_a_researcher_finds_the_faulty_step_and_repeats_it_outside_the_app(
    app, tmp_path, monkeypatch, capsys
):
    book = openpyxl.Workbook()
    edges, vertices = book.active, book.create_sheet("Vertices")
    for row in [("source", "target"), *pairwise("pqrs")]:
        edges.append(row)
    for row in [("id", "weight"), *zip("pqrs", [9, 8, 7, 6], strict=True)]:
        vertices.append(row)
    book.save(tmp_path / "sites.xlsx")
    app.open()
    app.upload(tmp_path / "sites.xlsx")
    expect(app.headline).to_contain_text("old optimum 7")
    button(app, "Increment").click()
    expect(app.headline).to_contain_text("old optimum 6")
    app.page.get_by_role("radio", name="as printed").click()
    app.settle()

    app.goto_view("Lab")
    button(app, "Start").click()
    expect(button(app, "Open in the explorer")).to_be_visible()
    app.settle()
    expect(app.page.locator("[data-testid=stCode] code")).to_have_count(2)
    shell, python = app.page.locator("[data-testid=stCode] code").all_inner_texts()
    button(app, "Open in the explorer").click()
    expect(Hand(app).caption).to_contain_text("the printed line 2 stops at level 3")
    expect(app.headline).to_contain_text("result 1 · true optimum 0")

    monkeypatch.chdir(tmp_path)
    exec(python, {})
    from_python = capsys.readouterr().out
    assert "breaks Property 1" in from_python
    hunted, solved = (CliRunner().invoke(pvcviz, line.split()[1:]) for line in shell.splitlines())
    assert from_python in hunted.stdout
    assert "weight 1; no cover is below 0" in " ".join(solved.stdout.split())
