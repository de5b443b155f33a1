"""The order and the curve of a plan of 11,000 items."""

import re

import pytest
from playwright.sync_api import expect

import hanzi_order
from hanzi_order.analysis.outlook import Outlook
from hanzi_order.wording import percent
from tests.browser.driving import click, drawn_curve, go_to, ready, shown


@pytest.fixture(scope="module")
def page(open_shared_page):
    return open_shared_page("?target=top:10000")


@pytest.fixture(scope="module")
def plan():
    return hanzi_order.plan("top:10000")


def test_a_row_shows_the_item(page, plan):
    item = next(item for item in plan.items if item.parts)
    row = page.locator(f".order [data-item={item.id}]").inner_text()
    for text in (item.reading, item.meaning, "+".join(item.parts)):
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


def found(page):
    return ready(page).locator("[data-found]").evaluate_all("all => all.map(e => e.dataset.found)")


def test_a_word_that_is_found_is_shown_far_down_the_order(page, plan):
    page.keyboard.press("/")
    page.keyboard.type("mom thanks camel")
    assert {"妈妈", "谢谢"} <= set(found(page))
    assert plan.outline.positions["骆驼"] > 3000
    page.locator("[data-found=骆驼]").get_by_role("button", name="Show it").click()
    expect(page.locator(".order [data-item=骆驼][aria-current]")).to_be_in_viewport(ratio=1)
    ready(page).evaluate("scrollTo(0, 0)")


def test_it_is_searched_while_an_input_method_is_composing(page):
    click(page, "Search").get_by_role("searchbox").fill("")
    keyboard = page.context.new_cdp_session(page)
    keyboard.send(
        "Input.imeSetComposition", {"text": "朋y", "selectionStart": 2, "selectionEnd": 2}
    )
    assert found(page)[0] == "朋友"
    keyboard.send("Input.insertText", {"text": "朋友圈"})
    assert page.get_by_role("searchbox").input_value() == "朋友圈"
    assert found(page)[0] == "朋友圈"


def test_the_curve_has_the_core_s_numbers_and_is_read_by_mouse_and_keys(page, plan):
    corners, curve = drawn_curve(go_to(page, "Curve")), Outlook(plan).chart().series[0]
    assert corners[2:400:2] == [pytest.approx((curve.xs[n], curve.ys[n])) for n in range(1, 200)]
    area, tooltip = page.locator(".chart .plot-area"), page.locator(".chart .plot-tooltip")
    area.hover(position={"x": 300, "y": 10})
    ready(page)
    assert "with lesson" in tooltip.inner_text()
    for key in ("Home", "PageUp", "ArrowRight"):
        area.press(key)
    ready(page)
    assert tooltip.locator(".item").inner_text() == plan.outline.ids[25]
    assert percent(curve.ys[26]) in tooltip.inner_text()


def test_the_curve_zooms_in_on_its_tooltip_and_out_again(page):
    in_sight = """() => {
        const { model } = [...Bokeh.index.all_views()].find(view => view.model.x_range?.end);
        return [model.x_range.end - model.x_range.start, model.y_range.end];
    }"""
    area = go_to(page, "Curve").locator(".chart .plot-area")
    area.press("Home")
    whole = ready(page).evaluate(in_sight)
    area.press("+")
    span, top = page.evaluate(in_sight)
    assert span == pytest.approx(whole[0] / 1.6)
    assert top < whole[1]
    assert click(page, "Show all of the chart").evaluate(in_sight) == whole
