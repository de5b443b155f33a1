"""Every order by its name."""

from collections.abc import Callable, Mapping
from functools import partial

from hanzi_order.errors import InputError
from hanzi_order.scheduling.baselines import frequency_order, yan_order
from hanzi_order.scheduling.best import best_order
from hanzi_order.scheduling.families import DEFAULT_GROUPING as DEFAULT_GROUPING
from hanzi_order.scheduling.families import families_order
from hanzi_order.scheduling.paper import paper_order
from hanzi_order.scheduling.tasks import Tasks

ALGORITHMS: Mapping[str, Callable[[Tasks], list[int]]] = {
    "best": best_order,
    "paper": paper_order,
    "families": families_order,
    "yan": yan_order,
    "frequency": frequency_order,
}


def arrange(tasks: Tasks, algorithm: str, *, grouping: float = DEFAULT_GROUPING) -> list[int]:
    """The tasks' positions in the named order. `grouping` is the one control of `families`."""
    if algorithm not in ALGORITHMS:
        raise InputError(
            f"There is no algorithm {algorithm!r}. Choose from {', '.join(ALGORITHMS)}."
        )
    if not 0 <= grouping <= 1:
        raise InputError(f"The grouping is {grouping:g}. It must be from 0 to 1.")
    order = ALGORITHMS[algorithm]
    if order is families_order:
        order = partial(families_order, grouping=grouping)
    return order(tasks)
