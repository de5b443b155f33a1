"""The curve that no parts-first order can rise above.

Every start of a parts-first order is a closed set: it holds its members' parts. For any λ, the
blocks of ratio above λ are the closed set of greatest value − λ × cost, so no closed set lies above
the line of slope λ through their end. The straight lines through the blocks' ends are those lines.
If the sweep has to let a tangle go, it bounds the network without those edges, which is no lower.

J. B. Sidney, Operations Research 23(2), 283–298, 1975.
"""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, pairwise

from hanzi_order.scheduling.blocks import Sweep
from hanzi_order.scheduling.curve import check_budget
from hanzi_order.scheduling.tasks import Tasks

ALLOWANCE = 5_000_000
"""The steps that the sweep may spend on tangles: some seconds' worth."""


@dataclass(frozen=True, slots=True)
class Bound:
    """The most that a parts-first order could reach within a budget."""

    final: float
    integral: float


@dataclass(frozen=True)
class Ceiling:
    """The corners of a concave curve, from (0, 0). It is level after the last."""

    costs: Sequence[float]
    values: Sequence[float]

    def at(self, budget: float) -> Bound:
        check_budget(budget)
        passed = bisect_right(self.costs, budget)
        corners = list(zip(self.costs[:passed], self.values, strict=False))
        cost, final = corners[-1]
        if passed < len(self.costs):
            final += (self.values[passed] - final) * ((budget - cost) / (self.costs[passed] - cost))
        if not budget:
            return Bound(final, final)
        mean = math.fsum(
            (low / 2 + high / 2) * ((end - start) / budget)
            for (start, low), (end, high) in pairwise([*corners, (budget, final)])
        )
        return Bound(final, mean)


def ceiling(tasks: Tasks) -> Ceiling:
    blocks = [list(chain.from_iterable(block)) for _, block in Sweep(tasks, ALLOWANCE)]

    def corners(amounts: Sequence[float]) -> list[float]:
        sums = (math.fsum(map(amounts.__getitem__, block)) for block in blocks)
        return list(accumulate(sums, initial=0.0))

    return Ceiling(corners(tasks.costs), corners(tasks.values))
