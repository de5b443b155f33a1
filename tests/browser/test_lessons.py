import re
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from anki.collection import Collection
from playwright.sync_api import expect

import hanzi_order
from hanzi_order.planning.lessons import finishing_date
from hanzi_order.wording import percent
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
    field = page.locator(".view, .lessons").get_by_label(label)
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


def assert_lists(page, plan, lessons):
    shown = page.locator("[data-lesson]")
    expect(shown.locator("h4")).to_have_text([f"Lesson {each.number}" for each in lessons])
    for element, lesson in zip(shown.all(), lessons, strict=True):
        texts = plan.outline.ids[lesson.start : lesson.stop]
        assert element.locator(".glyph").all_text_contents() == texts
        assert (
            f"reaching {percent(plan.measures.progress_after(lesson.stop))} "
            in element.text_content()
        )
        day = finishing_date(lesson.number, plan.study.settings.pace, today(page))
        assert element.locator("time").get_attribute("datetime") == str(day)


def test_the_lessons_are_the_cores_a_page_at_a_time(page, plan):
    assert_lists(page, plan, plan.lessons[:10])
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    press(page, "Later")
    assert_lists(page, plan, plan.lessons[10:20])
    enter(page, "Lesson to go to", len(plan.lessons))
    press(page, "Go")
    expect(page.locator("[data-lesson] h4").last).to_have_text(f"Lesson {len(plan.lessons)}")
    expect(page.get_by_role("button", name="Later")).to_be_disabled()
    enter(page, "Lesson to go to", 1)
    press(page, "Go")


def test_anki_imports_the_download_in_the_plans_order(page, plan, tmp_path):
    deck = download(page, "Anki deck")
    assert deck.suggested_filename == "hanzi-order.apkg"
    expect(page.locator("#note")).to_contain_text("doesn't move cards")
    press(page, "Dismiss")
    collection = Collection(str(tmp_path / "collection.anki2"))
    import_deck(collection, deck.path())
    assert waiting(collection) == plan.outline.ids
    collection.close()


def test_some_lessons_download_as_the_library_writes_them(page, plan):
    enter(page, "Download lessons from", 2)
    enter(page, "Download lessons to", 3)
    page.get_by_text("Importing again, and other formats").tap()
    for name in ("Pleco", "CSV", "GraphML"):
        file = download(page, name)
        assert file.suggested_filename.startswith("hanzi-order-lessons-2-3.")
        assert file.path().read_bytes() == hanzi_order.export(plan, name.lower(), lessons="2-3")


@pytest.mark.parametrize(
    ("button", "first", "last"), [("Print practice sheets", 1, 5), ("Print lesson 7", 7, 7)]
)
def test_a_week_or_one_lesson_goes_to_the_printer(page, plan, button, first, last):
    page.evaluate("window.printed = null")
    press(page, button)
    printed = page.wait_for_function("() => window.printed").json_value()
    assert (
        printed["items"]
        == plan.outline.ids[plan.lessons[first - 1].start : plan.lessons[last - 1].stop]
    )
    assert set(printed["inked"]) == {True}
    assert printed["breaks"] == ["auto"] + ["page"] * (last - first)
    assert "Hanzi" in printed["fonts"]


def test_printing_too_much_is_refused(page, plan):
    enter(page, "Print lessons to", len(plan.lessons))
    press(page, "Print practice sheets")
    expect(page.get_by_role("alert")).to_contain_text("Choose fewer lessons")


def test_effort_and_pace_recut_and_redate_the_lessons(open_page):
    page = open_page(f"?target={TARGET}&view=lessons")
    enter(page, "Effort of a lesson", 25)
    enter(page, "Lessons a week", 2)
    plan = hanzi_order.plan(TARGET, lesson_effort=25, pace=2)
    assert_lists(page, plan, plan.lessons[:10])
    day = finishing_date(len(plan.lessons), 2, today(page))
    expect(page.locator("#lessons-pace")).to_have_text(
        f"{len(plan.lessons)} lessons, done on {day.day} {day:%B %Y}"
    )


def test_a_learned_lesson_is_listed_as_done(page):
    learned = page.locator("[data-lesson='1'] .glyph").all_text_contents()
    press(page, "I've learned these: lesson 1")
    expect(page.locator("#note")).to_contain_text("Marked lesson 1 as known.")
    expect(page.locator("[data-lesson='1']")).to_contain_text("✓ Done today")
    assert page.locator("[data-lesson='1'] .glyph").all_text_contents() == learned


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_lesson_prints_with_its_test_on_three_pages_of_either_paper(browser, plan, paper):
    page = browser.new_page()
    page.set_content(hanzi_order.export(plan, "print", lessons="1-3").decode())
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 9
    page.close()
