"""A first and a return visit, against an app of one file input and one plot."""

import os
import statistics
import threading
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from sitebuild.chromium import launch
from sitebuild.paths import SITE
from sitebuild.serve import SiteServer
from tests.benchmarks.empty_app.build import build_empty_app
from tests.benchmarks.measure import Comparison

RUNS = 3
LINKS = {"default": "", "hsk2:3": "?target=hsk2:3"}
STOPWATCH = Path(__file__).with_name("stopwatch.js")


class Line(SiteServer):
    """A server behind one shared line. Chromium's own throttling does not reach all workers."""

    def __init__(self, sites, megabits=None, latency=0.0):
        super().__init__(sites)
        self.megabits, self.latency = megabits, latency
        self.sent = []
        self._free_at = 0.0
        self._lock = threading.Lock()

    def pace(self, size):
        if size == 0:
            time.sleep(self.latency)
        elif self.megabits:
            with self._lock:
                start = max(self._free_at, time.time())
                self._free_at = arrival = start + size * 8 / (self.megabits * 1e6)
            time.sleep(max(0, arrival - time.time()))
        self.sent.append((time.time(), size))

    def bytes_until(self, moment):
        return sum(size for when, size in self.sent if when <= moment)


@contextmanager
def fresh_page(browser, server):
    with browser.new_context() as context:
        context.set_default_timeout(180_000)
        context.add_init_script(path=STOPWATCH)
        server.sent.clear()
        yield context.new_page()


def visit_empty_app(browser, server):
    """Seconds until it has answered an upload, and the megabytes that this took."""
    with fresh_page(browser, server) as page:
        page.goto(f"{server.origin}/empty/")
        page.wait_for_selector("body[data-linked]", state="attached")
        upload = {"name": "list.txt", "mimeType": "text/plain", "buffer": b"123"}
        page.set_input_files("input[type=file]", upload)
        seconds = page.evaluate("secondsUntil('.answered')")
        return {"seconds": seconds, "MB": server.bytes_until(time.time()) / 1e6}


def visit_site(browser, server, link):
    with fresh_page(browser, server) as page:
        page.goto(f"{server.origin}/site/{link}", wait_until="commit")
        start, screen, ready, fonts = page.evaluate("firstVisit")
        # The first screen's fonts count in full, even where they come after its first paint.
        font_bytes = sum(size for requested, size, done in fonts if done > screen >= requested)
        return {
            "screen": screen,
            "ready": ready,
            "kB": (server.bytes_until(start + screen) + font_bytes) / 1e3,
            "MB": server.bytes_until(start + ready) / 1e6,
        }


def return_visit(browser, server):
    with fresh_page(browser, server) as page:
        page.goto(f"{server.origin}/site/")
        page.wait_for_function("() => navigator.serviceWorker.controller")
        page.context.new_cdp_session(page).send("Network.clearBrowserCache")
        server.log.clear()
        page.reload()
        ready = page.evaluate("firstVisit")[2]
        return ready, [served for served in server.log if "service-worker" not in served.path]


def medians(visits):
    return {key: statistics.median(visit[key] for visit in visits) for key in visits[0]}


def compare_first_visits(browser, server, line, goals):
    # Once unmeasured, so that the server has gzipped its files.
    megabits, server.megabits = server.megabits, None
    visit_empty_app(browser, server), visit_site(browser, server, "")
    server.megabits = megabits
    rounds = [
        [
            visit_empty_app(browser, server),
            *(visit_site(browser, server, x) for x in LINKS.values()),
        ]
        for _ in range(RUNS)
    ]
    empty, *sites = map(medians, zip(*rounds, strict=True))
    for link, site in zip(LINKS, sites, strict=True):
        name, wait = f"{line}, {link}", empty["seconds"]
        yield Comparison(f"{name}: first screen", site["screen"], wait, "s", goals and 0.1)
        yield Comparison(f"{name}: first screen's bytes, of 400 kB", site["kB"], 400, "kB", 1)
        yield Comparison(f"{name}: ready", site["ready"], wait, "s", goals and 0.5)
        yield Comparison(f"{name}: bytes before ready", site["MB"], empty["MB"], "MB", 1)
    if goals:
        ready, fetched = return_visit(browser, server)
        yield Comparison(f"{line}, return visit: ready", ready, empty["seconds"], "s")
        megabytes = sum(served.size for served in fetched) / 1e6
        name = f"{line}, return visit: bytes in {len(fetched)} requests"
        yield Comparison(name, megabytes, empty["MB"], "MB", 0)


def run():
    sites = {"/site/": Path(os.environ.get("HANZI_ORDER_SITE", SITE)), "/empty/": build_empty_app()}
    with sync_playwright() as playwright, launch(playwright) as browser:
        with (server := Line(sites)).running():
            yield from compare_first_visits(browser, server, "localhost", goals=True)
        with (server := Line(sites, megabits=20, latency=0.04)).running():
            yield from compare_first_visits(browser, server, "20 Mbit/s, 40 ms", goals=None)
