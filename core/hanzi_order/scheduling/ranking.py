"""The best order in a form that can follow a small change without starting again.

Levels can be checked locally: they are right if each group is right on its own, and every edge
between groups runs down to a lower level. So after a change it is enough to solve the groups that
it touched, and to draw in their neighbours for as long as some edge does not run down.
"""

from bisect import bisect_left, insort
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, count
from operator import ne

from hanzi_order.scheduling.best import TANGLED, TaskGroup, groups_of, in_order
from hanzi_order.scheduling.tasks import Tasks


@dataclass(frozen=True)
class Ranking:
    """The best order of the tasks that are kept. A part that is not kept is not waited for."""

    _tasks: Tasks
    _kept: set[int]
    _users: Sequence[Sequence[int]]
    _groups: list[TaskGroup]
    _group_of: dict[int, TaskGroup]

    @classmethod
    def of(cls, tasks: Tasks, kept: set[int], users: Sequence[Sequence[int]] = ()) -> "Ranking":
        """Rankings of one network can share its `users`."""
        groups = _solve(tasks, kept)
        return cls(tasks, kept, users or tasks.users(), groups, _by_task(groups))

    def order(self) -> list[int]:
        return in_order(self._groups)

    def revised(self, tasks: Tasks, kept: set[int]) -> "Ranking":
        """The ranking of tasks that differ from this one's only in their costs."""
        repriced = compress(count(), map(ne, tasks.costs, self._tasks.costs))
        touched = {*repriced, *(kept ^ self._kept)}
        region: set[int] = set()
        solved: list[TaskGroup] = []
        steps = 0
        while touched:
            for task in touched:
                if task not in region:
                    region.update(self._group_of[task].order if task in self._kept else [task])
            steps += len(region)
            if steps > len(kept):  # The change has spread so far that starting again is quicker.
                return self.of(tasks, kept, self._users)
            solved = _solve(tasks, region & kept)
            if _is_tangled(solved) or _is_tangled(self._groups):
                return self.of(tasks, kept, self._users)
            touched = set(self._out_of_place(solved, region))
        return self._replacing(region, solved, tasks, kept)

    def _out_of_place(self, solved: Iterable[TaskGroup], region: set[int]) -> Iterator[int]:
        """The neighbours of a region whose edge to it does not run down."""
        for task, group in _by_task(solved).items():
            for part in self._kept.intersection(self._tasks.parts[task]) - region:
                if self._group_of[part].minus_level >= group.minus_level:
                    yield part
            for user in self._kept.intersection(self._users[task]) - region:
                if self._group_of[user].minus_level <= group.minus_level:
                    yield user

    def _replacing(
        self, region: set[int], solved: list[TaskGroup], tasks: Tasks, kept: set[int]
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


def _solve(tasks: Tasks, among: Iterable[int]) -> list[TaskGroup]:
    """The groups of these tasks on their own, in order."""
    kept = sorted(among)
    return [
        TaskGroup(minus_level, kept[first], [kept[task] for task in order])
        for minus_level, first, order in groups_of(tasks.among(kept))
    ]


def _by_task(groups: Iterable[TaskGroup]) -> dict[int, TaskGroup]:
    return {task: group for group in groups for task in group.order}


def _is_tangled(groups: Sequence[TaskGroup]) -> bool:
    return bool(groups) and groups[0].minus_level == TANGLED
