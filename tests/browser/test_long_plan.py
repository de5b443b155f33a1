"""The order and the curve of a plan of 11,000 items."""

import re

import pytest

import hanzi_order
from hanzi_order.planning.search import search
from hanzi_order.wording import percent
from tests.browser.driving import click, drawn_curve, open_tab, ready, shown


@pytest.fixture(scope="module")
def page(open_shared_page):
    return open_shared_page("?target=top:10000")


@pytest.fixture(scope="module")
def plan():
    return hanzi_order.plan("top:10000")


def test_a_row_shows_the_item(page, plan):
    item = next(item for item in plan.items if item.parts)
    row = page.locator(f".order [data-item={item.id}]").inner_text()
    for text in (item.reading, item.meaning, " + ".join(item.parts), percent(item.progress)):
        assert text in row
    marked = page.locator(
        ".order [data-item]", has_text=re.compile("not a word|for later words")
    ).first
    assert marked.get_attribute("data-item") == next(i.id for i in plan.items if not i.target)


def test_it_scrolls_to_its_end_with_few_rows_drawn(page, plan):
    page.evaluate("scrollTo(0, document.body.scrollHeight)")
    page.wait_for_selector(f".order [data-item={plan.outline.ids[-1]}] .gloss")
    rows = shown(ready(page), count=None)
    assert 5 < len(rows) < 80
    assert rows == plan.outline.ids[-len(rows) :]
    page.evaluate("scrollTo(0, 0)")


@pytest.mark.parametrize("query", ["pengyou", "照", "water"])
def test_it_can_be_searched(page, plan, query):
    page.get_by_role("searchbox").fill(query)
    found = [plan.outline.ids[position] for position in search(plan, query)]
    assert shown(ready(page), 10) == found[:10] != []


def test_it_is_searched_while_an_input_method_is_composing(page):
    page.get_by_role("searchbox").fill("")
    keyboard = page.context.new_cdp_session(page)
    keyboard.send(
        "Input.imeSetComposition", {"text": "朋y", "selectionStart": 2, "selectionEnd": 2}
    )
    assert "朋友" in shown(ready(page), 3)
    keyboard.send("Input.insertText", {"text": "朋友们"})
    assert page.get_by_role("searchbox").input_value() == "朋友们"
    assert "朋友" not in shown(ready(page))
    click(page, "Show the whole plan")
    assert page.get_by_role("searchbox").input_value() == ""


def test_the_curve_has_the_core_s_numbers_and_is_read_by_mouse_and_keys(page, plan):
    corners = drawn_curve(click(open_tab(page, "Curve"), "Effort"))
    assert corners[2:1000:2] == [
        pytest.approx((plan.outline.effort_of(n), plan.measures.progress_after(n)))
        for n in range(1, 500)
    ]
    area, tooltip = page.locator(".plot-area"), page.locator(".plot-tooltip")
    area.hover(position={"x": 300, "y": 100})
    ready(page)
    assert plan.measures.progress.share_of in tooltip.inner_text()
    for key in ("Home", "PageUp", "ArrowRight"):
        area.press(key)
    ready(page)
    assert tooltip.locator(".item").inner_text() == plan.outline.ids[25]
    assert percent(plan.measures.progress_after(26)) in tooltip.inner_text()


def test_the_curve_zooms_in_on_its_tooltip_and_out_again(page):
    in_sight = """() => {
        const { model } = [...Bokeh.index.all_views()].find(view => view.model.x_range?.end);
        return [model.x_range.end - model.x_range.start, model.y_range.end];
    }"""
    area = open_tab(page, "Curve").locator(".plot-area")
    area.press("Home")
    whole = ready(page).evaluate(in_sight)
    area.press("+")
    span, top = page.evaluate(in_sight)
    assert span == pytest.approx(whole[0] / 1.6)
    assert top < whole[1]
    assert click(page, "Show all of the chart").evaluate(in_sight) == whole
