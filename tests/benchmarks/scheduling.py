"""The orders against networkx's plain sort, a mark against a plan, and how the orders grow."""

import cProfile
import csv
import subprocess
import sys
import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

import networkx as nx

import hanzi_order
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.planning import summary
from hanzi_order.planning.planner import Planner
from hanzi_order.replication.data import PaperData
from hanzi_order.scheduling.orders import arrange
from tests.benchmarks import plain_sort
from tests.benchmarks.measure import REFERENCE, Comparison, compare
from tests.scheduling import networks
from tests.studies import marked, study


def run():
    data = PaperData(REFERENCE / "loach2016")
    words = data.commonest_words(10_000)
    yield from against_a_plain_sort(words)
    yield whole_process(words)
    yield from marks()
    # These words and their parts come to 10,000 and 100,000 items.
    yield from growth("Chinese", data.commonest_words(8_862), data.commonest_words(99_057))
    for name, make in ("random", networks.scattered), ("layered", networks.layered):
        yield from growth(name, make(10_000), make(100_000))
    yield from growth("chain", networks.chain(10_000), networks.chain(100_000))


def against_a_plain_sort(tasks):
    graph = graph_of(tasks)
    baseline = partial(plain_sort.by_falling_centrality, graph)
    for algorithm, goal in ("best", 2), ("paper", 1):
        name = f"{algorithm}, {len(tasks):,} words"
        yield compare(name, partial(arrange, tasks, algorithm), baseline, goal, runs=11)
        from_graph = partial(hanzi_order.schedule, graph, algorithm)
        yield compare(f"{name}, from a DiGraph", from_graph, baseline, goal, runs=11)


def whole_process(tasks):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "words.csv"
        with path.open("w", encoding="utf-8", newline="") as file:
            table = csv.writer(file)
            table.writerow(("id", "value", "cost", "requires"))
            table.writerows((*row, ";".join(parts)) for *row, parts in rows_of(tasks))

        def python(*arguments):
            return partial(
                subprocess.run, [sys.executable, *arguments], check=True, capture_output=True
            )

        return compare(
            "hanzi-order schedule, as a process",
            python("-m", "hanzi_order", "schedule", path, "--format", "json"),
            python(plain_sort.__file__, path),
            goal=1,
        )


def read_as_the_page_does(plan):
    """Without the page, but with all that its list reads from a plan."""
    sentences = summary.standing_today(plan), summary.size(plan), summary.landmark(plan)
    return sentences, list(map(plan.item, plan.outline.ids[:30]))


def marks():
    lexicon = Lexicon()

    def against_a_plan(name, known):
        planner = Planner(lexicon)
        plan = planner.plan(study("hsk2:1-6", known))
        studies = (marked(plan.study, {item: "known"}) for item in plan.outline.ids)
        return compare(
            f"HSK 1–6, {name}: a mark, against a full plan",
            lambda: read_as_the_page_does(planner.update(plan, next(studies))),
            lambda: read_as_the_page_does(Planner(lexicon).plan(plan.study)),
            runs=11,
        )

    yield against_a_plan("nothing known", None)
    yield against_a_plan("HSK 1–5 known", "hsk2:1-5")


def growth(shape, few, many):
    sizes = f"{shape}: {len(many):,} against {len(few):,} items"
    for algorithm in "best", "paper", "families":
        name = f"{algorithm}, {sizes}"
        actions = partial(arrange, many, algorithm), partial(arrange, few, algorithm)
        yield compare(f"{name}, time", *actions, goal=15, runs=3)
        yield Comparison(f"{name}, memory", *map(megabytes, actions), "MB", goal=12)
        yield Comparison(f"{name}, calls", *map(thousands_of_calls, actions), "k")
    # Even a plain sort slows once its data outgrow the processor's caches.
    sorts = (partial(plain_sort.by_falling_centrality, graph_of(each)) for each in (many, few))
    yield compare(f"plain sort, {sizes}, time", *sorts, runs=3)


def thousands_of_calls(action):
    """A measure of work that caches and other processes have no part in."""
    profile = cProfile.Profile()
    profile.runcall(action)
    return sum(entry.callcount for entry in profile.getstats()) / 1e3


def megabytes(action):
    tracemalloc.start()
    action()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def graph_of(tasks):
    graph = nx.DiGraph()
    for task, value, cost, parts in rows_of(tasks):
        graph.add_node(task, value=value, cost=cost)
        graph.add_edges_from((part, task) for part in parts)
    return graph


def rows_of(tasks):
    parts = ([tasks.ids[part] for part in parts] for parts in tasks.parts)
    return zip(tasks.ids, tasks.values, tasks.costs, parts, strict=True)
