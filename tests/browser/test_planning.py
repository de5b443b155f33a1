"""From a list to its order, curve and clusters, and on to someone else by a link."""

import csv
import io
import json
import subprocess
import sys

import hanzi_order
from tests.browser.driving import (
    CLIPBOARD,
    COURSE,
    alert,
    choose_file,
    click,
    close_dialogs,
    copy_link,
    download,
    drawn,
    drawn_curve,
    first_ids,
    go_to,
    ready,
    set_setting,
    shown,
    step_in_history,
    upload,
)

LIST = "word,count\n魔法,120\n城堡,45\n猫头鹰,7\n清楚,30\n请问,9\n心情,14\n照片,3\n"


def whole_order(page):
    table = download(click(page, "Export"), "CSV").read_text(encoding="utf-8-sig")
    close_dialogs(page)
    return [row["item"] for row in csv.DictReader(io.StringIO(table))]


def views(page):
    curve = drawn_curve(go_to(page, "Curve"))
    clusters = drawn(go_to(page, "Clusters"), "later")["x"]
    return shown(go_to(page, "Order")), curve, clusters


def test_a_list_changes_every_view_and_its_link_gives_the_command_s_order(open_page, tmp_path):
    page = open_page(permissions=CLIPBOARD)
    assert shown(page) == first_ids(hanzi_order.plan("hsk2025:1", **COURSE))
    before = views(page)
    (tmp_path / "reader.csv").write_text(LIST, encoding="utf-8")
    after = views(upload(page, tmp_path / "reader.csv"))
    assert all(old != new and new for old, new in zip(before, after, strict=True))

    command = [sys.executable, "-m", "hanzi_order", "plan", tmp_path / "reader.csv"]
    printed = json.loads(
        subprocess.check_output([*command, "--course", "--parts", "shared", "--format", "json"])
    )
    expected = [item["id"] for item in printed["items"] if item["card"]]
    assert whole_order(page) == expected
    friend = open_page(copy_link(page))
    assert shown(friend) == expected[:15]
    assert whole_order(friend) == expected


def test_the_address_holds_the_settings_and_back_moves_between_views_and_cards(open_page):
    page = open_page("?target=hsk2:1-4&known=hsk2:1-2&unit=words&algorithm=best")
    assert shown(page) == first_ids(hanzi_order.plan("hsk2:1-4", known="hsk2:1-2"))
    set_setting(go_to(page, "Today"), "unit", "characters")
    characters = first_ids(hanzi_order.plan("hsk2:1-4", known="hsk2:1-2", unit="characters"))
    assert shown(step_in_history(page, -1)) == characters
    assert page.url.endswith("&unit=characters")

    title = page.locator("dialog[open] #card-title")
    page.locator(f".order [data-item={characters[0]}] button.glyph").first.click()
    assert characters[0] in title.inner_text()
    assert (shown(step_in_history(ready(page), -1)), title.count()) == (characters, 0)
    step_in_history(page, 1)
    assert characters[0] in title.inner_text()
    click(page, "Close")
    assert page.evaluate("history.state.dialogs") == []

    page.on("dialog", lambda dialog: dialog.accept())
    upload(go_to(page, "Today"), LIST, name="my-book.csv")
    click(go_to(page, "Your data"), "Erase everything")
    assert step_in_history(page, -1).get_by_text("my-book.csv").count() == 0


def test_a_link_with_a_wrong_value_says_which_and_opens_on_its_default(open_page):
    page = open_page("?target=hsk2:2&algorithm=<img src=x onerror=alert(1)>&view=map")
    assert "algorithm cannot be “<img src=x onerror=alert(1)>”" in alert(page)
    assert "view cannot be “map”" in alert(page)
    assert shown(page) == first_ids(hanzi_order.plan("hsk2:2"))


def test_what_is_done_before_python_starts_is_kept_and_applied(open_page):
    page = open_page("?target=hsk2:3", wait=False)
    page.context.route("**/*.wasm", lambda route: None)
    page.reload()
    page.wait_for_selector(".order [data-item]")
    assert shown(page) == first_ids(hanzi_order.plan("hsk2:3"))
    page.locator(".plan-name").click()
    page.select_option("#known-level", "1")
    choose_file(page, LIST)
    assert page.get_attribute("html", "data-state") == "loading"
    page.context.unroute("**/*.wasm")  # This lets the held requests go on.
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
    assert "“Effort of a stroke” cannot be “-1”" in alert(page)
    assert shown(page) == expected
    assert page.input_value("[data-name=gamma]") == "0.3"
