"""What a figure shows, apart from how it is drawn: on the page, in an image or as a table."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

DASHES: Sequence[tuple[int, ...]] = (
    (),
    (8, 4),
    (14, 3, 3, 3),
    (4, 4),
    (18, 6),
    (9, 3, 2, 3, 2, 3),
    (2, 3, 2, 9),
    (2, 3),
)
"""The lengths of line and gap for each style of series, so that colour is not the only signal."""
DOTTED = len(DASHES) - 1


@dataclass(frozen=True)
class Series:
    name: str
    xs: Sequence[float]
    ys: Sequence[float]
    items: Sequence[str]
    """The item at each point; "" where there is none."""
    style: int = 0
    steps: bool = False
    """Whether it stays level up to each point and rises there, as a learning curve does."""

    def corners(self, points: Iterable[int]) -> Iterator[tuple[float, float, str]]:
        """The line through some of the points."""
        for point in points:
            if self.steps and point:
                yield self.xs[point], self.ys[point - 1], self.items[point - 1]
            yield self.xs[point], self.ys[point], self.items[point]


@dataclass(frozen=True)
class Window:
    """The part of a chart that is in sight."""

    left: float
    right: float
    bottom: float
    top: float


@dataclass(frozen=True)
class Chart:
    form: Literal["curves", "lines", "dots", "bars", "grid"]
    """Curves are shares against effort, and so have a place for the budget."""
    x_label: str
    y_label: str
    series: Sequence[Series]
    primitives: frozenset[str] = frozenset()
    """Those among the items of bars or a grid, where they look different."""

    @property
    def is_empty(self) -> bool:
        least = 2 if self.form in ("curves", "lines") else 1
        return all(len(series.xs) < least for series in self.series)

    def window(self, budget: float) -> Window:
        """All of it, but of curves only the stretch around the budget."""
        drawn = [series for series in self.series if series.xs]
        right = max(max(series.xs) for series in drawn)
        if self.form == "curves":
            # A budget far past their end stays out of sight, or it would squeeze them flat.
            end = 1.02 * (budget if right < budget <= 2 * right else right) or 1
            right = min(end, _round_up(1.5 * budget))
            bottom = min(series.ys[0] for series in drawn)
            top = max(s.ys[min(bisect_right(s.xs, right), len(s.xs) - 1)] for s in drawn)
            return Window(0, right, bottom, bottom + (1.08 * (top - bottom) or 0.01))
        top = max(max(series.ys) for series in drawn) or 1
        if self.form == "dots":
            return Window(-0.5, right + 0.5, min(min(s.ys) for s in drawn) / 1.5, 1.5 * top)
        return Window(0, right + (self.form == "bars"), 0, 1.05 * top)

    def rows(self) -> Iterator[Sequence[str | float]]:
        """Every point, under a header."""
        kinds = self.form in ("bars", "grid")
        yield "Series", "Item", self.x_label, self.y_label, *["Primitive"] * kinds
        for series in self.series:
            for item, x, y in zip(series.items, series.xs, series.ys, strict=True):
                primitive = "yes" if item in self.primitives else "no"
                yield series.name, item, round(x, 6), round(y, 10), *[primitive] * kinds


@dataclass(frozen=True)
class Reading:
    """What is marked on curves: the budget, and heights that are named up to it."""

    budget: float
    levels: Mapping[str, float] = field(default_factory=dict)


def _round_up(amount: float) -> float:
    """To 1, 2 or 5 times a power of ten, so that an axis stays still for most moves of a slider."""
    power = 10.0 ** math.floor(math.log10(amount))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= amount)
