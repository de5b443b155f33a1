"""The lessons, past and to come, and the ways to take them elsewhere."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from app.components import Fragment
from app.state import Download
from app.views.base import View
from hanzi_order.errors import InputError
from hanzi_order.planning import handing_out
from hanzi_order.planning.handing_out import (
    EXPORTS,
    all_lessons,
    handed_out,
    in_words,
    left_of,
    whole,
)
from hanzi_order.planning.lessons import Lesson
from hanzi_order.planning.status import changes
from hanzi_order.settings import SETTINGS
from hanzi_order.study import Act, SavedLesson
from hanzi_order.vocabulary import Vocabulary
from hanzi_order.writers.formats import WRITERS, write

PAGE = 10
MOST_PRINTED = 300
"""Items. The browser lays a sheet out on the page's thread, and a longer one would freeze it."""
_SHEETS = ("print", "sheet")
"""The practice sheet, for the printer and as a file. Phones print a frame unreliably."""
_HANDED: dict[Act, str] = {
    "apkg": "exported to Anki",
    "pleco": "exported to Pleco",
    "printed": "printed",
}


@dataclass(frozen=True)
class Listed:
    lesson: SavedLesson
    texts: Sequence[str]
    day: date | None
    """When it was finished, or when it is planned for."""
    ahead: Lesson | None
    """None for a past lesson."""


class LessonsView(View):
    """Its actions name lessons as the page does: by number, with a letter if two share one."""

    def build(self) -> list[Any]:
        self._turned: tuple[str, int] | None = None
        """The study's id and the row to start at, once the learner has turned from the next one."""
        self._exported: tuple[str, str, str] | None = None
        """The study's id and the run just downloaded, which stays chosen for a second format."""
        # Apart, so that turning a page leaves what was typed into the export box.
        self._heading = Fragment()
        self._list = Fragment()
        return [self._heading, self._list]

    def depends_on(self) -> tuple[object, ...]:
        return *super().depends_on(), self._turned, self._exported

    def refresh(self) -> None:
        plan, lessons = self.state.plan, all_lessons(self.state.plan)
        start, last = self._start(lessons), lessons[-1].number if lessons else 0
        lists = (each for each in plan.study.targets if isinstance(each, Vocabulary))
        following = handing_out.next_to_export(plan)
        numbers = [each.label_number for each in following or plan.lessons] or [1]
        # An open end still means the whole plan if a change of effort is on its way.
        offered = str(numbers[0]), str(numbers[-1]) * (numbers[-1] < last)
        is_chosen = self._exported and self._exported[0] == plan.study.id
        self._heading.html = self.render(
            "lessons",
            settings=SETTINGS,
            finish=self.state.day_of_lesson(len(plan.lessons)),
            week=self._printable_week(),
            run=self._exported[1:] if is_chosen and self._exported else offered,
            offered=offered,
            following=in_words(whole(plan, each) for each in following),
            handed={
                how: in_words(e for e in lessons if e.was(act)) for act, how in _HANDED.items()
            },
            releasable=in_words(handing_out.releasable(plan.study)),
            last=last,
            headings=sum(len(each.sections) for each in lists if not each.text),
            advice=WRITERS["apkg"].advice,
        )
        self._list.html = self.render(
            "lessons_list",
            listed=[self._listed(each) for each in lessons[start : start + PAGE]],
            handed=_HANDED,
            last=last,
            earlier=start > 0,
            later=start + PAGE < len(lessons),
        )

    def turn(self, by: str) -> None:
        lessons = all_lessons(self.state.plan)
        start = max(0, self._start(lessons) + int(by) * PAGE)
        if start < len(lessons):
            self._turned = self.state.study.id, start

    def go_to(self, lesson: str) -> None:
        lessons = all_lessons(self.state.plan)
        self._turned = self.state.study.id, lessons.index(_choose(lessons, lesson, lesson)[0])

    def learned(self, number: str) -> None:
        """Mark a lesson's cards as known. They are then not reviewed."""
        state, plan, lessons = self.state, self.state.plan, all_lessons(self.state.plan)
        lesson = _choose(lessons, number, number)[0]
        if left := left_of(plan, lesson):
            state.change(
                f"Marked lesson {lesson.label} as known.",
                learner=changes.marked(state.learner, plan.outline.cards(left), "known"),
                study=handed_out(state.study, lessons, [lesson], state.event("finished")),
            )

    def export(self, format: str, first: str, last: str) -> None:
        """The format "sheet" is the printed sheet as a file."""
        state, lessons = self.state, all_lessons(self.state.plan)
        chosen = _choose(lessons, first, last)
        items = sum(len(each.items) for each in chosen)
        if format == "print" and items > MOST_PRINTED:
            raise InputError(
                f"That is {items:,} items, and this page prints up to {MOST_PRINTED} at a time. "
                "Choose fewer lessons, or save them as a file."
            )
        kind = "print" if format in _SHEETS else format
        data, writer = write(state.plan, kind, chosen), WRITERS[kind]
        act = "printed" if format in _SHEETS else next((e for e in EXPORTS if e == format), None)
        if act:
            study = handed_out(state.study, lessons, chosen, state.event(act))
            state.change(f"You {_HANDED[act]}: {in_words(chosen)}.", study=study, quiet=True)
        run = "" if chosen == lessons else re.sub(r"\W+", "-", f" {in_words(chosen)}")
        name = f"hanzi-order{run}{writer.ending}"
        state.download = Download(name, writer.media_type, data, to_printer=format == "print")
        state.note = writer.advice
        if format not in _SHEETS:
            self._exported = state.study.id, first, last

    def choose_next(self) -> None:
        self._exported = None

    def release(self) -> None:
        study = self.state.study
        note = f"Released {in_words(handing_out.releasable(study))}, to be planned afresh."
        self.state.change(note, study=handing_out.released(study))

    def _start(self, lessons: Sequence[SavedLesson]) -> int:
        if self._turned and self._turned[0] == self.state.study.id:
            return max(0, min(self._turned[1], len(lessons) - 1))
        ahead = (row for row, each in enumerate(lessons) if left_of(self.state.plan, each))
        return next(ahead, max(0, len(lessons) - PAGE))

    def _listed(self, lesson: SavedLesson) -> Listed:
        state, plan = self.state, self.state.plan
        if left := left_of(plan, lesson):
            return Listed(lesson, plan.outline.cards(left), state.day_of_lesson(left.number), left)
        day = state.day_of(lesson.finished_at) if lesson.finished_at else None
        return Listed(lesson, lesson.cards, day, None)

    def _printable_week(self) -> list[Lesson]:
        week = self.state.plan.lessons[: math.ceil(self.state.study.settings.pace)]
        return [each for each in week if each.stop <= MOST_PRINTED or each.number == 1]


def _choose(lessons: Sequence[SavedLesson], first: str, last: str) -> list[SavedLesson]:
    """One lesson by its label, or a run by its numbers. Without a `last`, up to the end."""
    if named := [each for each in lessons if first == last == each.label]:
        return named
    try:
        low, high = int(first), int(last) if last else math.inf
    except ValueError:
        raise InputError("Name lessons by whole numbers, such as 1 to 5.") from None
    if high < low:
        raise InputError(
            f"The last lesson, {last}, comes before the first. Make it {first} or more."
        )
    chosen = [each for each in lessons if low <= each.number <= high]
    if not chosen:
        raise InputError(f"There is no lesson {low:,}: the plan has {in_words(lessons) or 'none'}.")
    return chosen
