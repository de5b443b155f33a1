"""Excel workbooks. Only the cells' values are wanted, which takes far less than a library does."""

import posixpath
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, filterfalse
from typing import NamedTuple
from xml.etree.ElementTree import Element

from hanzi_order import limits
from hanzi_order.errors import InputError
from hanzi_order.readers.account import EXPECTED
from hanzi_order.readers.context import NONE, NoWordsError, ReadContext, WrongChoiceError
from hanzi_order.readers.lists.builder import VocabularyBuilder
from hanzi_order.readers.raw.archive import Archive
from hanzi_order.readers.raw.safe_xml import attribute, iter_xml, local_name, parse_xml
from hanzi_order.readers.tables.cells import WORDLIKE
from hanzi_order.readers.tables.table import NumberedRow, Table
from hanzi_order.vocabulary import Vocabulary

_WORKBOOK = "xl/workbook.xml"
_RELATIONSHIPS = "xl/_rels/workbook.xml.rels"
_ESCAPE = re.compile("_x([0-9A-Ca-cE-Fe-f][0-9A-Fa-f]{3})_")
_LETTERS = re.compile("[A-Z]{1,3}")


class _Worksheet(NamedTuple):
    name: str
    is_hidden: bool
    rows: list[NumberedRow]


def load(archive: Archive, context: ReadContext) -> tuple[list[_Worksheet], str]:
    """The sheets in the workbook's order. Their cells refer to shared strings by index."""
    members: dict[str, str] = {}
    strings: list[str] = []
    for link in parse_xml(archive.read(_RELATIONSHIPS), archive.name):
        member = posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
        kind = link.get("Type", "").rpartition("/")[2]
        if kind == "worksheet":
            members[link.get("Id", "")] = member
        elif kind == "sharedStrings" and member in archive.names:
            strings = list(map(_text, iter_xml(archive.read(member), archive.name, "si")))
    sheets, length = [], 0
    listed = parse_xml(archive.read(_WORKBOOK), archive.name).findall(".//{*}sheet")
    for sheet in context.reported(listed):
        if member := members.get(attribute(sheet, "id"), ""):
            rows = []
            for number, row in _rows(archive, member, strings):
                # One long shared string can stand in any number of cells, and blanks take room.
                length += sum(map(len, row)) + 8 * len(row)
                limits.check_size(archive.name, length, limits.MAX_TEXT_BYTES, "a text, unpacked,")
                rows.append((number, row))
            is_hidden = sheet.get("state", "visible") != "visible"
            sheets.append(_Worksheet(sheet.get("name", ""), is_hidden, rows))
    cells = chain(strings, (cell for sheet in sheets for _, row in sheet.rows for cell in row))
    return sheets, "\n".join(dict.fromkeys(filterfalse(str.isascii, cells)))


def read(sheets: Sequence[_Worksheet], context: ReadContext) -> Vocabulary:
    builder, names = VocabularyBuilder(context), [sheet.name for sheet in sheets]
    wanted = [context.choose("sheet", name, names) for name in context.options.sheet]
    tables: dict[str, Table] = {}
    errors: list[InputError] = []
    for name, is_hidden, rows in sheets:
        if name in wanted or not (wanted or is_hidden):
            try:
                tables[name] = Table(rows, replace(context, name=f"{context.name}, sheet “{name}”"))
            except (WrongChoiceError, NoWordsError) as error:
                errors.insert(0 if isinstance(error, WrongChoiceError) else len(errors), error)
    if not tables:
        raise errors[0] if errors else NoWordsError(context.name)
    if not wanted:
        # A sheet of notes or instructions often stands beside the lists.
        tables = {name: table for name, table in tables.items() if _is_list(table)} or tables
    if len(names) > 1:
        builder.guess("sheet", tables, names)
    main = max(tables.values(), key=lambda table: len(table.columns.words[0].sample))
    for name, _, rows in (each for each in sheets if not wanted or each.name in tables):
        if name not in tables:
            builder.skip(name, "a sheet that is hidden or lacks the column of words", EXPECTED)
        elif not wanted and _is_another_view(tables[name], main, builder):
            builder.skip(name, "a sheet whose words are all on another", EXPECTED)
        else:
            if context.options.lesson_column is None and _is_appendix(tables[name], main):
                tables[name] = Table(rows, context.choosing(lesson_column=NONE))
            tables[name].read(builder, name if len(tables) > 1 else "")
    by_column = any(table.columns.lesson for table in tables.values())
    return builder.vocabulary(has_headings=not by_column, is_sorted=by_column)


def _is_list(table: Table) -> bool:
    words = table.columns.words[0]
    kinds = [table.cells.parse(cell).kind for cell in words.sample[:50] if cell]
    if len(kinds) < 5 < len(table.header) and words.role != "word":
        return False  # a few rows of totals
    return table.columns.score >= WORDLIKE and 3 * kinds.count("sentence") < len(kinds)


def _is_appendix(table: Table, main: Table) -> bool:
    """Whether a short sheet is grouped by a column that the main one lacks, so is one lesson."""
    own, half = table.columns.lesson, len(main.columns.words[0].sample) / 2
    return own is not None and own.name not in (*main.header, "") and len(own.sample) < half


def _is_another_view(table: Table, main: Table, builder: VocabularyBuilder) -> bool:
    """Whether it sorts again words that were read. A week of review is laid out like the rest."""
    if table.header == main.header and not (main.columns.count or main.columns.lesson):
        return False
    words = [word for cell in table.columns.words[0].sample for word in table.cells.words(cell)]
    return sum(map(builder.has, words)) > 0.95 * len(words)


def _rows(archive: Archive, member: str, strings: Sequence[str]) -> Iterator[NumberedRow]:
    for position, element in enumerate(iter_xml(archive.read(member), archive.name, "row"), 1):
        row: list[str] = []
        for cell in element:
            # Empty cells are left out, so each says where it stands.
            letters = _LETTERS.match(cell.get("r", ""))
            index = _column_index(letters[0]) if letters else len(row)
            if len(row) <= index < limits.MAX_COLUMNS:
                row += [""] * (index - len(row)) + [_value(cell, strings)]
        while row and not row[-1]:
            row.pop()
        yield _whole_number(element.get("r", "")) or position, row


def _column_index(letters: str) -> int:
    return sum(26**place * (ord(letter) - 64) for place, letter in enumerate(letters[::-1])) - 1


def _whole_number(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 10 else None


def _value(cell: Element, strings: Sequence[str]) -> str:
    if (kind := cell.get("t", "n")) == "inlineStr":
        return "".join(_text(child) for child in cell if local_name(child.tag) == "is")
    value = next((child.text for child in cell if local_name(child.tag) == "v"), None) or ""
    if kind == "s":
        index = _whole_number(value)
        return strings[index] if index is not None and index < len(strings) else ""
    if kind == "b":
        return "true" if value == "1" else "false"
    # A stored number has no thousands marks, so 1.234 is made to read as a fraction.
    return f"{value}0" if kind == "n" and value[-4:-3] == "." and value[-3:].isdecimal() else value


def _text(string: Element) -> str:
    """A string's runs, without the phonetic guide that Excel keeps beside them."""
    runs = [string, *(child for child in string if local_name(child.tag) == "r")]
    text = "".join(t.text or "" for run in runs for t in run if local_name(t.tag) == "t")
    return _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
