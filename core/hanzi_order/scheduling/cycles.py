"""Tasks that require each other have no order: find them and name them."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from itertools import chain
from typing import TypeVar

from hanzi_order.errors import InputError
from hanzi_order.scheduling.tasks import Tasks

Node = TypeVar("Node", bound=Hashable)

_MOST_NAMED = 20


def find_cycle(parts: Mapping[Node, Sequence[Node]]) -> list[Node] | None:
    """Nodes of which each has the next as a part, and the last the first; None if there are none.

    A part needs no entry of its own.
    """
    users = Counter(chain.from_iterable(parts.values()))
    unused = [node for node in parts if not users[node]]
    for node in unused:
        for part in parts.get(node, ()):
            users[part] -= 1
            if not users[part]:
                unused.append(part)
    # Whatever is left has a user that is left too, so a walk along users comes back on itself.
    user_of = {part: node for node in parts if users[node] for part in parts[node]}
    if not user_of:
        return None
    node = next(node for node in parts if users[node])
    step_of: dict[Node, int] = {}
    while node not in step_of:
        step_of[node] = len(step_of)
        node = user_of[node]
    return [node, *reversed(list(step_of)[step_of[node] + 1 :])]


def refuse_cycles(tasks: Tasks) -> None:
    """Raise an error that names a cycle's members, if the tasks have one."""
    cycle = find_cycle(dict(enumerate(tasks.parts)))
    if cycle is None:
        return
    names = [tasks.ids[task] for task in cycle[:_MOST_NAMED]]
    if len(cycle) > _MOST_NAMED:
        names.append(f"({len(cycle) - _MOST_NAMED:,} more)")
    raise InputError(
        f"The prerequisites form a cycle, in which each requires the next: "
        f"{' → '.join([*names, names[0]])}. Remove one of these requirements."
    )
