"""Is parts-first the right rule? A local search that may break it, under the paper's charge.

A move takes one item out of the order and puts it back 1, 2, 4, … places earlier or later, ahead
of its parts or behind its users if need be. Any move that raises ⟨Λ⟩ is kept, until none does.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, takewhile

from hanzi_order.replication.results import Row
from hanzi_order.scheduling.ceiling import ceiling
from hanzi_order.scheduling.curve import learning_curve
from hanzi_order.scheduling.fixed import early_tasks, nearest_parts_first
from hanzi_order.scheduling.orders import arrange
from hanzi_order.scheduling.tasks import Tasks, falling

_NOISE = 1e-12


def local_search(tasks: Tasks, start: Sequence[int], budget: float) -> list[int]:
    """An order that no single move near the budget or before it improves."""
    # Moves reach a quarter beyond the budget, so that items can be exchanged across it.
    spent = accumulate(tasks.costs[task] for task in start)
    reach = 1 + sum(1 for _ in takewhile(lambda cost: cost <= 1.25 * budget, spent))
    order, tail = list(start[:reach]), start[reach:]
    score = learning_curve(tasks, order).at(budget).integral
    improved = True
    while improved:
        improved = False
        for place in range(len(order)):
            for moved in _moves(order, place):
                if (new := learning_curve(tasks, moved).at(budget).integral) > score + _NOISE:
                    order, score, improved = moved, new, True
                    break
    return [*order, *tail]


def _moves(order: list[int], place: int) -> Iterator[list[int]]:
    others = order[:place] + order[place + 1 :]
    for power in range(len(order).bit_length()):
        for target in place - 2**power, place + 2**power:
            if 0 <= target < len(order):
                yield [*others[:target], order[place], *others[target:]]


def rote_table(tasks: Tasks, budget: float) -> Iterator[Row]:
    best = arrange(tasks, "best")
    found = local_search(tasks, best, budget)

    def row(name: str, order: list[int], *, charge: bool = True) -> Row:
        metrics = learning_curve(tasks, order, charge=charge).at(budget)
        early = early_tasks(tasks, order[: metrics.count])
        return name, f"{metrics.integral:.5f}", str(len(early))

    yield "Order", f"⟨Λ⟩ at {budget}", "Items ahead of a part"
    yield row("best", best)
    yield row("after the search", found)
    yield row("after the search, made parts-first", nearest_parts_first(tasks, found))
    yield "ceiling", f"{ceiling(tasks).at(budget).integral:.5f}", "–"
    yield row(
        "by falling η, if parts were not charged", falling(tasks.centralities()), charge=False
    )
