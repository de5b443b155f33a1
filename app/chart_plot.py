"""A chart of the comparison as a Bokeh plot, on which the budget can move without redrawing it."""

from typing import Any

from bokeh.models import (
    ColumnDataSource,
    FixedTicker,
    HoverTool,
    NumeralTickFormatter,
    Range1d,
)
from bokeh.models.annotations.labels import Label

from app.plots import Palette, Scale, paint, quiet_figure, thinned
from hanzi_order.analysis.charts import DASHES, Chart, Reading, Series
from hanzi_order.wording import percent

MOST_POINTS = 400
"""Of one line. More would not show, and would hold up the page."""

_BAND = 1.45
"""The height of one order's row of bars, with its name, in units of the highest bar."""
_BAND_PIXELS = 95


class ChartPlot:
    def __init__(self, chart: Chart, reading: Reading, palette: Palette) -> None:
        self._chart, self._palette = chart, palette
        self._window = window = chart.window(reading.budget)
        height = 60 + _BAND_PIXELS * len(chart.series) if chart.form == "bars" else 400
        scale: Scale = "log" if chart.form == "dots" else "linear"
        self.plot = plot = quiet_figure(chart.x_label, chart.y_label, height, scale)
        self._across = plot.x_range = Range1d(start=window.left, end=window.right)
        self._upward = plot.y_range = Range1d(start=window.bottom, end=window.top)
        paint(plot, palette)
        draw = {"dots": self._dots, "bars": self._bars}.get(chart.form, self._lines)
        drawn = draw()
        share = "0.0" if chart.form == "lines" else "0.0[000]%"
        tooltips = [("Item", "@item"), (chart.x_label, "@x{0,0.[0]}"), ("Height", f"@y{{{share}}}")]
        plot.add_tools(HoverTool(renderers=drawn, tooltips=tooltips, line_policy="nearest"))
        if chart.form == "curves":
            self._add_marks(reading)
            self.mark(reading)

    def mark(self, reading: Reading) -> None:
        if self._chart.form != "curves":
            return
        budget, window = reading.budget, self._chart.window(reading.budget)
        self._across.end, self._upward.end = window.right, window.top
        levels = [(0, height, budget, height) for height in reading.levels.values()]
        segments = zip((budget, window.bottom, budget, window.top), *levels, strict=True)
        self._marks.data = dict(zip(("x0", "y0", "x1", "y1"), map(list, segments), strict=True))
        self._labels["C₀"].update(x=budget, y=window.bottom, text=f"C₀ = {budget:,.10g}")
        for name, height in reading.levels.items():
            self._labels[name].update(y=height, text=f"{name} = {height:.4f}")

    def _add_marks(self, reading: Reading) -> None:
        self._marks = ColumnDataSource({"x0": [], "y0": [], "x1": [], "y1": []}, name="marks")
        self.plot.segment(*self._marks.data, source=self._marks, line_color=self._palette.ink)
        self._labels = {name: self._label(x_offset=6, y_offset=3) for name in reading.levels}
        self._labels["C₀"] = self._label(x_offset=-6, y_offset=6, text_align="right")

    def _label(self, **properties: Any) -> Label:
        look = {"text_font": "system-ui", "text_font_size": "13px", "text_color": self._palette.ink}
        label = Label(**{"x": 0, "y": 0, **look, **properties})
        self.plot.add_layout(label)
        return label

    def _lines(self) -> list[Any]:
        if self._chart.form == "curves":
            self.plot.yaxis.formatter = NumeralTickFormatter(format="0.[00]%")
        # The first series is drawn last, so that no other hides it.
        return [
            self.plot.line(
                "x",
                "y",
                source=_source(series, thinned(len(series.xs), MOST_POINTS)),
                line_color=self._palette.of_series(series.style),
                line_dash=list(DASHES[series.style]),
                line_width=2,
            )
            for series in reversed(self._chart.series)
        ]

    def _dots(self) -> list[Any]:
        (series,) = self._chart.series
        self.plot.yaxis.formatter = NumeralTickFormatter(format="0.[0000]%")
        self.plot.xaxis.ticker = FixedTicker(ticks=list(range(int(self._window.right) + 1)))
        source = _source(series, range(len(series.xs)))
        look: dict[str, Any] = {"size": 7, "fill_color": self._palette.accent, "fill_alpha": 0.35}
        return [self.plot.scatter("x", "y", source=source, line_color=None, **look)]

    def _bars(self) -> list[Any]:
        """All orders in one plot, a row each: a plot apiece would hold up the page."""
        chart, ink, unit = self._chart, self._palette.ink, self._window.top
        bases = [_BAND * row for row in reversed(range(len(chart.series)))]
        bars = []
        for base, series in zip(bases, chart.series, strict=True):
            self._label(y=base + 1.02, x_offset=6, text=series.name)
            bars += [
                (x, y, item, base, base + y / unit, 1 if item in chart.primitives else 0.35)
                for x, y, item in series.corners(range(len(series.xs)))
            ]
        ticks: dict[Any, Any] = dict.fromkeys(bases, "0")
        ticks |= {base + 1: percent(unit) for base in bases}
        self.plot.yaxis.ticker = FixedTicker(ticks=list(ticks))
        self.plot.yaxis.major_label_overrides = ticks
        self.plot.xgrid.visible = False
        self._upward.end = _BAND * len(bases)
        names = "x", "y", "item", "bottom", "top", "alpha"
        columns = dict(zip(names, map(list, zip(*bars, strict=True)), strict=True))
        source = ColumnDataSource(columns, name="bars")
        look: dict[str, Any] = {"fill_color": ink, "fill_alpha": "alpha", "line_color": None}
        return [self.plot.vbar(x="x", bottom="bottom", top="top", width=0.8, source=source, **look)]


def _source(series: Series, points: list[int] | range) -> ColumnDataSource:
    corners = list(series.corners(points))
    columns = {name: [each[at] for each in corners] for at, name in enumerate(("x", "y", "item"))}
    return ColumnDataSource(columns, name=series.name)
