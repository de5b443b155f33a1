"""Where a table's data begins: below any title and comments, and below the header if it has one."""

import re
from collections.abc import Iterable, Sequence

from hanzi_order.language.characters import has_chinese
from hanzi_order.readers.lists.headings import names_a_lesson
from hanzi_order.readers.tables.column_names import role_of
from hanzi_order.readers.tables.counts import is_number

Row = Sequence[str]

_DEEPEST = 30
_PINYIN = re.compile(
    r"[āáǎàēěīíǐìōóǒòūúǔùǖǘǚǜ]|^(?:[a-zü:]{1,6}[1-5] ?){2,}$|[aeiou](?:n|ng)?[1-5]\b"
)


def find_header(rows: Sequence[Row]) -> int | None:
    """The index of the header among a table's first rows, none of which is empty."""
    best, most = None, 0
    for index, row in enumerate(rows[:-1][:_DEEPEST]):
        below = rows[index + 1 : index + 1 + _DEEPEST]
        evidence = _evidence(row, below)
        if evidence > most:
            best, most = index, evidence
        elif _is_data(row, below):
            break
    if best is None and rows and _is_lone_header(rows[-1]):
        return len(rows) - 1
    return best


def filled(row: Row) -> int:
    return len(row) - row.count("")


def _is_lone_header(row: Row) -> bool:
    """Whether a row with nothing below it is the header of a table not yet filled in."""
    named = [cell for cell in row if role_of(cell)]
    return len(named) == filled(row) > 2 and any(map(str.isascii, named))


def _is_full(row: Row, below: Sequence[Row]) -> bool:
    """Whether a row is as wide as a table's rows are, and so no title."""
    widths = sorted(map(filled, below))
    return filled(row) >= min(2, widths[len(widths) // 2])


def _is_data(row: Row, below: Sequence[Row]) -> bool:
    is_remark = row[0].startswith(("#", "//")) or any(cell.endswith((":", "：")) for cell in row)
    is_narrow = 2 * filled(row) <= max(map(filled, below[:3]))
    return not is_remark and not is_narrow and any(map(has_chinese, row))


def _is_foreign(column: Iterable[str]) -> bool:
    text = "".join(column)
    return bool(text) and not has_chinese(text)


def _is_capitalised(row: Row, below: Sequence[Row]) -> bool:
    """Whether a row's foreign cells are capitalised, and none of those below."""
    foreign = [index for index, cell in enumerate(row) if cell and not has_chinese(cell)]
    return all(
        row[index].istitle()
        and not any(each[index][:1].isupper() for each in below if each[index:])
        for index in foreign
    )


def _repeats_below(row: Row, below: Sequence[Row]) -> bool:
    """Whether its first cell opens most other rows too, as the name of a language may."""
    return bool(row[0]) and 2 * sum(each[0] == row[0] and each != row for each in below) > len(
        below
    )


def _has_the_roles_of_most(row: Row, below: Sequence[Row]) -> bool:
    """Whether every row labels its own cells, as in "word: 想, example: 我想你"."""
    roles = list(map(role_of, row))
    return 2 * sum(each != row and list(map(role_of, each)) == roles for each in below) > len(below)


def _names_the_words(row: Row, below: Sequence[Row]) -> bool:
    """Whether a foreign cell such as "Word" stands above nothing but Chinese."""
    return any(
        role_of(cell) == "word"
        and not has_chinese(cell)
        and all(each[index:] and has_chinese(each[index]) for each in below)
        for index, cell in enumerate(row)
    )


def _evidence(row: Row, below: Sequence[Row]) -> int:
    """How many signs there are that a row is a header. 汉字 and "word" may be data as well."""
    cells = [cell for cell in row if cell]
    if not _is_full(row, below) or any(map(is_number, cells)):
        return 0
    if len(cells) > 1 and all(map(names_a_lesson, cells)):
        return len(cells)
    roles = [role for role in map(role_of, cells) if role]
    chinese = [index for index, cell in enumerate(row) if has_chinese(cell)]
    if not chinese:
        return len(roles) + (len(cells) > 1)
    if len(cells) == 1 or cells[0][0].isdecimal() or any(map(_PINYIN.search, cells)):
        return 0
    if _repeats_below(row, below) or (roles and _has_the_roles_of_most(row, below)):
        return 0
    misfits = sum(_is_foreign(row[index] for row in below if row[index:]) for index in chinese)
    named = sum(role_of(row[index]) is not None for index in chinese)
    if len(chinese) == len(cells):
        return len(roles) + misfits if len(roles) > 1 or 2 * misfits >= len(cells) else 0
    if len(cells) == len(roles) == 2 and roles[0] == roles[1]:  # 中文, and its own translation
        return 0
    if misfits == len(chinese) and "word" in roles:
        return len(roles) + misfits
    if len(roles) > 1 and _names_the_words(row, below):
        return len(roles) + 1
    if named == len(chinese) and _is_capitalised(row, below):
        return len(roles) + 1
    return len(roles) + misfits if named and len(roles) > 1 else 0
