"""Any chart as a Bokeh plot, with zoom and a tooltip that follows mouse, finger and keys."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import param
from bokeh.models import (
    BasicTicker,
    ColumnDataSource,
    FixedTicker,
    Grid,
    Line,
    LinearAxis,
    LogAxis,
    LogScale,
    NumeralTickFormatter,
    Scatter,
    Segment,
    VBar,
)
from bokeh.models.annotations.labels import Label

from app.plots.frame import Frame, bare_plot, script
from app.rendering import Renderer
from hanzi_order.charts.chart import Chart, Series, Window
from hanzi_order.charts.cursor import Cursor
from hanzi_order.charts.palette import DASHES, PALE, Palette
from hanzi_order.wording import percent

MOST_POINTS = 2400
"""Of all lines together. More would not show, and would hold up the page."""

_BAND = 1.45
"""The height of one order's row of bars, with its name, in units of the highest bar."""
_BAND_PIXELS = 95


class ChartFrame(Frame):
    window = param.List(doc="What is in sight before any zoom: left, right, bottom and top.")
    point = param.List(doc="The x and y of the point that the tooltip is about.")
    tooltip = param.String()
    pick = param.String(doc="The action that is sent when a point is tapped or reached by a key.")
    pinned = param.Integer(default=0, doc="The point that another view has picked; 0 for none.")

    _esm = script("chart.js")


class ChartPlot:
    """Show its `frame`, and have the handler of `action` pass its arguments on to `point`.

    `tooltip` writes the HTML for a point. Without it, the tooltip gives the series and the axes.
    """

    def __init__(
        self,
        chart: Chart,
        palette: Palette,
        render: Renderer,
        action: str,
        tooltip: Callable[[Cursor], str] | None = None,
        height: int = 400,
    ) -> None:
        self.chart, self._palette, self.cursor = chart, palette, Cursor(chart)
        self._tooltip = tooltip or (lambda cursor: render("chart_tooltip", cursor=cursor))
        self._window = chart.window()
        height = 60 + _BAND_PIXELS * len(chart.series) if chart.form == "bars" else height
        self.plot = bare_plot(height=height, sizing_mode="stretch_width", min_border_right=16)
        self._add_axes()
        {"dots": self._dots, "bars": self._bars}.get(chart.form, self._lines)()
        if chart.budget:
            self._add_budget(len(chart.budget.heights))
        html = render("chart", chart=chart, palette=palette, dashes=DASHES)
        self.frame = ChartFrame(self.plot, html=html, action=action)
        self.move_budget(chart)

    def point(self, x: float | None = None, y: float = 0, points: int = 0, series: int = 0) -> None:
        """Move the tooltip to the point nearest to x and y, or by some points or series."""
        if x is None:
            cursor = self.cursor.moved(points, series)
        elif self.chart.form == "bars":
            row = len(self.chart.series) - 1 - int(y // _BAND)
            cursor = Cursor(self.chart).moved(series=row).at(x)
        else:
            cursor = Cursor.nearest(self.chart, x, y)
        self._move_to(cursor)

    def pin(self, point: int | None) -> None:
        """Show the tooltip at a point of the first series, or hide it."""
        if point:
            self._move_to(Cursor(self.chart, 0, point))
        self.frame.pinned = point or 0

    def _move_to(self, cursor: Cursor) -> None:
        tooltip, self.cursor = self._tooltip(cursor), cursor
        height = self._bar_top(cursor.row, cursor.y) if self.chart.form == "bars" else cursor.y
        self.frame.param.update(point=[cursor.x, height], tooltip=tooltip)

    def move_budget(self, chart: Chart) -> None:
        """Show the same chart at another budget, without drawing its curves again."""
        self.chart, self.cursor = chart, replace(self.cursor, chart=chart)
        window = chart.window()
        if chart.form == "bars":
            window = Window(window.left, window.right, 0, _BAND * len(chart.series))
        self.frame.window = list(window)
        if budget := chart.budget:
            effort, heights = budget.effort, budget.labelled_heights
            levels = [(0, height, effort, height) for height in heights.values()]
            segments = [(effort, window.bottom, effort, window.top), *levels]
            self._marks.data = _columns("x0 y0 x1 y1", segments)
            self._budget_label.update(x=effort, y=window.bottom, text=budget.label)
            for label, (text, height) in zip(self._height_labels, heights.items(), strict=True):
                label.update(y=height, text=text)

    def _add_axes(self) -> None:
        chart, muted = self.chart, self._palette.muted
        look: dict[str, Any] = {"axis_label_text_font_style": "normal"}
        for text in ("axis_label", "major_label"):
            look |= {f"{text}_text_font": "system-ui", f"{text}_text_color": muted}
        look |= {"major_label_text_font_size": "12px", "minor_tick_line_color": None}
        look |= {"axis_line_color": muted, "major_tick_line_color": muted}
        ticker = BasicTicker(desired_num_ticks=5)
        self._x_axis = LinearAxis(axis_label=chart.x_label, ticker=ticker, **look)
        if chart.of_shares:
            look["formatter"] = NumeralTickFormatter(format="0.[0000]%")
        kind = LogAxis if chart.form == "dots" else LinearAxis
        self._y_axis = kind(axis_label=chart.y_label, **look)
        self.plot.add_layout(self._x_axis, "below")
        self.plot.add_layout(self._y_axis, "left")
        grid = Grid(dimension=1, axis=self._y_axis, grid_line_color=self._palette.line)
        self.plot.add_layout(grid)

    def _add_budget(self, heights: int) -> None:
        self._marks = ColumnDataSource({"x0": [], "y0": [], "x1": [], "y1": []}, name="marks")
        self.plot.add_glyph(self._marks, Segment(line_color=self._palette.ink))
        self._budget_label = self._label(x_offset=-6, y_offset=6, text_align="right")
        self._height_labels = [self._label(x_offset=6, y_offset=3) for _ in range(heights)]

    def _label(self, **properties: Any) -> Label:
        look = {"text_font": "system-ui", "text_font_size": "13px", "text_color": self._palette.ink}
        label = Label(**{"x": 0, "y": 0, **look, **properties})
        self.plot.add_layout(label)
        return label

    def _lines(self) -> None:
        most = MOST_POINTS // len(self.chart.series)
        # The first series is drawn last, so that no other hides it.
        for series in reversed(self.chart.series):
            colour, dashes = self._palette.of_series(series.style), list(DASHES[series.style])
            line = Line(line_color=colour, line_dash=dashes, line_width=2)
            self.plot.add_glyph(_source(series, most), line)

    def _dots(self) -> None:
        (series,) = self.chart.series
        self.plot.y_scale = LogScale()
        self._x_axis.update(ticker=FixedTicker(ticks=list(range(int(self._window.right) + 1))))
        dots = Scatter(size=7, fill_color=self._palette.accent, fill_alpha=PALE, line_color=None)
        self.plot.add_glyph(_source(series, len(series.xs)), dots)

    def _bars(self) -> None:
        """All orders in one plot, a row each: a plot apiece would hold up the page."""
        chart, highest = self.chart, self._window.top
        bars = []
        ticks: dict[Any, Any] = {}
        for row, series in enumerate(chart.series):
            base = self._bar_top(row, 0)
            ticks |= {base: "0", base + 1: percent(highest)}
            self._label(y=base + 1.02, x_offset=6, text=series.name)
            bars += [
                (x, base, self._bar_top(row, y), 1 if item in chart.primitives else PALE)
                for item, (x, y) in zip(series.items, series.corners(), strict=True)
            ]
        self._y_axis.update(ticker=FixedTicker(ticks=list(ticks)), major_label_overrides=ticks)
        source = ColumnDataSource(_columns("x bottom top alpha", bars), name="bars")
        look: dict[str, Any] = {"fill_color": self._palette.ink, "fill_alpha": "alpha"}
        self.plot.add_glyph(source, VBar(bottom="bottom", width=0.8, line_color=None, **look))

    def _bar_top(self, row: int, share: float) -> float:
        return _BAND * (len(self.chart.series) - 1 - row) + share / self._window.top


def thinned(count: int, most: int) -> list[int]:
    """The positions to draw of a long curve: its steep start in full, and then ever fewer."""
    if count <= most:
        return list(range(count))
    head = most // 2
    growth = (count / head) ** (1 / (most - head))
    tail = {min(count, round(head * growth**step)) - 1 for step in range(1, most - head + 1)}
    return sorted({*range(head), *tail, count - 1})


def _source(series: Series, most: int) -> ColumnDataSource:
    corners = list(series.corners(thinned(len(series.xs), most)))
    return ColumnDataSource(_columns("x y", corners), name=series.name)


def _columns(names: str, rows: list[Any]) -> dict[str, Any]:
    return {name: [row[at] for row in rows] for at, name in enumerate(names.split())}
