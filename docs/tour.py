"""Records the pictures of the README and the manual from the running app: `python -m docs.tour`."""

import io
import sys
from pathlib import Path
from typing import cast

from PIL import Image, ImageOps
from playwright.sync_api import Browser, FilePayload, Locator, Page, sync_playwright

from benchmarks import chromium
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
# For each picture of the whole screen: the address and the step.
SCREENS = {
    "screen": ("family?", 17),
    "insert": ("insert?", 1),
    "tree": ("family?sample=bounded-degree-k4&", 40),
}


def photo(of: Page | Locator) -> Image.Image:
    return Image.open(io.BytesIO(of.screenshot())).convert("RGB")


def save(name: str, picture: Image.Image) -> None:
    picture.quantize(256, Image.Quantize.FASTOCTREE).save(Path(__file__).with_name(f"{name}.png"))


def pictures(page: Page, address: str, steps: list[int]) -> list[Image.Image]:
    page.goto(f"{address}step={steps[0]}")
    page.wait_for_selector(".pvc-finished", state="attached")
    page.locator("[data-pvc-player]").focus()
    taken: list[Image.Image] = []
    for step in steps:
        if taken:
            page.keyboard.press("ArrowRight")
        page.wait_for_selector(f'[data-pvc-player][data-step="{step}"]')
        page.wait_for_timeout(1000)
        taken.append(photo(page))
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
    save("exercise", photo(player))


def what_if(page: Page, address: str) -> None:
    pictures(page, address, [0])
    page.get_by_text("Try other weights").click()
    save("what_if", photo(page.locator(".pvc-what-if")))


def worksheet(browser: Browser) -> None:
    """The three pages that a lesson prints, side by side."""
    width, height, margin, gap = 680, 1009, 57, 16  # A4 inside its margins, in CSS pixels
    page = browser.new_page(viewport={"width": width, "height": height})
    page.set_content(export(samples.load("s2-wins"), ".html").decode())
    page.emulate_media(media="print")
    whole = Image.open(io.BytesIO(page.screenshot(full_page=True))).convert("RGB")
    starts = page.locator(".questions, .questions article:nth-of-type(2), .answers")
    tops = starts.evaluate_all("(all) => all.map((e) => Math.floor(e.getBoundingClientRect().top))")
    pitch = width + 2 * margin + gap
    sheets = Image.new("RGB", (len(tops) * pitch + gap, height + 2 * (margin + gap)), "#d8dce0")
    for place, (top, bottom) in enumerate(zip(tops, [*tops[1:], whole.height], strict=True)):
        sheet = Image.new("RGB", (width, height), "white")
        sheet.paste(whole.crop((0, top, width, bottom)))
        sheets.paste(ImageOps.expand(sheet, margin, "white"), (gap + place * pitch, gap))
    save("worksheet", sheets)


def screens(page: Page, site: str) -> None:
    for name, (address, step) in SCREENS.items():
        save(name, pictures(page, f"{site}/{address}", [step])[0])
    page.goto(f"{site}/family?sample=bounded-degree-k4&mode=gallery")
    save("gallery", photo(page.locator(".pvc-gallery")))
    page.goto(f"{site}/lab?sample=s2-wins")
    page.get_by_role("radio", name="as printed").click()
    page.wait_for_timeout(1000)
    page.get_by_role("button", name="Start").click()
    page.wait_for_selector("[data-pvc-player]")
    page.wait_for_timeout(2000)
    save("lab", photo(page))
    pasted = {"name": "slides.txt", "mimeType": "text/plain", "buffer": b"4 3\n1 2\n2 3\n2 4"}
    page.locator("input[type=file]").first.set_input_files(cast(FilePayload, pasted))
    page.wait_for_selector(".pvc-offer")
    page.wait_for_timeout(1000)
    save("doubt", photo(page.get_by_role("dialog")))


def tour(page: Page, site: str) -> None:
    frames, durations = [], []
    for view, (steps, milliseconds) in TOUR.items():
        frames += pictures(page, f"{site}/{view}?", steps)
        durations += [milliseconds] * len(steps)
    first, *rest = (frame.quantize(128, Image.Quantize.FASTOCTREE) for frame in frames)
    target = Path(__file__).with_suffix(".gif")
    first.save(target, save_all=True, append_images=rest, duration=durations, loop=0)


def near(page: Page, site: str) -> None:
    pictures(page, f"{site}/compare?sample=les-miserables&", [0])
    player = page.locator("[data-pvc-player]")
    player.blur()
    page.wait_for_timeout(1000)
    save("near", photo(player))


def main() -> None:
    with server() as (port, _), sync_playwright() as playwright:
        if (browser := chromium.launch(playwright)) is None:
            sys.exit(chromium.MISSING)
        site = f"http://localhost:{port}"

        def visitor(width: int = 1366, height: int = 768, touch: bool = False) -> Page:
            page = browser.new_page(viewport={"width": width, "height": height}, has_touch=touch)
            page.add_init_script(SKIP_OPENING)
            return page

        tour(visitor(), site)
        screens(visitor(), site)
        exercise(visitor(), f"{site}/try?")
        what_if(visitor(), f"{site}/compare?sample=s1-wins&")
        save("phone", pictures(visitor(390, 844, touch=True), f"{site}/bfs?", [2])[0])
        near(visitor(1920, 1000), site)
        worksheet(browser)
        newcomer = browser.new_page(viewport={"width": 1100, "height": 520})
        newcomer.goto(site)
        save("opening", photo(newcomer.locator(".pvc-opening")))


if __name__ == "__main__":
    main()
