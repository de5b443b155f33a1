"""Long books and many files in the browser: the tab's peak memory, and the time they take.

`performance.memory` misses workers and WebAssembly, so each case runs in a Chromium of its own, and
its peak is that of the tab's process, as Linux reports it.
"""

import os
import re
import statistics
import tempfile
import time
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import sync_playwright

from hanzi_order.language.characters import characters_of
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.limits import MEGABYTE, ON_THE_PAGE
from sitebuild.chromium import launch
from sitebuild.paths import SITE
from sitebuild.serve import SiteServer
from tests.benchmarks.measure import Comparison
from tests.benchmarks.reading import NOVEL, reworded
from tests.browser.driving import alert, ready, upload

RETURNS = 5
READY_AT = """window.readyAt = new Promise((resolve) => new MutationObserver(() => {
    if (document.documentElement.dataset.state === "ready") resolve(performance.now() / 1000);
}).observe(document, { subtree: true, attributeFilter: ["data-state"] }))"""


class Cost(NamedTuple):
    megabytes: float
    seconds: float


def web_novel(length):
    """So many Chinese characters of the reworded novel, in chapters of the usual 3,000."""
    novel = re.sub(r"(?m)^\s*第\S+回.*$", "", NOVEL.read_text(encoding="utf-8"))
    lines, count = [], 0
    for seed in range(length):
        for line in reworded(novel, seed).splitlines():
            if count >= length:
                return "\n".join(lines)
            after = count + len(characters_of(line))
            if not lines or after // 3000 > count // 3000:
                lines.append(f"第{after // 3000 + 1}章")
            lines.append(line)
            count = after
    raise AssertionError


def subtitles(folder, count):
    sentences = NOVEL.read_text(encoding="utf-8").replace("\n", "").split("。")
    for number in range(count):
        cues = enumerate(sentences[number * 20 : number * 20 + 20], start=1)
        text = "".join(f"{n}\n00:00:{n:02},000 --> 00:00:{n:02},900\n{s[:30]}\n\n" for n, s in cues)
        yield written(folder / f"{number}.srt", text)


def written(path, text):
    path.write_text(text, encoding="utf-8")
    return path


@contextmanager
def tab(playwright, url):
    with launch(playwright) as browser:
        context = browser.new_context(service_workers="block")
        context.set_default_timeout(900_000)
        context.add_init_script(READY_AT)
        page = context.new_page()
        page.goto(url)
        yield ready(page)


def peak_megabytes(page):
    session = page.context.browser.new_browser_cdp_session()
    processes = session.send("SystemInfo.getProcessInfo")["processInfo"]
    tabs = (Path(f"/proc/{each['id']}/status") for each in processes if each["type"] == "renderer")
    return max(int(re.search(r"VmHWM:\s*(\d+)", each.read_text())[1]) for each in tabs) / 1024


def cost_of(page, files, *, refused=False):
    start = time.perf_counter()
    upload(page, files)
    assert ("too large" in alert(page)) if refused else not alert(page).strip(), alert(page)
    return Cost(peak_megabytes(page), time.perf_counter() - start)


def return_times(*pages):
    """The median seconds until each page is ready again, taken in turns.

    The others are left meanwhile, since a page at rest goes on to draw its plots.
    """
    addresses = [page.url for page in pages]

    def seconds(page, address):
        for each in pages:
            each.goto("about:blank")
        page.goto(address)
        return page.evaluate("readyAt")

    times = [list(map(seconds, pages, addresses)) for _ in range(RETURNS)]
    return map(statistics.median, zip(*times, strict=True))


def measure(go_to, folder):
    def cost(files, **expected):
        with go_to() as page:
            return cost_of(page, files, **expected)

    with go_to() as plain, go_to() as reader:
        default = peak_megabytes(plain)
        novel = cost_of(reader, written(folder / "novel.txt", web_novel(3_000_000)))
        yield Comparison("3 million characters: peak memory", novel.megabytes, default, "MB", 2.5)
        times = return_times(reader, plain)
        yield Comparison("3 million characters: ready on a return visit", *times, "s", 1.3)

    tenth = cost(written(folder / "tenth.txt", web_novel(300_000)))
    yield Comparison("ten times the text: time", novel.seconds, tenth.seconds, "s", 11)
    above = novel.megabytes - default, tenth.megabytes - default
    yield Comparison("ten times the text: memory above the default page", *above, "MB", 10)

    many = cost(list(subtitles(folder, 40)))
    yield Comparison("40 subtitle files: peak memory", many.megabytes, default, "MB", 1.6)

    longest = web_novel(ON_THE_PAGE.characters)[: ON_THE_PAGE.characters]
    at_limit = cost(written(folder / "longest.txt", longest))
    yield Comparison("a text at the page's limit: peak memory", at_limit.megabytes, default, "MB")
    yield Comparison("a text at the page's limit: time", at_limit.seconds, novel.seconds, "s")
    words = islice(Lexicon().frequencies("written", "words", "simplified"), ON_THE_PAGE.entries)
    listed = cost(written(folder / "list.txt", "\n".join(words)))
    yield Comparison("a list at the page's limit: peak memory", listed.megabytes, default, "MB")
    too_long = cost(written(folder / "more.txt", "好。" * (49 * MEGABYTE // 6)), refused=True)
    yield Comparison("49 MB: time until it is refused", too_long.seconds, tenth.seconds, "s", 1)


def run():
    server = SiteServer({"/": Path(os.environ.get("HANZI_ORDER_SITE", SITE))})
    with server.running(), sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        yield from measure(lambda: tab(playwright, f"{server.origin}/"), Path(folder))
