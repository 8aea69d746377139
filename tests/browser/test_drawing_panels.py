"""The panels of the Graph and Insert views stay in step with the canvas."""

import re

from playwright.sync_api import expect

from tests.browser.canvas import Hand


def press(app, name, role="button"):
    app.page.get_by_role(role, name=name).last.click()
    app.settle()


def fill(app, label, text):
    app.page.get_by_label(label, exact=True).fill(text)


def choose(app, label, option):
    box = app.page.get_by_role("combobox", name=label)
    app.bring_into_view(box)
    box.click()
    box.fill(option)
    app.page.get_by_role("option", name=option, exact=True).click()
    app.settle()


def type_in_table(app, table, row, text):
    """Into the second column of a row, counted from 0. Columns have no fixed width to aim at."""
    grid = app.page.get_by_test_id("stDataFrame").nth(table)
    app.bring_into_view(grid)
    cell = {"x": 60, "y": 35 * row + 52}
    grid.hover(position=cell)
    grid.click(position=cell)
    expect(grid.locator("td[aria-selected=true]:first-of-type:focus")).to_be_attached()
    app.page.keyboard.press("ArrowRight")
    expect(grid.locator("td[aria-selected=true]:nth-of-type(2):focus")).to_be_attached()
    app.page.keyboard.press("Enter")
    field = app.page.locator("#portal").locator("input, textarea")
    field.fill(text)
    field.press("Enter")
    app.settle()


def test_generator_layout_text_tables_and_a_cover_picked_by_hand(app):
    app.open("/")
    hand, page = Hand(app), app.page
    press(app, "Generate")
    choose(app, "Kind of graph", "Regular graph")
    fill(app, "Vertices", "7")
    press(app, "Replace the graph")
    expect(page.get_by_role("alert")).to_contain_text("must be even")
    expect(page.get_by_test_id("stPopoverBody").get_by_role("alert")).to_be_in_viewport(ratio=1)
    fill(app, "Vertices", "8")
    press(app, "Replace the graph")
    assert len(hand.drawn()["edges"]) == 12
    press(app, "Generate")
    hand.click((0.03, 0.9))
    expect(page.get_by_test_id("stPopoverBody")).to_have_count(0)
    assert len(hand.drawn()["weights"]) == 8
    press(app, "Layout")
    press(app, "Grid", "menuitem")
    assert hand.drawn()["places"]["5"] == [120, 120]

    press(app, "Text", "tab")
    text = page.get_by_label("The graph as text")
    expect(text).to_have_value(re.compile("8 = 1"))
    text.fill("1 - 2 - 3 - 4 - 5\n2 = 2\n4 = minus")
    text.press("Control+Enter")
    expect(page.get_by_role("alert")).to_contain_text("Line 3")
    expect(text).to_have_value(re.compile("minus"))
    text.fill("1 - 2 - 3 - 4 - 5\n2 = 2")
    text.press("Control+Enter")
    expect(hand.caption).to_contain_text("{3} meets every 3-path and weighs 1")
    hand.button("Undo").click()
    hand.drawn()  # until the run ends, the page holds the former text box too
    expect(text).to_have_value(re.compile("8 = 1"))
    hand.button("Redo").click()
    hand.drawn()

    press(app, "Tables", "tab")
    type_in_table(app, 0, 2, "2")
    type_in_table(app, 1, 3, "1")
    graph = hand.drawn()
    assert (graph["weights"]["3"], graph["edges"]) == (2, ["1-2", "1-4", "2-3", "3-4"])
    hand.button("Undo").click()

    press(app, "Old cover", "tab")
    press(app, "Empty the cover")
    expect(hand.caption).to_contain_text("not a cover: it misses the 3-path 1–2–3")
    hand.button("Pick cover").click()
    hand.click("2")
    hand.click("4")
    expect(hand.caption).to_contain_text("it weighs 3, and the optimum 2")
    expect(page.get_by_role("tabpanel", name="Old cover")).to_contain_text("= 1.75 times")
    press(app, "Let the solver choose")
    expect(hand.caption).to_contain_text("weighs 2: it is proven")


def test_inserting_by_form_file_and_table(app, tmp_path):
    app.open("/insert?sample=erratum-algorithm-3")
    hand, page = Hand(app), app.page
    type_in_table(app, 0, 0, "6")
    assert hand.drawn()["weights"]["a"] == 6
    type_in_table(app, 1, 0, "nobody")
    expect(page.get_by_role("alert")).to_contain_text("no vertex 'nobody'")
    type_in_table(app, 1, 0, "y")
    expect(page.get_by_role("alert")).to_contain_text("x–y would change the old graph")

    press(app, "Insert a graph")
    press(app, "Generator", "radio")
    choose(app, "Attach its first vertex to", "y")
    page.get_by_text("Its vertices get letters").click()
    press(app, re.compile("^Insert$"))
    assert hand.drawn()["edges"] == ["a-x", "a-y", "b-c", "b-y", "c-d", "d-e"]

    press(app, "Remove the insertion")
    file = tmp_path / "new.txt"
    file.write_text("n x\nn m\n")
    press(app, "Insert a graph")
    press(app, "File", "radio")
    page.get_by_test_id("stPopoverBody").locator("input[type=file]").set_input_files(file)
    expect(page.get_by_text("is in use already")).to_contain_text("The name x")
    page.get_by_text("They are the same vertices").click()
    app.settle()
    press(app, re.compile("^Insert$"))
    graph = hand.drawn()
    assert (graph["inserted"], graph["edges"]) == (["n", "m"], ["m-n", "n-x"])
