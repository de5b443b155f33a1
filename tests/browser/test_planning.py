"""From a list to its order, curve and clusters, and on to someone else by a link."""

import csv
import io
import json
import subprocess
import sys

import pytest

import hanzi_order
from hanzi_order.planning.search import search
from hanzi_order.wording import percent
from tests.browser.driving import (
    CLIPBOARD,
    alert,
    choose_file,
    click,
    copy_link,
    download,
    first_ids,
    open_tab,
    ready,
    set_setting,
    shown,
    step_in_history,
    upload,
)

LIST = "word,count\n魔法,120\n城堡,45\n猫头鹰,7\n清楚,30\n请问,9\n心情,14\n照片,3\n"
CURVE = "Bokeh.documents[0].get_model_by_name('plan').data"


def whole_order(page):
    table = download(page, "Download CSV").read_text(encoding="utf-8-sig")
    return [row["item"] for row in csv.DictReader(io.StringIO(table))]


def views(page):
    curve = open_tab(page, "Curve").evaluate(f"[...{CURVE}.item]")
    open_tab(page, "Clusters")
    clusters = page.locator("#dashboard [lang]:visible").all_text_contents()
    return shown(open_tab(page, "Order")), curve, clusters


def test_a_list_changes_every_view_and_its_link_gives_the_command_s_order(open_page, tmp_path):
    page = open_page(permissions=CLIPBOARD)
    assert shown(page) == first_ids(hanzi_order.plan())
    before = views(page)
    (tmp_path / "reader.csv").write_text(LIST, encoding="utf-8")
    after = views(upload(page, tmp_path / "reader.csv"))
    assert all(old != new and new for old, new in zip(before, after, strict=True))

    command = [sys.executable, "-m", "hanzi_order", "plan", tmp_path / "reader.csv"]
    printed = json.loads(subprocess.check_output([*command, "--format", "json"]))
    expected = [item["id"] for item in printed["items"]]
    assert whole_order(page) == expected
    friend = open_page(copy_link(page))
    assert shown(friend) == expected[:15]
    assert whole_order(friend) == expected


def test_the_address_holds_the_settings_and_back_works(open_page):
    page = open_page("?target=hsk2:1-4&known=hsk2:1-2&unit=words&algorithm=best")
    first = first_ids(hanzi_order.plan("hsk2:1-4", known="hsk2:1-2"))
    assert shown(page) == first
    set_setting(page, "unit", "characters")
    characters = first_ids(hanzi_order.plan("hsk2:1-4", known="hsk2:1-2", unit="characters"))
    assert (shown(page), page.url.endswith("&unit=characters")) == (characters, True)
    own = shown(upload(page, LIST))
    assert shown(step_in_history(page, -1)) == characters
    assert shown(step_in_history(page, -1)) == first
    assert page.locator("[data-name=unit]").input_value() == "words"
    assert shown(step_in_history(page, 2)) == own


def test_a_link_with_a_wrong_value_says_which_and_opens_on_its_default(open_page):
    page = open_page("?target=hsk2:2&algorithm=<img src=x onerror=alert(1)>&view=map")
    assert "algorithm cannot be “<img src=x onerror=alert(1)>”" in alert(page)
    assert "view cannot be “map”" in alert(page)
    assert shown(page) == first_ids(hanzi_order.plan("hsk2:2"))


def test_what_is_done_before_python_starts_is_kept_and_applied(open_page):
    page = open_page("?target=hsk2:3", wait=False)
    held = []
    page.context.route("**/*.wasm", lambda route: held.append(route))
    page.reload()
    page.wait_for_selector(".order [data-item]")
    assert shown(page) == first_ids(hanzi_order.plan("hsk2:3"))
    page.select_option("#known-preset", "hsk2:1")
    choose_file(page, LIST)
    assert page.get_attribute("html", "data-state") == "loading"
    page.context.unroute("**/*.wasm")
    for route in held:
        route.continue_()
    assert shown(ready(page)) == first_ids(
        hanzi_order.plan(io.BytesIO(LIST.encode()), known="hsk2:1")
    )


def test_every_setting_and_own_file_travels_in_the_link(open_page):
    page = open_page("?target=hsk2:1", permissions=CLIPBOARD)
    network, order = '{"的": ["白", "勺"], "你": ["人", "尔"]}', "你\n我\n的\n"
    settings = {"frequency": "written", "convention": "paper", "gamma": 0.3, "goal": 80}
    for keyword, value in settings.items():
        set_setting(page, keyword, value)
    upload(upload(page, network, "network"), order, "order")
    page.get_by_text("before their parts").click()
    click(page, "Use the nearest order with parts first")
    files = {"network": io.BytesIO(network.encode()), "order": io.BytesIO(order.encode())}
    expected = first_ids(hanzi_order.plan("hsk2:1", algorithm="mended", **files, **settings))
    assert expected[:3] == ["人", "尔", "你"]
    assert shown(page) == shown(open_page(copy_link(page))) == expected

    upload(page, '{"好": ["女"], "女": ["好"]}', "network", name="loop.json")
    assert "loop.json has a cycle" in alert(page)
    set_setting(page, "gamma", -1)
    assert "gamma cannot be “-1”" in alert(page)
    assert shown(page) == expected


class TestALongPlan:
    @pytest.fixture(scope="class")
    def page(self, open_shared_page):
        return open_shared_page("?target=top:10000")

    @pytest.fixture(scope="class")
    def plan(self):
        return hanzi_order.plan("top:10000")

    def test_a_row_shows_the_item(self, page, plan):
        item = next(item for item in plan.items if item.parts)
        row = page.locator(f".order [data-item={item.id}]").inner_text()
        for text in (item.pinyin, item.meaning, " + ".join(item.parts), percent(item.coverage)):
            assert text in row
        marked = page.locator(".order [data-item]", has_text="part only").first
        assert marked.get_attribute("data-item") == next(i.id for i in plan.items if not i.target)

    def test_it_scrolls_to_its_end_with_few_rows_drawn(self, page, plan):
        page.evaluate("scrollTo(0, document.body.scrollHeight)")
        page.wait_for_selector(f".order [data-item={plan.ids[-1]}] .gloss")
        rows = shown(ready(page), count=None)
        assert 5 < len(rows) < 80
        assert rows == plan.ids[-len(rows) :]
        page.evaluate("scrollTo(0, 0)")

    @pytest.mark.parametrize("query", ["pengyou", "照", "water"])
    def test_it_can_be_searched(self, page, plan, query):
        page.get_by_role("searchbox").fill(query)
        found = [plan.ids[position] for position in search(plan, query)]
        assert shown(ready(page), 10) == found[:10] != []

    def test_the_curve_has_the_core_s_numbers_and_names_its_items(self, page, plan):
        curve = open_tab(page, "Curve").evaluate(f"({{...{CURVE}}})")
        for item, place, coverage in zip(
            curve["item"], curve["place"], curve["coverage"], strict=True
        ):
            assert (item, coverage) == (
                plan.ids[place - 1] * bool(place),
                plan.coverage_after(place),
            )
        row = page.locator(".curve-figures tbody tr", has_text="500").first.inner_text().split()
        assert row[:3] == ["500", str(plan.at(500).count), percent(plan.at(500).final)]
        page.locator(".bk-events").last.hover(position={"x": 300, "y": 100})
        assert "Place" in page.locator(".bk-tooltip-content").first.inner_text()
