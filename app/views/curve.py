"""The learning curve: how long it takes to reach each share of the target."""

from typing import Any

from app.components import Fragment
from app.plots.chart import ChartPlot
from app.views.base import View, stack
from hanzi_order.analysis.outlook import Measure, Outlook, Scale
from hanzi_order.charts.cursor import Cursor
from hanzi_order.charts.palette import Palette
from hanzi_order.planning import summary


class CurveView(View):
    def build(self) -> list[Any]:
        self._measure: Measure = "target"
        self._scale: Scale = "weeks"
        self.plot: ChartPlot | None = None
        self._caption, self._canvas, self._table = Fragment(), stack(), Fragment()
        return [self._caption, self._canvas, self._table]

    def refresh(self) -> None:
        self._trade = summary.course_trade(self.state.plan)
        self._draw()

    def measure(self, value: Measure) -> None:
        self._measure = value
        self._draw()

    def scale(self, value: Scale) -> None:
        self._scale = value
        self._draw()

    def point(self, **where: Any) -> None:
        if self.plot:
            self.plot.point(**where)

    def _draw(self) -> None:
        plan, palette = self.state.plan, Palette.of(self.state.dark)
        self._outlook = outlook = Outlook(plan, self._measure)
        chart = outlook.chart(self._scale)
        self.plot = (
            None
            if chart.is_empty
            else ChartPlot(chart, palette, self.render, "curve.point", self._tooltip)
        )
        self._caption.html = self.render("curve", outlook=outlook, scale=self._scale)
        self._canvas.objects = [self.plot.frame] if self.plot else []
        nearness = summary.nearness(plan) if outlook.is_of_usage else ""
        self._table.html = self.render(
            "curve_table", outlook=outlook, scale=self._scale, nearness=nearness, trade=self._trade
        )

    def _tooltip(self, cursor: Cursor) -> str:
        plan = self.state.plan
        if cursor.row:
            return self.render("chart_tooltip", cursor=cursor)
        item = plan.item(plan.outline.ids[cursor.point - 1]) if cursor.point else None
        stage = self._outlook.stage(cursor.point)
        return self.render("curve_tooltip", outlook=self._outlook, stage=stage, item=item)
