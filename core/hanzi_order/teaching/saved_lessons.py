"""Lessons that stay put: once started or printed, they keep their numbers and their items."""

from collections.abc import Iterable
from dataclasses import replace

from hanzi_order.planning.plan import Plan
from hanzi_order.planning.planner import Planner
from hanzi_order.review_log import ReviewLog
from hanzi_order.study import SavedLesson, Study


def saved_through(plan: Plan, number: int) -> Study:
    """The study with a lesson saved. Earlier ones are saved too, since it builds on them."""
    new = [
        SavedLesson(each.label_number, tuple(plan.outline.ids[each.start : each.stop]), each.title)
        for each in plan.lessons
        if each.saved is None and each.label_number <= number
    ]
    return with_lessons(plan.study, new)


def with_lessons(study: Study, lessons: Iterable[SavedLesson]) -> Study:
    """The study with these lessons saved. One that it has saved already stays as it is."""
    by_number = {each.number: each for each in (*lessons, *study.lessons)}
    return replace(study, lessons=tuple(by_number[number] for number in sorted(by_number)))


def finished(study: Study, number: int, now: int) -> Study:
    lessons = tuple(
        replace(each, finished_at=each.finished_at or now) if each.number == number else each
        for each in study.lessons
    )
    return replace(study, lessons=lessons)


def past_lessons(plan: Plan) -> list[SavedLesson]:
    """The saved lessons that have nothing left to teach."""
    ahead = {each.label_number for each in plan.lessons}
    return [each for each in plan.study.lessons if each.number not in ahead]


def learned_cards(plan: Plan, lesson: SavedLesson) -> tuple[str, ...]:
    """The items of a past lesson that were studied or marked, and so had a card."""
    learner = plan.learner
    return tuple(i for i in lesson.items if i in learner.log.items or i in learner.marks)


def rewound(plan: Plan, number: int, planner: Planner) -> Plan:
    """The plan as it stood before a saved lesson, so that the lesson can be printed again whole."""
    again = [
        replace(each, finished_at=None) for each in plan.study.lessons if each.number >= number
    ]
    items = {item for each in again for item in each.items}
    parts = {part for item in items for part in plan.syllabus.network.shape(item).parts}
    # To know a word is to know its characters, so words with a lesson's character are left out.
    known = [item for item in plan.knowledge.known if items.isdisjoint([item, *item])]
    marks = {item: mark for item, mark in plan.learner.marks.items() if mark == "unwanted"}
    learner = replace(plan.learner, known=(), marks=marks, log=ReviewLog())
    learner = learner.with_marks(dict.fromkeys([*known, *(parts - items)], "known"))
    earlier = [each for each in plan.study.lessons if each.number < number]
    earlier = [replace(each, items=()) for each in earlier]
    study = replace(plan.study, lessons=(*earlier, *again), assumed=learner, for_someone_else=True)
    return planner.plan(study.with_settings(familiar=0, goal=100))
