"""What every benchmark shares: the product and its baseline, measured in turns in one run."""

import gc
import statistics
import time
from dataclasses import dataclass
from pathlib import Path

REFERENCE = Path(__file__).resolve().parents[3] / "shared" / "reference"


@dataclass(frozen=True)
class Comparison:
    name: str
    product: float
    baseline: float
    unit: str
    goal: float | None = None
    """The highest ratio that meets the goal."""

    def __str__(self):
        ratio = self.product / self.baseline
        verdict = ""
        if self.goal is not None:
            verdict = f"goal {self.goal:g}: {'met' if ratio <= self.goal else 'MISSED'}"
        figures = f"{self.product:10.4g} {self.baseline:10.4g} {self.unit:3} {ratio:7.2f}"
        return f"{self.name:62} {figures}  {verdict}"


def seconds(action):
    gc.collect()
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def compare(name, product, baseline, goal=None, runs=5):
    """Time two actions in turns, so that a busy spell slows both, and take their medians."""
    times = [(seconds(product), seconds(baseline)) for _ in range(runs)]
    return Comparison(name, *map(statistics.median, zip(*times, strict=True)), "s", goal)
