"""How far a plan gets, and when: the learning curve as the learner reads it."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from hanzi_order.analysis.comparison import Comparison
from hanzi_order.analysis.routes import ceiling_series, learning_series
from hanzi_order.charts.chart import Chart, Series
from hanzi_order.planning.plan import Plan
from hanzi_order.scheduling.ceiling import Ceiling

Measure = Literal["target", "usage"]
"""The share of the target, as the headline counts it, or the share of everyday usage."""
Scale = Literal["weeks", "effort"]

MILESTONES = (0.25, 0.5, 0.8, 0.9, 0.95, 0.98)
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Stage:
    """Where the learner stands after the first `count` items."""

    count: int
    share: float
    effort: float
    lessons: int
    weeks: float


@dataclass(frozen=True)
class Outlook:
    plan: Plan
    measure: Measure = "target"

    @property
    def has_two_measures(self) -> bool:
        """A text has one: its own words are the usage that its order is made for."""
        return self.plan.measures.progress.share_of != self.plan.coverage_of

    @property
    def is_of_usage(self) -> bool:
        """Whether it measures what orders compete on, so that rivals and the ceiling apply."""
        return self.measure == "usage" or not self.has_two_measures

    @property
    def share_of(self) -> str:
        return (
            self.plan.coverage_of
            if self.measure == "usage"
            else self.plan.measures.progress.share_of
        )

    def stage(self, count: int) -> Stage:
        plan = self.plan
        lessons = plan.outline.lesson_at(count - 1).number if count else 0
        share = self._own.ys[count]
        return Stage(
            count, share, plan.outline.effort_of(count), lessons, plan.measures.weeks_for(count)
        )

    def milestones(self) -> list[Stage]:
        """Where it passes each round share, or else each quarter of its rise, and its end."""
        shares = self._own.ys
        start, end = shares[0], shares[-1]
        ahead = [share for share in MILESTONES if start < share < end]
        if len(ahead) < 2:
            ahead += [start + (end - start) * quarter / 4 for quarter in (1, 2, 3)]
        counts = {bisect_left(shares, share - _ROUNDING) for share in ahead} | {len(shares) - 1}
        return [self.stage(count) for count in sorted(counts - {0})]

    def chart(self, scale: Scale) -> Chart:
        """The plan is its first series, on which point n is `stage(n)`."""
        series = [self._own, *(self._rivals if self.is_of_usage else ())]
        label = "Effort"
        if scale == "weeks":
            series = [replace(each, xs=self._in_weeks(each.xs)) for each in series]
            label = f"Weeks, at {self.plan.study.settings.pace:g} lessons a week"
        return Chart("curves", label, f"Share {self.share_of}", series)

    @cached_property
    def _own(self) -> Series:
        plan = self.plan
        if self.measure == "usage":
            return learning_series(
                "This plan", plan.measures.gains, plan.known_coverage, plan.outline.ids
            )
        return learning_series(
            "This plan",
            plan.measures.progress_curve,
            plan.measures.progress.today,
            plan.outline.ids,
        )

    @cached_property
    def _rivals(self) -> list[Series]:
        plan, end = self.plan, self._own.xs[-1]
        paper = replace(Comparison(plan).route("paper").series(1), name="The paper's order")
        # A plan that stops at a goal ends before its ceiling does.
        ceiling = plan.measures.greatest_gains
        within = bisect_left(ceiling.costs, end)
        cut = Ceiling(
            [*ceiling.costs[:within], end], [*ceiling.values[:within], ceiling.at(end).final]
        )
        bound = ceiling_series("The most that any order could reach", cut, plan.known_coverage)
        return [bound] if plan.study.settings.algorithm == "paper" else [paper, bound]

    def _in_weeks(self, efforts: Sequence[float]) -> list[float]:
        """Each lesson ends at its week, and the efforts within it are spread evenly before that."""
        plan, stops = self.plan, [0, *(lesson.stop for lesson in self.plan.lessons)]
        ends, weeks = (
            [self._own.xs[stop] for stop in stops],
            list(map(plan.measures.weeks_for, stops)),
        )

        def week(effort: float) -> float:
            at = min(max(bisect_left(ends, effort), 1), len(ends) - 1)
            done = (effort - ends[at - 1]) / (ends[at] - ends[at - 1] or 1)
            return weeks[at - 1] + done * (weeks[at] - weeks[at - 1])

        return list(map(week, efforts)) if plan.lessons else list(efforts)
