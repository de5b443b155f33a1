"""A plan as a file for another program, or for the printer."""

from app.state import Download, State
from hanzi_order.errors import InputError
from hanzi_order.planning.plan import Plan
from hanzi_order.teaching.saved_lessons import past_lessons, rewound, saved_through

_SHEETS = ("print", "sheet")
"""The practice sheet, for the printer and as a file. Phones print a frame unreliably."""


def export_plan(state: State, format: str) -> None:
    _hand_over(state, state.plan, format, None, "")


def export_lessons(state: State, format: str, first: int, last: int) -> None:
    """Export lessons by the numbers on the page. Those on a sheet are saved, to match the paper."""
    plan = state.plan
    # A sheet shows all of a lesson that is under way, and a deck only what is left of it.
    whole = plan.study.lessons if format in _SHEETS else past_lessons(plan)
    items = (item for each in whole if first <= each.number <= last for item in each.items)
    if not all(item in plan.outline.positions for item in items):
        plan = rewound(plan, first, state.planner)
    places = [each.number for each in plan.lessons if first <= each.label_number <= last]
    if not places:
        raise InputError(
            "Nothing from these lessons is in the plan any more. Choose other lessons."
        )
    name = f"-lessons-{first}" + f"-{last}" * (last > first)
    is_whole = plan is state.plan and len(places) == len(plan.lessons)
    _hand_over(state, plan, format, f"{places[0]}-{places[-1]}", "" if is_whole else name)
    if format in _SHEETS:
        study = saved_through(state.plan, last)
        state.change(f"Printed up to lesson {last:,}.", study=study, quiet=True)


def _hand_over(state: State, plan: Plan, format: str, lessons: str | None, name: str) -> None:
    from hanzi_order.writers.formats import WRITERS, export, study_after_export

    kind = "print" if format in _SHEETS else format
    data, writer = export(plan, kind, lessons=lessons), WRITERS[kind]
    if writer.numbered and plan is state.plan:
        study = study_after_export(plan, kind, lessons)
        state.change("Noted where the exported cards end.", study=study, quiet=True)
    state.download = Download(
        f"hanzi-order{name}{writer.ending}", writer.media_type, data, to_printer=format == "print"
    )
    state.note = writer.advice
