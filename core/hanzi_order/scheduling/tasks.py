"""The network that every order works on: plain lists, in which a task is its position."""

import math
from collections.abc import Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import InitVar, dataclass
from typing import Any, TypeVar

from hanzi_order.errors import InputError
from hanzi_order.scheduling.cycles import cycle_among, describe_cycle

MAX_TASKS = 500_000
"""The most that a graph or a table of tasks may have."""

Node = TypeVar("Node", bound=Hashable)


@dataclass(frozen=True)
class Tasks:
    """Tasks with values, costs and prerequisites, and no cycle. Ties go to the lower position."""

    ids: Sequence[str]
    values: Sequence[float]
    costs: Sequence[float]
    parts: Sequence[Sequence[int]]
    """Each task's distinct direct prerequisites."""
    checked: InitVar[bool] = False
    """Spares the checks, for tasks that are made from others."""

    def __post_init__(self, checked: bool) -> None:
        if checked:
            return
        self._check("value", self.values)
        self._check("cost", self.costs)
        if cycle := cycle_among(self.parts):
            raise InputError(
                "The prerequisites form a cycle, in which each requires the next: "
                f"{describe_cycle([self.ids[task] for task in cycle])}. "
                "Remove one of these requirements."
            )

    def __len__(self) -> int:
        return len(self.ids)

    def _check(self, name: str, amounts: Sequence[float]) -> None:
        if min(amounts, default=0) >= 0 and math.isfinite(sum(amounts)):
            return
        for task, amount in zip(self.ids, amounts, strict=True):
            if not 0 <= amount < math.inf:
                raise InputError(
                    f"The {name} of {task!r} is {amount:g}. "
                    f"A {name} must be a finite number, and not negative."
                )
        raise InputError(f"The {name}s are too large to add up. Give them in a larger unit.")

    def among(self, kept: Sequence[int]) -> "Tasks":
        """The kept tasks alone, renumbered, with the edges among them."""
        new = {task: position for position, task in enumerate(kept)}
        return Tasks(
            [self.ids[task] for task in kept],
            [self.values[task] for task in kept],
            [self.costs[task] for task in kept],
            [[new[part] for part in self.parts[task] if part in new] for task in kept],
            checked=True,
        )

    def users(self) -> list[list[int]]:
        """For each task, the tasks that directly require it."""
        users: list[list[int]] = [[] for _ in self.parts]
        for task, parts in enumerate(self.parts):
            for part in parts:
                users[part].append(task)
        return users

    def centralities(self) -> list[float]:
        """The paper's η of each task."""
        return list(map(ratio, self.values, self.costs))


def ratio(value: float, cost: float) -> float:
    """Value per cost. What costs nothing is infinitely worth doing."""
    return value / cost if cost else math.inf


def falling(weights: Sequence[float]) -> list[int]:
    """Positions by falling weight, with ties in their own order."""
    return sorted(range(len(weights)), key=weights.__getitem__, reverse=True)


def tie_order(values: Mapping[Node, float]) -> list[Node]:
    """Names by falling value, then by name if they can be compared: the positions to give them."""
    names: list[Any] = list(values)
    with suppress(TypeError):
        names = sorted(names)
    return sorted(names, key=values.__getitem__, reverse=True)
