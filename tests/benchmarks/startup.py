"""A first and a return visit, against an app of one file input and one plot."""

import os
import statistics
import threading
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from sitebuild.chromium import launch
from sitebuild.paths import SITE, files_under
from sitebuild.serve import COMPRESSED_TYPES, SiteServer
from tests.benchmarks.empty_app.build import build_empty_app
from tests.benchmarks.measure import Comparison
from tests.browser.driving import mark, ready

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
        start, screen, started, fonts = page.evaluate("visit")
        # The first screen's fonts count in full, even where they come after its first paint.
        font_bytes = sum(size for requested, size, done in fonts if done > screen >= requested)
        return {
            "screen": screen,
            "ready": started,
            "kB": (server.bytes_until(start + screen) + font_bytes) / 1e3,
            "MB": server.bytes_until(start + started) / 1e6,
        }


def return_visits(browser, server):
    """Of a learner with a saved plan, to the bare address, which opens Today."""
    with fresh_page(browser, server) as page:
        page.goto(f"{server.origin}/site/")
        mark(ready(page), "你")
        page.wait_for_selector("html[data-offline=true]", state="attached")
        page.wait_for_timeout(3000)  # For the next start's screens.
        page.context.new_cdp_session(page).send("Network.clearBrowserCache")
        for _ in range(RUNS):
            page.goto("about:blank")
            server.log.clear()
            page.goto(f"{server.origin}/site/", wait_until="commit")
            _, screen, started, _ = page.evaluate("visit")
            fetched = sum(each.size for each in server.log if "service-worker" not in each.path)
            yield {"screen": screen, "ready": started, "MB": fetched / 1e6}


def medians(visits):
    return {key: statistics.median(visit[key] for visit in visits) for key in visits[0]}


def compare_first_visits(browser, server, screen_goal=None, ready_goal=None):
    """Returns the seconds of the empty app's start."""
    rounds = [
        [
            visit_empty_app(browser, server),
            *(visit_site(browser, server, x) for x in LINKS.values()),
        ]
        for _ in range(RUNS)
    ]
    empty, *sites = map(medians, zip(*rounds, strict=True))
    wait = empty["seconds"]
    for name, site in zip(LINKS, sites, strict=True):
        yield Comparison(f"{name}: first screen", site["screen"], wait, "s", screen_goal)
        yield Comparison(f"{name}: first screen's bytes, of 400 kB", site["kB"], 400, "kB", 1)
        yield Comparison(f"{name}: ready", site["ready"], wait, "s", ready_goal)
        yield Comparison(f"{name}: bytes before ready, of 7.5 MB", site["MB"], 7.5, "MB", 1)
    return wait


@contextmanager
def both_apps(**line):
    """A browser, and a server of the site and the empty app."""
    sites = {"/site/": Path(os.environ.get("HANZI_ORDER_SITE", SITE)), "/empty/": build_empty_app()}
    server = Line(sites, **line)
    for folder in sites.values():  # A real host has compressed its files beforehand.
        for _, path in files_under(folder):
            if path.suffix in COMPRESSED_TYPES:
                server.gzipped(path.read_bytes())
    with server.running(), sync_playwright() as playwright, launch(playwright) as browser:
        yield browser, server


def run():
    with both_apps() as (browser, server):
        wait = yield from compare_first_visits(browser, server, screen_goal=0.05, ready_goal=0.33)
        again = medians(list(return_visits(browser, server)))
        yield Comparison("return visit: the learner's own Today", again["screen"], wait, "s", 0.05)
        yield Comparison("return visit: ready", again["ready"], wait, "s")
        yield Comparison("return visit: bytes, of 8 MB", again["MB"], 8, "MB", 0)
