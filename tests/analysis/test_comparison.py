import json

import pytest

from hanzi_order.analysis.comparison import CEILING, NAMES, Comparison
from hanzi_order.planning.planner import Planner
from hanzi_order.scheduling.clustering import distances
from hanzi_order.settings import SETTINGS
from hanzi_order.writers.formats import export
from tests.studies import book, marked, study

STUDIES = {
    "a preset": study("hsk2:1-2", budget=100),
    "with knowledge": study("hsk2:1-3", known="hsk2:1", budget=250, grouping=0.9),
    "the paper's conventions": study("top:300", unit="characters", convention="paper", budget=80),
    "in turn, to a goal": study("hsk2:1-2", in_turn=True, goal=80, algorithm="paper", budget=300),
    "an own order": study(book("猫 吃 鱼 。 猫 喝 水 。"), order="喝 鱼", budget=9),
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


def test_every_order_is_compared_once_there_is_an_own_one(lexicon):
    planner, every = Planner(lexicon), set(SETTINGS["algorithm"].values.names)
    assert set(Comparison(planner.plan(study("你好", order="好"))).orders) == every
    assert set(Comparison(planner.plan(study("你好"))).orders) == every - {"fixed", "mended"}
    assert set(NAMES) == every | {CEILING}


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
