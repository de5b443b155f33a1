"""One plan beside the plans that the other orders make of the same items: the paper's Table 1."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from hanzi_order.analysis.routes import Route, ceiling_series
from hanzi_order.charts.chart import Series
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.planner import Planner
from hanzi_order.planning.units import tally
from hanzi_order.presets import DEFAULT_PRESET, Commonest, Levels, Preset
from hanzi_order.scheduling.clustering import distances
from hanzi_order.scheduling.orders import ALGORITHMS
from hanzi_order.settings import OWN_ORDERS
from hanzi_order.study import Study
from hanzi_order.wording import CORPORA

CEILING = "ceiling"
NAMES = {
    **{name: each.title for name, each in ALGORITHMS.items()},
    "fixed": "My own order",
    "mended": "Mine, parts first",
    CEILING: "Ceiling",
}

Means = tuple[float | None, float | None]
"""The mean distances to a part and to a sibling."""

CHARACTERS, WORDS = Commonest(3500), Commonest(10_000)
"""They stand for all characters and all words."""


@dataclass(frozen=True)
class Score:
    """N, Λf and ⟨Λ⟩ at a budget. The ceiling is no order, so it counts no items."""

    order: str
    count: int | None
    final: float
    integral: float


@dataclass(frozen=True)
class Balance:
    """What an order gives in coverage, and how near it keeps related items."""

    coverage: float
    """⟨Λ⟩ at a budget."""
    early: Means
    """Among the items within that budget."""
    whole: Means


class Comparison:
    """Makes each order when it is first wanted, and keeps it for every budget.

    It is the `Subject` of the figures on the page.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.orders = (*ALGORITHMS, *(OWN_ORDERS if plan.study.order else ()))
        self.share_of = plan.coverage_of
        self._routes: dict[str, Route] = {}
        self._plans = {plan.study.settings.algorithm: plan}

    def plan_by(self, algorithm: str) -> Plan:
        if algorithm not in self._plans:
            self._plans[algorithm] = self.plan.with_algorithm(algorithm)
        return self._plans[algorithm]

    def score(self, order: str, budget: float) -> Score:
        start = self.plan.known_coverage
        if order == CEILING:
            bound = self.plan.measures.greatest_gains.at(budget)
            return Score(order, None, start + bound.final, start + bound.integral)
        reached = self.plan_by(order).measures.gains.at(budget)
        return Score(order, reached.count, start + reached.final, start + reached.integral)

    def table(self, budget: float) -> list[Score]:
        return [self.score(order, budget) for order in (*self.orders, CEILING)]

    def table_rows(self, budget: float) -> Iterator[Sequence[str | float]]:
        """The table under a header, for a spreadsheet."""
        yield "Order", "Budget", "N", "Λf", "⟨Λ⟩"
        for row in self.table(budget):
            count = "" if row.count is None else row.count
            yield NAMES[row.order], budget, count, round(row.final, 10), round(row.integral, 10)

    def balance(self, order: str, budget: float) -> Balance:
        plan, row = self.plan_by(order), self.score(order, budget)
        early = distances(plan.ordering.remainder.tasks, plan.ordering.order[: row.count])
        return Balance(
            row.integral,
            early.means(),
            distances(plan.ordering.remainder.tasks, plan.ordering.order).means(),
        )

    def route(self, order: str) -> Route:
        if order not in self._routes:
            self._routes[order] = _route(self.plan_by(order), NAMES[order])
        return self._routes[order]

    def ceiling(self) -> Series:
        return ceiling_series(
            NAMES[CEILING], self.plan.measures.greatest_gains, self.plan.known_coverage
        )

    def is_primitive(self, item: str, route: Route) -> bool:
        return self.plan.syllabus.shapes[item].kind == "primitive"

    def count_parts(self, character: str) -> int:
        return len(self.plan.network.with_parts([character])) - 1

    def character_shares(self) -> tuple[Mapping[str, float], str]:
        """Of the target's characters that are ever used: in the target, if it has counts."""
        target = self.plan.target
        counts = tally(target.counts.items(), "characters")
        if target.counted:
            total = sum(counts.values())
            return {each: count / total for each, count in counts.items() if count}, "this text"
        corpus = self.plan.lexicon.frequencies(target.corpus, "characters", target.script)
        shares = {each: share for each in counts if (share := corpus.get(each))}
        return shares, CORPORA[target.corpus]

    def target_routes(self) -> list[Route]:
        own = self.plan
        others = [
            (plan.target.name, plan)
            for plan in self._other_targets
            if plan.outline.ids != own.outline.ids
        ]
        named = [("Your plan", own), *others]
        return [_route(plan, f"{name} (share {plan.coverage_of})") for name, plan in named]

    @cached_property
    def _other_targets(self) -> list[Plan]:
        """The same learner's plans for characters, for all words and for HSK levels."""
        study, target = self.plan.study, self.plan.target
        algorithm = study.settings.algorithm
        study = study.with_settings(
            script=target.script,
            frequency=target.corpus,
            algorithm="best" if algorithm in OWN_ORDERS else algorithm,
            goal=100,
            in_turn=False,
            skip_rare=False,
        )
        editions = [each.edition for each in study.targets if isinstance(each, Levels)]
        edition = editions[0] if editions else DEFAULT_PRESET.edition
        presets: list[Preset] = [CHARACTERS, WORDS, *(Levels(edition, 1, n) for n in (2, 4, 6))]
        # A planner of its own, so that the page's keeps the syllabus of the learner's target.
        planner = Planner(self.plan.lexicon)
        plans = []
        for preset in presets:
            unit = "characters" if preset == CHARACTERS else "words"
            other = Study((preset,), study.settings, network=study.network).with_settings(unit=unit)
            plans.append(planner.plan(other, self.plan.learner))
        return plans


def _route(plan: Plan, name: str) -> Route:
    return Route(plan.measures.coverage_tasks, plan.ordering.order, name, plan.known_coverage)
