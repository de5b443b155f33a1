"""The lessons, past and to come, and the ways to take them elsewhere."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from app.components import Fragment
from app.controls.exports import export_lessons
from app.views.base import View
from hanzi_order.errors import InputError
from hanzi_order.planning.lessons import Lesson
from hanzi_order.settings import SETTINGS
from hanzi_order.study import SavedLesson
from hanzi_order.teaching.saved_lessons import finished, learned_cards, past_lessons, saved_through
from hanzi_order.vocabulary import Vocabulary
from hanzi_order.writers.formats import WRITERS

PAGE = 10
MOST_PRINTED = 300
"""Items. The browser lays a sheet out on the page's thread, and a longer one would freeze it."""


@dataclass(frozen=True)
class Listed:
    number: int
    title: str
    texts: Sequence[str]
    day: date | None
    """When it was finished, or when it is planned for."""
    ahead: Lesson | None
    """None for a past lesson."""


class LessonsView(View):
    """Its actions name lessons by the numbers on the page, which count on from those done."""

    def build(self) -> list[Any]:
        self._turned: tuple[str, int] | None = None
        """The study's id and the row to start at, once the learner has turned from the next one."""
        # Apart, so that turning a page leaves what was typed into the export box.
        self._heading = Fragment()
        self._list = Fragment()
        return [self._heading, self._list]

    def depends_on(self) -> tuple[object, ...]:
        return *super().depends_on(), self._turned

    def refresh(self) -> None:
        plan, lessons, start = self.state.plan, self._lessons(), self._start()
        lists = (each for each in plan.study.targets if isinstance(each, Vocabulary))
        self._heading.html = self.render(
            "lessons",
            settings=SETTINGS,
            finish=self.state.day_of_lesson(len(plan.lessons)),
            week=self._printable_week(),
            last=_number(lessons[-1]) if lessons else 0,
            headings=sum(len(each.sections) for each in lists if not each.text),
            advice=WRITERS["apkg"].advice,
        )
        self._list.html = self.render(
            "lessons_list",
            listed=[self._listed(each) for each in lessons[start : start + PAGE]],
            last=_number(lessons[-1]) if lessons else 0,
            earlier=start > 0,
            later=start + PAGE < len(lessons),
        )

    def turn(self, by: str) -> None:
        start = max(0, self._start() + int(by) * PAGE)
        if start < len(self._lessons()):
            self._turned = self.state.study.id, start

    def go_to(self, lesson: str) -> None:
        [found] = self._choose(lesson, lesson)
        self._turned = self.state.study.id, self._lessons().index(found)

    def learned(self, number: str) -> None:
        """Mark a lesson's cards as known. They are then not reviewed."""
        state, plan = self.state, self.state.plan
        [found] = self._choose(number, number)
        if isinstance(found, Lesson):
            label, texts = found.label_number, self._listed(found).texts
            state.change(
                f"Marked lesson {label:,} as known.",
                learner=state.learner.with_marks(dict.fromkeys(texts, "known"), state.now),
                study=finished(saved_through(plan, label), label, state.now),
            )

    def export(self, format: str, first: str, last: str) -> None:
        """The format "sheet" is the printed sheet as a file."""
        chosen = self._choose(first, last)
        items = sum(len(c.positions if isinstance(c, Lesson) else c.items) for c in chosen)
        if format == "print" and items > MOST_PRINTED:
            raise InputError(
                f"That is {items:,} items, and this page prints up to {MOST_PRINTED} at a time. "
                "Choose fewer lessons, or save them as a file."
            )
        export_lessons(self.state, format, _number(chosen[0]), _number(chosen[-1]))

    def _lessons(self) -> list[Lesson | SavedLesson]:
        plan = self.state.plan
        return sorted([*past_lessons(plan), *plan.lessons], key=_number)

    def _choose(self, first: str, last: str) -> list[Lesson | SavedLesson]:
        """Without a `last`, up to the end."""
        lessons = self._lessons()
        try:
            low, high = int(first), int(last) if last else math.inf
        except ValueError:
            raise InputError("Name lessons by whole numbers, such as 1 to 5.") from None
        if high < low:
            raise InputError(
                f"The last lesson, {last}, comes before the first. Make it {first} or more."
            )
        chosen = [each for each in lessons if low <= _number(each) <= high]
        if not chosen:
            count = _number(lessons[-1]) if lessons else 0
            raise InputError(f"There is no lesson {low:,}: the plan has {count:,}.")
        return chosen

    def _start(self) -> int:
        lessons = self._lessons()
        if self._turned and self._turned[0] == self.state.study.id:
            return max(0, min(self._turned[1], len(lessons) - 1))
        ahead = (row for row, each in enumerate(lessons) if isinstance(each, Lesson))
        return next(ahead, max(0, len(lessons) - PAGE))

    def _listed(self, lesson: Lesson | SavedLesson) -> Listed:
        plan = self.state.plan
        if isinstance(lesson, SavedLesson):
            cards = learned_cards(plan, lesson) or lesson.items
            day = self.state.day_of(lesson.finished_at) if lesson.finished_at else None
            return Listed(lesson.number, lesson.title, cards, day, None)
        texts = plan.outline.cards(lesson)
        day = self.state.day_of_lesson(lesson.number)
        return Listed(lesson.label_number, lesson.title, texts, day, lesson)

    def _printable_week(self) -> list[Lesson]:
        week = self.state.plan.lessons[: math.ceil(self.state.study.settings.pace)]
        return [each for each in week if each.stop <= MOST_PRINTED or each.number == 1]


def _number(lesson: Lesson | SavedLesson) -> int:
    return lesson.label_number if isinstance(lesson, Lesson) else lesson.number
