from playwright.sync_api import expect

from tests.browser.kept import work


def pick(app, reading):
    app.page.get_by_role("button", name=reading).click()
    expect(app.page.get_by_role("button", name=reading)).to_have_count(0)
    app.settle()


def test_a_doubted_file_opens_only_as_the_visitor_says(app, tmp_path):
    (slip := tmp_path / "slip.csv").write_text("from,to,toll\n<b>,Gate,5\ngate,Yard,6\n")
    dialog, report = app.page.get_by_role("dialog"), app.page.locator(".st-key-upload-report")
    app.open("/")
    before = app.headline.inner_text()

    app.upload(slip)
    expect(dialog.locator(".pvc-counts")).to_have_text(
        ["4 vertices, 2 edges", "3 vertices, 2 edges"]
    )
    assert (
        dialog.locator("img").evaluate_all("all => all.map((i) => i.naturalWidth > 0)")
        == [True] * 2
    )
    dialog.press("Escape")  # a dialog shows before it takes the focus
    expect(dialog).to_have_count(0)
    app.settle()
    assert app.headline.inner_text() == before

    app.upload(slip)
    pick(app, "the names merged")
    assert [vertex.id for vertex in work(app).vertices] == ["<b>", "Gate", "Yard"]
    expect(report).to_contain_text("look like one. You chose to read it with the names merged.")
    app.pick(report.get_by_role("combobox", name="Weight of"), "toll")
    expect(report).to_contain_text("the weights come from")
    app.settle()
    assert [vertex.weight for vertex in work(app).vertices] == [5, 6, 1]

    (lines := tmp_path / "lines.csv").write_text("line,town,next,km\nred,a,b,7\nred,b,c,9\n")
    app.upload(lines)
    for role, title in [("Edges to", "next"), ("Edges from", "town")]:
        app.pick(dialog.get_by_role("combobox", name=role), title)
        expect(dialog.get_by_role("button", name="these columns")).to_be_enabled()
        app.settle()
    pick(app, "these columns")
    assert work(app).edges == (("a", "b"), ("b", "c"))


def test_pasted_text_is_read_as_a_file_is_and_stays_if_it_is_refused(app):
    box = app.page.get_by_label("The graph as text")
    app.open("/")
    app.page.get_by_role("tab", name="Text").click()
    app.settle()

    def paste(text):
        box.fill(text)
        box.press("Control+Enter")

    paste("edges = [(1, 2), (1, 3)")
    expect(app.page.locator(".st-key-pvc-floating")).to_contain_text("line 1: expected")
    app.settle()
    expect(box).to_have_value("edges = [(1, 2), (1, 3)")
    expect(app.page.locator(".st-key-upload-report")).not_to_contain_text("line 1: expected")

    paste("4 3\n1 2\n2 3\n2 4")
    expect(app.page.get_by_role("dialog")).to_be_visible()
    expect(app.page.get_by_text("line 1: expected")).to_have_count(0)
    pick(app, "a count of 4 vertices and 3 edges")
    assert (len(work(app).vertices), len(work(app).edges)) == (4, 3)
    expect(box).to_have_value("1 = 1\n2 = 1\n3 = 1\n4 = 1\n\n1 - 2\n2 - 3\n2 - 4")

    box.press("Control+A")
    box.press_sequentially("x - y - z")
    box.press("Control+A")
    box.press("Control+C")
    box.press("Control+V")  # into the box, so it opens nothing
    expect(box).to_have_value("x - y - z")
    box.fill("p - q")
    app.page.get_by_role("tab", name="Old cover").click()
    app.settle()
    assert list(work(app).by_id) == ["p", "q"]
    app.page.keyboard.press("Control+V")
    expect(app.page.locator(".st-key-upload-report")).to_contain_text("3 vertices and 2 edges")
    app.settle()
    assert list(work(app).by_id) == ["x", "y", "z"]
