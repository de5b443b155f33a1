"""Marks, and what becomes of them across reloads, tabs, links and devices."""

import pytest

import hanzi_order
from hanzi_order.planning.planner import Planner
from tests.browser.driving import (
    CLIPBOARD,
    another_tab,
    backup_file,
    backup_of,
    click,
    close_dialogs,
    copy_link,
    first_ids,
    go_to,
    mark,
    open_setup,
    ready,
    set_setting,
    shown,
    upload,
)
from tests.studies import study


@pytest.fixture
def expected(lexicon):
    return lambda *given, **settings: (
        Planner(lexicon).plan(study(*given, **settings)).outline.ids[:15]
    )


def test_marks_survive_a_reload_going_offline_and_a_move_to_another_device(open_page, expected):
    page = open_page("?target=hsk2:1-2", service_workers="allow")
    set_setting(page, "gamma", 0.2)
    upload(page, "朋友\n电脑\n", "known")
    marks = {"我": "known", "的": "partly", "了": "unwanted"}
    for text, kind in marks.items():
        mark(page, text, kind)
    plan = expected("hsk2:1-2", "朋友 电脑", marks=marks, gamma=0.2)
    assert shown(page) == plan

    page.wait_for_selector("html[data-offline=true]", state="attached")
    page.context.set_offline(True)
    page.reload()
    assert shown(ready(page)) == plan
    assert shown(go_to(another_tab(page), "Order")) == plan

    backup = backup_file(page)
    assert shown(upload(open_page(), backup, "backup")) == plan
    assert first_ids(hanzi_order.plan(backup, known=backup)) == plan


def test_a_mark_keeps_the_place_on_the_page_and_can_be_undone(open_page):
    page = open_page("?target=hsk2:1-6")
    ids = hanzi_order.plan("hsk2:1-6").outline.ids
    page.evaluate("text => shell.send({action: 'plan.pick', text})", ids[2998])
    page.locator(f".order [data-item={ids[2998]}] .gloss").wait_for()
    before, place = shown(ready(page), None), page.evaluate("scrollY")
    mark(page, ids[2998])
    assert ids[2998] not in shown(ready(page), None)
    assert abs(page.evaluate("scrollY") - place) <= 12 * 56
    assert len(set(before) & set(shown(page, None))) > len(before) / 2
    assert ids[2998] in shown(click(page, "Undo"), None)


def test_a_double_tap_acts_once_and_the_keyboard_undoes_and_redoes(open_page):
    page = open_page("?target=hsk2:1")
    page.locator(".order [data-item=我] .gloss").click()
    page.get_by_role("button", name="I know 我", exact=True).dblclick(delay=80)
    mark(ready(page), "不").get_by_role("button", name="Undo").dblclick(delay=80)
    assert backup_of(ready(page)).learner.marks == {"我": "known"}
    page.keyboard.press("Control+z")
    assert shown(ready(page), 1) == ["我"]
    page.keyboard.press("Control+Shift+z")
    assert "我" not in shown(ready(page))

    click(open_setup(page), "Take a quick check").locator("#placement label").first.click()
    page.get_by_role("button", name="Next", exact=True).dblclick(delay=150)
    assert ready(page).get_by_text("screen 2 of").count() == 1


def test_two_tabs_share_their_marks_decks_and_plans(open_page, expected):
    one = open_page("?target=hsk2:1")
    two = another_tab(one, "?target=hsk2:2")
    mark(one, "我")
    upload(two, "不\n", "known")
    one.locator(".order [data-item=不]").wait_for(state="detached")
    assert shown(ready(one)) == expected("hsk2:1", "不", marks={"我": "known"})
    open_setup(one).locator(".plans [data-plan]", has_text="level 2").get_by_role("button").click()
    assert shown(ready(one)) == shown(two) == expected("hsk2:2", "不", marks={"我": "known"})


def test_a_link_tells_what_one_knows_only_if_asked(open_page, expected):
    page = open_page("?target=hsk2:1", permissions=CLIPBOARD)
    open_setup(upload(page, "我\n朋友\n电脑\n照片\n魔法\n")).select_option("#known-level", "1")
    own = shown(mark(close_dialogs(page), "法"))
    assert shown(open_page(copy_link(page))) == expected("我 朋友 电脑 照片 魔法")
    click(page, "Share").get_by_label("Include my own").check()
    assert shown(open_page(copy_link(ready(page)))) == own
