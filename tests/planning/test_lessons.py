from dataclasses import replace
from datetime import date

import pytest

from hanzi_order.planning.lessons import finishing_date, lesson_ends
from hanzi_order.scheduling.tasks import Tasks
from hanzi_order.vocabulary import Section
from tests.planning.checks import is_parts_first
from tests.studies import words


@pytest.mark.parametrize("effort", [1, 8, 15, 60])
def test_lessons_hold_every_item_once_at_about_the_chosen_effort(plan_for, effort):
    plan = plan_for("hsk2:1-3", lesson_effort=effort)
    assert [place for lesson in plan.lessons for place in lesson.positions] == list(
        range(len(plan.items))
    )
    for lesson in plan.lessons[:-1]:
        assert lesson.stop - lesson.start == 1 or lesson.effort <= 1.5 * effort + 1e-9
        assert lesson.effort >= 0.5 * effort - 1e-9


def test_no_part_is_parted_from_its_first_use(plan_for):
    plan = plan_for("hsk2:1-3", lesson_effort=30)
    for lesson in plan.lessons:
        items = plan.items[lesson.start : lesson.stop]
        used = {part for item in items for part in item.parts}
        assert {item.id for item in items if not item.target} <= used


def test_a_run_of_parts_too_long_for_one_lesson_is_cut():
    chain = Tasks(list("abcdefgh"), [0] * 7 + [1], [1] * 8, [[], *([n] for n in range(7))])
    assert list(lesson_ends(chain, range(8), {7}, 2)) == [2, 4, 6, 8]


def test_the_finishing_date_follows_the_pace():
    today = date(2027, 1, 1)
    assert finishing_date(1, 5, today) == today
    assert finishing_date(11, 5, today) == date(2027, 1, 15)
    assert finishing_date(10**7, 0.5, today) == date.max


def test_by_section_each_heading_with_something_new_is_one_lesson(plan_for):
    weeks = {"Week 1": "朋友 好", "Review": "好", "Week 2": "妈妈 好 我 图书馆"}
    sections = tuple(
        Section(title, dict.fromkeys(text.split(), 1)) for title, text in weeks.items()
    )
    listed = replace(words("朋友 好 妈妈 我 图书馆"), sections=sections)
    plan = plan_for(listed, lesson_by="section", lesson_effort=1)
    assert [lesson.name for lesson in plan.lessons] == ["Week 1", "Week 2"]
    found = {item.id: (item.lesson, item.section) for item in plan.items}
    assert found["女"] == found["好"] == (1, "Week 1")
    assert found["马"] == found["我"] == (2, "Week 2")
    assert len(found) == len(plan.outline.ids)
    assert is_parts_first(plan)
    assert {item.section for item in plan_for(listed).items} == {None}
