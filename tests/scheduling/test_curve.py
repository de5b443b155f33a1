import math

import pytest

from hanzi_order.errors import InputError
from hanzi_order.scheduling.curve import Metrics, learning_curve
from tests.scheduling.networks import named, numbered


@pytest.mark.parametrize(
    ("budget", "metrics"),
    [
        (0, Metrics(1, 1, 1)),
        (1, Metrics(1, 1, 1)),
        (2, Metrics(2, 5, 1)),
        (4, Metrics(2, 5, 3)),
        (8, Metrics(3, 7, (2 + 15 + 21) / 8)),
    ],
)
def test_a_task_counts_once_it_is_paid_for(budget, metrics):
    tasks = named(a=(1, 0), b=(4, 2), c=(2, 3))
    assert learning_curve(tasks, [0, 1, 2]).at(budget) == metrics


def test_a_budget_that_is_met_exactly_is_enough():
    tasks = numbered([1] * 3, [0.1] * 3, [[]] * 3)
    assert learning_curve(tasks, [0, 1, 2]).at(0.3).count == 3


def test_unlearned_parts_are_charged_once_each_and_stay_unlearned():
    tasks = named(top=(1, 1, "l", "r"), l=(0, 10, "base"), r=(0, 100, "base"), base=(0, 1000))
    assert learning_curve(tasks, [0, 1, 3, 2]).costs == [1111, 2121, 3121, 3221]
    assert learning_curve(tasks, [0, 1, 3, 2], charge=False).costs == [1, 11, 1011, 1111]


def test_the_charge_stops_at_a_learned_part():
    tasks = named(top=(1, 1, "middle"), middle=(0, 10, "base"), base=(0, 100))
    assert learning_curve(tasks, [1, 0]).costs == [110, 111]


@pytest.mark.parametrize("budget", [-1, math.inf, math.nan])
def test_a_budget_is_finite_and_not_negative(budget):
    with pytest.raises(InputError, match="budget"):
        learning_curve(named(), []).at(budget)
