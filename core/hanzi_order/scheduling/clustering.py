"""The paper's two measures of how near an order keeps related items, counted in items."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from hanzi_order.scheduling.tasks import Tasks


@dataclass(frozen=True)
class Distances:
    """One distance for each place in an order, or None where the item has no such neighbour."""

    to_part: Sequence[int | None]
    """To the closest direct part before it."""
    to_sibling: Sequence[int | None]
    """To the closest item on either side that shares a direct part."""

    def means(self, first: int | None = None) -> tuple[float | None, float | None]:
        """The mean distance to a part and to a sibling, over the first items or over all."""
        return _mean(self.to_part[:first]), _mean(self.to_sibling[:first])

    def running_means(self) -> tuple[list[float | None], list[float | None]]:
        """Both means over the first item, the first two, and so on."""
        return _running_mean(self.to_part), _running_mean(self.to_sibling)


def distances(tasks: Tasks, order: Sequence[int]) -> Distances:
    place_of: dict[int, int] = {}
    families: defaultdict[int, list[int]] = defaultdict(list)
    to_part: list[int | None] = []
    for place, task in enumerate(order):
        parts = tasks.parts[task]
        to_part.append(min((place - place_of[p] for p in parts if p in place_of), default=None))
        place_of[task] = place
        for part in parts:
            families[part].append(place)

    to_sibling: list[int | None] = [None] * len(order)
    for family in families.values():
        for before, after in pairwise(family):
            gap = after - before
            for place in before, after:
                to_sibling[place] = min(to_sibling[place] or gap, gap)
    return Distances(to_part, to_sibling)


def _mean(gaps: Sequence[int | None]) -> float | None:
    return _running_mean(gaps)[-1] if gaps else None


def _running_mean(gaps: Sequence[int | None]) -> list[float | None]:
    means = []
    total = count = 0
    for gap in gaps:
        if gap is not None:
            total += gap
            count += 1
        means.append(total / count if count else None)
    return means
