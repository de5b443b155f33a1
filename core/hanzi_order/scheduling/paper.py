"""The paper's sort: by falling centrality, with each part moved just ahead of what needs it.

Loach and Wang walk the sorted list from its low end, and move an item's late parts in front of
it, each just behind the nearest entry of at least its centrality. That keeps the unvisited front
of the list sorted, so the walk always stands on its least central entry. A part stays behind the
walk for good only when all its users are there too. So the same order comes from filling the
list from its end with the least central task that no unplaced task needs, and nothing moves twice.

The paper's two baselines are here too. Neither puts parts first.

J. C. Loach and J. Wang, PLoS ONE 11(10) e0163623, 2016.
X. Yan, Y. Fan, Z. Di, S. Havlin and J. Wu, PLoS ONE 8(8) e69745, 2013.
"""

from collections.abc import Collection, Sequence
from heapq import heappop, heappush

from hanzi_order.scheduling.cycles import count_users
from hanzi_order.scheduling.tasks import Tasks, falling

_NOT_YET = -1
INHERITED = 1.1
"""The factor on a direct user's value that best matches their published order."""


def paper_order(tasks: Tasks) -> list[int]:
    return pull_parts_forward(falling(tasks.centralities()), tasks.parts)


def pull_parts_forward(wish: Sequence[int], parts: Sequence[Collection[int]]) -> list[int]:
    """The paper's sort, starting from any wished order of all the tasks."""
    users = count_users(parts)
    rising = wish[::-1]
    passed = [_NOT_YET] * len(parts)
    order = []
    for step, task in enumerate(rising):
        if users[task]:
            passed[task] = step
            continue
        ready = [step]
        while ready:
            placed = rising[heappop(ready)]
            order.append(placed)
            for part in parts[placed]:
                users[part] -= 1
                if not users[part] and passed[part] != _NOT_YET:
                    heappush(ready, passed[part])
    return order[::-1]


def frequency_order(tasks: Tasks) -> list[int]:
    return falling(tasks.values)


def yan_order(tasks: Tasks) -> list[int]:
    """A part inherits weight from its users: inferred from their order, not read in their paper."""
    weights = list(tasks.values)
    for value, parts in zip(tasks.values, tasks.parts, strict=True):
        for part in parts:
            weights[part] += INHERITED * value
    return falling(weights)
