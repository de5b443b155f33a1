"""An order that someone brings, such as a textbook's: where it skips parts, and its repair."""

from collections.abc import Iterable, Sequence

from hanzi_order.scheduling.tasks import Tasks


def early_tasks(tasks: Tasks, order: Iterable[int]) -> list[tuple[int, list[int]]]:
    """Each task that stands before some of its direct parts, with those parts."""
    learned = [False] * len(tasks)
    early = []
    for task in order:
        if missing := [part for part in tasks.parts[task] if not learned[part]]:
            early.append((task, missing))
        learned[task] = True
    return early


def nearest_parts_first(tasks: Tasks, order: Iterable[int]) -> list[int]:
    """The same order, with each late or absent part brought to just before its first use."""
    learned: set[int] = set()
    repaired: list[int] = []
    for task in order:
        if task not in learned:
            repaired += learn(task, tasks.parts, learned)
    return repaired


def parts_just_in_time(tasks: Tasks, order: Sequence[int]) -> list[int]:
    """A parts-first order, with whatever has no value put off until its first use.

    That never lowers the curve. A free task that waits for nothing stays where it is.
    """
    values, costs, parts = tasks.values, tasks.costs, tasks.parts
    learned: set[int] = set()
    tightened = []
    for task in order:
        if learned.issuperset(parts[task]):
            if values[task] or not costs[task]:
                learned.add(task)
                tightened.append(task)
        elif values[task]:
            tightened += learn(task, parts, learned)
    if len(tightened) < len(order):
        tightened += [task for task in order if task not in learned]
    return tightened


def learn(task: int, parts: Sequence[Sequence[int]], learned: set[int]) -> list[int]:
    """Add a task and its unlearned parts at every depth to `learned`, and list them parts first."""
    learned.add(task)
    steps = []
    path = [(task, iter(parts[task]))]
    while path:
        for part in path[-1][1]:
            if part not in learned:
                learned.add(part)
                path.append((part, iter(parts[part])))
                break
        else:
            steps.append(path.pop()[0])
    return steps
