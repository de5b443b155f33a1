import math
import os
import subprocess
import sys

import pytest

import hanzi_order
from hanzi_order.planning import summary
from tests.studies import counts


def value_of(plan, item):
    return plan.ordering.remainder.tasks.values[plan.ordering.remainder.tasks.ids.index(item)]


def test_an_entry_is_worth_its_count_and_a_share_of_its_frequency(plan_for):
    plan = plan_for(counts(羼=1, 容易=1), known="尸 羴 容 易")
    assert plan.outline.positions["容易"] < plan.outline.positions["羼"]
    assert value_of(plan, "容易") == 1 + 5000 * plan.syllabus.frequencies["容易"]


def test_of_a_story_s_words_that_occur_once_the_common_ones_come_first(shared):
    places = hanzi_order.plan(shared / "reference/texts/kong-yiji.txt").outline.positions
    assert places["容易"] < places["羼"]


def test_a_text_s_own_counts_lead(plan_for):
    plan = plan_for(counts(魔法=120, 容易=1))
    assert plan.outline.positions["魔法"] < plan.outline.positions["容易"]


def test_a_mere_part_is_worth_nothing_and_stands_by_its_first_use(plan_for):
    plan = plan_for("hsk2:1-2")
    assert value_of(plan, "跑") == 0
    assert all(
        not item.target
        for item in plan.items[plan.outline.positions["跑"] : plan.outline.positions["跑步"]]
    )


def test_under_the_paper_s_convention_everything_is_worth_its_frequency(plan_for):
    plan = plan_for(counts(跑步=9), convention="paper")
    assert list(plan.ordering.remainder.tasks.values) == [
        plan.syllabus.frequencies[each] for each in plan.ordering.remainder.tasks.ids
    ]
    assert value_of(plan, "跑") > 0


def test_the_source_of_frequency_can_be_chosen(plan_for):
    def first(frequency):
        plan = plan_for(counts(喂=1, 及=1, 羼=2), frequency=frequency, algorithm="frequency")
        return plan.outline.ids[0]

    assert [first(each) for each in ("spoken", "written", "target")] == ["喂", "及", "羼"]


def test_an_estimate_moves_a_word_but_adds_no_coverage(plan_for):
    plan = plan_for("hsk2:1")
    place = plan.outline.positions["不客气"]
    item = plan.items[place]
    assert (item.estimated, item.frequency) == (True, 0)
    assert item.coverage == plan.items[place - 1].coverage
    assert sum(later.target for later in plan.items[place:]) > 20


def test_coverage_uses_true_counts_and_says_of_what(plan_for):
    plan = plan_for(counts(我=3, 你们=1))
    assert (plan.items[0].id, plan.items[0].coverage) == ("我", 0.75)
    assert plan.coverage_of == "of the words in this text"
    characters = plan_for(counts(我=3, 你们=1), unit="characters")
    assert characters.items[0].coverage == 0.6
    assert characters.coverage_of == "of the characters in this text"


def test_a_plain_list_leads_with_entries_and_covers_a_share_of_speech(plan_for, lexicon):
    plan = plan_for("我 的 猫", known="我")
    speech = lexicon.frequencies("spoken", "words", "simplified")
    assert summary.standing_today(plan) == "You know 1 of 3 words."
    assert plan.coverage_of == "of everyday speech"
    assert plan.items[-1].coverage == pytest.approx(math.fsum(speech[word] for word in "我的猫"))


@pytest.mark.parametrize("algorithm", ["best", "paper", "families"])
def test_the_ceiling_bounds_the_curve_that_is_shown(plan_for, algorithm):
    story = counts(我=1, 的=1, 羼=9, 魔法=4, 城堡=4, 不客气=2, 照片=3, 想=1)
    plan = plan_for(story, known="想", algorithm=algorithm)
    for cost, gain in zip(plan.measures.gains.costs, plan.measures.gains.values, strict=True):
        assert gain <= plan.measures.greatest_gains.at(cost).final + 1e-12
        assert plan.at(cost).integral <= plan.at(cost).ceiling + 1e-12


def test_the_landmark_is_the_first_item_to_pass_it(plan_for):
    plan = plan_for(counts(我=3, 人=3, 口=2, 马=2), lesson_effort=1)
    reached = "You reach half of the words in this text in about 3 days, with lesson 2."
    assert summary.landmark(plan) == reached


def test_a_short_list_s_landmark_counts_entries(plan_for):
    said = summary.landmark(plan_for("马 木 羊 鱼", lesson_effort=1))
    assert said.endswith("half of the words on this list in about 3 days, with lesson 2.")


def test_the_order_does_not_depend_on_the_order_of_the_list(plan_for):
    entries = list(plan_for("hsk2:1-2").target.counts)
    assert (
        plan_for(" ".join(entries)).outline.ids == plan_for(" ".join(reversed(entries))).outline.ids
    )


def test_the_order_is_the_same_on_every_run():
    def run(seed):
        command = "plan hsk2:1-3 --known hsk3:1 --in-turn --goal 95 --algorithm families"
        arguments = [sys.executable, "-m", "hanzi_order", *command.split()]
        return subprocess.check_output(arguments, env=os.environ | {"PYTHONHASHSEED": seed})

    assert run("1") == run("2")
