"""The paper's figures 2, 3 and 6 to 10, for a learner's own target and settings.

J. C. Loach and J. Wang, PLoS ONE 11(10) e0163623, 2016.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from hanzi_order.analysis.charts import DOTTED, Chart, Reading, Series
from hanzi_order.analysis.comparison import CEILING, NAMES, Comparison
from hanzi_order.planning.result import Plan
from hanzi_order.planning.target import pieces_of
from hanzi_order.scheduling.clustering import distances
from hanzi_order.wording import CORPORA

COMMONEST = 1000
FIRST = 85
SETTLED = 250
"""A running mean of fewer items is mostly noise."""

_EFFORT = "Effort"


@dataclass(frozen=True)
class Figure:
    title: str
    caption: str
    draw: Callable[[Comparison, Sequence[str]], Chart]
    """Takes the orders to show."""
    of_one_order: bool = False
    measured: bool = False
    """Whether Λf and ⟨Λ⟩ are marked on it."""

    def chart(self, comparison: Comparison, order: str) -> Chart:
        return self.draw(comparison, [order] if self.of_one_order else comparison.orders)

    def reading(self, comparison: Comparison, order: str, budget: float) -> Reading:
        if not self.measured:
            return Reading(budget)
        row = comparison.row(order, budget)
        return Reading(budget, {"Λf": row.final, "⟨Λ⟩": row.integral})


def _parts_against_frequency(comparison: Comparison, orders: Sequence[str]) -> Chart:
    plan = comparison.plan
    shares = _character_shares(plan)
    characters = sorted(shares, key=lambda each: (-shares[each], each))[:COMMONEST]
    parts = [len(plan.syllabus.network.with_parts([each])) - 1 for each in characters]
    series = Series("Characters", parts, [shares[each] for each in characters], characters)
    corpus = CORPORA[plan.target.corpus]
    usage = "this text" if plan.target.counted else corpus
    return Chart("dots", "Distinct parts", f"Share of the characters in {usage}", [series])


def _character_shares(plan: Plan) -> Mapping[str, float]:
    """Of the target's characters that are ever used: in the target, if it has counts."""
    target = plan.target
    counts: defaultdict[str, float] = defaultdict(float)
    for entry, count in target.counts.items():
        for character in pieces_of(entry):
            counts[character] += count
    if target.counted:
        total = sum(counts.values())
        return {character: count / total for character, count in counts.items() if count}
    corpus = plan.lexicon.frequencies(target.corpus, "characters", target.script)
    return {character: share for character in counts if (share := corpus.get(character))}


def _curves(comparison: Comparison, orders: Sequence[str]) -> Chart:
    series = [_curve(comparison.plan_by(each), NAMES[each], n) for n, each in enumerate(orders)]
    return Chart("curves", _EFFORT, f"Share {comparison.plan.coverage_of}", series)


def _curves_under_ceiling(comparison: Comparison, orders: Sequence[str]) -> Chart:
    plan, chart = comparison.plan, _curves(comparison, orders)
    bound = plan.greatest_gains
    heights = [plan.known_coverage + gain for gain in bound.values]
    ceiling = Series(NAMES[CEILING], bound.costs, heights, [""] * len(heights), DOTTED)
    return replace(chart, series=[*chart.series, ceiling])


def _first_items(
    form: Literal["bars", "grid"], comparison: Comparison, orders: Sequence[str]
) -> Chart:
    syllabus, series = comparison.plan.syllabus, []
    for order in orders:
        items = comparison.plan_by(order).ids[:FIRST]
        shares = [syllabus.shares.get(item, 0.0) for item in items]
        series.append(Series(NAMES[order], range(1, len(items) + 1), shares, items))
    shown = {item for each in series for item in each.items}
    primitives = frozenset(item for item in shown if syllabus.shapes[item].kind == "primitive")
    return Chart(form, "Place", f"Share {syllabus.share_of}", series, primitives)


def _mean_distances(neighbour: str, comparison: Comparison, orders: Sequence[str]) -> Chart:
    series = []
    for style, order in enumerate(orders):
        plan = comparison.plan_by(order)
        to_part, to_sibling = distances(plan.tasks, plan.order).running_means()
        first = min(SETTLED, len(plan.order) // 4)
        numbered = enumerate(to_part if neighbour == "part" else to_sibling, start=1)
        means = {count: mean for count, mean in numbered if mean is not None and count >= first}
        items = [plan.ids[count - 1] for count in means]
        series.append(Series(NAMES[order], list(means), list(means.values()), items, style))
    return Chart("lines", "Items learned", f"Mean distance to a {neighbour}", series)


def _targets(comparison: Comparison, orders: Sequence[str]) -> Chart:
    own, series = comparison.plan, []
    others = [plan for plan in comparison.other_targets if plan.ids != own.ids]
    for style, plan in enumerate([own, *others]):
        name = plan.target.name if style else "Your plan"
        series.append(_curve(plan, f"{name} (share {plan.coverage_of})", style))
    return Chart("curves", _EFFORT, "Coverage", series)


def _curve(plan: Plan, name: str, style: int) -> Series:
    start, gains = plan.known_coverage, plan.gains
    heights = [start, *(start + gain for gain in gains.values)]
    return Series(name, [0.0, *gains.costs], heights, ["", *plan.ids], style, steps=True)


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
        measured=True,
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
