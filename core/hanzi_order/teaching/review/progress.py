"""Reports from the review log: the days studied, the real curve and pace, and every answer."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import date, datetime, timedelta, timezone
from typing import NamedTuple

from hanzi_order.planning.plan import Plan
from hanzi_order.review_log import RATINGS, ReviewLog
from hanzi_order.teaching.review.cards import CardState, after
from hanzi_order.teaching.review.days import MINUTE, date_of

PACE_DAYS = 28
"""The pace is that of the last four weeks."""
FEWEST_DAYS = 3
"""One good evening is no pace."""
_CENTURY = 36_500


class Day(NamedTuple):
    date: date
    answers: int


class Point(NamedTuple):
    day: int
    progress: float


def calendar(days: Mapping[int, int], today: int, weeks: int) -> list[list[Day]]:
    """The last weeks, each from its Monday, up to today."""
    start = today - date_of(today).weekday() - 7 * (weeks - 1)
    shown = [Day(date_of(day), days.get(day, 0)) for day in range(start, today + 1)]
    return [shown[monday : monday + 7] for monday in range(0, len(shown), 7)]


def streak(days: Mapping[int, int], today: int) -> int:
    """The days studied in a row. Today breaks no streak while it lasts.

    >>> streak({3: 9, 5: 20, 6: 12}, today=7)
    2
    """
    last = day = today if today in days else today - 1
    while day in days:
        day -= 1
    return last - day


def real_finish(plan: Plan, cards: Mapping[str, CardState], today: int) -> date | None:
    """When the plan ends if effort goes on being spent as it lately was, days off included."""
    days = _first_days(plan, cards, today)
    elapsed = min(today - min(days.values(), default=today) + 1, PACE_DAYS)
    recent = plan.syllabus.locate(item for item, day in days.items() if day > today - elapsed)
    spent = math.fsum(plan.syllabus.tasks.costs[task] for task in recent)
    if elapsed < FEWEST_DAYS or not spent or not plan.outline.ids:
        return None
    left = math.ceil(plan.outline.effort_of() * elapsed / spent)
    return date_of(today + min(left, _CENTURY))


def real_curve(
    plan: Plan, unstudied: Plan, cards: Mapping[str, CardState], today: int
) -> list[Point]:
    """Progress at the end of each day, from the eve of the first lesson until today.

    `unstudied` is the same plan without the review log.
    """
    days = _first_days(plan, cards, today)
    if not days:
        return []
    gains: defaultdict[int, float] = defaultdict(float)
    for item in plan.needs.known - unstudied.needs.known:
        # A word such as 二十 has no card: it is known from the day of its last character.
        day = days.get(item) or max((days[c] for c in item if c in days), default=today)
        gains[day] += plan.measures.progress.weights.get(item, 0) / plan.measures.progress.total
    points = [Point(min(days.values()) - 1, unstudied.measures.progress.today)]
    for day in range(points[0].day + 1, today + 1):
        points.append(Point(day, points[-1].progress + gains[day]))
    return points


def planned_curve(unstudied: Plan, first_day: int, last_day: int) -> list[Point]:
    """Progress after each lesson, had they been taken at the plan's pace from `first_day` on."""
    points = [Point(first_day - 1, unstudied.measures.progress.today)]
    for index, lesson in enumerate(unstudied.lessons):
        day = first_day + math.floor(index * 7 / unstudied.study.settings.pace)
        if day > last_day:
            break
        points.append(Point(day, unstudied.measures.progress_after(lesson.stop)))
    return points


def _first_days(plan: Plan, cards: Mapping[str, CardState], today: int) -> dict[str, int]:
    """When each item of this plan was first studied. A clock set back can't put that ahead."""
    planned = plan.syllabus.positions
    return {item: min(card.first_day, today) for item, card in cards.items() if item in planned}


def history(log: ReviewLog) -> Iterator[tuple[object, ...]]:
    """A header and then a row for each answer, oldest first, in the local time of that answer."""
    yield "time", "item", "rating", "answer", "due"
    cards: dict[str, CardState] = {}
    for answer in log.answers():
        card = cards[answer.item] = after(cards.get(answer.item), answer)
        given, due = _local(answer.time, answer.offset), _local(card.due, answer.offset)
        yield given, answer.item, answer.rating, RATINGS[answer.rating], due


def _local(time: int, offset: int) -> str:
    clock = datetime(1970, 1, 1) + timedelta(milliseconds=time + offset * MINUTE)
    zone = timezone(timedelta(minutes=offset))
    return clock.replace(tzinfo=zone).isoformat(timespec="milliseconds")
