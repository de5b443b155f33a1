from itertools import permutations

import pytest

from hanzi_order.scheduling import ceiling as module
from hanzi_order.scheduling.ceiling import Bound, ceiling
from hanzi_order.scheduling.curve import learning_curve
from hanzi_order.scheduling.fixed import nearest_parts_first
from tests.scheduling import networks
from tests.scheduling.networks import named


def closed_sets(tasks):
    """The cost and value of every set that holds its members' parts."""
    sets = {frozenset()}
    for task in nearest_parts_first(tasks, range(len(tasks))):
        sets |= {members | {task} for members in sets if members.issuperset(tasks.parts[task])}
    return {(sum(tasks.costs[t] for t in s), sum(tasks.values[t] for t in s)) for s in sets}


def test_the_ceiling_is_straight_between_blocks_and_level_after_them():
    bound = ceiling(named(part=(0, 3), whole=(8, 1, "part"), other=(1, 2)))
    assert (bound.costs, bound.values) == ([0, 4, 6], [0, 8, 9])
    assert bound.at(0) == Bound(0, 0)
    assert bound.at(2) == Bound(4, 2)
    assert bound.at(8) == Bound(9, (16 + 17 + 18) / 8)


def test_the_ceiling_is_the_concave_hull_of_the_closed_sets():
    for seed in range(600):
        tasks = networks.small(seed, most=10)
        bound, points = ceiling(tasks), closed_sets(tasks)
        assert set(zip(bound.costs, bound.values, strict=True)) <= points, seed
        assert all(value <= bound.at(cost).final + 1e-9 for cost, value in points), seed


def test_no_order_rises_above_the_ceiling_even_if_it_skips_parts_and_pays():
    for seed in range(60):
        tasks = networks.small(seed, most=5)
        bound = ceiling(tasks)
        bounds = {budget: bound.at(budget) for budget in (*bound.costs, 0.5, 2.5)}
        for order in permutations(range(len(tasks))):
            curve = learning_curve(tasks, order)
            for budget, most in bounds.items():
                reached = curve.at(budget)
                assert reached.final <= most.final + 1e-9, seed
                assert reached.integral <= most.integral + 1e-9, seed


def test_a_tiny_value_is_not_rounded_away():
    bound = ceiling(named(dear=(1e15, 1e30), tiny=(1e-15, 1e-15, "part"), part=(0, 1e-15)))
    assert bound.at(2e-15).final == 1e-15


def test_running_out_of_steps_only_raises_the_ceiling(monkeypatch):
    tasks = networks.layered(800, width=20)
    exact = ceiling(tasks)
    monkeypatch.setattr(module, "ALLOWANCE", 0)
    loose = ceiling(tasks)
    gaps = [loose.at(cost).final - exact.at(cost).final for cost in exact.costs]
    assert min(gaps) == pytest.approx(0, abs=1e-9)
    assert max(gaps) > 1
