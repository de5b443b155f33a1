"""Today and an answer in Chromium, with 10,000 items and 100,000 answers in the log."""

import os
import random
import statistics
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from hanzi_order.language.lexicon import Lexicon
from hanzi_order.learner import Learner
from hanzi_order.planning.planner import Planner
from hanzi_order.review_log import AGAIN, GOOD, LINES_PER_PAGE, Answer, ReviewLog
from hanzi_order.stored.backup import write_study
from hanzi_order.teaching.review.days import DAY
from sitebuild.chromium import launch
from sitebuild.paths import SITE
from sitebuild.serve import SiteServer
from tests.benchmarks.interaction import CLICK, visit
from tests.benchmarks.measure import Comparison
from tests.browser.driving import click, go_to, ready, upload
from tests.studies import study

ITEMS, ANSWERS_EACH, DAYS = 10_000, 10, 700
RUNS = 5


def large_log(now):
    """The start of the plan for the commonest words, studied over two years."""
    plan, rng = Planner(Lexicon()).plan(study("top:10000")), random.Random(1)
    answers = []
    for place, item in enumerate(plan.outline.ids[:ITEMS]):
        first = now - DAYS * DAY + place * (DAYS - 20) * DAY // ITEMS
        for count in range(ANSWERS_EACH):
            at = first + int((now - DAY - first) * (count / ANSWERS_EACH) ** 3)
            rating = AGAIN if rng.random() < 0.1 else GOOD
            answers.append(Answer(at, item, rating, 0, item not in plan.target.counts))
    lines = [answer.line(n % LINES_PER_PAGE) for n, answer in enumerate(sorted(answers))]
    starts = range(0, len(lines), LINES_PER_PAGE)
    return ReviewLog({f"tab{at}.0": "".join(lines[at : at + LINES_PER_PAGE]) for at in starts})


def restored(browser, url, log, now):
    backup = write_study(study("hsk2025:1-9"), now, Learner(log=log))
    return go_to(upload(visit(browser, url), backup, "backup"), "Today")


def reopen(page):
    page.reload()
    return ready(page).evaluate("performance.now()")


def answers(page):
    click(page, "Study")
    for _ in range(15):
        reveal = page.locator("#session-main").evaluate(CLICK)
        yield reveal, page.locator("#session-main").evaluate(CLICK)


def run():
    now = int(time.time() * 1000)
    server = SiteServer({"/": Path(os.environ.get("HANZI_ORDER_SITE", SITE))})
    with server.running(), sync_playwright() as playwright, launch(playwright) as browser:
        pages = [
            restored(browser, server.origin, log, now) for log in (large_log(now), ReviewLog())
        ]
        times = zip(*([reopen(page) for page in pages] for _ in range(RUNS)), strict=True)
        large, empty = map(statistics.median, times)
        yield Comparison("100,000 answers: Today opens, against none", large, empty, "ms", 1.3)
        reveal, answer = map(statistics.median, zip(*answers(pages[0]), strict=True))
        yield Comparison("100,000 answers: the next card, of 50 ms", answer, 50, "ms", goal=1)
        yield Comparison("100,000 answers: Show answer, of 50 ms", reveal, 50, "ms")
