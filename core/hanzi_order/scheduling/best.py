"""The best order: Sidney's blocks, each taken greedily."""

import math

from hanzi_order.scheduling.blocks import sidney_blocks
from hanzi_order.scheduling.curve import with_unlearned_parts
from hanzi_order.scheduling.cycles import refuse_cycles
from hanzi_order.scheduling.fixed import nearest_parts_first
from hanzi_order.scheduling.tasks import Tasks


def best_order(tasks: Tasks) -> list[int]:
    refuse_cycles(tasks)
    learned: set[int] = set()
    order = []

    def worth(task: int) -> tuple[float, int]:
        bundle = with_unlearned_parts(task, tasks.parts, learned)
        cost = math.fsum(tasks.costs[t] for t in bundle)
        return math.fsum(tasks.values[t] for t in bundle) / cost if cost else math.inf, -task

    for block in sidney_blocks(tasks):
        while block:
            task = max(block, key=worth)
            order.append(task)
            learned.update(with_unlearned_parts(task, tasks.parts, learned))
            block = [t for t in block if t not in learned]
    return nearest_parts_first(tasks, order)
