"""The best order, regrouped so that tasks that share a part stand together."""

from hanzi_order.scheduling.best import best_order
from hanzi_order.scheduling.fixed import nearest_parts_first
from hanzi_order.scheduling.tasks import Tasks

DEFAULT_GROUPING = 0.5


def families_order(tasks: Tasks, grouping: float = DEFAULT_GROUPING) -> list[int]:
    best = best_order(tasks)
    if not grouping:
        return best
    first_seen: dict[int, int] = {}
    place = {}
    for step, task in enumerate(best):
        family = max(tasks.parts[task], default=task)
        if step > first_seen.setdefault(family, step) * (1 + grouping):
            first_seen[family] = step
        place[task] = first_seen[family]
    return nearest_parts_first(tasks, sorted(best, key=place.__getitem__))
