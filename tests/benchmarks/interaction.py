"""How the page feels once it has started."""

import os
import statistics
from pathlib import Path

from playwright.sync_api import sync_playwright

from sitebuild.chromium import launch
from sitebuild.paths import SITE
from sitebuild.serve import SiteServer
from tests.benchmarks.measure import Comparison
from tests.browser.driving import go_to, ready

RUNS = 3
PLANS = {"plain": "", "in a course": "&course=yes&parts=shared", "in turn": "&in-turn=yes"}
CLICK = "element => untilReady(() => element.click())"
CHOOSE = """(select, value) => untilReady(() => {
    select.value = value;
    select.dispatchEvent(new Event("change", { bubbles: true }));
})"""


def visit(browser, url):
    """On a wide screen, where the plots are drawn whenever the page is at rest."""
    context = browser.new_context(service_workers="block")
    context.set_default_timeout(120_000)
    context.add_init_script(path=Path(__file__).with_suffix(".js"))
    page = context.new_page()
    page.goto(url)
    return ready(page)


def plan_and_mark(browser, url, settings):
    """The time of a full plan of HSK 1–6 on a page that is ready, and then of a mark."""
    with visit(browser, f"{url}?target=hsk2025:1{settings}") as page:
        full = page.locator("#targets-level").evaluate(CHOOSE, "1-6")
        buttons = page.locator(".order [data-mark=known]")
        return full, statistics.median(buttons.nth(row).evaluate(CLICK) for row in range(7))


def longest_tasks(browser, url):
    with visit(browser, f"{url}?target=top:10000") as page:
        page.evaluate("takeLongestTask()")
        for distance in [300] * 30 + [40_000] * 20:
            page.mouse.wheel(0, distance)
            page.wait_for_timeout(30)
        scrolling = ready(page).evaluate("takeLongestTask()")

        page.evaluate("scrollTo(0, 0)")
        go_to(page, "Compare orders").evaluate("takeLongestTask()")
        slider = page.locator("#budget")
        slider.hover()
        box = slider.bounding_box()
        page.mouse.down()
        for step in range(1, 30):
            page.mouse.move(box["x"] + box["width"] * step / 30, box["y"] + box["height"] / 2)
            page.wait_for_timeout(30)
        page.mouse.up()
        assert "budget=" in ready(page).url
        return scrolling, page.evaluate("takeLongestTask()")


def medians(runs):
    return map(statistics.median, zip(*runs, strict=True))


def plans_and_marks(browser, url):
    rounds = [[plan_and_mark(browser, url, each) for each in PLANS.values()] for _ in range(RUNS)]
    times = dict(zip(PLANS, map(medians, zip(*rounds, strict=True)), strict=True))
    full, mark = times.pop("plain")
    yield Comparison("HSK 1–6: a mark, against a full plan", mark, full, "ms", goal=0.2)
    yield Comparison("HSK 1–6: a mark, of 200 ms", mark, 200, "ms", goal=1)
    for name, (other_full, other_mark) in times.items():
        goal = 1.5 if name == "in a course" else None
        yield Comparison(
            f"HSK 1–6 {name}: a full plan, against plain", other_full, full, "ms", goal
        )
        yield Comparison(f"HSK 1–6 {name}: a mark, against plain", other_mark, mark, "ms", goal=2)


def run():
    server = SiteServer({"/": Path(os.environ.get("HANZI_ORDER_SITE", SITE))})
    url = f"{server.origin}/"
    with server.running(), sync_playwright() as playwright, launch(playwright) as browser:
        yield from plans_and_marks(browser, url)
        tasks = medians([longest_tasks(browser, url) for _ in range(RUNS)])
        doings = ("scrolling", "moving the budget")
        for doing, task in zip(doings, tasks, strict=True):
            yield Comparison(f"top:10000, {doing}: longest task, of 100 ms", task, 100, "ms", 1)
