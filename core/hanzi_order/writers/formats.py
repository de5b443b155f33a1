"""Every export format by its name. A format is one module with `write(plan, lessons)`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module

from hanzi_order.errors import InputError
from hanzi_order.planning.handing_out import whole
from hanzi_order.planning.lessons import Lesson
from hanzi_order.planning.plan import Plan
from hanzi_order.study import SavedLesson


@dataclass(frozen=True)
class Writer:
    module: str
    ending: str
    media_type: str
    binary: bool = False
    advice: str = ""
    """What someone who uses the file should know."""


WRITERS: Mapping[str, Writer] = {
    "table": Writer("table", ".txt", "text/plain"),
    "json": Writer("json_file", ".json", "application/json"),
    "csv": Writer("csv_file", ".csv", "text/csv"),
    "apkg": Writer(
        "apkg",
        ".apkg",
        "application/octet-stream",
        binary=True,
        advice="Importing again updates your notes and keeps your reviews. Anki doesn't move cards "
        "that it has already. For a new order, first search Anki's Browse window for "
        "“tag:hanzi-order is:new -introduced:9999”, move those unstudied cards to a new deck, and "
        "delete that deck. Don't delete notes: one may have another card that you have studied.",
    ),
    "pleco": Writer("pleco", ".txt", "text/plain"),
    "print": Writer("sheet", ".html", "text/html"),
    "graphml": Writer("graphml", ".graphml", "application/graphml+xml"),
}


def export(plan: Plan, format: str, *, lessons: int | str | None = None) -> bytes:
    """The plan as a file. `lessons` is one lesson's number or a run such as "1-5"."""
    return write(plan, format, [whole(plan, each) for each in _choose_lessons(plan, lessons)])


def write(plan: Plan, format: str, lessons: Sequence[SavedLesson]) -> bytes:
    """Any of a plan's lessons, past ones included."""
    if format not in WRITERS:
        raise InputError(f"There is no format “{format}”. Choose from {', '.join(WRITERS)}.")
    data: bytes = import_module(f"hanzi_order.writers.{WRITERS[format].module}").write(
        plan, lessons
    )
    return data


def _choose_lessons(plan: Plan, wanted: int | str | None) -> Sequence[Lesson]:
    if wanted is None:
        return plan.lessons
    run = re.fullmatch(r"\s*([0-9]{1,9})\s*(?:[-–]\s*([0-9]{1,9})\s*)?", str(wanted))
    if not run or not 1 <= int(run[1]) <= min(int(run[2] or run[1]), len(plan.lessons)):
        raise InputError(
            f"There are no lessons “{wanted}”: the plan has {len(plan.lessons):,}. "
            "Name one, such as 1, or a run, such as 1-5."
        )
    return plan.lessons[int(run[1]) - 1 : int(run[2] or run[1])]
