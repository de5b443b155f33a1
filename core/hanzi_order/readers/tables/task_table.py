"""A table with the columns id, value, cost and requires, as people save it, to tasks."""

import csv
import io
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, islice
from operator import itemgetter
from typing import NamedTuple

import chardet

from hanzi_order.errors import InputError
from hanzi_order.limits import MAX_TEXT_BYTES, check_size
from hanzi_order.readers.tables.decimals import values_of
from hanzi_order.scheduling.tasks import MAX_TASKS, Tasks, tie_order

COLUMNS = ("id", "value", "cost", "requires")

_DELIMITERS = ",;\t|"
_MOST_TITLE_LINES = 100
_TOTALS = ("total", "totals", "grand total", "sum", "合计", "总计")
_UNICODE = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")


class _TaskRow(NamedTuple):
    line: int
    id: str
    value: str
    cost: str
    requires: str


def read_tasks(data: bytes, name: str, encoding: str | None = None) -> Tasks:
    """The tasks by falling value, then by id, so that the order of the rows makes no difference."""
    check_size(name, len(data), MAX_TEXT_BYTES, "a table of tasks")
    usual_limit = csv.field_size_limit(MAX_TEXT_BYTES)  # One task may require all the others.
    try:
        lines = io.StringIO(_decode(data, encoding), newline=None)
        header_line, delimiter, names = _find_header(lines)
        rows = list(islice(_rows(lines, header_line, delimiter, names), MAX_TASKS + 1))
        return _as_tasks(rows, delimiter)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    finally:
        csv.field_size_limit(usual_limit)


def _decode(data: bytes, encoding: str | None) -> str:
    try:
        return data.decode(encoding or _encoding_of(data)).lstrip("\ufeff").rstrip("\x1a")
    except LookupError:
        raise InputError(f"There is no encoding {encoding!r}. Try utf-8 or gb18030.") from None
    except UnicodeError:
        raise InputError(
            f"This is not text in {encoding or 'UTF-8 or UTF-16'}. "
            "Save it as “CSV UTF-8”, or name its encoding with --encoding."
        ) from None


def _encoding_of(data: bytes) -> str:
    """Windows-1252 shows by accents that stand alone, where other scripts' bytes come in runs."""
    found = chardet.detect(
        data, max_bytes=len(data) + 1, include_encodings=_UNICODE, no_match_encoding=None
    )["encoding"]
    runs = [len(run) for run in re.findall(rb"[\x80-\xff]+", b"" if found else data)]
    return found or ("cp1252" if 2 * runs.count(1) > len(runs) and max(runs) <= 3 else "utf-8")


def _find_header(lines: Iterator[str]) -> tuple[int, str, list[str]]:
    missing: Sequence[str] = COLUMNS
    for number, line in enumerate(islice(lines, _MOST_TITLE_LINES), 1):
        for delimiter in _DELIMITERS:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
            names = [cell.strip().casefold() for cell in cells]
            missing = min(missing, [column for column in COLUMNS if column not in names], key=len)
            if missing:
                continue
            if twice := [column for column in COLUMNS if names.count(column) > 1]:
                raise InputError(f"Two columns are named {twice[0]}. Rename one.")
            return number, delimiter, names
    lack = "header" if len(missing) == len(COLUMNS) else f"column {' or '.join(missing)}"
    raise InputError(f"There is no {lack}. Start the table with the line {','.join(COLUMNS)}.")


def _rows(lines: Iterator[str], above: int, delimiter: str, names: list[str]) -> Iterator[_TaskRow]:
    """`above` is the number of lines up to and including the header."""
    width = 1 + max(place for place, name in enumerate(names) if name)
    pick = itemgetter(*map(names.index, COLUMNS))
    # Typed with semicolons and no quotes, a last column of requirements spills into further cells.
    spills = delimiter == ";" and names[width - 1] == "requires"
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = above + 1
    try:
        for cells in reader:
            if len(cells) < width:
                cells += [""] * (width - len(cells))
            elif spills:
                cells[width - 1] = ";".join(cells[width - 1 :])
            elif len(cells) > width and "".join(cells[width:]).strip():
                raise InputError(
                    f"Line {line} has more cells than the header. Separate requirements by “;”, "
                    f"and put a cell that holds {delimiter!r} in quotes."
                )
            row = _TaskRow(line, *map(str.strip, pick(cells)))
            if row.id:
                if row.cost.casefold() != "cost" or row.id.casefold() != "id":  # A repeated header.
                    yield row
            elif row.value or row.cost or row.requires.strip("; "):
                raise InputError(f"Line {line} has no id. Give the task one, or remove the line.")
            line = above + reader.line_num + 1
    except csv.Error:
        raise InputError(
            f"The quotes on line {line} don't match. Close each, and double one inside a cell."
        ) from None


def _as_tasks(rows: list[_TaskRow], delimiter: str) -> Tasks:
    if not rows:
        raise InputError("There are no tasks below the header. Add one a line.")
    if len(rows) > MAX_TASKS:
        raise InputError(f"There are more than {MAX_TASKS:,} tasks, which is the limit. Split it.")
    lines, ids, value_cells, cost_cells, requires = zip(*rows, strict=True)
    values, costs = read_numbers({"value": value_cells, "cost": cost_cells}, lines, delimiter)
    if _ends_in_totals(rows, values, costs):
        return _as_tasks(rows[:-1], delimiter)
    row_of = {task: row for row, task in enumerate(ids)}
    if len(row_of) < len(ids):
        row, task = next((row, task) for row, task in enumerate(ids) if row_of[task] != row)
        raise InputError(
            f"The id {task!r} is repeated, on lines {lines[row]} and {lines[row_of[task]]}. "
            "Give each task an id of its own."
        )

    names = tie_order(dict(zip(ids, values, strict=True)))
    position = {task: place for place, task in enumerate(names)}
    order = list(map(row_of.__getitem__, names))
    parts = []
    for row in order:
        try:
            needed = filter(None, map(str.strip, requires[row].split(";")))
            parts.append(sorted(set(map(position.__getitem__, needed))))
        except KeyError as error:
            raise InputError(
                f"{ids[row]!r} on line {lines[row]} requires {error.args[0]!r}, which is missing. "
                "Add a line for it, and separate several requirements by “;”."
            ) from None
    return Tasks(names, [values[row] for row in order], [costs[row] for row in order], parts)


def _ends_in_totals(rows: Sequence[_TaskRow], *columns: Sequence[float]) -> bool:
    """Whether the last row is a spreadsheet's sum of the others, perhaps rounded."""
    return (
        len(rows) > 2
        and not rows[-1].requires
        and rows[-1].id.casefold().rstrip(":") in _TOTALS
        and all(math.isclose(sum(others), last, rel_tol=0.01) for *others, last in columns)
    )


def read_numbers(
    columns: Mapping[str, Sequence[str]], lines: Sequence[int], delimiter: str
) -> list[list[float]]:
    """Each column as numbers. `lines` has each row's line in the file.

    1,234 may have a decimal comma. The other numbers decide, and if they don't, it is refused.
    """
    # Semicolons are what spreadsheets write where 1.234 is a thousand and more.
    if delimiter != ";":
        with suppress(ValueError):
            return [list(map(float, cells)) for cells in columns.values()]

    readings = {cell: values_of(cell) for cell in set(chain.from_iterable(columns.values()))}
    marks = {mark for reading in readings.values() if len(reading) == 1 for mark in reading}

    def number(cell: str, column: str, line: int) -> float:
        reading = readings[cell]
        if len(marks) == 1:
            reading = {mark: reading[mark] for mark in marks & reading.keys()}
        match sorted(set(reading.values())):
            case [only]:
                return only
            case [small, large]:
                problem = f"which may mean {small:g} or {large:g}. Write {small:.4f} or {large:g}"
            case _:
                problem = "which is not a number. Write one such as 0, 12 or 1.5"
        raise InputError(f"The {column} on line {line} is {cell!r}, {problem}.")

    return [
        [number(cell, column, line) for cell, line in zip(cells, lines, strict=True)]
        for column, cells in columns.items()
    ]
