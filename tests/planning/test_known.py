import random
from dataclasses import replace

import pytest

from hanzi_order.planning.planner import Planner
from tests.studies import counts, marked, study, words


def costs(plan):
    return {item.id: item.cost for item in plan.items}


def test_a_known_item_is_left_out_and_lifts_the_curve_s_start(plan_for):
    plan = plan_for(counts(我=3, 口=1), known="我")
    assert (plan.outline.ids, plan.known_coverage, plan.items[0].coverage) == (["口"], 0.75, 1)


def test_edges_through_a_known_item_are_cut(plan_for):
    plan = plan_for("照", known="昭")
    assert plan.outline.ids == ["火", "灬", "照"]
    assert plan.items[-1].parts == ("昭", "灬")


def test_a_partly_known_item_is_cheaper(plan_for):
    assert costs(plan_for("图书馆", known=words("图书馆", knowledge=0.25)))["图书馆"] == 1.5


def test_a_card_never_studied_tells_nothing(plan_for):
    assert costs(plan_for("朋友", known=words("朋友", knowledge=0))) == costs(plan_for("朋友"))


def test_a_known_word_makes_its_characters_known_as_shapes_not_as_words(plan_for):
    plan = plan_for(counts(马=1, 花=1, 上马=2), known="马上 花生")
    assert costs(plan) == {"马": 0.65, "花": 0.5, "上马": 1}
    assert plan.known_coverage == 0
    assert plan.items[-1].coverage == 1


def test_in_a_character_plan_they_are_simply_known(plan_for):
    assert plan_for("马 花", known="马上 花生", unit="characters").outline.ids == []


def test_a_part_found_in_three_known_characters_is_known(plan_for):
    assert "女" in plan_for("奶", known="妈妈 姐姐").outline.ids
    assert "女" not in plan_for("奶", known="妈妈 姐姐 妹妹").outline.ids
    assert "女" not in plan_for("奶", known="妈妈 姐姐", familiar=2).outline.ids
    assert "女" in plan_for("奶", known="妈妈 姐姐 妹妹", familiar=0).outline.ids


def test_a_word_known_in_one_script_leaves_its_different_characters_to_learn(plan_for):
    plan = plan_for("學生 說話", known="学生")
    assert {"學", "學生"} <= set(plan.outline.ids)
    assert "生" not in plan.outline.ids


def test_a_mark_overrules_the_lists(plan_for):
    assert costs(plan_for("知道", known="知道", marks={"知道": "partly"}))["知道"] == 0.5
    assert plan_for("知道", marks={"知道": "known"}).outline.ids == []


def test_an_unwanted_item_is_left_out_with_its_parts_and_covers_nothing(plan_for):
    plan = plan_for(counts(照=1, 我=1), marks={"照": "unwanted"})
    assert plan.outline.ids == ["我"]
    assert plan.items[-1].coverage == 0.5
    assert [(each.text, each.reason) for each in plan.skipped] == [("照", "marked as not wanted")]


@pytest.mark.parametrize("seed", range(3))
def test_a_plan_that_was_updated_equals_one_made_afresh(lexicon, seed):
    chance = random.Random(seed)
    planner = Planner(lexicon)
    plan = planner.plan(study("hsk2:1-2"))
    changes = [{"budget": 40}, {"lesson_effort": 7}, {"gamma": 0.2}, {"familiar": 2}]
    for _ in range(10):
        if chance.random() < 0.3:
            changed = plan.study.with_settings(**chance.choice(changes))
        else:
            mark = chance.choice(["known", "partly", "unwanted"])
            changed = marked(plan.study, {chance.choice(plan.outline.ids): mark})
        plan = planner.update(plan, changed)
        assert plan.items == Planner(lexicon).plan(changed).items


def test_of_a_deck_with_both_scripts_the_target_s_counts(plan_for):
    deck = replace(words("学生 说话"), other_script={"学生": "學生", "说话": "說話"})
    assert (
        plan_for("學生 說話", known=deck).outline.ids
        == plan_for("学生 说话", known=deck).outline.ids
        == []
    )
