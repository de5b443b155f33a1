"""The one object that every view shows."""

from dataclasses import dataclass
from datetime import date

import param

from hanzi_order.language.lexicon import Lexicon
from hanzi_order.planner import Planner
from hanzi_order.planning.result import Plan
from hanzi_order.study import Study

DEFAULT_VIEW = "order"


@dataclass(frozen=True)
class Download:
    name: str
    media_type: str
    data: bytes
    to_printer: bool = False


class State(param.Parameterized):
    plan: Plan = param.ClassSelector(class_=Plan, doc="The last good plan.")
    view: str = param.String(DEFAULT_VIEW, doc="The name of the open tab.")
    dark: bool = param.Boolean(False, doc="Whether the page is in dark mode.")
    today: date | None = param.CalendarDate(None, doc="The learner's date; None at build time.")

    errors: list[str] = param.List(doc="What went wrong in the last action.")
    note: str = param.String(doc="What the last action did.")
    can_undo: bool = param.Boolean(False, doc="Whether the note tells of a change to the study.")
    download: Download | None = param.ClassSelector(class_=Download, doc="A file to hand over.")

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__()
        self.lexicon = lexicon
        self.planner = Planner(lexicon)

    @property
    def study(self) -> Study:
        return self.plan.study

    def change(self, study: Study, note: str = "") -> None:
        """Plan for another study. If that raises `InputError`, everything stays as it was."""
        if self.plan is None:
            self.plan = self.planner.plan(study)
        elif study != self.study:
            self.param.update(plan=self.planner.update(self.plan, study), can_undo=bool(note))
        self.note = note
