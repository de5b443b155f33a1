from collections import Counter
from dataclasses import replace

import pytest

from hanzi_order.planning.planner import Planner
from hanzi_order.study import SavedLesson
from tests.studies import study


def cards(plan):
    return [item.id for item in plan.items if item.card]


def test_a_part_that_is_used_once_is_shown_on_its_user_s_card(plan_for):
    plan = plan_for("好 妈妈", parts="shared")
    assert set(cards(plan)) == {"女", "好", "妈妈"}
    assert (plan.outline.parts_on_card("好"), plan.outline.parts_on_card("妈妈")) == (
        ["子"],
        ["马", "妈"],
    )
    assert (plan.outline.card_of("马"), plan.outline.card_of("女")) == ("妈妈", "女")


@pytest.mark.parametrize("algorithm", ["best", "paper", "yan"])
@pytest.mark.parametrize("parts", ["shared", "none"])
def test_every_item_is_on_one_card_and_every_lesson_has_a_card(plan_for, parts, algorithm):
    plan = plan_for("hsk2:1-2", parts=parts, algorithm=algorithm, lesson_effort=1)
    assert plan.outline.ids == plan_for("hsk2:1-2", algorithm=algorithm).outline.ids
    shown = [item for card in cards(plan) for item in (*plan.outline.parts_on_card(card), card)]
    assert sorted(shown) == sorted(plan.outline.ids)
    assert all(plan.outline.cards(lesson) for lesson in plan.lessons)
    assert len(plan.outline.card_positions) == len(cards(plan)) < len(plan.outline.ids)


def test_the_setting_decides_which_parts_keep_a_card(plan_for):
    every = plan_for("hsk2:1-2")
    uses = Counter(part for item in every.items for part in set(item.parts))
    assert cards(every) == every.outline.ids
    assert set(cards(plan_for("hsk2:1-2", parts="none"))) == every.target.counts.keys()
    shared = {item.id for item in every.items if item.target or uses[item.id] > 1}
    assert set(cards(plan_for("hsk2:1-2", parts="shared"))) == shared


def test_a_part_whose_user_is_outside_its_saved_lesson_keeps_its_card(lexicon):
    saved = replace(study("好", parts="none"), lessons=(SavedLesson(1, ("女",)),))
    assert cards(Planner(lexicon).plan(saved)) == ["女", "好"]


def test_cards_are_numbered_without_gaps(plan_for):
    plan = plan_for("好 妈妈", parts="shared")
    assert [plan.outline.card_number(card) for card in cards(plan)] == [1, 2, 3]
    assert plan.outline.card_number("马") == plan.outline.card_number("妈妈")
