"""Every view at a phone's width and a desktop's, light and dark, and by keyboard alone."""

import pytest

from app.addresses import TABS
from sitebuild.paths import NODE_MODULES
from tests.browser.driving import SAMPLES, click, open_tab, ready, shown, unfold, upload

STORY = (
    "第一章\n小明说：“请问，天气晴吗？”小明问妈妈。\n\n第二章\n小明笑道：“心情很好，事情清楚了。”\n"
)
SCREENS = {
    "phone, dark": {
        "viewport": {"width": 360, "height": 740},
        "has_touch": True,
        "color_scheme": "dark",
    },
    "desktop, light": {"viewport": {"width": 1280, "height": 900}, "color_scheme": "light"},
}
SERIOUS_FAULTS = """async () => (await axe.run({ resultTypes: ["violations"] })).violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`)"""


@pytest.fixture(scope="module", params=SCREENS)
def page(request, open_shared_page):
    page = open_shared_page(**SCREENS[request.param])
    upload(page, STORY, name="a-long-file-name-with-no-space-to-break-it-at-anywhere.txt")
    upload(page, SAMPLES / "anki-modern.apkg", "known")
    click(page, "I partly know 了")
    return page


def faults(page):
    if not page.evaluate("Boolean(window.axe)"):
        page.evaluate((NODE_MODULES / "axe-core/axe.min.js").read_text(encoding="utf-8"))
    wider_by = page.evaluate("document.documentElement.scrollWidth - innerWidth")
    return page.evaluate(SERIOUS_FAULTS) + ["scrolls sideways"] * (wider_by > 0)


@pytest.mark.parametrize("tab", TABS.values())
def test_a_view_has_no_serious_fault(page, tab):
    assert not faults(open_tab(page, tab))


def test_the_folds_and_an_alert_have_no_serious_fault(page):
    open_tab(page, "Order")
    for summary in ("Settings", "The model", "Your data"):
        unfold(page, summary)
    page.get_by_role("button", name="marked or changed").click()
    page.locator(".reading, .upload details").evaluate_all("all => all.forEach(f => f.open = true)")
    assert not faults(upload(page, "hello"))


@pytest.mark.parametrize("button", ["Study", "Take a quick check"])
def test_a_dialog_has_no_serious_fault(page, button):
    click(open_tab(page, "Order"), button).locator("dialog[open]").wait_for()
    found = faults(page)
    page.keyboard.press("Escape")
    assert not found


@pytest.mark.parametrize("name", ["manual", "method", "credits"])
def test_a_page_of_the_manual_has_no_serious_fault(page, site_url, name):
    with page.context.new_page() as article:
        article.goto(f"{site_url}{name}.html")
        assert not faults(article)


def test_an_item_can_be_reached_and_marked_by_keyboard_alone(open_page):
    page = open_page()
    first, second = shown(page, 2)

    def has_focus(name):
        button = page.get_by_role("button", name=name, exact=True)
        return button.evaluate("button => button.matches(':focus')")

    assert any(page.keyboard.press("Tab") or has_focus(f"I know {first}") for _ in range(60))
    page.keyboard.press("Enter")
    assert shown(ready(page), 1) == [second]
    assert has_focus(f"I know {second}")
