"""The best order: Sidney's blocks by falling ratio, each in a good order of its own.

The largest area under the learning curve is the scheduling problem 1|prec|Σ wC, and Sidney showed
that an optimal order takes the blocks in turn. A task's level is the ratio of its block. Where
ratios tie, the blocks can be drawn in several ways, but the levels stay the same. So the order is
made of groups, the connected tasks of one level, and each is ordered as if there were no others.
That lets `ranking` revise the order after a change, and get what a fresh start would give.

J. B. Sidney, Operations Research 23(2), 283–298, 1975.
"""

from collections.abc import Iterable, Sequence
from itertools import chain, groupby
from operator import attrgetter, contains, itemgetter
from typing import NamedTuple

from hanzi_order.scheduling.groups import order_by_blocks, order_of_group, sweep_of
from hanzi_order.scheduling.tasks import Tasks

TANGLED = 1.0
"""A `minus_level` that no real group has. It marks tasks too interwoven to have levels."""


class TaskGroup(NamedTuple):
    minus_level: float
    """Negated, so that groups sort into the best order."""
    first: int
    """The lowest position of a task with value, or else of any."""
    order: Sequence[int]


def best_order(tasks: Tasks) -> list[int]:
    return in_order(groups_of(tasks))


def in_order(groups: Iterable[TaskGroup]) -> list[int]:
    return list(chain.from_iterable(map(attrgetter("order"), groups)))


def groups_of(tasks: Tasks) -> list[TaskGroup]:
    """All the groups, best first."""
    sweep = sweep_of(tasks)
    groups: list[TaskGroup] = []
    for level, tied in groupby(sweep, key=itemgetter(0)):
        blocks = [runs[0] if len(runs) == 1 else list(chain(*runs)) for _, runs in tied]
        if not sweep.exact:
            return [TaskGroup(TANGLED, 0, order_by_blocks(tasks))]
        for members in _connected(tasks, blocks) if len(blocks) > 1 else blocks:
            groups.append(_group(tasks, members, level))
    return sorted(groups)


def _connected(tasks: Tasks, blocks: list[list[int]]) -> Iterable[list[int]]:
    """The tasks of one level's blocks, with any two blocks that an edge links made one."""
    members_of = {task: members for members in blocks for task in members}
    for task in members_of:
        for part in tasks.parts[task]:
            if part in members_of:
                _join(members_of[task], members_of[part], members_of)
    return filter(None, blocks)


def _join(one: list[int], other: list[int], members_of: dict[int, list[int]]) -> None:
    """Empty the shorter of two lists of members into the longer."""
    if one is not other:
        fewer, more = sorted((one, other), key=len)
        for task in fewer:
            members_of[task] = more
        more += fewer
        fewer.clear()


def _group(tasks: Tasks, members: list[int], level: float) -> TaskGroup:
    if len(members) == 1:
        return TaskGroup(-level, members[0], members)
    rising = sorted(members)
    first = next(filter(tasks.values.__getitem__, rising), rising[0])
    if _is_chain(tasks, members):
        return TaskGroup(-level, first, members)
    return TaskGroup(-level, first, [rising[task] for task in order_of_group(tasks.among(rising))])


def _is_chain(tasks: Tasks, order: list[int]) -> bool:
    """Whether each task needs the one before it, so that there is no other order."""
    return all(map(contains, map(tasks.parts.__getitem__, order[1:]), order))
