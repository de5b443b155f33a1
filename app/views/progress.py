"""The days studied, and the learner's real curve over the planned one. It is a part of Today."""

from typing import Any

from app.components import Fragment
from app.plots.chart import ChartPlot
from app.views.base import View, stack
from hanzi_order.charts.chart import Chart, Series
from hanzi_order.charts.palette import Palette
from hanzi_order.teaching.review import progress

WEEKS = 6
DAYS_AHEAD = 14


class ProgressView(View):
    def build(self) -> list[Any]:
        self.plot: ChartPlot | None = None
        self._text, self._canvas = Fragment(), stack()
        return [self._text, self._canvas]

    def refresh(self) -> None:
        state, plan, agenda = self.state, self.state.plan, self.state.agenda()
        today, days = agenda.now.day, agenda.memory.days
        unstudied = progress.before_lessons(plan, state.planner)
        real = progress.real_curve(plan, unstudied, agenda.cards, agenda.now)
        planned = real and progress.planned_curve(unstudied, real[1].day, today + DAYS_AHEAD)
        self._text.html = self.render(
            "progress",
            agenda=agenda,
            weeks=progress.calendar(days, today, WEEKS),
            streak=progress.streak(days, today),
            retired=sum(map(agenda.retired.__contains__, agenda.cards)),
            pace=progress.real_pace(state.study, agenda.now),
        )
        self.plot = None
        if real:
            series = [_series("You", real, style=0), _series("Planned", planned, style=1)]
            chart = Chart("curves", "Days", f"Share {plan.measures.progress.share_of}", series)
            self.plot = ChartPlot(
                chart, Palette.of(state.dark), self.render, "today.point", height=260
            )
        self._canvas.objects = [self.plot.frame] if self.plot else []


def _series(name: str, points: list[progress.Point], style: int) -> Series:
    days = [each.day - points[0].day for each in points]
    return Series(name, days, [each.progress for each in points], [""] * len(points), style)
