"""The order and the curve of a plan of 11,000 items."""

import pytest

import hanzi_order
from hanzi_order.planning.search import search
from hanzi_order.wording import percent
from tests.browser.driving import drawn_curve, open_tab, ready, shown


@pytest.fixture(scope="module")
def page(open_shared_page):
    return open_shared_page("?target=top:10000")


@pytest.fixture(scope="module")
def plan():
    return hanzi_order.plan("top:10000")


def test_a_row_shows_the_item(page, plan):
    item = next(item for item in plan.items if item.parts)
    row = page.locator(f".order [data-item={item.id}]").inner_text()
    for text in (item.pinyin, item.meaning, " + ".join(item.parts), percent(item.coverage)):
        assert text in row
    marked = page.locator(".order [data-item]", has_text="part only").first
    assert marked.get_attribute("data-item") == next(i.id for i in plan.items if not i.target)


def test_it_scrolls_to_its_end_with_few_rows_drawn(page, plan):
    page.evaluate("scrollTo(0, document.body.scrollHeight)")
    page.wait_for_selector(f".order [data-item={plan.ids[-1]}] .gloss")
    rows = shown(ready(page), count=None)
    assert 5 < len(rows) < 80
    assert rows == plan.ids[-len(rows) :]
    page.evaluate("scrollTo(0, 0)")


@pytest.mark.parametrize("query", ["pengyou", "照", "water"])
def test_it_can_be_searched(page, plan, query):
    page.get_by_role("searchbox").fill(query)
    found = [plan.ids[position] for position in search(plan, query)]
    assert shown(ready(page), 10) == found[:10] != []


def test_the_curve_has_the_core_s_numbers_and_names_its_items(page, plan):
    curve = drawn_curve(open_tab(page, "Curve"))
    for item, place, coverage in zip(curve["item"], curve["place"], curve["coverage"], strict=True):
        assert (item, coverage) == (
            plan.ids[place - 1] * bool(place),
            plan.coverage_after(place),
        )
    row = page.locator(".curve-figures tbody tr", has_text="500").first.inner_text().split()
    assert row[:3] == ["500", str(plan.at(500).count), percent(plan.at(500).final)]
    page.locator(".bk-events").last.hover(position={"x": 300, "y": 100})
    assert "Place" in page.locator(".bk-tooltip-content").first.inner_text()
