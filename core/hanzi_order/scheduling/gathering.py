"""Brings whole families together, whatever that costs.

`families_order` only chooses among the tasks that are ready and worth much the same. Where siblings
are each needed by something else, as characters are by words, that leaves them far apart.
"""

from collections import deque
from collections.abc import Hashable, Mapping, Sequence

from hanzi_order.scheduling.tasks import Tasks


def gather(
    tasks: Tasks,
    order: Sequence[int],
    families_of: Mapping[int, Sequence[Hashable]],
    start: int = 0,
) -> list[int]:
    """From the place `start` on, a family's next member is followed at once by all the others.

    The order must be parts-first, and stays so: each member brings along the parts that it lacks.
    """
    places = {task: place for place, task in enumerate(order)}
    left = set(order[start:])
    members: dict[Hashable, list[int]] = {}
    for task in order[start:]:
        for family in families_of.get(task, ()):
            members.setdefault(family, []).append(task)
    gathered = list(order[:start])
    for first in order[start:]:
        waiting = deque([first])
        while waiting:
            for task in sorted(_take(waiting.popleft(), tasks, left), key=places.__getitem__):
                gathered.append(task)
                for family in families_of.get(task, ()):
                    waiting += members.pop(family, ())
    return gathered


def _take(task: int, tasks: Tasks, left: set[int]) -> list[int]:
    """Remove a task and its parts at every depth from `left`, and return what was removed."""
    taken, unvisited = [], [task]
    while unvisited:
        if (each := unvisited.pop()) in left:
            left.remove(each)
            taken.append(each)
            unvisited += tasks.parts[each]
    return taken
