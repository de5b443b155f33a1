"""The paper's figures 2, 3 and 6 to 10, each described once, for a plan or for the paper's data.

J. C. Loach and J. Wang, PLoS ONE 11(10) e0163623, 2016.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, Protocol

from hanzi_order.analysis.routes import Route
from hanzi_order.charts.chart import Budget, Chart, Series
from hanzi_order.scheduling.clustering import distances

COMMONEST = 1000
FIRST = 85
SETTLED = 250
"""A running mean of fewer items is mostly noise."""

_EFFORT = "Effort"


class Subject(Protocol):
    """What the figures are drawn of: a learner's plan, or the paper's own data."""

    @property
    def orders(self) -> Sequence[str]: ...

    @property
    def share_of(self) -> str:
        """What the routes' values are shares of, such as "of everyday speech"."""

    def route(self, order: str) -> Route: ...

    def ceiling(self) -> Series: ...

    def is_primitive(self, item: str, route: Route) -> bool: ...

    def character_shares(self) -> tuple[Mapping[str, float], str]:
        """How often each character is used, and where."""

    def count_parts(self, character: str) -> int:
        """How many different parts it has, at every depth."""

    def target_routes(self) -> Sequence[Route]:
        """One route for each of several targets."""


@dataclass(frozen=True)
class Figure:
    title: str
    caption: str
    describe: Callable[[Subject, Sequence[str]], Chart]
    """Takes the orders to show."""
    of_one_order: bool = False

    def chart(self, subject: Subject, order: str, budget: float) -> Chart:
        chart = self.describe(subject, [order] if self.of_one_order else subject.orders)
        return self.at_budget(chart, subject, order, budget)

    def at_budget(self, chart: Chart, subject: Subject, order: str, budget: float) -> Chart:
        """Marks the budget on curves, and on the curve of one order its Λf and ⟨Λ⟩ too."""
        if chart.form != "curves":
            return chart
        heights = {}
        if self.of_one_order:
            route = subject.route(order)
            reached = route.gains.at(budget)
            heights = {"Λf": route.start + reached.final, "⟨Λ⟩": route.start + reached.integral}
        return replace(chart, budget=Budget(budget, heights))


def _parts_against_frequency(subject: Subject, orders: Sequence[str]) -> Chart:
    shares, usage = subject.character_shares()
    characters = sorted(shares, key=lambda each: (-shares[each], each))[:COMMONEST]
    parts = [subject.count_parts(each) for each in characters]
    series = Series("Characters", parts, [shares[each] for each in characters], characters)
    return Chart("dots", "Distinct parts", f"Share of the characters in {usage}", [series])


def _curves(subject: Subject, orders: Sequence[str]) -> Chart:
    series = [subject.route(order).series(style) for style, order in enumerate(orders)]
    return Chart("curves", _EFFORT, f"Share {subject.share_of}", series)


def _curves_under_ceiling(subject: Subject, orders: Sequence[str]) -> Chart:
    chart = _curves(subject, orders)
    return replace(chart, series=[*chart.series, subject.ceiling()])


def _first_items(form: Literal["bars", "grid"], subject: Subject, orders: Sequence[str]) -> Chart:
    series, primitives = [], set[str]()
    for route in map(subject.route, orders):
        items = route.items[:FIRST]
        shares = [route.tasks.values[task] for task in route.order[:FIRST]]
        series.append(Series(route.name, range(1, len(items) + 1), shares, items))
        primitives.update(item for item in items if subject.is_primitive(item, route))
    return Chart(form, "Place", f"Share {subject.share_of}", series, frozenset(primitives))


def _mean_distances(neighbour: str, subject: Subject, orders: Sequence[str]) -> Chart:
    series = []
    for style, route in enumerate(map(subject.route, orders)):
        to_part, to_sibling = distances(route.tasks, route.order).running_means()
        first = min(SETTLED, len(route.order) // 4)
        numbered = enumerate(to_part if neighbour == "part" else to_sibling, start=1)
        means = {count: mean for count, mean in numbered if mean is not None and count >= first}
        items = [route.items[count - 1] for count in means]
        series.append(Series(route.name, list(means), list(means.values()), items, style))
    return Chart("lines", "Items learned", f"Mean distance to a {neighbour}", series)


def _targets(subject: Subject, orders: Sequence[str]) -> Chart:
    series = [route.series(style) for style, route in enumerate(subject.target_routes())]
    return Chart("curves", _EFFORT, "Coverage", series)


FIGURES: Mapping[str, Figure] = {
    "2": Figure(
        "Frequency against parts",
        f"Each dot is one of the target's commonest characters, up to {COMMONEST:,}: how many "
        "different parts it has, counted to the bottom, and how often it is used. Wherever a "
        "common character has many parts, “commonest first” and “parts first” pull apart.",
        _parts_against_frequency,
    ),
    "3": Figure(
        "The measures on a curve",
        "One order's learning curve, with the table's measures marked on it: how high it ends at "
        "the budget, and how high it is on average on the way there.",
        _curves,
        of_one_order=True,
    ),
    "6": Figure(
        "The first items",
        f"How an order begins: its first items, up to {FIRST}, row by row. Primitives, which are "
        "learned stroke by stroke, are framed.",
        partial(_first_items, "grid"),
        of_one_order=True,
    ),
    "7": Figure(
        "The curve of each order",
        "How much you can read for the effort spent. Higher is better. An order that skips parts "
        "pays for them again with every item that needs them, which is why it can fall behind.",
        _curves_under_ceiling,
    ),
    "8": Figure(
        "What the first items add",
        f"Each order's first items, up to {FIRST}, as bars as high as what they add to coverage. "
        "Primitives are solid and the others pale. A gap is a part that is learned only for the "
        "sake of a later item.",
        partial(_first_items, "bars"),
    ),
    "9a": Figure(
        "Distance to a part",
        "How many places back an item's most recent part lies, averaged over the items so far. "
        "Lower means that a part is still fresh when it is used.",
        partial(_mean_distances, "part"),
    ),
    "9b": Figure(
        "Distance to a sibling",
        "How many places it is from an item to the nearest one that shares a part with it, "
        "averaged over the items so far. Lower means that families are learned together.",
        partial(_mean_distances, "sibling"),
    ),
    "10": Figure(
        "Other targets",
        "Your plan beside those for characters alone, for all common words and for HSK levels, "
        "each from what you know today. The key says what each curve is a share of: knowing a "
        "text's characters is not yet knowing its words.",
        _targets,
    ),
}
"""By their numbers in the paper."""
