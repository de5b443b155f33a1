"""Which of a table's columns hold the words, and what is said about each."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress, groupby, pairwise

from hanzi_order.language.characters import has_chinese
from hanzi_order.limits import MAX_COLUMNS
from hanzi_order.readers.column_names import Role, role_of
from hanzi_order.readers.context import ALL, NONE, NoWordsError, ReadContext
from hanzi_order.readers.lists.glosses import gloss_columns, may_have_pinyin
from hanzi_order.readers.lists.headings import names_a_lesson
from hanzi_order.readers.lists.notation import plain_forms
from hanzi_order.readers.tables import counts
from hanzi_order.readers.tables.cells import WORDLIKE, CellReader
from hanzi_order.readers.tables.header import Row, filled
from hanzi_order.readers.tables.progress import YES_OR_NO, from_status
from hanzi_order.vocabulary import Guess

SAMPLE_ROWS, SCORED_ROWS = 1000, 200
_NAME_BONUS = {"word": 0.3, None: 0.0}
_WRONG_NAME = -0.6
_NEAR_ENOUGH = 0.15
_WORDS_A_TOPIC = 6  # at least, on average
_LESSON_CODE = re.compile(r"(?:[A-Z]{1,3}\d[-_ ]?)?[LU]\d{1,3}(?:[-_.]\w{1,3})?|\d\d?-\d\d?")
_LESSON_IN_ID = re.compile(r"(?i)((?:[a-z]+\d{1,2}[-_ ]?)?[LU]\d{1,3})(?:[-_.]\w+|[a-z]\d+)+")
_BETWEEN_TAGS = re.compile(r"; |(?<=\d) ?[,;，、] ?(?=\d)|(?<=[a-z\d]) (?=[a-z]+\d)")
_FILE_NAME = re.compile(r"\.[a-z]\w\w\]?$")
_BOOK = re.compile("(?i)book|volume|[册冊]|年[级級]")
_LESSON = re.compile("(?i)lesson|unit|[课課]")
_SIDES = ("front", "question", "正面", "问题", "問題")
_OUR_COLUMNS = frozenset({"parts", "meaning", "coverage"})


@dataclass(frozen=True)
class Column:
    index: int
    name: str
    """Its heading; empty where the table has none."""
    label: str
    """What an option calls it: its heading if no other has the same, or else its number."""
    role: Role | None
    sample: Sequence[str]

    @cached_property
    def has_ids(self) -> bool:
        """Whether each word has an id of its own that names its lesson, such as B1L01-I-01."""
        cells = list(filter(None, self.sample))
        return all(map(_LESSON_IN_ID.fullmatch, cells)) and len(set(cells)) > 0.7 * len(cells)

    @cached_property
    def repeats(self) -> bool:
        return any(above and above == below for above, below in pairwise(self.sample))

    @cached_property
    def lessons(self) -> list[str]:
        return list(map(self.lesson, self.sample))

    @cached_property
    def may_group(self) -> bool:
        """Whether words share its cells, as they share a lesson and do not share a meaning."""
        different = len(set(self.lessons))
        return different <= max(21, len(self.sample) / 2) or self.name.lower() == "lesson"

    def lesson(self, cell: str) -> str:
        """Of several lessons or tags, as in "2, 5" or "noun; HSK 1", the first that names one."""
        if self.has_ids and (found := _LESSON_IN_ID.fullmatch(cell)):
            return found[1]
        first, *others = _BETWEEN_TAGS.split(cell)
        return next(filter(names_a_lesson, (first, *others)), first) if others else cell

    def title(self, cell: str) -> str:
        """A bare number is named after its column: "lesson 1" under "lesson_no"."""
        lesson = self.lesson(cell if has_chinese(cell) else plain_forms(cell)) or cell
        name = re.sub(r"(?i)^#|[_ ](?:no\.?|nr\.?|num|number|id|#)$", "", self.name) or "Level"
        return f"{name} {lesson}" if lesson[0].isdecimal() and not has_chinese(lesson) else lesson

    def is_numeric(self) -> bool:
        return 2 * sum(map(counts.is_number, self.sample)) > filled(self.sample)


class Columns:
    """Guesses at each column from the first rows of data, which the user's options overrule."""

    def __init__(
        self, header: Row, rows: Sequence[Row], context: ReadContext, of_cards: bool = False
    ) -> None:
        self._context, cells = context, CellReader(context)
        self.every = every = _columns(header, [row for row in rows if filled(row) > 1] or rows)
        self.guesses: list[Guess] = []
        scores = [cells.score(column.sample[:SCORED_ROWS]) for column in every]
        self.chinese = [column for column in every if scores[column.index]]
        if not self.chinese:
            raise NoWordsError(context.name)
        best = _best(self.chinese, scores)
        blocks = [best] if of_cards else _blocks(every, scores, best, cells)
        self.words = self._words(blocks)
        """Several where a table is set in blocks side by side, or is just a grid of words."""
        first, *more = self.words
        self.score = scores[first.index]
        """How much the column of words is like words."""
        apart = all(right.index - left.index > 1 for left, right in pairwise(blocks))
        self.in_blocks = self.words == blocks and apart
        """Whether each column of words has its own count, status and gloss beside it."""

        others = [column for column in every if column not in self.words and any(column.sample)]
        numeric = [column for column in others if column.is_numeric() or column.role == "count"]
        # A plan that was exported from here has the dictionary's glosses and frequencies.
        is_ours = _OUR_COLUMNS.issubset(column.name.lower() for column in every)
        levels = next((each for each in numeric if _are_levels(each, first, context)), None)
        status = _status(others)
        lesson = _lesson([each for each in others if each is not status]) or levels
        countable = [] if is_ours else [c for c in numeric if c not in (lesson, levels, status)]
        fit = [c for c in numeric if c.role or not counts.are_rows(counts.numbers_in(c.sample))]
        self.count = self._chosen("count_column", _count(first, countable, context), fit)
        self.status = self._chosen("status_column", status, others)
        self.lesson = self._chosen("lesson_column", lesson, [c for c in others if c.may_group])
        books = (each for each in others if each.role == "lesson" and _BOOK.search(each.name))
        book = [each for each in books if each is not self.lesson][:1]
        self.lessons = [*book, self.lesson] if self.lesson else []
        """The columns that name a word's lesson, as each book may number its own afresh."""

        texts = [each for each in others if each not in (*numeric, status, lesson)]
        end = 0 if is_ours else more[0].index * self.in_blocks if more else len(every)
        own = [each for each in texts if each.index < end]
        found = gloss_columns([c.name for c in own], [c.sample for c in own], first.sample)
        reading, meaning = (None if index is None else own[index] for index in found)
        self.reading = self._chosen("reading_column", reading, texts)
        self.meaning = self._chosen("meaning_column", meaning, texts)
        # A list may be sorted longest first.
        self.of_sentences = cells.are_sentences(first.sample[:: len(rows) // SCORED_ROWS + 1])
        self.has_pinyin = may_have_pinyin((self.meaning or first).sample)
        is_glossed = bool(self.reading and self.meaning)
        with_chinese = [column for column in others if any(map(has_chinese, column.sample))]
        self.unread = [
            (c, cells.doubt_about(c.name, c.sample, first.sample, is_glossed)) for c in with_chinese
        ]
        """The other columns with Chinese, and the doubt about leaving each out."""

    def _words(self, guessed: list[Column]) -> list[Column]:
        wanted, extra = self._context.options.column, [ALL] if self.chinese[1:] else []
        if wanted is not None and wanted.lower() != ALL:
            guessed = [self._named(wanted, extra)]
        elif wanted is not None and not guessed[1:]:
            guessed = self.chinese
        label = ALL if guessed[1:] else guessed[0].label
        self._record("column", label, [*(column.label for column in self.chinese), *extra])
        return guessed

    def _chosen(self, option: str, column: Column | None, fit: Sequence[Column]) -> Column | None:
        if (wanted := getattr(self._context.options, option)) is not None:
            column = None if wanted.lower() == NONE else self._named(wanted, [NONE])
        if fit or column:
            self._record(option, column.label if column else NONE, [NONE, *(c.label for c in fit)])
        return column

    def _named(self, wanted: str, extra: Sequence[str]) -> Column:
        numbered = {str(column.index + 1): column for column in self.every}
        named = {column.label: column for column in self.every}
        choices = [*named, *extra]
        return numbered.get(wanted) or named[self._context.choose("column", wanted, choices)]

    def _record(self, option: str, chosen: str, choices: Sequence[str]) -> None:
        self.guesses.append(Guess(option, (chosen,), tuple(dict.fromkeys([*choices, chosen]))))


def _columns(header: Row, rows: Sequence[Row]) -> list[Column]:
    width = min(max(map(len, [header, *rows])), MAX_COLUMNS)
    names = [*header[:width], *[""] * (width - len(header))]
    uses = Counter(name.casefold() for name in (*names, "", NONE, ALL))
    columns = []
    for index, name in enumerate(names):
        label = name if uses[name.casefold()] == 1 and not name.isdecimal() else str(index + 1)
        sample = [row[index] if index < len(row) else "" for row in rows]
        columns.append(Column(index, name, label, role_of(name), sample))
    return columns


def _best(columns: Sequence[Column], scores: Sequence[float]) -> Column:
    """The column of headwords: the first that is about as good as any, by heading and content."""
    ranks = [scores[each.index] + _NAME_BONUS.get(each.role, _WRONG_NAME) for each in columns]
    top = max(ranks)
    return next(
        column
        for column, rank in zip(columns, ranks, strict=True)
        if top - rank <= _NEAR_ENOUGH * (3 if column.role == "word" else 1)
    )


def _blocks(
    columns: Sequence[Column], scores: Sequence[float], best: Column, cells: CellReader
) -> list[Column]:
    """The column of words in each of the blocks that stand side by side."""
    if scores[best.index] < WORDLIKE:
        return [best]
    used = [column for column in columns if any(column.sample)]
    chinese = [c for c in used if 10 * sum(map(has_chinese, c.sample)) > filled(c.sample)]
    others = [c for c in chinese if cells.has_other_words(c.sample, best.sample)]
    with_words = [column for column in used if column is best or column in others]
    if best.name:
        # Each column of a grid may be headed by its lesson or topic.
        is_grid = all(c.role in (None, "lesson") and c.name.lower() not in _SIDES for c in used)
        is_grid &= with_words == used
        return used if is_grid else [column for column in columns if column.name == best.name]
    kinds = ["words" if column in with_words else bool(scores[column.index]) for column in used]
    for period in range(1, len(used) // 2 + 1):
        if kinds == kinds[:period] * (len(used) // period) and kinds[:period].count("words") == 1:
            return with_words
    return with_words if all(kinds) else [best]


def _are_levels(column: Column, words: Column, context: ReadContext) -> bool:
    numbers = [] if column.name else counts.numbers_in(column.sample)
    # A few row numbers can match by chance.
    could_be_rows = len(numbers) < 10 and (column.index < words.index or counts.are_rows(numbers))
    may_be_levels = bool(numbers) and not could_be_rows
    return may_be_levels and counts.are_levels(words.sample, column.sample, context.lexicon)


def _count(words: Column, numeric: Sequence[Column], context: ReadContext) -> Column | None:
    for column in sorted(numeric, key=lambda column: (column.role != "count", not column.role)):
        numbers = counts.numbers_in(column.sample) or [1]
        if 2 * numbers.count(0) > max(len(numbers), 10):  # how often a program has asked each word
            continue
        if column.role == "count":
            return column
        if not (is_likely := column.role == "frequency"):
            # Under a heading that is not understood, counts show by the list being sorted by them.
            falls = numbers == sorted(numbers)[::-1] and numbers[0] >= max(10, 3 * numbers[-1])
            is_likely = (falls and not column.role) or not column.name
            is_likely &= 2 * len(numbers) > len(column.sample)
            is_likely &= counts.could_be_counts(numbers, before_words=column.index < words.index)
        if (is_likely or not column.name) and not counts.are_rows(numbers):
            trend = counts.trend(words.sample, column.sample, context.lexicon)
            if trend == "counts" or (is_likely and trend != "ranks"):
                return column
    return None


def _status(columns: Sequence[Column]) -> Column | None:
    for column in sorted(columns, key=lambda column: column.role != "status"):
        cells = [cell for cell in column.sample if cell]
        stated = sum(from_status(cell) is not None for cell in cells)
        if column.role in ("status", "interval") and (stated or any(c[0].isdigit() for c in cells)):
            return column
        # Glosses such as "strong" and "new" look like a status, but don't repeat.
        varies = len(set(cells)) < len(cells) and not set(cells) <= {"-", "n", "x"}
        # Under a heading that is not understood, a yes may answer anything.
        is_plain = not column.name or not (column.role or any(map(YES_OR_NO.fullmatch, cells)))
        if is_plain and varies and stated == len(cells):
            return column
    return None


def _lesson(columns: Sequence[Column]) -> Column | None:
    """One level or book for many words says less than the lessons within it."""

    def rank(column: Column) -> tuple[bool, ...]:
        is_one = len(set(column.lessons) - {""}) < 2
        is_book, is_lesson = (bool(each.search(column.name)) for each in (_BOOK, _LESSON))
        return is_one, is_book, column.role != "lesson", not is_lesson

    return min(filter(_has_lessons, columns), key=rank, default=None)


def _has_lessons(column: Column) -> bool:
    """Whether it is headed so, or holds lessons' names, or codes or topics each in one run."""
    cells = list(compress(column.lessons, column.sample))
    runs, different = [cell for cell, _ in groupby(cells)], len(set(cells))
    if not column.may_group or _FILE_NAME.search(cells[0]):
        return False
    is_in_runs = column.role == "lesson" or len(runs) == different
    if column.has_ids or all(map(_LESSON_CODE.fullmatch, cells)):
        # Codes that never repeat number the words.
        return is_in_runs and different < max(len(cells), 4 * bool(column.role))
    are_tags = column.role is None or different < len(cells)
    if column.role == "lesson" or (are_tags and all(map(names_a_lesson, cells))):
        return True
    is_merged = column.index == 0 and bool(column.sample[0])  # Each topic is named only once.
    if column.role or different > len(column.sample if is_merged else cells) / _WORDS_A_TOPIC:
        return False
    if column.is_numeric():  # Its first level may be longer than the sample.
        is_long = different > 1 or len(cells) > 0.9 * SAMPLE_ROWS
        return is_long and runs == [str(n + 1) for n in range(different)]
    return is_in_runs and different > 1 and not YES_OR_NO.fullmatch(cells[0])
