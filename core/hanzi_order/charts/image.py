"""Charts as an SVG image that stands alone, with its title and its key."""

from collections.abc import Iterable

from hanzi_order.charts.chart import Budget, Chart, Window
from hanzi_order.charts.palette import DASHES, LIGHT, PALE, Palette
from hanzi_order.charts.svg import MARGIN, Axes, Axis, Canvas

_WIDTH, _HEIGHT, _BARS_HEIGHT, _LINE = 760, 360, 95, 20
_CELL, _COLUMNS = 72, 10


def image(
    charts: Iterable[Chart],
    title: str,
    subtitle: str,
    palette: Palette = LIGHT,
    lang: str = "zh-Hans",
    note: str = "",
) -> bytes:
    """The charts one below another, under any `note`. An empty one is left out."""
    canvas = Canvas(title, subtitle, _WIDTH, palette, lang)
    if note:
        _note(canvas, note)
    for chart in charts:
        if not chart.is_empty:
            _FORMS[chart.form](canvas, chart)
    return bytes(canvas)


def _axes(canvas: Canvas, chart: Chart, window: Window) -> Axes:
    x = Axis(chart.x_label, window.left, window.right)
    y = Axis(chart.y_label, window.bottom, window.top, chart.of_shares, chart.form == "dots")
    return Axes(canvas, _HEIGHT, x, y)


def _lines(canvas: Canvas, chart: Chart) -> None:
    window = chart.window()
    axes = _axes(canvas, chart, window)
    # The first series is drawn last, so that no other hides it.
    for row, series in reversed(list(enumerate(chart.series))):
        style = {
            "stroke": canvas.palette.of_series(series.style),
            "stroke_width": 2,
            "stroke_dasharray": " ".join(map(str, DASHES[series.style])) or "none",
        }
        axes.line(series.corners(), **style)
        down = canvas.height + _LINE * (row + 0.5)
        canvas.line([(Axes.LEFT, down), (Axes.LEFT + 44, down)], **style)
        canvas.text(series.name, Axes.LEFT + 52, down + 4)
    canvas.height += _LINE * (len(chart.series) + 1)
    if chart.budget:
        _mark(canvas, axes, window, chart.budget)


def _mark(canvas: Canvas, axes: Axes, window: Window, budget: Budget) -> None:
    ink, effort = canvas.palette.ink, budget.effort
    if effort <= window.right:
        axes.line([(effort, window.bottom), (effort, window.top)], stroke=ink)
    across, down = axes.place((min(effort, window.right), window.bottom))
    canvas.text(budget.label, across - 6, down - 8, text_anchor="end")
    for label, height in budget.labelled_heights.items():
        axes.line([(0, height), (effort, height)], stroke=ink)
        across, down = axes.place((0, height))
        canvas.text(label, across + 8, down - 5)


def _dots(canvas: Canvas, chart: Chart) -> None:
    axes, accent = _axes(canvas, chart, chart.window()), canvas.palette.accent
    for series in chart.series:
        for across, down in map(axes.place, series.corners()):
            canvas.add("circle", cx=across, cy=down, r=3.5, fill=accent, fill_opacity=PALE)


def _bars(canvas: Canvas, chart: Chart) -> None:
    window = chart.window()
    _note(canvas, f"{chart.y_label}; primitives are solid")
    for series in chart.series:
        y = Axis(series.name, 0, window.top, of_shares=True)
        axes = Axes(canvas, _BARS_HEIGHT, Axis("", 0, window.right), y)
        for item, (place, height) in zip(series.items, series.corners(), strict=True):
            left, right = place - 0.4, place + 0.4
            bar = [(left, 0.0), (left, height), (right, height), (right, 0.0)]
            opacity = 1 if item in chart.primitives else PALE
            axes.line(bar, fill=canvas.palette.ink, fill_opacity=opacity)


def _grid(canvas: Canvas, chart: Chart) -> None:
    (series,) = chart.series
    _note(canvas, f"{series.name}; primitives are framed")
    side, frame = _CELL - 6, {"fill": "none", "stroke": canvas.palette.accent, "rx": 8}
    for place, item in enumerate(series.items):
        row, column = divmod(place, _COLUMNS)
        x, y = MARGIN + _CELL * column, canvas.height + _CELL * row
        if item in chart.primitives:
            canvas.add("rect", x=x, y=y, width=side, height=side, **frame)
        size = min(36, side // len(item))
        canvas.text(item, x + side / 2, y + side / 2 + size / 3, size, text_anchor="middle")
    canvas.height += _CELL * -(-len(series.items) // _COLUMNS) + _LINE


def _note(canvas: Canvas, text: str) -> None:
    canvas.text(text, MARGIN, canvas.height + 8)
    canvas.height += _LINE


_FORMS = {"curves": _lines, "lines": _lines, "dots": _dots, "bars": _bars, "grid": _grid}
