"""The map of a plan's characters, on a phone and beside the order."""

import pytest

import hanzi_order
from app.views.clusters import NARROW_ASPECT
from hanzi_order.analysis.character_map import character_map, lay_out
from hanzi_order.charts.map import LOOKS
from tests.browser.driving import click, download, drawn, ready, unfold
from tests.charts.reading_svg import texts_in

TARGET, KNOWN = "hsk2:1-6", "hsk2:1"
IN_SIGHT = """() => {
    const isMap = ({ model }) => model.renderers?.some(each => each.data_source?.name === "pins");
    const { model } = [...Bokeh.index.all_views()].find(isMap);
    const [{ start, end }, y] = [model.x_range, model.y_range];
    return { x: (start + end) / 2, y: (y.start + y.end) / 2, width: end - start };
}"""


@pytest.fixture(scope="module")
def shared_page(open_shared_page):
    phone = {"viewport": {"width": 360, "height": 740}, "has_touch": True}
    address = f"?target={TARGET}&known={KNOWN}&view=clusters"
    return open_shared_page(address, reduced_motion="reduce", **phone)


@pytest.fixture
def page(shared_page):
    click(pick_elsewhere(shared_page, ""), "Meaning")
    unfold(shared_page, "Key, Play and Save")
    shared_page.get_by_label("Lessons done").fill("0")
    return painted(click(shared_page, "Show all of the map"))


@pytest.fixture(scope="module")
def chart():
    plan = hanzi_order.plan(TARGET, known=KNOWN)
    return character_map(plan, lay_out(plan, "meaning", NARROW_ASPECT))


def painted(page):
    for _ in range(3):
        ready(page).evaluate("new Promise(requestAnimationFrame)")
    return page


def pick_elsewhere(page, text):
    """What a row of the order sends."""
    page.evaluate("text => shell.send({ action: 'plan.pick', text })", text)
    return painted(page)


def picked(page):
    return painted(page).locator(".map-caption .item").inner_text()


def test_the_page_and_its_image_show_the_core_s_map_at_the_slider_s_lesson(page, chart):
    page.get_by_label("Lessons done").fill("40")
    for status in LOOKS:
        shapes = drawn(page, status)
        discs = [disc for disc in chart.layout.discs if chart.status(disc.character, 40) == status]
        assert list(zip(shapes["x"], shapes["y"], strict=True)) == [disc[1:3] for disc in discs]
    known = f"Known: {chart.tally(40)['known']:,}"
    assert known in page.locator(".map .legend").inner_text()
    assert known in texts_in(download(page, "Save image (SVG)").read_bytes())
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_play_moves_the_slider_until_it_is_paused(page):
    click(page, "Play").get_by_text("After lesson").wait_for()
    done = click(page, "Pause").get_by_label("Lessons done").input_value()
    assert painted(page).get_by_label("Lessons done").input_value() == done != "0"


def test_a_pick_flies_to_a_character_and_shows_its_family_and_card(page, chart):
    assert "晴" not in drawn(page, "chinese")["text"]
    pick_elsewhere(page, "晴").locator(".ring").wait_for()
    assert picked(page) == "晴"
    disc = next(disc for disc in chart.layout.discs if disc.character == "晴")
    middle = page.evaluate(IN_SIGHT)
    assert max(abs(middle["x"] - disc.x), abs(middle["y"] - disc.y)) < middle["width"] / 2
    assert {"晴", "日"} <= set(drawn(page, "chinese")["text"])
    assert "sun" in drawn(page, "english")["text"]
    family = page.locator(".ring .label [lang]").all_inner_texts()
    assert set(family) >= set("青晴请清")
    assert len(drawn(page, "links")["x0"]) == len(family) - 1
    assert "晴" in click(page, "Open its card").get_by_role("dialog").inner_text()
    page.keyboard.press("Escape")


def test_a_tap_zooms_in_and_then_picks(page):
    area, whole = page.locator(".map .plot-area"), page.evaluate(IN_SIGHT)
    area.tap(position={"x": 60, "y": 130})
    middle = painted(page).evaluate(IN_SIGHT)
    assert middle["width"] < whole["width"] / 3
    text, box = drawn(page, "chinese"), area.bounding_box()
    scale = box["width"] / middle["width"]
    offsets = [
        (x - middle["x"], y - middle["y"]) for x, y in zip(text["x"], text["y"], strict=True)
    ]
    at = next(n for n, (x, y) in enumerate(offsets) if max(abs(x), abs(y)) * scale < 120)
    x, y = offsets[at]
    area.tap(position={"x": box["width"] / 2 + x * scale, "y": box["height"] / 2 + y * scale})
    assert picked(page) == text["text"][at]


def test_two_fingers_zoom_by_as_much_as_they_spread(page):
    area, whole = page.locator(".map .plot-area"), page.evaluate(IN_SIGHT)
    area.scroll_into_view_if_needed()
    y = area.bounding_box()["y"] + 200
    touch = page.context.new_cdp_session(page)
    for kind, spread in [("Start", 30), ("Move", 60), ("Move", 90), ("End", 0)]:
        points = [{"x": 180 + side * spread, "y": y} for side in (-1, 1) if spread]
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
    assert painted(page).evaluate(IN_SIGHT)["width"] == pytest.approx(whole["width"] / 3, rel=0.02)


def test_the_arrow_keys_walk_the_map_and_enter_opens_a_card(page, chart):
    area, across = page.locator(".map .plot-area"), {d.character: d.x for d in chart.layout.discs}
    area.press("ArrowRight")
    first = picked(page)
    area.press("ArrowRight")
    second = picked(page)
    assert across[second] > across[first]
    area.press("Enter")
    assert second in ready(page).get_by_role("dialog").inner_text()
    page.keyboard.press("Escape")


def test_sound_islands_show_their_reading_and_keep_the_pick(page):
    pick_elsewhere(page, "晴").locator(".ring").wait_for()
    assert picked(click(page, "Sound")) == "晴"
    assert drawn(page, "pinned")["text"] == ["晴"]
    assert "qīng" in drawn(page, "english")["text"]
    assert set(drawn(page, "chinese")["text"]) >= set("青请清情")


def test_beside_the_order_all_of_it_is_in_sight_and_shows_a_picked_word(open_shared_page):
    wide = {"viewport": {"width": 1280, "height": 800}, "reduced_motion": "reduce"}
    page = open_shared_page("?target=hsk2:1&view=clusters", **wide)
    area = page.locator(".map .plot-area")
    page.locator("[data-pane=curve] .plot-area").wait_for()
    box = area.bounding_box()
    assert box["y"] + box["height"] <= 800

    row = page.locator(".order [data-item=我们]")
    row.scroll_into_view_if_needed()
    box = painted(page).locator(".map .plot-area").bounding_box()
    row.locator(".gloss").click()
    page.locator(".map-caption .item", has_text="我们").wait_for()
    pins, middle = drawn(painted(page), "pinned"), page.evaluate(IN_SIGHT)
    assert pins["text"] == ["我", "们"]
    scale = box["width"] / middle["width"]
    assert max(abs(x - middle["x"]) for x in pins["x"]) * scale < box["width"] / 2
    caption = page.locator(".map-caption .plot-tooltip").bounding_box()
    for y in pins["y"]:
        assert box["y"] < box["y"] + box["height"] / 2 + (y - middle["y"]) * scale < caption["y"]
    assert area.bounding_box()["y"] == box["y"]
    assert page.locator("[data-pane=clusters] :focus").count() == 0

    page.locator(".map-caption").get_by_role("button", name="们").click()
    assert picked(page) == "们"
