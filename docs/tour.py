"""Records the pictures of the README and the manual from the running app: `python -m docs.tour`.

`python -m docs.tour worksheet` makes only the worksheet's, which needs no server.
"""

import io
import shutil
import sys
from pathlib import Path

from PIL import Image, ImageOps
from playwright.sync_api import Browser, Page, Playwright, sync_playwright

from benchmarks.stepping import SKIP_OPENING
from benchmarks.visitors import server
from pvcviz import samples
from pvcviz.export import export

# For each view: the steps to show, and how many milliseconds each stays.
TOUR = {
    "compare": ([0], 2200),
    "": ([0], 1600),
    "insert": ([0], 1600),
    "bfs": ([0, 1, 2, 3], 700),
    "family": (list(range(14, 24)), 900),
}


def pictures(page: Page, address: str, steps: list[int]) -> list[Image.Image]:
    page.goto(f"{address}step={steps[0]}")
    page.wait_for_selector(".pvc-finished", state="attached")
    page.locator("[data-pvc-player]").focus()
    taken = []
    for step in steps:
        page.wait_for_selector(f'[data-pvc-player][data-step="{step}"]')
        page.wait_for_timeout(1000)
        taken.append(Image.open(io.BytesIO(page.screenshot())).convert("RGB"))
        page.keyboard.press("ArrowRight")
    return taken


def exercise(page: Page, address: str) -> None:
    """The quickest repair, checked."""
    pictures(page, address, [1])
    player = page.locator("[data-pvc-player]")
    player.get_by_role("button", name="Repair it").click()
    player.get_by_role("button", name="Start anyway").click()
    for v in "ab":
        page.mouse.click(**player.evaluate("(root, v) => root.pvc.locate(v)", v))
    player.get_by_role("button", name="Check").click()
    page.mouse.move(0, 0)
    player.screenshot(path=Path(__file__).with_name("exercise.png"))


def what_if(page: Page, address: str) -> None:
    pictures(page, address, [0])
    page.get_by_text("Try other weights").click()
    page.locator(".pvc-what-if").screenshot(path=Path(__file__).with_name("what_if.png"))


def worksheet(browser: Browser) -> None:
    """The three pages that a lesson prints, side by side."""
    width, height, margin, gap = 680, 1009, 57, 16  # A4 inside its margins, in CSS pixels
    page = browser.new_page(viewport={"width": width, "height": height})
    page.set_content(export(samples.load("s2-wins"), ".html").decode())
    page.emulate_media(media="print")
    whole = Image.open(io.BytesIO(page.screenshot(full_page=True))).convert("RGB")
    starts = page.locator(".questions, .overleaf, .answers")
    tops = starts.evaluate_all("(all) => all.map((e) => Math.floor(e.getBoundingClientRect().top))")
    pitch = width + 2 * margin + gap
    sheets = Image.new("RGB", (len(tops) * pitch + gap, height + 2 * (margin + gap)), "#d8dce0")
    for place, (top, bottom) in enumerate(zip(tops, [*tops[1:], whole.height], strict=True)):
        sheet = Image.new("RGB", (width, height), "white")
        sheet.paste(whole.crop((0, top, width, bottom)))
        sheets.paste(ImageOps.expand(sheet, margin, "white"), (gap + place * pitch, gap))
    sheets.quantize(128, Image.Quantize.FASTOCTREE).save(Path(__file__).with_name("worksheet.png"))


def chromium(playwright: Playwright) -> Browser:
    path = shutil.which("chromium") or shutil.which("chromium-headless-shell")
    return playwright.chromium.launch(executable_path=path)


def main() -> None:
    with sync_playwright() as playwright:
        worksheet(chromium(playwright))
    if sys.argv[1:] == ["worksheet"]:
        return
    frames, durations = [], []
    with server() as (port, _), sync_playwright() as playwright:
        browser = chromium(playwright)
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.add_init_script(SKIP_OPENING)
        for view, (steps, milliseconds) in TOUR.items():
            frames += pictures(page, f"http://localhost:{port}/{view}?", steps)
            durations += [milliseconds] * len(steps)
        exercise(page, f"http://localhost:{port}/try?")
        what_if(page, f"http://localhost:{port}/compare?sample=s1-wins&")
        page = browser.new_page(viewport={"width": 390, "height": 844}, has_touch=True)
        page.add_init_script(SKIP_OPENING)
        [phone] = pictures(page, f"http://localhost:{port}/bfs?", [2])
        phone.save(Path(__file__).with_name("phone.png"))
        page = browser.new_page(viewport={"width": 1920, "height": 1000})
        page.add_init_script(SKIP_OPENING)
        pictures(page, f"http://localhost:{port}/compare?sample=les-miserables&", [0])
        page.locator("[data-pvc-player]").press("Home")
        page.locator("[data-pvc-player]").blur()
        page.wait_for_timeout(1000)
        page.locator("[data-pvc-player]").screenshot(path=Path(__file__).with_name("near.png"))
        page = browser.new_page(viewport={"width": 1100, "height": 520})
        page.goto(f"http://localhost:{port}")
        page.locator(".pvc-opening").screenshot(path=Path(__file__).with_name("opening.png"))
    first, *rest = (frame.quantize(128, Image.Quantize.FASTOCTREE) for frame in frames)
    target = Path(__file__).with_suffix(".gif")
    first.save(target, save_all=True, append_images=rest, duration=durations, loop=0)


if __name__ == "__main__":
    main()
