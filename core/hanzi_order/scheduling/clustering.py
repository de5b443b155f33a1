"""The paper's two measures of how near an order keeps related items, counted in items."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from hanzi_order.scheduling.tasks import Tasks

Gaps = Sequence[int | None]


@dataclass(frozen=True)
class Distances:
    """One distance for each place in an order, or None where the item has no such neighbour."""

    to_part: Gaps
    """To the closest direct part before it."""
    to_sibling_before: Gaps
    """To the closest earlier item that shares a direct part."""
    to_sibling_after: Gaps

    @property
    def to_sibling(self) -> Gaps:
        """To the closest sibling on either side."""
        return list(map(_closer, self.to_sibling_before, self.to_sibling_after))

    def means(self, first: int | None = None) -> tuple[float | None, float | None]:
        """The mean distance to a part and to a sibling, in the order cut after its first items."""
        to_part, to_sibling = (means[:first] for means in self.running_means())
        return (to_part[-1], to_sibling[-1]) if to_part else (None, None)

    def running_means(self) -> tuple[list[float | None], list[float | None]]:
        """Both means in the order cut after one item, after two, and so on."""
        totals = [gap or 0 for gap in self.to_sibling_before]
        counts = [int(gap is not None) for gap in self.to_sibling_before]
        # A later sibling only counts from the place at which it is reached.
        pairs = zip(self.to_sibling_before, self.to_sibling_after, strict=True)
        for place, (before, after) in enumerate(pairs):
            if after is not None and _closer(before, after) != before:
                totals[place + after] += after - (before or 0)
                counts[place + after] += before is None
        return (
            _running((gap or 0 for gap in self.to_part), (gap is not None for gap in self.to_part)),
            _running(totals, counts),
        )


def distances(tasks: Tasks, order: Sequence[int]) -> Distances:
    place_of: dict[int, int] = {}
    last_use: dict[int, int] = {}
    to_part: list[int | None] = []
    before: list[int | None] = [None] * len(order)
    after = before.copy()
    for place, task in enumerate(order):
        parts = tasks.parts[task]
        to_part.append(min((place - place_of[p] for p in parts if p in place_of), default=None))
        place_of[task] = place
        for part in parts:
            if (sibling := last_use.get(part)) is not None:
                before[place] = _closer(before[place], place - sibling)
                after[sibling] = _closer(after[sibling], place - sibling)
            last_use[part] = place
    return Distances(to_part, before, after)


def _closer(one: int | None, other: int | None) -> int | None:
    return min(one, other) if one and other else one or other


def _running(totals: Iterable[int], counts: Iterable[int]) -> list[float | None]:
    sums = zip(accumulate(totals), accumulate(counts), strict=True)
    return [total / count if count else None for total, count in sums]
