"""One plan beside every order of the same items at the same costs: the paper's Table 1.

A plan may give up coverage for something else: whole sentences, chapters in turn, lessons that are
handed out, words asked for, or an early end. The orders are compared without any of that, as the
ceiling is, and such a plan gets a row of its own.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from hanzi_order.analysis.routes import Route, ceiling_series
from hanzi_order.charts.chart import Series
from hanzi_order.planning.course.bundles import Bundles
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.planner import Planner
from hanzi_order.planning.remainder import Remainder
from hanzi_order.planning.sections import goes_in_turn, weighs_bundles
from hanzi_order.planning.summary import course_trade
from hanzi_order.planning.units import tally
from hanzi_order.presets import DEFAULT_PRESET, Commonest, Levels, Preset
from hanzi_order.scheduling.clustering import distances
from hanzi_order.scheduling.orders import ALGORITHMS
from hanzi_order.settings import OWN_ORDERS
from hanzi_order.study import Study
from hanzi_order.wording import CORPORA

PLAN, CEILING = "plan", "ceiling"
NAMES = {
    PLAN: "Your plan",
    **{name: each.title for name, each in ALGORITHMS.items()},
    "fixed": "My own order",
    "mended": "Mine, parts first",
    CEILING: "Ceiling",
}

PAPER_CONVENTIONS: Mapping[str, object] = {
    "unit": "characters",
    "convention": "paper",
    "course": False,
}
"""The settings under which a plan is measured as in the paper."""

_CONVENTIONS = {
    ("words", "target"): "usual",
    ("characters", "paper"): "the paper's",
    ("characters", "target"): "characters only, and only the target counts",
    ("words", "paper"): "words, and parts count too",
}

Row = Sequence[str | float]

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
        self.share_of = plan.coverage_of
        self._routes: dict[str, Route] = {}
        self._plans = {PLAN: plan}
        self._alternatives = {plan.study.settings.algorithm: plan}

    @cached_property
    def own_row(self) -> str:
        """The plan's row: its algorithm's if the two orders agree, but `PLAN` for any course."""
        settings = self.plan.study.settings
        if settings.course:
            return PLAN
        is_same = self.plan_by(settings.algorithm).ordering.order == self.plan.ordering.order
        return settings.algorithm if is_same else PLAN

    @cached_property
    def orders(self) -> Sequence[str]:
        own = [PLAN] if self.own_row == PLAN else []
        return (*own, *ALGORITHMS, *(OWN_ORDERS if self.plan.study.order else ()))

    @cached_property
    def departures(self) -> list[str]:
        """What the plan does that its algorithm alone does not, each to follow "it"."""
        study, target = self.plan.study, self.plan.target
        settings = study.settings
        ahead = [each for each in self.plan.ordering.segments if each.saved and each.order]
        applies = {
            "brings whole sentences and sets forward": weighs_bundles(settings),
            "takes chapters, lessons or levels in turn": goes_in_turn(settings, target),
            "keeps the lessons that are handed out": bool(ahead),
            "puts the words that you asked for first": bool(study.learn_next),
            "favours words that are common outside your text": self.plan.mixes_in_corpus,
            f"stops at {settings.goal:g}%": settings.goal < 100,
        }
        return [phrase for phrase in applies if applies[phrase]]

    @cached_property
    def course_trade(self) -> str:
        """Cached, since it takes a second plan and the budget does not change it."""
        return course_trade(self.plan)

    @property
    def conditions(self) -> dict[str, str]:
        """What a saved file must say for its figures to be understood, by heading."""
        settings = self.plan.study.settings
        return {
            "Course": "yes" if settings.course else "no",
            "Conventions": _CONVENTIONS[settings.unit, settings.convention],
        }

    def with_conditions(self, rows: Iterable[Row]) -> Iterator[Row]:
        """A table under a header, with a further column for each of `conditions`."""
        conditions = self.conditions
        for number, row in enumerate(rows):
            yield *row, *(conditions.values() if number else conditions)

    def plan_by(self, order: str) -> Plan:
        """The plan itself for `PLAN`, or else all that is left in one algorithm's order alone."""
        if order not in self._plans:
            is_own = order == self.plan.study.settings.algorithm and not self.departures
            self._plans[order] = self.plan if is_own else self._ordered_only_by(order)
        return self._plans[order]

    def score(self, order: str, budget: float) -> Score:
        start = self.plan.known_coverage
        if order == CEILING:
            bound = self.plan.measures.greatest_gains.at(budget)
            return Score(order, None, start + bound.final, start + bound.integral)
        reached = self.plan_by(order).measures.gains.at(budget)
        return Score(order, reached.count, start + reached.final, start + reached.integral)

    def table(self, budget: float) -> list[Score]:
        return [self.score(order, budget) for order in (*self.orders, CEILING)]

    def table_rows(self, budget: float) -> Iterator[Row]:
        """The table under a header, for a spreadsheet."""
        yield "Order", "Budget", "N", "Λf", "⟨Λ⟩"
        for row in self.table(budget):
            count = "" if row.count is None else row.count
            yield NAMES[row.order], budget, count, round(row.final, 10), round(row.integral, 10)

    def balance(self, order: str, budget: float) -> Balance:
        """Measures the plan that choosing this algorithm would give, its `departures` included."""
        if order not in self._alternatives:
            self._alternatives[order] = self.plan.with_algorithm(order)
        plan = self._alternatives[order]
        reached = plan.measures.gains.at(budget)
        early = distances(plan.ordering.remainder.tasks, plan.ordering.order[: reached.count])
        return Balance(
            plan.known_coverage + reached.integral,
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
        named = [(NAMES[PLAN], own), *others]
        return [_route(plan, f"{name} (share {plan.coverage_of})") for name, plan in named]

    def _ordered_only_by(self, algorithm: str) -> Plan:
        """The remainder is the plan's, so a course's items, parts and costs stay as they are."""
        plan = self.plan
        study = replace(plan.study, lessons=(), learn_next=()).with_settings(
            algorithm=algorithm, course=False, goal=100, in_turn=False, lesson_by="effort"
        )
        left = self._remainder_by_own_counts if plan.mixes_in_corpus else plan.ordering.remainder
        return plan.reordered(left, study)

    @cached_property
    def _remainder_by_own_counts(self) -> Remainder:
        """The plan's remainder, with each item valued at what it adds to coverage."""
        left, values = self.plan.ordering.remainder, self.plan.measures.coverage_tasks.values
        tasks = replace(left.syllabus.tasks, values=values, checked=True)
        no_bundles = Bundles(tasks, left.syllabus.positions, (), 1)
        syllabus = replace(left.syllabus, tasks=tasks, bundles=no_bundles)
        whole = replace(left.whole, values=values, checked=True)
        return replace(left, syllabus=syllabus, whole=whole)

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
            lesson_by="effort",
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
