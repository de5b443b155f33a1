import pytest

from hanzi_order.analysis.outlook import Outlook
from hanzi_order.planning.planner import Planner
from tests.studies import book, study


@pytest.fixture(scope="module")
def plan_for(lexicon):
    return lambda *given, **settings: Planner(lexicon).plan(study(*given, **settings))


@pytest.fixture(scope="module")
def plan(plan_for):
    return plan_for("hsk2:1-2", known="我 你", pace=2)


def test_a_list_of_rare_words_rises_by_its_entries_to_all_of_them(plan_for):
    (curve,) = Outlook(plan_for("鹦鹉 骆驼 蝴蝶 蜘蛛", known="蜘蛛")).chart("effort").series
    assert sorted(set(curve.ys)) == pytest.approx([0.25, 0.5, 0.75, 1])


def test_everyday_speech_is_the_second_choice_and_has_the_rivals(plan):
    chart = Outlook(plan, "usage").chart("effort")
    own, paper, ceiling = chart.series
    assert chart.y_label == "Share of everyday speech"
    assert own.ys == [
        plan.measures.coverage_after(count) for count in range(len(plan.outline.ids) + 1)
    ]
    assert paper.items[1:] == plan.with_algorithm("paper").outline.ids
    assert (ceiling.xs[-1], ceiling.ys[-1]) == pytest.approx((own.xs[-1], own.ys[-1]))


def test_a_text_has_one_measure(plan_for):
    outlook = Outlook(plan_for(book("猫 吃 鱼 。 猫 喝 水 。")))
    assert not outlook.has_two_measures
    assert len(outlook.chart("weeks").series) == 3


def test_the_axis_of_weeks_is_the_time_of_the_table(plan):
    (curve,) = Outlook(plan).chart("weeks").series
    assert curve.xs == pytest.approx([plan.measures.weeks_for(n) for n in range(len(curve.xs))])
    assert curve.xs[-1] == pytest.approx(len(plan.lessons) / 2)


def test_a_milestone_is_the_first_item_that_reaches_its_share(plan):
    *rounds, end = Outlook(plan).milestones()
    for share, stage in zip((0.25, 0.5, 0.8, 0.9, 0.95, 0.98), rounds, strict=True):
        assert plan.measures.progress_after(stage.count - 1) < share <= stage.share + 1e-9
    assert (end.count, end.lessons) == (len(plan.outline.ids), len(plan.lessons))


def test_a_finished_plan_has_no_curve(plan_for):
    outlook = Outlook(plan_for("你好", known="你好"), "usage")
    assert outlook.chart("weeks").is_empty
    assert outlook.milestones() == []
