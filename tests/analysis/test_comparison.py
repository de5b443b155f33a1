import json
from dataclasses import replace

import pytest

from hanzi_order.analysis.comparison import CEILING, NAMES, PLAN, Comparison
from hanzi_order.planning.planner import Planner
from hanzi_order.scheduling.clustering import distances
from hanzi_order.settings import SETTINGS
from hanzi_order.study import SavedLesson
from hanzi_order.writers.formats import export
from tests.studies import book, counts, marked, study

STUDIES = {
    "a preset": study("hsk2:1-2", budget=100),
    "with knowledge": study("hsk2:1-3", known="hsk2:1", budget=250, grouping=0.9),
    "the paper's conventions": study("top:300", unit="characters", convention="paper", budget=80),
    "another algorithm": study("hsk2:1-2", algorithm="paper", budget=300),
    "an own order": study(
        book("猫 吃 鱼 。 猫 喝 水 。"), order="喝 鱼", frequency="target", budget=9
    ),
    "all known": study("hsk2:1", known="hsk2:1"),
}


@pytest.mark.parametrize("given", STUDIES.values(), ids=STUDIES)
def test_the_table_agrees_with_the_metrics_of_each_order_s_own_plan(lexicon, given):
    planner = Planner(lexicon)
    *rows, ceiling = Comparison(planner.plan(given)).table(given.settings.budget)
    assert ceiling.order == CEILING
    for row in rows:
        plan = planner.plan(given.with_settings(algorithm=row.order))
        (metrics,) = json.loads(export(plan, "json"))["metrics"]
        found = row.count, row.final, row.integral, ceiling.integral
        assert found == tuple(metrics[name] for name in ("count", "final", "integral", "ceiling"))


LEVELS = study("hsk2:1-3")
RARE = ("熊猫", "葡萄", "冰箱")
DEPARTING = {
    "whole sentences": LEVELS.with_settings(course=True, parts="shared"),
    "sentences and sets": LEVELS.with_settings(course=True, unit="characters", convention="paper"),
    "in turn": LEVELS.with_settings(in_turn=True),
    "levels in turn": LEVELS.with_settings(lesson_by="section"),
    "handed out": replace(LEVELS, lessons=(SavedLesson(1, RARE),)),
    "asked for": replace(LEVELS, learn_next=RARE),
    "stops at 20%": LEVELS.with_settings(goal=20),
    "outside your text": study(counts(的=1, 我=1, 你=1, 是=1, 猫=9, 鱼=9, 羊=9), budget=8),
}


@pytest.mark.parametrize("reason", DEPARTING)
def test_a_plan_that_gives_up_coverage_has_its_own_row_and_best_stays_best(lexicon, reason):
    plan = Planner(lexicon).plan(DEPARTING[reason])
    comparison, budget = Comparison(plan), plan.study.settings.budget
    rows = {row.order: row.integral for row in comparison.table(budget)}
    assert list(rows) == [PLAN, "best", "paper", "families", "yan", "frequency", CEILING]
    assert rows[PLAN] == plan.at(budget).integral < rows["best"]
    assert rows.pop(CEILING) >= rows["best"] == max(rows.values())
    (departure,) = comparison.departures
    assert reason in departure
    left = plan.ordering.remainder
    for order in comparison.orders[1:]:
        ordering = comparison.plan_by(order).ordering
        assert set(ordering.order) == left.kept
        assert ordering.remainder.whole.costs == left.whole.costs


def test_a_lesson_handed_out_in_the_best_order_needs_no_row(lexicon):
    first = tuple(Planner(lexicon).plan(study("人 大 鹦鹉")).outline.ids[:1])
    given = replace(study("人 大 鹦鹉"), lessons=(SavedLesson(1, first),))
    assert Comparison(Planner(lexicon).plan(given)).own_row == "best"


def test_the_price_of_families_in_a_course_is_against_the_course(lexicon):
    course = study("hsk2:1", course=True)
    comparison = Comparison(Planner(lexicon).plan(course.with_settings(algorithm="families")))
    assert comparison.balance("families", 99).coverage == comparison.plan.at(99).integral
    assert comparison.balance("best", 99).coverage == Planner(lexicon).plan(course).at(99).integral


def test_every_order_is_compared_once_there_is_an_own_one(lexicon):
    planner, every = Planner(lexicon), set(SETTINGS["algorithm"].values.names)
    assert set(Comparison(planner.plan(study("你好", order="好"))).orders) == every
    assert set(Comparison(planner.plan(study("你好"))).orders) == every - {"fixed", "mended"}
    assert set(NAMES) == every | {PLAN, CEILING}


def test_the_ordering_holds_for_another_budget_but_not_for_other_knowledge(lexicon):
    planner = Planner(lexicon)
    plan = planner.plan(study("hsk2:1"))
    ordering = plan.ordering
    assert planner.update(plan, plan.study.with_settings(budget=20)).ordering is ordering
    assert planner.update(plan, marked(plan.study, {"我": "known"})).ordering is not ordering


def test_families_pay_in_coverage_for_shorter_distances(lexicon):
    plan = Planner(lexicon).plan(study("top:1000", unit="characters", algorithm="families"))
    families, best = (Comparison(plan).balance(order, 500) for order in ("families", "best"))
    assert best.coverage > families.coverage == plan.at(500).integral
    assert families.early == distances(plan.ordering.remainder.tasks, plan.ordering.order).means(
        plan.at(500).count
    )
    assert families.whole == distances(plan.ordering.remainder.tasks, plan.ordering.order).means()
    assert all(near < far for near, far in zip(families.early, best.early, strict=True))
