"""What a course, chapters in turn and saved lessons add to the time of a plan and of a mark."""

from dataclasses import replace

import hanzi_order
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.learner import Learner
from hanzi_order.planning.planner import Planner
from hanzi_order.study import SavedLesson
from tests.benchmarks.measure import REFERENCE, compare
from tests.benchmarks.scheduling import read_as_the_page_does
from tests.studies import study

COURSE = {"course": True, "parts": "shared"}


def run():
    yield from in_the_core("HSK 1–6", "hsk2025:1-6")
    yield from in_the_core("the novel", hanzi_order.read(REFERENCE / "texts/hongloumeng.txt"))


def in_the_core(name, target):
    plain = study(target)

    def planning(each):
        return lambda: read_as_the_page_does(Planner(Lexicon()).plan(each))

    def marking(each):
        planner = Planner(Lexicon())
        plan = planner.plan(each)
        learners = (Learner(marks={item: "known"}) for item in plan.outline.ids)
        return lambda: read_as_the_page_does(planner.update(plan, each, next(learners)))

    yield compare(f"{name}: planning a course", planning(study(target, **COURSE)), planning(plain))
    first = tuple(Planner(Lexicon()).plan(plain).outline.ids[:15])
    for kind, each in {
        "in a course": study(target, **COURSE),
        "in turn": study(target, in_turn=True),
        "in turn to 95%": study(target, in_turn=True, goal=95),
        "with a saved lesson": replace(plain, lessons=(SavedLesson(1, first),)),
        "in a course, in turn": study(target, in_turn=True, **COURSE),
    }.items():
        yield compare(f"{name}: a mark {kind}", marking(each), marking(plain), goal=2, runs=21)
