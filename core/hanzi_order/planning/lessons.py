"""Cuts a plan into lessons of about equal effort."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import accumulate

from hanzi_order.scheduling.tasks import Tasks

SLACK = 0.5
"""How much of its effort a lesson may gain or lose to keep a part with its first use."""


@dataclass(frozen=True, slots=True)
class Lesson:
    """The items `start` up to `stop` of a plan. Lesson 1 is always the next to study."""

    number: int
    start: int
    stop: int
    effort: float

    @property
    def positions(self) -> range:
        return range(self.start, self.stop)


def cut_lessons(
    tasks: Tasks, order: Sequence[int], entries: Collection[int], effort: float
) -> tuple[Lesson, ...]:
    """End each lesson as near to `effort` as can be without parting a part from its first use."""
    spent = [0.0, *accumulate(map(tasks.costs.__getitem__, order))]
    waiting = _parts_waiting(tasks, order, entries)
    lessons: list[Lesson] = []
    start = 0
    while start < len(order):
        aim = spent[start] + effort
        first = bisect_left(spent, aim - SLACK * effort, start + 1, len(order))
        last = bisect_right(spent, aim + SLACK * effort, first + 1)
        fewest, miss, stop = min(waiting[first:last]), math.inf, len(order)
        for cut in range(first, last) if spent[-1] > aim + SLACK * effort / 2 else ():
            if waiting[cut] == fewest:
                # Of equally good ends the last is taken, so that a free item stays with its parts.
                if abs(spent[cut] - aim) > miss:
                    break
                miss, stop = abs(spent[cut] - aim), cut
        lessons.append(Lesson(len(lessons) + 1, start, stop, round(spent[stop] - spent[start], 9)))
        start = stop
    return tuple(lessons)


def _parts_waiting(tasks: Tasks, order: Sequence[int], entries: Collection[int]) -> list[int]:
    """At each gap in the order, how many mere parts are learned and not yet used."""
    unused: set[int] = set()
    waiting = [0]
    for task in order:
        if unused:
            unused.difference_update(tasks.parts[task])
        if task not in entries:
            unused.add(task)
        waiting.append(len(unused))
    return waiting


def finishing_date(lessons: int, pace: float, today: date) -> date:
    """The day of the last lesson, at `pace` lessons a week with the first one today.

    >>> finishing_date(8, 7, date(2027, 1, 1))
    datetime.date(2027, 1, 8)
    """
    days = math.floor(max(lessons - 1, 0) * 7 / pace)
    return today + timedelta(min(days, (date.max - today).days))
