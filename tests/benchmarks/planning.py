"""Whole commands, from file to plan, against the time and memory that they are allowed."""

import os
import statistics
import subprocess
import sys
import time

from tests.benchmarks.measure import REFERENCE, Comparison

RUNS = 3
ALLOWED = {"top:10000": (3, 300), REFERENCE / "texts/hongloumeng.txt": (10, 500)}


def seconds_and_megabytes(target):
    start = time.perf_counter()
    command = [sys.executable, "-m", "hanzi_order", "plan", target]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def run():
    for target, allowances in ALLOWED.items():
        runs = [seconds_and_megabytes(target) for _ in range(RUNS)]
        medians = map(statistics.median, zip(*runs, strict=True))
        for measured, allowed, unit in zip(medians, allowances, ("s", "MB"), strict=True):
            name = f"plan {getattr(target, 'name', target)}, of {allowed} {unit} allowed"
            yield Comparison(name, measured, allowed, unit, goal=1)
