"""How much can be read today, what each goal takes, and what is not in the plan."""

from typing import Any

from app.components import Fragment
from app.views.base import View
from hanzi_order.planning.coverage import (
    coverage_of,
    goal_of,
    milestones,
    rank_targets,
    readable_sentences,
)
from hanzi_order.planning.planner import Planner
from hanzi_order.planning.summary import skipped_by_reason
from hanzi_order.settings import SETTINGS
from hanzi_order.text import Chapter
from hanzi_order.vocabulary import Section

ROWS = 20
"""Chapters at a time. Only those that are shown are unpacked and measured."""


class CoverageView(View):
    def build(self) -> list[Any]:
        self._first = 0
        self._bookmarked: Chapter | None = None
        self._figures: dict[str, object] = {}
        self._page = Fragment()
        return [self._page]

    def depends_on(self) -> tuple[object, ...]:
        return self.state.plan, self.state.open_chapter

    def refresh(self) -> None:
        plan, study = self.state.plan, self.state.study
        # A planner of its own, so that the page's keeps the syllabus of the whole target.
        ranking = (
            rank_targets(study, plan.learner, Planner(self.state.lexicon))
            if len(study.targets) > 1
            else []
        )
        readable, sentences = readable_sentences(plan)
        chapters, current = plan.target.chapters, self.state.open_chapter
        before = chapters[: chapters.index(current)] if current else []
        self._figures = {
            "readable": readable,
            "sentences": sentences,
            "milestones": milestones(plan, self.state.planner),
            "goal": goal_of(study),
            "ranking": ranking,
            "rare": len(set(plan.syllabus.rare) - plan.needs.known),
            "skipped": skipped_by_reason(plan.skipped),
            "current": current,
            "passed": sum(each.id not in study.left_out for each in before),
            "left_out": sum(each.id in study.left_out for each in chapters),
            "asked_for": len(set(study.learn_next) - plan.needs.known),
        }
        has_moved = current and not (self._bookmarked and self._bookmarked.id == current.id)
        self._bookmarked = current
        self._show_from(len(before) if has_moved else self._first)

    def turn(self, by: str) -> None:
        self._show_from(self._first + int(by) * ROWS)

    def _show_from(self, first: int) -> None:
        plan = self.state.plan
        of_lists = (each for each in plan.target.sections if each.chapter is None)
        sections: list[Chapter | Section] = [*plan.target.chapters, *of_lists]
        self._first = first = max(0, min(first, len(sections) - 1)) // ROWS * ROWS
        shown = sections[first : first + ROWS]
        measured = (plan.target.section_of(s) if isinstance(s, Chapter) else s for s in shown)
        rows = [(each.chapter, coverage_of(plan, each)) for each in measured]
        self._page.html = self.render(
            "coverage",
            rows=rows,
            first=first,
            section_count=len(sections),
            settings=SETTINGS,
            **self._figures,
        )
