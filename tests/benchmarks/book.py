"""Reading 红楼梦 in the browser: opening a chapter, a tap on a word, and marking it."""

import os
import statistics
from pathlib import Path

from playwright.sync_api import sync_playwright

from sitebuild.chromium import launch
from sitebuild.paths import SITE
from sitebuild.serve import SiteServer
from tests.benchmarks.interaction import CHOOSE, CLICK, visit
from tests.benchmarks.measure import Comparison
from tests.benchmarks.reading import NOVEL
from tests.browser.driving import go_to, upload


def measure(page):
    upload(page, NOVEL)
    corpus = page.locator("#settings [data-name=frequency]")
    usual = corpus.input_value()
    corpus.evaluate(CHOOSE, "written")  # Once unmeasured, to download it.
    full = statistics.median(corpus.evaluate(CHOOSE, name) for name in (usual, "written", usual))

    first = go_to(page, "Read").get_by_role("button", name="Read it").evaluate(CLICK)
    yield Comparison("the first chapter opened, against a full plan", first, full, "ms", 0.5)
    chapters = page.get_by_label("Chapter", exact=True)
    ids = chapters.locator("option").evaluate_all("options => options.map(each => each.value)")
    opening = statistics.median(chapters.evaluate(CHOOSE, each) for each in ids[10::15])
    yield Comparison("a further chapter, against a full plan", opening, full, "ms", 0.5)

    unknown = page.locator(".reader [data-known=false]")
    taps = [unknown.nth(place).evaluate(CLICK) for place in range(0, 60, 4)]
    yield Comparison("a tap on a word, of 100 ms", statistics.median(taps), 100, "ms", 1)
    yield Comparison("the slowest of 15 taps, of 100 ms", max(taps), 100, "ms")
    marks = []
    for _ in range(5):
        unknown.first.evaluate(CLICK)
        marks.append(page.get_by_role("button", name="I know this").evaluate(CLICK))
    yield Comparison("“I know this”, against a full plan", statistics.median(marks), full, "ms")


def run():
    server = SiteServer({"/": Path(os.environ.get("HANZI_ORDER_SITE", SITE))})
    with server.running(), sync_playwright() as playwright, launch(playwright) as browser:
        yield from measure(visit(browser, f"{server.origin}/?known=hsk2:1-4"))
