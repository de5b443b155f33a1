"""The figures on the paper's own data."""

from dataclasses import replace
from itertools import pairwise

import pytest

from hanzi_order.replication.data import PaperData
from hanzi_order.replication.results import BUDGETS, HEISIG, LOACH, YAN, replicate
from hanzi_order.scheduling.ceiling import ceiling
from hanzi_order.scheduling.clustering import distances
from hanzi_order.scheduling.curve import learning_curve
from hanzi_order.scheduling.fixed import early_tasks
from hanzi_order.scheduling.orders import arrange
from tests.scheduling.networks import is_parts_first_and_complete


@pytest.fixture(scope="module")
def data(shared):
    return PaperData(shared / "reference" / "loach2016")


@pytest.fixture(scope="module")
def results(data):
    return replicate(data)


def metrics(route):
    curve = learning_curve(route.tasks, route.order, charge=route.charge)
    return [curve.at(budget) for budget in BUDGETS]


def means(route):
    return [each.integral for each in metrics(route)]


def clustering(route):
    return distances(route.tasks, route.order).means(1500)


@pytest.mark.parametrize(
    ("name", "row"),
    [
        (LOACH, [(431, 0.7592, 0.5585), (1329, 0.9373, 0.7656)]),
        ("paper", [(431, 0.7592, 0.5585), (1329, 0.9373, 0.7656)]),
        (YAN, [(375, 0.7146, 0.5025), (1199, 0.9231, 0.7302)]),
        (HEISIG, [(444, 0.2672, 0.1639), (1334, 0.7916, 0.4332)]),
        ("frequency", [(140, 0.6406, 0.4787), (454, 0.8339, 0.6653)]),
    ],
)
def test_the_measured_rows(results, name, row):
    for found, (count, *heights) in zip(metrics(results.routes[name]), row, strict=True):
        assert abs(found.count - count) <= 1
        assert [found.final, found.integral] == pytest.approx(heights, abs=0.001)


def test_the_papers_first_85_items_cover_41_percent(results):
    route = results.routes["paper"]
    assert learning_curve(route.tasks, route.order).values[84] == pytest.approx(0.415, abs=0.001)


def test_heisig_and_richardson_with_the_charge(results):
    book = results.routes[HEISIG]
    assert len(early_tasks(book.tasks, book.order)) == 18
    assert means(replace(book, charge=True)) == pytest.approx([0.1620, 0.4282], abs=0.001)


def test_our_yan_is_near_the_published_order(results):
    for ours, theirs in zip(*(metrics(results.routes[name]) for name in ("yan", YAN)), strict=True):
        assert ours.final == pytest.approx(theirs.final, abs=0.01)
        assert ours.integral == pytest.approx(theirs.integral, abs=0.01)


def test_best_beats_the_paper(results):
    early, late = means(results.routes["best"])
    assert early >= 0.577
    assert late >= 0.7765


def test_the_ceiling_for_characters(results):
    bounds = [ceiling(results.characters).at(budget) for budget in BUDGETS]
    assert [bound.final for bound in bounds] == pytest.approx([0.7697, 0.9399], abs=0.0001)
    assert [bound.integral for bound in bounds] == pytest.approx([0.5798, 0.7777], abs=0.0001)


@pytest.mark.parametrize(
    ("name", "items", "paper", "most"),
    [
        ("10,000 commonest words", 11_186, [0.5099, 0.6702], [0.5320, 0.6844]),
        ("HSK 1–4", 2270, [0.4946, 0.6294], [0.5124, 0.6391]),
    ],
)
def test_the_word_rows(results, name, items, paper, most):
    tasks = results.word_sets[name]
    curve, bound = learning_curve(tasks, arrange(tasks, "paper")), ceiling(tasks)
    assert len(tasks) == items
    assert [curve.at(budget).integral for budget in BUDGETS] == pytest.approx(paper, abs=0.001)
    assert [bound.at(budget).integral for budget in BUDGETS] == pytest.approx(most, abs=0.0001)


def test_best_is_within_half_a_percent_of_the_ceiling_on_words(results):
    for name, tasks in results.word_sets.items():
        curve, bound = learning_curve(tasks, arrange(tasks, "best")), ceiling(tasks)
        for budget in BUDGETS:
            assert 0.995 <= curve.at(budget).integral / bound.at(budget).integral <= 1, name


@pytest.mark.parametrize(
    ("name", "row"),
    [
        (HEISIG, (43.9, 10.3)),
        ("best", (256.2, 39.8)),
        ("paper", (306.4, 57.8)),
        (YAN, (480.6, 54.7)),
    ],
)
def test_the_clustering_table(results, name, row):
    assert clustering(results.routes[name]) == pytest.approx(row, rel=0.02)


def test_families_groups_like_a_book_at_more_than_the_papers_efficiency(results):
    route = results.routes["families"]
    assert is_parts_first_and_complete(route.tasks, route.order)
    (to_part, to_sibling), (early, late) = clustering(route), means(route)
    assert to_sibling <= 10.3
    assert to_part <= 60
    assert early >= 0.572
    assert late >= 0.771


def test_more_grouping_buys_nearness_with_efficiency(results):
    best = results.routes["best"]
    settings = (0, 0.1, 0.25, 0.5, 1)
    routes = [replace(best, order=arrange(best.tasks, "families", grouping=g)) for g in settings]
    for less, more in pairwise([*means(route), *clustering(route)] for route in routes):
        assert all(after < before for before, after in zip(less, more, strict=True))


@pytest.mark.parametrize("count", [100, 2000])
def test_families_groups_word_plans_whose_parts_are_worthless(data, count):
    tasks = data.commonest_words(count)
    values = [value if task < count else 0 for task, value in enumerate(tasks.values)]
    tasks = replace(tasks, values=values)
    best, families = arrange(tasks, "best"), arrange(tasks, "families")
    assert distances(tasks, families).means()[1] < 0.85 * distances(tasks, best).means()[1]
    budget = sum(tasks.costs)
    reached, most = (learning_curve(tasks, order).at(budget).integral for order in (families, best))
    assert reached > 0.97 * most
