"""Counts as spreadsheets in any locale write them, and whether a column of numbers is counts."""

import math
import re
from collections.abc import Sequence
from itertools import combinations, pairwise

from hanzi_order.language.editions import EDITIONS
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.readers.lists.notation import plain_forms
from hanzi_order.readers.tables.decimals import values_of

_NUMBER = re.compile(r"[-+−]?[0-9., '’\u2009\u202f]{0,24}[0-9]\.?(?:[eE][-+]?[0-9]{1,2})?")
_UNITS = re.compile(r"^[x×'=\"]+|[x×次%\"]$|_")
_TOO_LARGE = 1e15
_COMPARED_WORDS = 60


class AmbiguousNumberError(ValueError):
    """1.234 in a column that nowhere shows whether a point marks decimals or thousands."""


def _bare(cell: str) -> str:
    return _UNITS.sub("", plain_forms(cell[:64]).strip())


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(_bare(cell)) is not None


def decimal_mark(column: Sequence[str]) -> str | None:
    """The decimal mark that some cell of a column gives away."""
    found = (values_of(_bare(cell)) for cell in column if not cell.isdecimal())
    # Where most numbers are whole and none has four digits, 1.146 is a thousand and more.
    whole = [cell for cell in column if cell.isdecimal()]
    is_grouped = len(whole) > max(10, len(column) / 2) and max(map(len, whole)) == 3
    otherwise = "," if is_grouped and "," not in "".join(column) else None
    return next((min(values) for values in found if len(values) == 1), otherwise)


def parse_number(cell: str, mark: str | None = None) -> float | None:
    """A cell's number, or None if it holds none.

    >>> parse_number("1,200"), parse_number("1.200,5", ","), parse_number("many")
    (1200, 1200.5, None)
    """
    if cell.isdecimal() and len(cell) < 10:
        return int(cell)
    values = values_of(_bare(cell))
    if mark is None and "." in cell and len(set(values.values())) > 1:
        raise AmbiguousNumberError(cell)
    number = values.get(mark or ("." if "." in values else ","))
    if number is None or abs(number) >= _TOO_LARGE:
        return None
    return int(number) if number.is_integer() else number


def numbers_in(column: Sequence[str]) -> list[float]:
    mark = decimal_mark(column) or "."
    return [number for cell in column if (number := parse_number(cell, mark)) is not None]


def are_rows(numbers: Sequence[float]) -> bool:
    """Whether numbers count off rows: a whole run in any order, or mostly rising by one."""
    is_run = len(set(numbers)) == len(numbers) > 3 and max(numbers) - min(numbers) < len(numbers)
    return is_run or sum(b - a == 1 for a, b in pairwise(numbers)) > max(2, 0.7 * len(numbers))


def could_be_counts(numbers: Sequence[float], *, before_words: bool) -> bool:
    """Whether an unnamed column is counts, and not lessons, ranks, years or timestamps."""
    falling = list(numbers) == sorted(numbers, reverse=True) and numbers[0] > numbers[-1]
    creeps = sum(b - a in (0, 1) for a, b in pairwise(numbers)) >= 0.8 * (len(numbers) - 1) > 0
    return not (
        (creeps and not falling and numbers[0] < max(10, 3 * numbers[-1]))  # Counts have ties too.
        or (len(numbers) > 9 and all(a < b for a, b in pairwise(numbers)))
        or (before_words and not falling)
        or all(1900 <= number <= 2100 for number in numbers)
        or all(36_000 <= number <= 55_000 for number in numbers)  # Excel's dates
        or not 0 <= min(numbers) <= 1e9
    )


def trend(words: Sequence[str], cells: Sequence[str], lexicon: Lexicon) -> str | None:
    """Numbers are "counts" if they are larger for commoner words, and "ranks" if smaller."""
    numbered = [
        (word, number)
        for word, cell in zip(words, cells, strict=True)
        if (number := parse_number(cell, ".")) and number == int(number)
    ]
    sample = numbered[:: len(numbered) // _COMPARED_WORDS + 1]
    if (different := len({number for _, number in sample})) < 5:
        return None
    shares = lexicon.frequencies("spoken", "words", "simplified")
    points = [(shares.get(lexicon.convert(word, "simplified"), 0), n) for word, n in sample]
    signs = [(a - b) * (m - n) for (a, m), (b, n) in combinations(points, 2)]
    # Kendall's tau, and its standard deviation where the two are unrelated.
    tau = sum((sign < 0) - (sign > 0) for sign in signs) / len(signs)
    deviation = math.sqrt((2 * len(points) + 5) / (9 * len(signs)))
    if abs(tau) <= max(0.4, 2.3 * deviation):
        return None
    # Counts repeat, and ranks hardly do.
    return "counts" if tau < 0 else "ranks" if different >= 0.8 * len(sample) else None


def are_levels(words: Sequence[str], cells: Sequence[str], lexicon: Lexicon) -> bool:
    """Whether the cells beside the words are mostly their HSK levels."""
    pairs = [pair for pair in zip(words, cells, strict=True) if pair[1] in tuple("123456789")]
    if len(pairs) <= max(1, 0.9 * len(words)):
        return False
    stated = {(lexicon.convert(word, "simplified"), min(int(cell), 7)) for word, cell in pairs}
    for edition in EDITIONS:
        levels = lexicon.hsk(edition, "simplified")
        listed = {(word, level) for level, level_words in levels.items() for word in level_words}
        if len(stated & listed) >= 0.7 * len(stated):
            return True
    return False
