"""One numbering of lessons for the page, the sheets and the exports."""

import io
import re
import sqlite3
import zipfile
from contextlib import closing

import pytest

from tests.app.studying import sit, text_of


@pytest.fixture
def tab(profile):
    return profile.open("?target=hsk2025:1&course=yes&parts=shared").do("exports.open")


def deck(tab, first, last=""):
    """Each card's headword, with its position and its lesson's tag."""
    tab.do("exports.save", format="apkg", first=str(first), last=str(last))
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(
            zipfile.ZipFile(io.BytesIO(tab.downloads[-1])).read("collection.anki2")
        )
        rows = database.execute("SELECT sfld, due, tags FROM notes JOIN cards ON nid = notes.id")
        return {word: (due, re.search(r"lesson::(\w+)", tags)[1]) for word, due, tags in rows}


def offered(tab):
    form = tab.html("exports").partition('id="lessons-download"')[2]
    return re.findall(r'name="(?:first|last)" value="(\d*)"', form)[:2]


def test_marks_between_two_exports_leave_no_card_out(tab):
    first = deck(tab, 1, 3)
    for word in list(first)[3:7]:
        tab.mark(word)
    second = deck(tab.reload(), 4, 6)
    plan = tab.state.plan
    cards = [c for each in plan.lessons if each.label_number <= 6 for c in plan.outline.cards(each)]
    assert len(cards) > 50
    assert set(cards) <= {*first, *second}
    assert max(first.values())[0] < min(second.values())[0]


def test_an_export_is_the_same_however_much_is_studied_here(tab):
    sit(tab)
    first, second = deck(tab, 1, 3), deck(tab, 4, 6)
    in_anki = sorted([*first.values(), *second.values()])
    assert [tag for _, tag in in_anki] == sorted(tag for _, tag in in_anki)
    assert len({position for position, _ in in_anki}) == len(in_anki)
    assert {tag for _, tag in first.values()} == {"001", "002", "003"}
    sit(tab.do("settings.set", name="lesson_effort", value="30"))
    assert deck(tab.reload(), 1, 3) == first


def test_the_page_shows_what_was_exported_and_offers_the_next_lessons(tab):
    assert offered(tab) == ["1", ""]
    deck(tab, 1, 3)
    assert "Open this file in Anki" in tab.region("note")
    deck(tab, 1, 3)
    assert "Don&#39;t delete notes" in tab.region("note")
    assert (offered(tab), "Next: lessons 4–6" in tab.html("exports")) == (["1", "3"], True)
    assert (
        offered(tab.do("exports.choose_next"))
        == offered(tab.reload().do("exports.open"))
        == ["4", "6"]
    )
    assert "Exported to Anki: lessons 1–3." in text_of(tab.html("exports"))


def test_pleco_and_the_spreadsheet_have_the_same_numbers(tab):
    sit(tab)
    tab.do("exports.save", format="pleco", first="2", last="3")
    assert re.findall(r"/Lesson (\d+)", tab.downloads[-1].decode()) == ["002", "003"]
    tab.do("exports.save", format="csv", first="2", last="")
    position, word = tab.downloads[-1].decode().splitlines()[1].split(",")[:2]
    assert len(tab.state.study.lessons) == 3
    assert deck(tab, 2, 2)[word] == (int(position), "002")


def test_lessons_that_were_only_exported_can_be_released(tab):
    deck(tab, 1, 4)
    sit(tab)
    assert "Release lessons 2–4" in text_of(tab.html("exports"))
    tab.do("exports.release")
    assert [each.number for each in tab.reload().state.study.lessons] == [1]


def test_different_lessons_under_one_number_are_exported_as_a_and_b(tab, other_device):
    phone = other_device.open().restore(tab.do("plans.keep").backup())
    theirs = deck(phone.mark("你好").do("settings.set", name="lesson_effort", value="30"), 1, 1)
    ours = deck(tab, 1, 1)
    both = deck(tab.restore(phone.backup()), 1, 1)
    assert both.keys() == {*ours, *theirs}
    assert {tag for _, tag in both.values()} <= {"001a", "001b"}
    later = tab.do("lessons.open", lesson="1").html("lessons")
    assert re.findall(r'data-lesson="(\w+)"', later) == ["1a", "1b"]


def test_a_part_that_an_exported_lesson_has_come_to_need_is_exported_with_it(profile):
    tab = profile.open("?target=hsk2:1").mark("白")
    assert ("的" in (cards := deck(tab, 1, 1)), "白" in cards) == (True, False)
    again = deck(tab.mark("白"), 1, 1)
    assert again["白"] <= again["的"] == cards["的"]
