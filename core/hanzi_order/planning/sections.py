"""Orders a target at one go, or one section after another, each up to the goal.

After a mark, most sections keep their order. So replanning tracks the set of tasks on which the old
and the new plan differ so far, and reuses the order of each section that involves none of them.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from itertools import compress, count, filterfalse
from operator import ne
from typing import Any

from hanzi_order.planning.progress import Progress
from hanzi_order.planning.remainder import Remainder, with_needed_parts
from hanzi_order.planning.syllabus import Syllabus
from hanzi_order.planning.target import Target
from hanzi_order.scheduling.orders import arrange
from hanzi_order.scheduling.ranking import Ranking
from hanzi_order.scheduling.tasks import Tasks
from hanzi_order.settings import OWN_ORDERS, Settings
from hanzi_order.vocabulary import Section

WORTH_KEEPING = 100
"""A section with fewer tasks drops its ranking, so that a thousand chapters fit in memory."""


@dataclass(frozen=True, eq=False)
class SectionOrder:
    section: Section | None
    """None for the whole target."""
    order: Sequence[int] = ()
    reaches_goal: bool = True
    candidates: Set[int] = frozenset()
    """All the items that its order was chosen from."""
    bundles: Set[int] = frozenset()
    ranking: Ranking | None = None


@dataclass(frozen=True, eq=False)
class SectionOrders:
    """Each section's order, with the inputs that tell whether it can be reused."""

    settings: Settings
    costs: Sequence[float]
    available: set[int]
    covered: frozenset[str]
    """What is known, or is planned ahead of the first section."""
    orders: Sequence[SectionOrder]


def goes_in_turn(settings: Settings, target: Target) -> bool:
    is_asked = settings.in_turn or settings.lesson_by == "section"
    return is_asked and len(target.sections) > 1 and settings.algorithm not in OWN_ORDERS


def weighs_bundles(settings: Settings) -> bool:
    """Whether sentences and sets move the order.

    The other algorithms judge a task by itself, and would put every bundle first.
    """
    return settings.course and settings.algorithm in ("best", "families")


def order_sections(
    left: Remainder, settings: Settings, ahead: Collection[int], earlier: SectionOrders | None
) -> SectionOrders:
    """Order what is left, less the tasks `ahead`. `earlier` must be of the same syllabus."""
    syllabus, ids = left.syllabus, left.whole.ids
    # The whole target comes last, for the entries that stand in no section.
    sections = [
        *(syllabus.target.sections if goes_in_turn(settings, syllabus.target) else ()),
        None,
    ]
    orders: list[SectionOrder] = []
    result = SectionOrders(
        settings,
        left.whole.costs,
        left.kept.difference(ahead),
        left.known.union(map(ids.__getitem__, ahead)),
        orders,
    )
    if earlier and len(earlier.orders) != len(sections):
        earlier = None
    tasks = syllabus.bundles.at_costs(left.whole.costs)
    orderer = _Orderer(syllabus, tasks, settings, set(result.available), set(result.covered))
    if len(sections) == 1:
        orders.append(
            orderer.order(
                None,
                range(len(syllabus.bundles.members)),
                earlier.orders[0].ranking if earlier else None,
            )
        )
        return result
    changes = _Changes(syllabus, earlier, result) if earlier else None
    for number, section in enumerate(sections):
        before = earlier.orders[number] if earlier else None
        bundles = syllabus.bundles_by_section[number]
        if before and changes and not changes.touch(before) and orderer.has_same(before, bundles):
            ordered = before
        else:
            ordered = orderer.order(section, bundles, before.ranking if before else None)
        orders.append(ordered)
        orderer.available.difference_update(ordered.order)
        orderer.covered.update(map(ids.__getitem__, ordered.order))
        if before and changes:
            changes.advance(before, ordered, orderer.covered)
    return result


def up_to_goal(
    goal: float, sections: Iterable[Section], tasks: Tasks, order: list[int], covered: set[str]
) -> tuple[list[int], bool]:
    """The entries by which each section meets the goal, with their parts; and whether each does."""
    if goal == 100:
        return order, True
    ids, chosen, is_reached = tasks.ids, list[int](), True
    for section in sections:
        weights, had = section.weights, covered
        if chosen:
            had = covered.union(map(ids.__getitem__, chosen))
        entries = [task for task in order if weights.get(ids[task]) and ids[task] not in had]
        steps = Progress.of(weights, had).steps_to(goal, map(ids.__getitem__, entries))
        chosen += entries[:steps]
        is_reached &= steps is not None
    kept = with_needed_parts(tasks, chosen, among=set(order))
    return list(filter(kept.__contains__, order)), is_reached


@dataclass
class _Orderer:
    """What is still to plan, and what is known or planned, at the start of a section."""

    syllabus: Syllabus
    tasks: Tasks
    """The items and the bundles."""
    settings: Settings
    available: set[int]
    covered: set[str]

    def order(
        self, section: Section | None, among: Sequence[int], ranking: Ranking | None
    ) -> SectionOrder:
        """`among` are the numbers of the bundles that belong to the section."""
        syllabus, tasks, goal = self.syllabus, self.tasks, self.settings.goal
        measured = [section] if section else syllabus.target.sources
        if goal < 100 and all(self._has_reached(goal, each) for each in measured):
            return SectionOrder(section)
        candidates = self.available
        if in_turn := goes_in_turn(self.settings, syllabus.target):
            counts = section.counts if section else syllabus.target.counts
            entries = (syllabus.locate(counts) if section else syllabus.entries) & self.available
            candidates = with_needed_parts(tasks, entries, among=self.available)
            tasks = replace(tasks, values=_ValuesWithin(syllabus, counts), checked=True)
        bundles = self._active_bundles(among, candidates)
        order, ranking = self._arrange(tasks, candidates | bundles, ranking)
        if bundles:
            order = list(filterfalse(bundles.__contains__, order))
        order, is_reached = up_to_goal(goal, measured, tasks, order, self.covered)
        if in_turn and len(order) < WORTH_KEEPING:
            ranking = None
        return SectionOrder(section, order, is_reached, candidates, bundles, ranking)

    def has_same(self, ordered: SectionOrder, among: Sequence[int]) -> bool:
        """Whether an earlier section would still be ordered with the same bundles."""
        return ordered.bundles == self._active_bundles(among, ordered.candidates)

    def _active_bundles(self, among: Sequence[int], candidates: Set[int]) -> set[int]:
        if not among or not weighs_bundles(self.settings):
            return set()
        # A part with one user is taught with that user, so no sentence may bring it forward.
        users = self.syllabus.users
        parts = candidates - self.syllabus.entries
        once = {part for part in parts if sum(map(candidates.__contains__, users[part])) < 2}
        return self.syllabus.bundles.active(among, self.covered, candidates - once)

    def _has_reached(self, goal: float, section: Section) -> bool:
        return Progress.of(section.weights, self.covered).steps_to(goal, ()) == 0

    def _arrange(
        self, tasks: Tasks, chosen: set[int], earlier: Ranking | None
    ) -> tuple[list[int], Ranking | None]:
        algorithm, grouping = self.settings.algorithm, self.settings.grouping
        if algorithm != "best":
            kept = sorted(chosen)
            return [kept[n] for n in arrange(tasks.among(kept), algorithm, grouping=grouping)], None
        users = self.syllabus.users
        ranking = earlier.revised(tasks, chosen) if earlier else Ranking.of(tasks, chosen, users)
        return ranking.order(), ranking


class _Changes:
    """The tasks that stand differently in two plans, at the start of a section."""

    def __init__(self, syllabus: Syllabus, old: SectionOrders, new: SectionOrders) -> None:
        self._syllabus = syllabus
        self._is_all = old.settings != new.settings
        self._covered_before = set(old.covered)
        self._tasks = {
            *compress(count(), map(ne, old.costs, new.costs)),
            *(old.available ^ new.available),
            *syllabus.locate(old.covered ^ new.covered),
        }
        self._named: dict[str, int] = {}
        self._settle(new.covered)

    def touch(self, ordered: SectionOrder) -> bool:
        """Whether a section of the old plan might now come out differently."""
        counts = (ordered.section or self._syllabus.target).counts
        users, is_candidate = self._syllabus.users, ordered.candidates.__contains__
        return self._is_all or any(
            item in counts or any(map(is_candidate, users[task]))
            for item, task in self._named.items()
        )

    def advance(self, old: SectionOrder, new: SectionOrder, covered: Collection[str]) -> None:
        self._covered_before.update(map(self._syllabus.tasks.ids.__getitem__, old.order))
        if old is not new:
            self._tasks |= set(old.order).symmetric_difference(new.order)
            self._settle(covered)

    def _settle(self, covered: Collection[str]) -> None:
        """What both plans have covered makes no further difference."""
        ids, before = self._syllabus.tasks.ids, self._covered_before
        self._tasks = {n for n in self._tasks if ids[n] not in covered or ids[n] not in before}
        self._named = {ids[task]: task for task in self._tasks}


class _ValuesWithin(Sequence[float]):
    """The syllabus's values during one section, worked out only for the tasks that it asks for."""

    def __init__(self, syllabus: Syllabus, counts: Mapping[str, float]) -> None:
        self._syllabus, self._counts = syllabus, counts

    def __len__(self) -> int:
        return len(self._syllabus.bundles.tasks)

    def __getitem__(self, task: Any) -> Any:
        syllabus = self._syllabus
        if task >= len(syllabus.positions):
            return syllabus.bundles.tasks.values[task]
        return syllabus.value_within(self._counts, syllabus.tasks.ids[task])
