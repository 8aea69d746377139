import csv
import io
import re
from xml.etree import ElementTree

import networkx as nx
from PIL import Image
from playwright.sync_api import expect

import pvcviz
from pvcviz import samples
from pvcviz.export import export


def main(app):
    return app.page.get_by_test_id("stMain")


def button(app, name):
    return main(app).get_by_role("button", name=name)


def fill(app, label, value):
    field = main(app).get_by_label(label, exact=True)
    field.fill(str(value))
    field.press("Enter")
    app.settle()


def arrive(app, title):
    app.page.wait_for_selector(f'.pvc-finished[data-view="{title}"]', state="attached")
    app.settle()


def download(app, control):
    with app.page.expect_download() as event:
        control.click()
    return event.value.path().read_bytes()


def test_a_hunt_stops_and_resumes_and_its_counterexample_opens(app):
    app.open("/lab?sample=bounded-degree-k4")
    fill(app, "Instances", 1_000_000)
    button(app, "Start").click()
    expect(main(app)).to_contain_text(re.compile(r"[1-9][\d,]* of 1,000,000 instances"))
    app.page.get_by_test_id("stStatusWidget").wait_for(state="attached")
    app.page.get_by_role("button", name="Stop").click()  # there is no other on the page
    expect(main(app)).to_contain_text("No counterexample to Algorithm 4 corrected")
    app.settle()
    stopped = main(app).get_by_test_id("stProgress").inner_text()

    app.goto_view("BFS levels")
    app.goto_view("Lab")
    expect(main(app).get_by_test_id("stProgress")).to_have_text(stopped)
    app.reload()
    expect(main(app).get_by_test_id("stProgress")).to_have_text(stopped)
    expect(button(app, "Continue")).to_be_visible()

    app.page.get_by_test_id("stSidebar").get_by_text("as printed", exact=True).click()
    button(app, "Start").click()
    found = pvcviz.hunt(4, as_printed=True).counterexample
    expect(main(app)).to_contain_text("Algorithm 4 as printed breaks Property 1")
    expect(main(app)).to_contain_text("pvcviz hunt -k 4 --as-printed --seed 0")
    expect(main(app)).to_contain_text("hunt(4, as_printed=True, seed=0)")
    button(app, "Open in the explorer").click()
    arrive(app, "Good family")
    names = app.player.evaluate("(root) => root.pvc.canvas.scene.vertices.map((v) => v.id)")
    assert names == list(found.graph)
    expect(app.headline).to_contain_text("corrected gives 0")


def test_the_worst_ratio_and_a_point_of_a_sweep_open_in_the_explorer(app):
    app.open("/lab")
    main(app).get_by_text("Hunt for the worst ratio").click()
    fill(app, "Steps", 200)
    button(app, "Start").click()
    expect(app.player).to_be_visible()
    verdict = re.search(r"weighs (\d+) and the optimum (\d+)", main(app).inner_text())
    assert int(verdict[1]) / int(verdict[2]) > 1.2
    button(app, "Open in the explorer").click()
    arrive(app, "Compare")
    expect(app.headline).to_contain_text(f"result {verdict[1]} · true optimum {verdict[2]}")

    app.goto_view("Lab")
    main(app).get_by_text("Experiments").click()
    fill(app, "Instances each", 1)
    button(app, "Start").click()
    expect(button(app, "Open in the explorer")).to_be_visible()
    app.settle()
    app.reload()
    table = download(app, button(app, "Table as CSV")).decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(table)))
    assert [(row["n"], row["seed"]) for row in rows] == [(str(n), "0") for n in range(10, 31, 4)]
    expect(main(app).get_by_test_id("stPlotlyChart")).to_have_count(4)
    point = main(app).locator(".st-key-lab-members .scatterlayer .point").nth(2)
    point.hover(force=True)
    expect(main(app).locator(".hovertext")).to_contain_text("n = 18")
    point.click(force=True)
    arrive(app, "Compare")
    expect(app.headline).to_contain_text(
        f"result {rows[2]['weight']} · true optimum {rows[2]['lower_bound']}"
    )

    app.goto_view("Lab")
    button(app, "Open in the explorer").press("Enter")
    arrive(app, "Compare")
    worst = max(rows, key=lambda row: float(row["ratio"]))
    expect(app.headline).to_contain_text(f"result {worst['weight']} ·")


def test_the_export_menu_gives_the_current_frame_the_lesson_and_the_data(app):
    app.open("/bfs?sample=s2-wins")
    app.player.click(position={"x": 5, "y": 5})
    app.page.keyboard.press("Home")
    app.page.keyboard.press("ArrowRight")
    expect(app.player).to_have_attribute("data-step", "1")
    app.page.get_by_role("button", name="Export").click()
    menu = app.page.get_by_test_id("stPopoverBody")
    expect(menu).to_contain_text("Step 2 of this view")
    app.settle()
    titles = ("SVG", "PNG", "TikZ", "Lesson", "CSV", "GraphML")
    names = []
    app.page.on("download", lambda file: names.append(file.suggested_filename))
    files = {title: download(app, menu.get_by_role("button", name=title)) for title in titles}
    assert "example-1-lesson.html" in names  # the sample's title says who wins

    svg = ElementTree.fromstring(files["SVG"])
    assert "p, q and r" in svg.find("{*}desc").text
    assert Image.open(io.BytesIO(files["PNG"])).width == 2 * int(svg.get("width"))
    assert b"p, q and r" in files["TikZ"]
    assert len(nx.read_graphml(io.BytesIO(files["GraphML"]))) == 12
    assert files["CSV"] == export(samples.load("s2-wins"), ".csv")
    assert files["Lesson"] == export(samples.load("s2-wins"), ".html")
