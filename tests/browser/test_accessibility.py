"""Every view at a phone's width and a desktop's, light and dark, and by keyboard alone."""

import re

import pytest

from sitebuild.paths import NODE_MODULES
from tests.browser.driving import (
    SAMPLES,
    backup_of,
    click,
    close_dialogs,
    go_to,
    mark,
    open_setup,
    ready,
    shown,
    upload,
)

STORY = (
    "第一章\n小明说：“请问，天气晴吗？”小明问妈妈。\n\n第二章\n小明笑道：“心情很好，事情清楚了。”\n"
)
LARGE_TEXT = """addEventListener("DOMContentLoaded", () => {
    document.documentElement.style.fontSize = "150%";
})"""
SCREENS = {
    "phone, dark": {
        "viewport": {"width": 320, "height": 740},
        "has_touch": True,
        "color_scheme": "dark",
    },
    "phone, large text": {"viewport": {"width": 360, "height": 740}, "init_script": LARGE_TEXT},
    "desktop, light": {"viewport": {"width": 1280, "height": 900}, "color_scheme": "light"},
}
TOO_WIDE = """() => [document.documentElement, ...document.querySelectorAll("dialog[open] .sheet")]
    .filter((box) => box.scrollWidth > box.clientWidth)
    .map((box) => `${box.parentElement?.id ?? "the page"} scrolls sideways`)"""
SERIOUS_FAULTS = """async () => (await axe.run({ resultTypes: ["violations"] })).violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`)"""


@pytest.fixture(scope="module", params=SCREENS)
def page(request, open_shared_page):
    page = open_shared_page(**SCREENS[request.param])
    upload(page, STORY, name="a-long-file-name-with-no-space-to-break-it-at-anywhere.txt")
    upload(page, SAMPLES / "anki-modern.apkg", "known")
    return mark(page, "了", "partly")


def faults(page):
    if not page.evaluate("Boolean(window.axe)"):
        page.evaluate((NODE_MODULES / "axe-core/axe.min.js").read_text(encoding="utf-8"))
    return page.evaluate(SERIOUS_FAULTS) + page.evaluate(TOO_WIDE)


@pytest.mark.parametrize(
    "view", ["Today", "Read", "Order", "Curve", "Clusters", "Compare orders", "Your data"]
)
def test_a_view_has_no_serious_fault(page, view):
    assert not faults(go_to(page, view))


def test_the_reader_has_no_serious_fault(page):
    go_to(page, "Read").get_by_role("button", name=re.compile("^Read (it|on)")).click()
    assert not faults(ready(page))


def test_the_first_visit_has_no_serious_fault(page, site_url):
    with page.context.browser.new_page(viewport=page.viewport_size) as newcomer:
        newcomer.route("**/dashboard-worker.js", lambda route: None)
        newcomer.goto(site_url)
        for answer in ("An HSK level", "My word list or book"):
            newcomer.get_by_role("button", name=answer).click()
            assert not faults(newcomer)
            newcomer.keyboard.press("Escape")
        assert not faults(newcomer)


def test_the_settings_and_an_alert_have_no_serious_fault(page):
    open_setup(page).get_by_role("button", name="marked or changed").click()
    page.locator("#setup details").evaluate_all("all => all.forEach(fold => fold.open = true)")
    assert not faults(upload(page, "hello"))


@pytest.mark.parametrize("button", ["Study", "Export", "Share", "Search", "Lesson 1 "])
def test_a_dialog_has_no_serious_fault(page, button):
    go_to(page, "Order").get_by_role("button", name=button).first.click()
    ready(page).locator("dialog[open]").wait_for()
    if button == "Search":
        page.keyboard.type("qing")
    assert not faults(ready(page))


def test_the_quick_check_has_no_serious_fault(page):
    click(open_setup(page), "Take a quick check").locator("#placement[open]").wait_for()
    assert not faults(page)


@pytest.mark.parametrize("name", ["manual", "method", "credits"])
def test_a_page_of_the_manual_has_no_serious_fault(page, site_url, name):
    with page.context.new_page() as article:
        article.goto(f"{site_url}{name}.html")
        assert not faults(article)


def test_a_first_visit_and_many_marks_go_by_keyboard_alone(open_page):
    page = open_page()

    def tab_to(selector):
        reached = page.locator(f"{selector}:focus")
        assert any(page.keyboard.press("Tab") or reached.count() for _ in range(20))

    tab_to("[data-open=level]")
    page.keyboard.press("Enter")
    tab_to("[data-preset='hsk2025:1-2']")
    page.keyboard.press("Enter")
    rows = shown(close_dialogs(page))
    tab_to(".row")
    for key in ("ArrowDown", "ArrowDown", "k", "k", "p", "x"):
        page.keyboard.press(key)
        ready(page)
    focused = page.locator(".row:focus").get_attribute("data-item")
    page.keyboard.press("Enter")
    assert focused in ready(page).inner_text("#card-title")
    marks = backup_of(page).learner.marks
    assert (next(iter(marks)), sorted(marks.values())) == (
        rows[2],
        ["known", "known", "partly", "unwanted"],
    )
