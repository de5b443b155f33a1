"""The best order in a form that can follow a small change without starting again.

A task's level is the ratio of its block. Where ratios tie, Sidney's blocks can be drawn in several
ways, but the levels stay the same. So a ranking is made of groups, the connected tasks of one
level, and each is ordered as if there were no others. It then depends on the network alone, and not
on the changes that led to it. It has the blocks of `best_order`, but may settle a tie or the inside
of a block otherwise.

Levels can be checked locally: they are right if each group is right on its own, and every edge
between groups runs down to a lower level. So after a change it is enough to solve the groups that
it touched, and to draw in their neighbours for as long as some edge does not run down.
"""

from bisect import bisect_left, insort
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, compress, count, groupby
from operator import attrgetter, itemgetter, ne
from typing import NamedTuple

from hanzi_order.scheduling.best import best_order, sweep_of
from hanzi_order.scheduling.fixed import learn
from hanzi_order.scheduling.paper import paper_order
from hanzi_order.scheduling.tasks import Tasks

_TANGLED = 1.0
"""The depth given to all the tasks, as one group, if they are too interwoven to have levels."""


class _Group(NamedTuple):
    depth: float
    """The level negated, so that groups sort into the best order."""
    first: int
    """The lowest position of a task with value, or else of any."""
    order: Sequence[int]


@dataclass(frozen=True)
class Ranking:
    """The best order of the tasks that are kept. A part that is not kept is not waited for."""

    _tasks: Tasks
    _kept: set[int]
    _users: Sequence[Sequence[int]]
    _groups: list[_Group]
    _group_of: dict[int, _Group]

    @classmethod
    def of(cls, tasks: Tasks, kept: set[int]) -> "Ranking":
        users: list[list[int]] = [[] for _ in tasks.parts]
        for task, parts in enumerate(tasks.parts):
            for part in parts:
                users[part].append(task)
        groups = _solve(tasks, kept)
        return cls(tasks, kept, users, groups, _by_task(groups))

    def order(self) -> list[int]:
        return list(chain.from_iterable(map(attrgetter("order"), self._groups)))

    def revised(self, tasks: Tasks, kept: set[int]) -> "Ranking":
        """What `of` would give, for tasks that differ from this ranking's only in their costs."""
        repriced = compress(count(), map(ne, tasks.costs, self._tasks.costs))
        touched = {*repriced, *(kept ^ self._kept)}
        region: set[int] = set()
        solved: list[_Group] = []
        steps = 0
        while touched:
            for task in touched:
                if task not in region:
                    region.update(self._group_of[task].order if task in self._kept else [task])
            steps += len(region)
            if steps > len(kept):  # The change has spread so far that starting again is quicker.
                return self.of(tasks, kept)
            solved = _solve(tasks, region & kept)
            if _is_tangled(solved) or _is_tangled(self._groups):
                return self.of(tasks, kept)
            touched = set(self._out_of_place(solved, region))
        return self._replacing(region, solved, tasks, kept)

    def _out_of_place(self, solved: Iterable[_Group], region: set[int]) -> Iterator[int]:
        """The neighbours of a region whose edge to it does not run down."""
        for task, group in _by_task(solved).items():
            for part in self._kept.intersection(self._tasks.parts[task]) - region:
                if self._group_of[part].depth >= group.depth:
                    yield part
            for user in self._kept.intersection(self._users[task]) - region:
                if self._group_of[user].depth <= group.depth:
                    yield user

    def _replacing(
        self, region: set[int], solved: list[_Group], tasks: Tasks, kept: set[int]
    ) -> "Ranking":
        groups, group_of = self._groups.copy(), self._group_of.copy()
        for task in region & self._kept:
            group = group_of.pop(task)
            if task == group.first:
                del groups[bisect_left(groups, group)]
        for group in solved:
            insort(groups, group)
        group_of.update(_by_task(solved))
        return Ranking(tasks, kept, self._users, groups, group_of)


def _solve(tasks: Tasks, among: Iterable[int]) -> list[_Group]:
    """The groups of these tasks on their own, in order."""
    kept = sorted(among)
    alone = tasks.among(kept)
    sweep = sweep_of(alone)
    groups = []
    for level, tied in groupby(sweep, key=itemgetter(0)):
        blocks = [[kept[task] for run in block for task in run] for _, block in tied]
        if not sweep.exact:
            return [_Group(_TANGLED, kept[0], [kept[task] for task in best_order(alone)])]
        groups += [_group(tasks, members, level) for members in _joined(tasks, blocks)]
    return sorted(groups)


def _joined(tasks: Tasks, blocks: list[list[int]]) -> Iterable[list[int]]:
    """The blocks, with any two that an edge runs between made one."""
    if len(blocks) == 1:
        return blocks
    block_of = {task: block for block in blocks for task in block}
    for task in block_of:
        for part in tasks.parts[task]:
            if part in block_of and block_of[part] is not block_of[task]:
                fewer, more = sorted((block_of[part], block_of[task]), key=len)
                block_of.update(dict.fromkeys(fewer, more))
                more += fewer
                fewer.clear()
    return filter(None, blocks)


def _group(tasks: Tasks, members: list[int], level: float) -> _Group:
    if len(members) == 1:
        return _Group(-level, members[0], members)
    members.sort()
    first = next(filter(tasks.values.__getitem__, members), members[0])
    if len(members) == 2:
        one, other = members
        return _Group(-level, first, [other, one] if other in tasks.parts[one] else members)
    return _Group(-level, first, [members[task] for task in _order_of(tasks.among(members))])


def _order_of(group: Tasks) -> list[int]:
    """Most groups are too simple to be worth a sweep of their own."""
    valued = list(compress(count(), group.values))
    if len(valued) == 1 and len(order := learn(valued[0], group.parts, set())) == len(group):
        return order
    # Three connected tasks leave at most one choice, and the paper's sort makes it rightly.
    return paper_order(group) if len(group) == 3 else best_order(group)


def _by_task(groups: Iterable[_Group]) -> dict[int, _Group]:
    return {task: group for group in groups for task in group.order}


def _is_tangled(groups: Sequence[_Group]) -> bool:
    return bool(groups) and groups[0].depth == _TANGLED
