"""Every order by its name. The settings, the commands and the comparisons all read this list."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from hanzi_order.errors import InputError
from hanzi_order.scheduling.best import best_order
from hanzi_order.scheduling.families import DEFAULT_GROUPING as DEFAULT_GROUPING
from hanzi_order.scheduling.families import families_order
from hanzi_order.scheduling.paper import frequency_order, paper_order, yan_order
from hanzi_order.scheduling.tasks import Tasks


@dataclass(frozen=True)
class Algorithm:
    run: Callable[[Tasks], list[int]]
    title: str
    """Its name in a table or a legend."""
    description: str
    """Its name in a menu."""
    parts_first: bool = True


ALGORITHMS: Mapping[str, Algorithm] = {
    "best": Algorithm(best_order, "Best", "Best: most reading for the effort"),
    "paper": Algorithm(paper_order, "Loach and Wang", "Loach and Wang's sort"),
    "families": Algorithm(families_order, "Families", "Families: related characters together"),
    "yan": Algorithm(yan_order, "Yan et al.", "Yan et al.'s (not parts first)", parts_first=False),
    "frequency": Algorithm(
        frequency_order, "Commonest first", "Commonest first (not parts first)", parts_first=False
    ),
}


def arrange(tasks: Tasks, algorithm: str, *, grouping: float = DEFAULT_GROUPING) -> list[int]:
    """The tasks' positions in the named order. `grouping` is the one control of `families`."""
    if algorithm not in ALGORITHMS:
        raise InputError(
            f"There is no algorithm {algorithm!r}. Choose from {', '.join(ALGORITHMS)}."
        )
    if not 0 <= grouping <= 1:
        raise InputError(f"The grouping is {grouping:g}. It must be from 0 to 1.")
    run = ALGORITHMS[algorithm].run
    return families_order(tasks, grouping) if run is families_order else run(tasks)
