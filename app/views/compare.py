"""The paper's table and figures for this plan, one figure at a time, at a budget that moves."""

import math
from collections.abc import Iterable
from typing import Any, Literal

from app.components import Fragment
from app.plots.chart import ChartPlot
from app.state import PAGE_SETTINGS, Download
from app.views.base import View, stack
from hanzi_order.analysis.comparison import NAMES, PAPER_CONVENTIONS, Comparison, Row
from hanzi_order.analysis.figures import FIGURES
from hanzi_order.caching import remember_last
from hanzi_order.charts.chart import Chart
from hanzi_order.charts.palette import Palette
from hanzi_order.language.terms import LANGUAGES
from hanzi_order.settings import SETTINGS


class CompareView(View):
    def build(self) -> list[Any]:
        self._number, self._chosen_order = "7", ""
        self._compare = remember_last(lambda _ordering: Comparison(self.state.plan))
        self._drawn: tuple[object, ...] = ()
        self._chart: Chart
        self._plot: ChartPlot | None = None
        self._table, self._caption, self._saving = Fragment(), Fragment(), Fragment()
        self._canvas = stack()
        return [self._table, self._caption, self._canvas, self._saving]

    def refresh(self) -> None:
        comparison, settings = self._comparison, self.state.study.settings
        # A goal ends the plan early, but not the orders that it is compared with.
        effort = comparison.plan_by(settings.algorithm).outline.effort_of()
        step = 1 if effort <= 200 else 5 if effort <= 2000 else 50
        self._table.html = self.render(
            "compare",
            comparison=comparison,
            rows=comparison.table(settings.budget),
            names=NAMES,
            step=step,
            effort=effort,
            most=step * math.ceil(max(effort, 1) / step),
            limits=SETTINGS["budget"].values,
            as_in_paper=PAPER_CONVENTIONS.items() <= vars(settings).items(),
        )
        self._draw()

    def conventions(self, value: Literal["paper", "default"]) -> None:
        if value == "paper":
            changes = PAPER_CONVENTIONS
            note = "The plan now follows the paper’s conventions, and is not a course."
        else:
            changes = {name: getattr(PAGE_SETTINGS, name) for name in PAPER_CONVENTIONS}
            note = "The plan now follows the usual conventions, and is a course."
        self.state.change(note, study=self.state.study.with_settings(**changes))

    def figure(self, value: str) -> None:
        self._number = value
        self._draw()

    def order(self, value: str) -> None:
        self._chosen_order = value
        self._draw()

    def point(self, **where: Any) -> None:
        if self._plot:
            self._plot.point(**where)

    def save_image(self) -> None:
        from hanzi_order.charts.image import image

        title = f"Figure {self._number}. {FIGURES[self._number].title}"
        target, palette = self.state.plan.target, Palette.of(self.state.dark)
        note = " ".join(f"{name}: {said}." for name, said in self._comparison.conditions.items())
        data = image([self._chart], title, target.name, palette, LANGUAGES[target.script], note)
        self._hand_over(f"figure-{self._number}.svg", "image/svg+xml", data)

    def save_data(self) -> None:
        self._save_rows(f"figure-{self._number}.csv", self._chart.rows())

    def save_table(self) -> None:
        rows = self._comparison.table_rows(self.state.study.settings.budget)
        self._save_rows("table-1.csv", rows)

    def _save_rows(self, name: str, rows: Iterable[Row]) -> None:
        from hanzi_order.writers.csv_file import spreadsheet

        self._hand_over(name, "text/csv", spreadsheet(self._comparison.with_conditions(rows)))

    def _hand_over(self, name: str, media_type: str, data: bytes) -> None:
        self.state.download = Download(f"hanzi-order-{name}", media_type, data)

    @property
    def _comparison(self) -> Comparison:
        return self._compare(self.state.plan.ordering)

    @property
    def _order(self) -> str:
        """The one that is shown by a figure of a single order."""
        if self._chosen_order in self._comparison.orders:
            return self._chosen_order
        return self._comparison.own_row

    def _draw(self) -> None:
        figure, budget = FIGURES[self._number], self.state.study.settings.budget
        wanted = (self._comparison, self._number, self._order, self.state.dark)
        if wanted != self._drawn:
            self._show(figure.chart(self._comparison, self._order, budget))
            self._drawn = wanted
        elif self._plot:
            self._chart = figure.at_budget(self._chart, self._comparison, self._order, budget)
            self._plot.move_budget(self._chart)

    def _show(self, chart: Chart) -> None:
        palette = Palette.of(self.state.dark)
        plotted = chart.form != "grid" and not chart.is_empty
        self._chart = chart
        self._plot = ChartPlot(chart, palette, self.render, "compare.point") if plotted else None
        self._canvas.objects = [self._plot.frame] if self._plot else []
        self._caption.html = self.render(
            "compare_figure",
            figures=FIGURES,
            number=self._number,
            chart=chart,
            orders={name: NAMES[name] for name in self._comparison.orders},
            order=self._order,
        )
        self._saving.html = "" if chart.is_empty else self.render("compare_saving")
