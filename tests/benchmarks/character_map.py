"""How soon the Map of HSK 1–6 shows, and how smoothly it moves."""

import os
from pathlib import Path

from playwright.sync_api import sync_playwright

from sitebuild.chromium import launch
from sitebuild.paths import SITE
from sitebuild.serve import SiteServer
from tests.benchmarks.interaction import CHOOSE, CLICK, RUNS, medians
from tests.benchmarks.measure import Comparison
from tests.browser.driving import click, ready

NARROW = {"width": 1000, "height": 720}


def pan(page):
    """The longest task while the map is dragged to and fro."""
    area = page.locator(".map .plot-area")
    area.hover()
    box = area.bounding_box()
    page.evaluate("takeLongestTask()")
    page.mouse.down()
    for step in [*range(20), *range(20, -20, -1)]:
        page.mouse.move(box["x"] + box["width"] / 2 + 15 * step, box["y"] + box["height"] / 2)
        page.wait_for_timeout(16)
    page.mouse.up()
    return page.evaluate("takeLongestTask()")


def pan_at_four_zooms(page):
    return max(pan(page), *(pan(click(page, "Zoom in")) for _ in range(3)))


def measure(browser, url):
    """On a narrow screen, where the Map waits to be asked for. The first also imports Bokeh."""
    with browser.new_context(service_workers="block", viewport=NARROW) as context:
        context.set_default_timeout(120_000)
        context.add_init_script(path=Path(__file__).with_name("interaction.js"))
        page = context.new_page()
        page.goto(f"{url}?target=hsk2:1")
        level = ready(page).locator("#targets-level")
        planning = level.evaluate(CHOOSE, "1-6")
        clusters = page.get_by_role("button", name="Clusters", exact=True)
        first = clusters.evaluate(CLICK)
        pans = pan_at_four_zooms(page)

        level.evaluate(CHOOSE, "1")
        click(ready(page), "Order")
        level.evaluate(CHOOSE, "1-6")
        later = clusters.evaluate(CLICK)
        by_sound = page.get_by_role("button", name="Sound", exact=True).evaluate(CLICK)
        return planning, first, later, by_sound, pans, pan_at_four_zooms(page)


def run():
    server = SiteServer({"/": Path(os.environ.get("HANZI_ORDER_SITE", SITE))})
    with server.running(), sync_playwright() as playwright, launch(playwright) as browser:
        runs = [measure(browser, f"{server.origin}/") for _ in range(RUNS)]
    planning, first, later, by_sound, panning, sound_panning = medians(runs)
    yield Comparison("HSK 1–6: a visit's first Map, against planning", first, planning, "ms", 3)
    yield Comparison("HSK 1–6: the Map, its libraries loaded", later, planning, "ms", 3)
    yield Comparison("HSK 1–6: changing to islands by sound", by_sound, planning, "ms", 3)
    yield Comparison("HSK 1–6, panning the Map: longest task, of 100 ms", panning, 100, "ms", 1)
    yield Comparison("HSK 1–6, panning it by sound: the same", sound_panning, 100, "ms", 1)
