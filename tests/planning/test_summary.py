import pytest

from hanzi_order.planning import summary
from tests.studies import book, counts

STORY = book("人 人 人 马 。", "口 口 口 木 。")


@pytest.mark.parametrize(
    ("target", "given", "sentence"),
    [
        ("好 人", {}, "The plan has 2 words and 2 characters and parts that they are built from."),
        (
            "好",
            {"parts": "shared", "unit": "characters"},
            "The plan has 1 character and 2 parts that it is built from, on 1 card.",
        ),
        (STORY, {"goal": 70}, "To reach 70%, learn 2 words."),
        (STORY, {"goal": 80, "in_turn": True}, "To reach 80% in each chapter, learn 4 words."),
        ([STORY, "人"], {"goal": 70}, "To reach 70% of each list and text, learn 2 words."),
        (STORY, {"goal": 70, "known": "人 口"}, "You have reached 70%."),
        (
            STORY,
            {"goal": 95, "marks": {"人": "unwanted"}},
            "The plan has 3 words. Without the words that are left out, 95% is out of reach.",
        ),
        (
            counts(羼=1),
            {"goal": 95, "skip_rare": True},
            "Nothing is left to learn. Without the words that are left out, 95% is out of reach.",
        ),
    ],
)
def test_the_size_names_a_goal_only_as_it_is_met(plan_for, target, given, sentence):
    assert summary.size(plan_for(target, **given)) == sentence


def test_a_list_and_a_text_weigh_alike_in_progress(plan_for):
    plan = plan_for([STORY, "人 羊"], known="人")
    assert plan.measures.progress.today == pytest.approx((1 / 2 + 3 / 8) / 2)
    assert plan.items[-1].progress == pytest.approx(1)
    assert summary.standing_today(plan) == (
        "You are 43.8% of the way: you know 1 of 2 listed words, and can read 37.5% of the text."
    )


def test_a_level_s_progress_counts_its_entries(plan_for):
    plan = plan_for("hsk2:1-2", known="hsk2:1")
    done = len(plan.target.counts) - sum(item.target for item in plan.items[40:])
    assert plan.items[39].progress == pytest.approx(done / len(plan.target.counts))


def test_weeks_follow_the_lessons_and_the_pace(plan_for):
    plan = plan_for("hsk2:1", pace=2)
    assert [plan.measures.weeks_for(n) for n in (0, plan.lessons[2].stop)] == pytest.approx(
        [0, 1.5]
    )


def test_a_setting_with_nothing_to_act_on_is_named(plan_for):
    assert summary.notes(plan_for(STORY, in_turn=True)) == summary.notes(plan_for("人")) == []
    assert summary.notes(plan_for("人", in_turn=True)) == [
        "Nothing is taken in turn, as “list” has no chapters, headings or levels."
    ]
    assert summary.notes(plan_for(STORY, lesson_by="section", algorithm="fixed", order="人")) == [
        "Lessons go by effort, as the plan follows your own order."
    ]
