"""Just enough SVG for the paper's plots. The viewer's own fonts draw the Chinese."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle
from xml.etree.ElementTree import Element, SubElement, tostring

Point = tuple[float, float]

INK, FAINT, LIGHT = "#222222", "#e2e2e2", "#9ecae1"
# Okabe and Ito's colours, with dashes so that colour is not the only signal.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", INK)
_DASHES = ("none", "7 3", "2 2", "9 3 2 3")


@dataclass(frozen=True)
class Axis:
    label: str
    high: float
    low: float = 0
    logarithmic: bool = False

    def share(self, value: float) -> float:
        if self.logarithmic:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def ticks(self) -> list[float]:
        if self.logarithmic:
            powers = range(math.ceil(math.log10(self.low)), math.floor(math.log10(self.high)) + 1)
            return [10.0**power for power in powers]
        least = (self.high - self.low) / 7
        unit = 10.0 ** math.floor(math.log10(least))
        step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= least)
        return [step * n for n in range(math.ceil(self.low / step), int(self.high / step + 1.001))]


class Figure:
    def __init__(self, title: str, width: int, height: int) -> None:
        self._root = Element("svg", xmlns="http://www.w3.org/2000/svg")
        self._root.attrib |= {"viewBox": f"0 0 {width} {height}", "font-family": "sans-serif"}
        self._root.attrib |= {"width": str(width), "height": str(height), "xml:lang": "zh-Hans"}
        self.add("title").text = title
        self.add("rect", width=width, height=height, fill="white")
        self.text(title, 20, 28, size=16)

    def add(self, tag: str, **attributes: object) -> Element:
        return SubElement(
            self._root,
            tag,
            {
                name.replace("_", "-"): f"{value:.1f}" if isinstance(value, float) else str(value)
                for name, value in attributes.items()
            },
        )

    def text(self, text: str, x: float, y: float, size: int = 12, **style: object) -> None:
        self.add("text", x=x, y=y, font_size=size, **{"fill": INK, **style}).text = text

    def line(self, points: Iterable[Point], **style: object) -> None:
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self.add("polyline", points=path, **{"fill": "none", **style})

    def __bytes__(self) -> bytes:
        return tostring(self._root, encoding="unicode").encode()


class Plot:
    """A pair of axes in a box of a figure: left, top, width and height."""

    def __init__(self, figure: Figure, box: tuple[int, int, int, int], x: Axis, y: Axis) -> None:
        self.figure, self.box, self.x, self.y = figure, box, x, y
        left, top, width, height = box
        for tick in x.ticks():
            across, _ = self.place((tick, y.low))
            figure.text(f"{tick:g}", across, top + height + 16, text_anchor="middle")
        for tick in y.ticks():
            _, down = self.place((x.low, tick))
            figure.line([(left, down), (left + width, down)], stroke=FAINT)
            figure.text(f"{tick:g}", left - 6, down + 4, text_anchor="end")
        figure.line([(left, top), (left, top + height), (left + width, top + height)], stroke=INK)
        figure.text(x.label, left + width / 2, top + height + 36, text_anchor="middle")
        figure.text(y.label, left, top - 12)

    def place(self, point: Point) -> Point:
        left, top, width, height = self.box
        return left + width * self.x.share(point[0]), top + height * (1 - self.y.share(point[1]))

    def line(self, points: Iterable[Point], **style: object) -> None:
        self.figure.line(map(self.place, _cut_at(self.x.high, points)), **style)

    def lines(self, series: Mapping[str, Sequence[Point]]) -> None:
        """Several lines, with their key to the right."""
        left, top, width, _ = self.box
        for row, (name, colour, dash) in enumerate(zip(series, cycle(COLOURS), cycle(_DASHES))):
            style = {"stroke": colour, "stroke_width": 2, "stroke_dasharray": dash}
            self.line(series[name], **style)
            x, y = left + width + 16, top + 10 + 20 * row
            self.figure.line([(x, y), (x + 30, y)], **style)
            self.figure.text(name, x + 36, y + 4)


def _cut_at(edge: float, points: Iterable[Point]) -> Iterator[Point]:
    last_x = last_y = 0.0
    for x, y in points:
        if x > edge:
            yield edge, last_y + (y - last_y) * (edge - last_x) / (x - last_x)
            return
        yield x, y
        last_x, last_y = x, y
