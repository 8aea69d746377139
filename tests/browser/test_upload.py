from playwright.sync_api import expect

from tests.browser.canvas import Hand
from tests.browser.kept import work


def choose(app, title, option):
    app.pick(app.page.locator(".st-key-upload-report").get_by_role("combobox", name=title), option)


def test_an_upload_is_reported_and_can_be_read_otherwise_without_losing_work(app, tmp_path):
    # Not a file on disk, because Windows allows no such name.
    lists = {"name": "<b>*mine*.txt", "mimeType": "text/plain", "buffer": b"a b c\nb c d\na b d\n"}
    (table := tmp_path / "towns.csv").write_text("id;weight;cost\na;2,5;1\nb;-4;7\n")
    (broken := tmp_path / "cut.graphml").write_text("<graphml><graph>")
    report = app.page.locator(".st-key-upload-report")
    app.open("/?sample=bounded-degree-k4")

    app.upload(lists)
    app.page.get_by_role("button", name="the rest as edge data").click()
    expect(report).to_contain_text("<b>*mine*.txt (Edge list): 3 vertices and 2 edges")
    expect(report).to_contain_text("Dropped 1 repeated edge")
    choose(app, "Format", "Adjacency list")
    expect(report).to_contain_text("4 vertices and 5 edges; every vertex weighs 1")

    app.goto_view("Insert")
    Hand(app).click((0.1, 0.5))
    Hand(app).drag("e", "a")
    app.goto_view("Graph")
    report.locator("input[type=file]").set_input_files(table)
    floating = app.page.locator(".st-key-pvc-floating")
    expect(floating).to_contain_text("towns.csv, line 3: vertex b has a negative weight")
    choose(app, "Weights", "cost")
    expect(report).to_contain_text("the weights come from “cost”")
    app.settle()
    assert [vertex.weight for vertex in work(app).vertices] == [1, 7, 1, 1, 1]
    assert (work(app).inserted, list(work(app).neighbours["e"])) == (("e",), ["a"])

    before = work(app)
    assert before.k == 4
    app.upload(broken)
    expect(floating).to_contain_text("the XML ends early")
    expect(report.get_by_role("combobox", name="Format")).to_be_visible()
    assert work(app) == before

    app.page.get_by_role("button", name="Undo").click()
    app.settle()
    assert [vertex.weight for vertex in work(app).vertices] == [1, 1, 1, 1, 1]
    expect(report).to_have_count(0)
