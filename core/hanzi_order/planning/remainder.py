"""What is left of a syllabus for one learner."""

from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

from hanzi_order.planning.needs import Needs
from hanzi_order.planning.syllabus import FORM_COST, Syllabus
from hanzi_order.scheduling.tasks import Tasks


@dataclass(frozen=True, eq=False)
class Remainder:
    """Items keep their positions in the syllabus, so that a mark renumbers nothing."""

    syllabus: Syllabus
    known: frozenset[str]
    """The items that need no teaching."""
    whole: Tasks
    """The whole syllabus, at what each item costs this learner."""
    kept: set[int]

    @cached_property
    def tasks(self) -> Tasks:
        """`whole`, in which only the kept tasks have a value, parts or users."""
        whole, kept = self.whole, self.kept
        values = [0.0] * len(whole)
        parts: list[Sequence[int]] = [()] * len(whole)
        for task in kept:
            values[task] = whole.values[task]
            parts[task] = [part for part in whole.parts[task] if part in kept]
        return Tasks(whole.ids, values, whole.costs, parts, checked=True)


def remainder(syllabus: Syllabus, needs: Needs, skip_rare: bool) -> Remainder:
    """The entries and the requested items that are still to learn, and the parts that they need.

    What is unwanted is left out even as a part. A rare entry that is skipped stays only as one.
    """
    tasks, knowledge = syllabus.tasks, needs.knowledge
    absent = syllabus.locate(chain(needs.known, needs.unwanted))
    optional = syllabus.locate(syllabus.rare if skip_rare else ())
    asked = syllabus.locate(needs.asked)
    wanted = (asked | syllabus.entries - optional) - absent
    shapes = syllabus.locate(knowledge.shapes)
    kept = with_needed_parts(tasks, wanted, among=syllabus.everything - absent, whole=shapes)
    costs = list(tasks.costs)
    for task in syllabus.locate(knowledge.met) - absent:
        costs[task] = round(costs[task] * (1 - needs.level(tasks.ids[task])), 9)
    for task in syllabus.locate(needs.implied_but_planned):
        costs[task] = min(costs[task], FORM_COST)
    return Remainder(syllabus, needs.known, replace(tasks, costs=costs, checked=True), kept)


def with_needed_parts(
    tasks: Tasks, wanted: Iterable[int], among: Set[int], whole: Set[int] = frozenset()
) -> set[int]:
    """The wanted tasks with their parts in `among`. A task in `whole` needs none of its parts."""
    found: set[int] = set()
    layer = set(wanted)
    while layer:
        found |= layer
        parts = chain.from_iterable(map(tasks.parts.__getitem__, layer - whole))
        layer = (set(parts) - found) & among
    return found
