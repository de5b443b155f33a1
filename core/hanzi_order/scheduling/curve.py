"""The learning curve of an order, and the paper's three measures of it at a budget."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from hanzi_order.errors import InputError
from hanzi_order.scheduling.tasks import Tasks

# Ten costs of 1.3 add up to a hair over 13, and must still fit a budget of 13.
_ROUNDING = 1 + 1e-11


@dataclass(frozen=True, slots=True)
class Metrics:
    """How far an order gets within a budget."""

    count: int
    """N: the number of tasks finished."""
    final: float
    """Λf: the curve's height at the budget."""
    integral: float
    """⟨Λ⟩: its mean height from no cost up to the budget."""


@dataclass(frozen=True)
class Curve:
    """Cumulative cost and value after each task. It is a step curve."""

    costs: Sequence[float]
    values: Sequence[float]

    def at(self, budget: float) -> Metrics:
        check_budget(budget)
        count = bisect_right(self.costs, budget * _ROUNDING)
        final = self.values[count - 1] if count else 0.0
        if not count or not budget:
            return Metrics(count, final, final)
        ends = [*self.costs[1:count], max(budget, self.costs[count - 1])]
        steps = zip(self.values, self.costs, ends, strict=False)
        mean = math.fsum(height * ((end - start) / budget) for height, start, end in steps)
        return Metrics(count, final, mean)


def check_budget(budget: float) -> None:
    if not 0 <= budget < math.inf:
        raise InputError(f"The budget is {budget:g}. It must be a finite number, and not negative.")


def learning_curve(tasks: Tasks, order: Sequence[int], *, charge: bool = True) -> Curve:
    """Cumulative value against cumulative cost; a task counts once it is paid for.

    With `charge`, a task also pays for its unlearned parts, which stay unlearned. That makes no
    difference to a parts-first order.
    """
    costs = _charged_costs(tasks, order) if charge else map(tasks.costs.__getitem__, order)
    return Curve(list(accumulate(costs)), list(accumulate(map(tasks.values.__getitem__, order))))


def _charged_costs(tasks: Tasks, order: Sequence[int]) -> Iterator[float]:
    costs, parts = tasks.costs, tasks.parts
    learned: set[int] = set()
    for task in order:
        if learned.issuperset(parts[task]):
            yield costs[task]
        else:
            yield math.fsum(costs[paid] for paid in with_unlearned_parts(task, parts, learned))
        learned.add(task)


def with_unlearned_parts(task: int, parts: Sequence[Sequence[int]], learned: set[int]) -> set[int]:
    """A task, its unlearned parts, their unlearned parts, and so on."""
    found, unvisited = {task}, [task]
    while unvisited:
        for part in parts[unvisited.pop()]:
            if part not in learned and part not in found:
                found.add(part)
                unvisited.append(part)
    return found
