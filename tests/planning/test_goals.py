from dataclasses import replace

import pytest

from hanzi_order.learner import NEWCOMER
from hanzi_order.planning.coverage import coverage_report, rank_targets
from hanzi_order.planning.planner import Planner
from tests.planning.checks import entries
from tests.studies import book, counts, study

STORY = book("猫 吃 鱼 。 猫 跑 。", "我 我 我 我 吃 。 我 跑 。")


def test_a_text_s_goal_counts_running_words(plan_for):
    plan = plan_for(counts(我=90, 人=5, 照=5), goal=95)
    assert plan.outline.ids == ["我", "人"]


def test_a_list_s_goal_counts_entries(plan_for):
    assert len(entries(plan_for("hsk2:1", goal=50))) == 75


@pytest.mark.parametrize("algorithm", ["best", "paper", "families", "yan", "frequency"])
def test_a_plan_that_stops_holds_the_parts_it_needs_and_no_others(plan_for, algorithm):
    plan = plan_for("hsk2:1", goal=40, algorithm=algorithm)
    parts = {part for item in plan.items for part in item.parts}
    assert set(plan.outline.ids) == parts | set(entries(plan))


def test_levels_can_be_taken_in_turn(plan_for):
    first = plan_for("hsk2:1")
    both = plan_for("hsk2:1-2", in_turn=True)
    assert set(both.outline.ids[: len(first.outline.ids)]) == set(first.outline.ids)
    assert sorted(both.outline.ids) == sorted(plan_for("hsk2:1-2").outline.ids)
    assert both.early() == {}


def test_chapters_taken_in_turn_can_be_read_early(plan_for):
    assert entries(plan_for(STORY))[0] == "我"
    assert entries(plan_for(STORY, in_turn=True))[-1] == "我"


def test_in_turn_with_a_goal_each_chapter_reaches_it(plan_for, lexicon):
    plan = plan_for(STORY, in_turn=True, goal=60)
    first, second = coverage_report(plan, Planner(lexicon)).sections
    assert 0 < first.milestone.items < second.milestone.items == len(plan.outline.ids)
    assert len(entries(plan)) < 5


def test_the_report_tells_what_can_be_read_today_and_what_goals_take(plan_for, lexicon):
    plan = plan_for(STORY, known="我 吃 跑", goal=50)
    found = coverage_report(plan, Planner(lexicon))
    assert (found.today, found.readable_sentences, found.sentences) == (9 / 12, 2, 4)
    assert [section.today for section in found.sections] == [2 / 5, 1]
    whole = plan_for(STORY, known="我 吃 跑")
    assert [milestone.goal for milestone in found.milestones] == [90, 95, 98]
    assert found.milestones[0].items == whole.outline.positions["猫"] + 1
    assert found.milestones[2].effort == pytest.approx(sum(item.cost for item in whole.items))


def test_a_goal_that_unwanted_words_put_out_of_reach_is_not_claimed(plan_for, lexicon):
    plan = plan_for(STORY, marks={"猫": "unwanted"})
    assert {
        milestone.items for milestone in coverage_report(plan, Planner(lexicon)).milestones
    } == {None}


def test_books_are_ranked_by_the_effort_to_reach_the_goal(lexicon):
    ranking = rank_targets(
        study([counts(魔法=5, 城堡=5), STORY], "我 吃 跑 猫"), NEWCOMER, Planner(lexicon)
    )
    assert [reach.title for reach in ranking] == ["book", "counts"]
    assert ranking[0].milestone.effort < ranking[1].milestone.effort


def test_each_list_meets_the_goal_by_itself_and_the_texts_together(plan_for, lexicon):
    other = book("羊 " * 200 + "。")
    plan = plan_for(["hsk2:1", "魔法 城堡", STORY, other], goal=90)
    level = set(lexicon.hsk("hsk2", "simplified")[1])
    assert len(level.intersection(plan.outline.ids)) == 135
    assert {"魔法", "城堡", "羊"} <= set(plan.outline.ids)
    assert "跑" not in plan.outline.ids
    whole = plan_for(["hsk2:1", other])
    needed = coverage_report(whole, Planner(lexicon)).milestones[0].items
    assert len(level.intersection(whole.outline.ids[:needed])) == 135


def test_books_are_ranked_without_their_left_out_chapters(lexicon):
    other = book("羊 。")
    left_out = frozenset({f"{STORY.text.id}:0", f"{other.text.id}:0"})
    both = replace(study([STORY, other], "我 吃 跑"), left_out=left_out)
    assert [each.today for each in rank_targets(both, NEWCOMER, Planner(lexicon))] == [1]


def test_a_milestone_of_an_exam_and_a_book_is_the_size_of_the_plan_with_that_goal(
    plan_for, lexicon
):
    targets = ["hsk2:1-2", STORY]
    found = coverage_report(plan_for(targets), Planner(lexicon)).milestones
    assert [each.items for each in found] == [
        len(plan_for(targets, goal=g).outline.ids) for g in (90, 95, 98)
    ]
