"""A chart as an SVG image that stands alone, with its title and its key."""

from collections.abc import Callable, Mapping

from hanzi_order.analysis.charts import DASHES, DOTTED, Chart, Reading, Series
from hanzi_order.replication.chart import COLOURS, INK, LIGHT, Axis, Figure, Plot

_WIDTH, _LEFT, _TOP = 760, 70, 105
_BOX = (_LEFT, _TOP, 660, 360)
_KEY_TOP, _LINE = 535, 20
_BAND, _CELL, _COLUMNS = 150, 72, 10

Page = Callable[[int], Figure]
"""Makes the titled, empty image of a given height."""


def image(chart: Chart, reading: Reading, title: str, subtitle: str) -> bytes:
    def page(height: int) -> Figure:
        figure = Figure(title, _WIDTH, height)
        # A file's name may hold characters that XML cannot.
        figure.text("".join(filter(str.isprintable, subtitle)), 20, 50)
        return figure

    return bytes(_FORMS[chart.form](chart, reading, page))


def _lines(chart: Chart, reading: Reading, page: Page) -> Figure:
    window = chart.window(reading.budget)
    figure = page(_KEY_TOP + _LINE * len(chart.series))
    x, y = Axis(chart.x_label, window.right), Axis(chart.y_label, window.top, window.bottom)
    plot = Plot(figure, _BOX, x, y)
    for row, series in enumerate(chart.series):
        style = _stroke(series)
        plot.line([(x, y) for x, y, _ in series.corners(range(len(series.xs)))], **style)
        down: float = _KEY_TOP + _LINE * row
        figure.line([(_LEFT, down), (_LEFT + 44, down)], **style)
        figure.text(series.name, _LEFT + 52, down + 4)
    if chart.form == "curves":
        if reading.budget <= window.right:
            plot.line([(reading.budget, window.bottom), (reading.budget, window.top)], stroke=INK)
        across, down = plot.place((min(reading.budget, window.right), window.bottom))
        figure.text(f"C₀ = {reading.budget:,.10g}", across - 6, down - 8, text_anchor="end")
        for name, height in reading.levels.items():
            plot.line([(0, height), (reading.budget, height)], stroke=INK, stroke_dasharray="5 3")
            across, down = plot.place((0, height))
            figure.text(f"{name} = {height:.4f}", across + 8, down - 5)
    return figure


def _stroke(series: Series) -> Mapping[str, object]:
    return {
        "stroke": INK if series.style == DOTTED else COLOURS[series.style],
        "stroke_width": 2,
        "stroke_dasharray": " ".join(map(str, DASHES[series.style])) or "none",
    }


def _dots(chart: Chart, reading: Reading, page: Page) -> Figure:
    window, figure = chart.window(reading.budget), page(_KEY_TOP)
    x = Axis(chart.x_label, window.right, window.left)
    plot = Plot(figure, _BOX, x, Axis(chart.y_label, window.top, window.bottom, logarithmic=True))
    for series in chart.series:
        for across, down in map(plot.place, zip(series.xs, series.ys, strict=True)):
            figure.add("circle", cx=across, cy=down, r=3, fill=COLOURS[0], fill_opacity="0.3")
    return figure


def _bars(chart: Chart, reading: Reading, page: Page) -> Figure:
    window, figure = chart.window(reading.budget), page(_TOP + _BAND * len(chart.series))
    figure.text(f"{chart.y_label}; primitives are dark", 20, 68)
    for row, series in enumerate(chart.series):
        y = Axis(series.name, window.top)
        plot = Plot(figure, (_LEFT, _TOP + _BAND * row, 660, 95), Axis("", window.right), y)
        for place, height, item in series.corners(range(len(series.xs))):
            left, right = place - 0.35, place + 0.35
            bar = [(left, 0.0), (left, height), (right, height), (right, 0.0)]
            plot.line(bar, fill=INK if item in chart.primitives else LIGHT)
    return figure


def _grid(chart: Chart, reading: Reading, page: Page) -> Figure:
    (series,) = chart.series
    figure = page(_TOP + _CELL * -(-len(series.items) // _COLUMNS))
    figure.text(f"{series.name}; primitives are framed", 20, 72)
    for place, item in enumerate(series.items):
        row, column = divmod(place, _COLUMNS)
        x, y, side = 20 + _CELL * column, _TOP - 12 + _CELL * row, _CELL - 6
        if item in chart.primitives:
            figure.add("rect", x=x, y=y, width=side, height=side, fill="none", stroke=INK)
        size = min(36, side // len(item))
        figure.text(item, x + side / 2, y + side / 2 + size / 3, size, text_anchor="middle")
    return figure


_FORMS = {"curves": _lines, "lines": _lines, "dots": _dots, "bars": _bars, "grid": _grid}
