"""The learner's own screen, before Python has started."""

import time

from playwright.sync_api import expect

from tests.browser.driving import mark, ready, shown

WORKER = "**/dashboard-worker.js"
KEPT_DAYS = """async () => {
  const url = new URL(document.documentElement.dataset.assets + "storage/records.js", location);
  const { cache } = (await (await import(url)).load()).storage;
  return Object.keys(cache).filter((name) => name.startsWith("screen:")).length;
}"""


def visit_without_python(page, address):
    """Gives a function that lets Python start."""
    held = []
    page.unroute(WORKER)
    page.route(WORKER, lambda route: held.append(route))
    page.goto("about:blank")
    page.goto(address)
    while not held:
        page.wait_for_timeout(50)

    def start():
        held.pop().continue_()
        return ready(page)

    return start


def test_the_last_screen_takes_taps_and_is_never_shown_out_of_date(open_page, site_url):
    page = open_page("?target=hsk2:1")
    mark(page, "我")
    rows, address = shown(ready(page)), page.url
    deadline = time.monotonic() + 60
    while page.evaluate(KEPT_DAYS) < 8:
        assert time.monotonic() < deadline

    visit_without_python(page, site_url)
    expect(page.locator("#preview [data-due]")).to_be_visible()
    assert page.input_value("#targets-level") == "1"

    start = visit_without_python(page, address)
    assert shown(page) == rows
    mark(page, rows[1], wait=False)
    expect(page.locator("#preview [data-mark=known]").nth(1)).to_be_disabled()
    # From here on no screen is prepared, as if the tab were closed at once.
    page.evaluate(
        "document.body.append(Object.assign(document.createElement('dialog'), {open: true}))"
    )
    assert rows[1] not in shown(start())

    start = visit_without_python(page, address)
    assert shown(page) == []
    assert rows[2] in shown(start())
