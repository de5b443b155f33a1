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
    learned = [False] * len(tasks)
    repaired = []
    for task in order:
        if not learned[task]:
            repaired += learn(task, tasks.parts, learned)
    return repaired


def learn(task: int, parts: Sequence[Sequence[int]], learned: list[bool]) -> list[int]:
    """Mark a task and its unlearned parts at every depth as learned, and list them parts first."""
    learned[task] = True
    steps = []
    path = [(task, iter(parts[task]))]
    while path:
        for part in path[-1][1]:
            if not learned[part]:
                learned[part] = True
                path.append((part, iter(parts[part])))
                break
        else:
            steps.append(path.pop()[0])
    return steps
