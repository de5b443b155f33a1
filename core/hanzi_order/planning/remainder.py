"""What is left of a syllabus for one learner."""

from collections.abc import Collection, Iterable, Sequence

from hanzi_order.planning.knowledge import Knowledge
from hanzi_order.planning.syllabus import Syllabus
from hanzi_order.scheduling.tasks import Tasks


def remainder(
    syllabus: Syllabus, knowledge: Knowledge, unwanted: Collection[str], optional: Collection[str]
) -> Tasks:
    """The entries that are still to learn, and the parts that they need.

    What is `unwanted` is left out even as a part; what is `optional` stays only as one.
    """
    tasks, positions = syllabus.tasks, syllabus.positions
    absent = knowledge.known.union(unwanted)
    spared = absent.union(optional)
    entries = [positions[entry] for entry in syllabus.target.counts if entry not in spared]
    needed = with_needed_parts(
        tasks,
        entries,
        absent={positions[item] for item in positions.keys() & absent},
        whole={positions[item] for item in positions.keys() & knowledge.shapes},
    )
    costs = list(tasks.costs)
    for item in positions.keys() & knowledge.levels.keys():
        costs[positions[item]] = round(costs[positions[item]] * (1 - knowledge.levels[item]), 9)
    return restrict(Tasks(tasks.ids, tasks.values, costs, tasks.parts), sorted(needed))


def with_needed_parts(
    tasks: Tasks, wanted: Iterable[int], absent: Collection[int] = (), whole: Collection[int] = ()
) -> set[int]:
    """The wanted tasks and their parts, but none that is `absent` or only inside a `whole` one."""
    waiting = list(wanted)
    found = set(waiting)
    for task in waiting:
        if task not in whole:
            for part in tasks.parts[task]:
                if part not in found and part not in absent:
                    found.add(part)
                    waiting.append(part)
    return found


def restrict(tasks: Tasks, kept: Sequence[int]) -> Tasks:
    """The kept tasks alone, renumbered, with the edges among them."""
    new = {task: position for position, task in enumerate(kept)}
    return Tasks(
        [tasks.ids[task] for task in kept],
        [tasks.values[task] for task in kept],
        [tasks.costs[task] for task in kept],
        [[new[part] for part in tasks.parts[task] if part in new] for task in kept],
    )
