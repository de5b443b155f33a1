import re
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from anki.collection import Collection
from playwright.sync_api import expect

import hanzi_order
from hanzi_order.planning.lessons import finishing_date
from hanzi_order.wording import percent
from tests.browser.driving import close_dialogs, ready, set_setting
from tests.writers.learner import import_deck, waiting

TARGET = "hsk2:1-2"
PRINTER = Path(__file__).with_name("printer.js").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def plan():
    return hanzi_order.plan(TARGET)


@pytest.fixture(scope="module")
def page(open_shared_page):
    phone = {"viewport": {"width": 360, "height": 740}, "has_touch": True}
    return open_shared_page(f"?target={TARGET}&view=lessons", init_script=PRINTER, **phone)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).tap()
    page.wait_for_selector("[data-state=ready]", state="attached")


def enter(page, label, value):
    field = page.get_by_label(label, exact=True)
    field.fill(str(value))
    field.blur()
    page.wait_for_selector("[data-state=ready]", state="attached")


def download(page, name):
    with page.expect_download() as started:
        press(page, name)
    return started.value


def today(page):
    now = datetime.fromisoformat(page.evaluate("new Date().toLocaleString('sv')"))
    return (now - timedelta(hours=4)).date()


def assert_shows(page, plan, lesson):
    shown = page.locator("#lessons section")
    expect(shown.locator("h2")).to_have_text(f"Lesson {lesson.number}")
    texts = plan.outline.ids[lesson.start : lesson.stop]
    assert shown.locator(".glyph").all_text_contents() == texts
    assert f"to {percent(plan.measures.progress_after(lesson.stop))} " in shown.text_content()
    day = finishing_date(lesson.number, plan.study.settings.pace, today(page))
    assert shown.locator("time").get_attribute("datetime") == str(day)


def open_lesson(page, number):
    close_dialogs(page).locator(".row .lesson").first.click()
    field = ready(page).get_by_label("Lesson", exact=True)
    field.fill(str(number))
    field.press("Enter")
    return ready(page)


@pytest.fixture
def exports(page):
    press(close_dialogs(page), "Export")


def test_each_lesson_is_the_cores_and_leads_to_the_next(page, plan):
    assert_shows(open_lesson(page, 1), plan, plan.lessons[0])
    press(page, "Later")
    assert_shows(page, plan, plan.lessons[1])
    assert_shows(open_lesson(page, len(plan.lessons)), plan, plan.lessons[-1])
    expect(page.get_by_role("button", name="Later")).to_be_disabled()


def test_a_lesson_is_studied_from_its_dialog_and_back_returns_to_the_order(page, plan):
    open_lesson(page, 2).locator("#lessons").get_by_role("button", name="Study").click()
    expect(page.locator("dialog[open]")).to_have_id("session")
    expect(page.locator("#session .sheet-bar")).to_contain_text("Lesson 2")
    ready(page).go_back()
    expect(page.locator("dialog[open]")).to_have_count(0)
    assert ready(page).evaluate("history.state.dialogs") == []


def test_anki_imports_the_download_in_the_plans_order(page, exports, plan, tmp_path):
    deck = download(page, "Anki deck")
    assert deck.suggested_filename == "hanzi-order.apkg"
    expect(page.locator("#note")).to_contain_text("Open this file in Anki")
    press(page, "Dismiss")
    collection = Collection(str(tmp_path / "collection.anki2"))
    import_deck(collection, deck.path())
    assert waiting(collection) == plan.outline.ids
    collection.close()


def test_some_lessons_download_as_the_library_writes_them(page, exports, plan):
    enter(page, "Download lessons from", 2)
    enter(page, "Download lessons to", 3)
    page.get_by_text("Importing again, and other formats").tap()
    for name in ("Pleco", "CSV", "GraphML"):
        file = download(page, name)
        assert file.suggested_filename.startswith("hanzi-order-lessons-2-3.")
        assert file.path().read_bytes() == hanzi_order.export(plan, name.lower(), lessons="2-3")


@pytest.mark.parametrize(
    ("button", "first", "last"), [("Print practice sheets", 1, 5), ("Print", 7, 7)]
)
def test_a_week_or_one_lesson_goes_to_the_printer(page, plan, button, first, last):
    page.evaluate("window.printed = null")
    if first == last:
        open_lesson(page, first)
    else:
        press(close_dialogs(page), "Export")
    press(page, button)
    printed = page.wait_for_function("() => window.printed").json_value()
    assert (
        printed["items"]
        == plan.outline.ids[plan.lessons[first - 1].start : plan.lessons[last - 1].stop]
    )
    assert set(printed["inked"]) == {True}
    assert printed["breaks"] == ["auto"] + ["page"] * (last - first)
    assert "Hanzi" in printed["fonts"]


def test_printing_too_much_is_refused(page, exports, plan):
    enter(page, "Print lessons to", len(plan.lessons))
    press(page, "Print practice sheets")
    expect(page.get_by_role("alert")).to_contain_text("Choose fewer lessons")


def test_effort_and_pace_recut_and_redate_the_lessons(open_page):
    page = open_page(f"?target={TARGET}&view=lessons")
    set_setting(set_setting(page, "lesson_effort", 25), "pace", 2)
    plan = hanzi_order.plan(TARGET, lesson_effort=25, pace=2)
    assert_shows(open_lesson(page, 5), plan, plan.lessons[4])


def test_a_learned_lesson_is_shown_as_done(page):
    lesson = open_lesson(page, 1).locator("#lessons section")
    learned = lesson.locator(".glyph").all_text_contents()
    press(page, "I've learned these")
    expect(page.locator("#note")).to_contain_text("Marked lesson 1 as known.")
    expect(lesson).to_contain_text("✓ Done today")
    assert lesson.locator(".glyph").all_text_contents() == learned


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_lesson_prints_with_its_test_on_three_pages_of_either_paper(browser, plan, paper):
    page = browser.new_page()
    page.set_content(hanzi_order.export(plan, "print", lessons="1-3").decode())
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 9
    page.close()
