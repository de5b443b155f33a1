"""How far along a target, or some of it, a learner is."""

import math
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass
from itertools import accumulate

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Progress:
    weights: Mapping[str, float]
    known: float
    total: float
    share_of: str = ""
    """For a whole target: what it is a share of, in words to follow a percentage."""
    counted: Container[str] = ()
    """The items that `known` adds up, which gain nothing by being taught."""

    @classmethod
    def of(
        cls, weights: Mapping[str, float], known: Container[str], share_of: str = ""
    ) -> "Progress":
        had = math.fsum(map(weights.__getitem__, filter(known.__contains__, weights)))
        return cls(weights, had, math.fsum(weights.values()), share_of, known)

    @property
    def today(self) -> float:
        return self.known / self.total if self.total else 1.0

    def gains_along(self, items: Iterable[str]) -> list[float]:
        """The share that has been gained once each of these items is learned."""
        return list(accumulate(self.weights.get(item, 0.0) / self.total for item in items))

    def steps_to(self, percent: float, items: Iterable[str]) -> int | None:
        """How many of these items it takes to reach a goal; None if all of them fall short."""
        missing = self.total * (percent / 100 - _ROUNDING) - self.known
        if missing <= 0:
            return 0
        for steps, item in enumerate(items, start=1):
            missing -= self.weights.get(item, 0)
            if missing <= 0:
                return steps
        return None
