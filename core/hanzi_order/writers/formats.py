"""Every export format by its name. A format is one module with `write(plan, lessons)`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from importlib import import_module

from hanzi_order.errors import InputError
from hanzi_order.planning.lessons import Lesson
from hanzi_order.planning.plan import Plan
from hanzi_order.study import Study
from hanzi_order.writers.numbering import numbering


@dataclass(frozen=True)
class Writer:
    module: str
    ending: str
    media_type: str
    binary: bool = False
    numbered: bool = False
    """Whether its positions or lessons go on from those of the last export."""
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
        numbered=True,
        advice="Importing again updates your notes and keeps your reviews. Anki doesn't move cards "
        "that it has already. For a new order, first search Anki's Browse window for "
        "“tag:hanzi-order is:new -introduced:9999”, move those unstudied cards to a new deck, and "
        "delete that deck. Don't delete notes: one may have another card that you have studied.",
    ),
    "pleco": Writer("pleco", ".txt", "text/plain", numbered=True),
    "print": Writer("sheet", ".html", "text/html"),
    "graphml": Writer("graphml", ".graphml", "application/graphml+xml"),
}


def export(plan: Plan, format: str, *, lessons: int | str | None = None) -> bytes:
    """The plan as a file. `lessons` is one lesson's number or a run such as "1-5"."""
    if format not in WRITERS:
        raise InputError(f"There is no format “{format}”. Choose from {', '.join(WRITERS)}.")
    writer = import_module(f"hanzi_order.writers.{WRITERS[format].module}")
    data: bytes = writer.write(plan, choose_lessons(plan, lessons))
    return data


def study_after_export(plan: Plan, format: str, lessons: int | str | None = None) -> Study:
    """The plan's study, with a record of where that export ends if the next must go on from it."""
    if not WRITERS[format].numbered or not plan.lessons:
        return plan.study
    end = numbering(plan, format, choose_lessons(plan, lessons))
    return replace(plan.study, exported={**plan.study.exported, format: end})


def choose_lessons(plan: Plan, wanted: int | str | None) -> Sequence[Lesson]:
    if wanted is None:
        return plan.lessons
    run = re.fullmatch(r"\s*([0-9]{1,9})\s*(?:[-–]\s*([0-9]{1,9})\s*)?", str(wanted))
    if not run or not 1 <= int(run[1]) <= min(int(run[2] or run[1]), len(plan.lessons)):
        raise InputError(
            f"There are no lessons “{wanted}”: the plan has {len(plan.lessons):,}. "
            "Name one, such as 1, or a run, such as 1-5."
        )
    return plan.lessons[int(run[1]) - 1 : int(run[2] or run[1])]
