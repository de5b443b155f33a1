from dataclasses import replace

import pytest

from hanzi_order.errors import InputError
from hanzi_order.learner import Learner
from hanzi_order.planning.planner import Planner
from hanzi_order.review_log import AGAIN, Answer, ReviewLog
from hanzi_order.study import SavedLesson
from tests.planning.checks import entries, is_parts_first
from tests.studies import book, finished, study

STORY = book("猫 吃 鱼 。 猫 跑 。", "我 吃 。 石头 跑 。")


def having_studied(*items):
    log = ReviewLog()
    for item in items:
        log = log.with_answer(Answer(0, item, AGAIN), "tab")
    return Learner(log=log)


def items_of(plan, index):
    return tuple(plan.outline.ids[place] for place in plan.lessons[index].positions)


def test_reviewing_an_item_again_keeps_the_figures_that_were_worked_out(lexicon):
    planner = Planner(lexicon)
    plan = planner.plan(study("hsk2:1"), having_studied("我"))
    lessons, again = plan.lessons, having_studied("我", "我")
    updated = planner.update(plan, plan.study, again)
    assert updated.lessons is lessons
    assert (updated.learner, plan.learner) == (again, having_studied("我"))
    assert "的" not in planner.update(updated, plan.study, having_studied("我", "的")).outline.ids


def test_a_saved_lesson_keeps_its_number_and_what_is_left_of_its_items(lexicon):
    fresh = Planner(lexicon).plan(study("hsk2:1-2"))
    first, second = items_of(fresh, 0), items_of(fresh, 1)
    saved = (finished(1, first), SavedLesson(2, second))
    changed = replace(study("hsk2:1-2", lesson_effort=40, algorithm="paper"), lessons=saved)
    plan = Planner(lexicon).plan(changed, having_studied(*first, *second[:2]))
    assert items_of(plan, 0) == second[2:]
    assert [(each.number, each.label_number) for each in plan.lessons[:2]] == [(1, 2), (2, 3)]
    assert [each.saved for each in plan.lessons[:2]] == [saved[1], None]
    assert plan.lessons[1].name == "Lesson 3"
    assert len(plan.outline.ids) == len(set(plan.outline.ids))


def test_a_saved_lesson_gains_a_part_that_is_no_longer_known(lexicon):
    plan = Planner(lexicon).plan(replace(study("我 好"), lessons=(SavedLesson(1, ("好",)),)))
    assert items_of(plan, 0) == ("女", "子", "好")


def test_words_to_learn_next_follow_the_saved_lessons_with_their_parts(lexicon):
    wish = {"lessons": (SavedLesson(1, ("我",)),), "learn_next": ("飞机", "魔法", "我")}
    plan = Planner(lexicon).plan(replace(study("hsk2:1", parts="none", goal=50), **wish))
    asked = set(plan.network.with_parts(wish["learn_next"]))
    assert set(plan.outline.ids[: len(asked)]) == asked
    assert [item for item in plan.outline.ids if item in wish["learn_next"]] == [
        "我",
        "飞机",
        "魔法",
    ]
    assert plan.item("魔法").card
    assert is_parts_first(plan)
    assert len(entries(plan)) == 75
    for count in range(1, len(plan.outline.ids) + 1):
        effort = plan.outline.effort_of(count) + 1e-6
        assert (
            plan.measures.gains.values[count - 1]
            <= plan.measures.greatest_gains.at(effort).final + 1e-12
        )


def test_a_chapter_that_is_left_out_is_no_part_of_the_target(lexicon):
    plan = Planner(lexicon).plan(replace(study(STORY), left_out=frozenset({f"{STORY.text.id}:0"})))
    assert plan.target.counts == {"吃": 1, "跑": 1, "我": 1, "石头": 1}
    assert [section.chapter.index for section in plan.target.sections] == [1]


def test_leaving_out_every_chapter_is_refused(lexicon):
    left_out = frozenset(f"{STORY.text.id}:{index}" for index in (0, 1))
    with pytest.raises(InputError, match="Keep at least one"):
        Planner(lexicon).plan(replace(study(STORY), left_out=left_out))


def test_the_learner_s_names_and_cuts_change_the_target(lexicon):
    planner = Planner(lexicon)
    plan = planner.plan(study(STORY))
    assert planner.update(plan, plan.study, Learner(names={"石头": True})).names == {"石头": 1}
    cut = planner.update(plan, plan.study, Learner(cuts={"石头": ("石", "头")}))
    assert set(entries(cut)) - set(entries(plan)) == {"石", "头"}
