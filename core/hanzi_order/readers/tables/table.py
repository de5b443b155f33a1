"""Rows of cells, from a text or a workbook, to vocabulary. The first rows decide the layout."""

from collections.abc import Iterable, Sequence
from itertools import chain, islice

from hanzi_order.errors import InputError
from hanzi_order.readers.account import BESIDE_A_WORD, EXPECTED, HEADING, LIKELY, UNLIKELY
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.japanese import are_japanese_words, has_kana
from hanzi_order.readers.lists.builder import VocabularyBuilder, quoted, why_no_words
from hanzi_order.readers.lists.glosses import with_glosses
from hanzi_order.readers.lists.headings import heading, is_title, names_a_lesson
from hanzi_order.readers.lists.notation import LONGEST_WORD, is_plain_word
from hanzi_order.readers.lists.spellings import other_forms
from hanzi_order.readers.tables import counts
from hanzi_order.readers.tables.cells import CellReader
from hanzi_order.readers.tables.columns import SAMPLE_ROWS, Column, Columns
from hanzi_order.readers.tables.header import Row, filled, find_header
from hanzi_order.readers.tables.progress import StatusColumn
from hanzi_order.vocabulary import Vocabulary

NumberedRow = tuple[int, Row]

_TOTALS = frozenset({"合计", "合計", "总计", "總計", "总数", "總數", "共计", "共計"})


class Table:
    """A table whose layout is known, and whose rows are yet to be read.

    One in which no column has Chinese raises `NoWordsError`.
    """

    def __init__(self, rows: Iterable[NumberedRow], context: ReadContext) -> None:
        self._context, self.cells = context, CellReader(context)
        remaining = ((n, cells) for n, row in rows if any(cells := list(map(str.strip, row))))
        sample = list(islice(remaining, SAMPLE_ROWS))
        first = [row for _, row in sample]
        at = find_header(first)
        self._preamble = first[: at or 0]
        self.header: Row = () if at is None else first[at]
        start = 0 if at is None else at + 1
        self._rows = chain(sample[start:], remaining)
        data = [r for r in first[start:] if r != self.header and not r[0].startswith(("# ", "//"))]
        self._is_wide = 2 * sum(filled(row) > 1 for row in data) >= len(data)
        self.columns = Columns(self.header, data, context)
        count, status = self.columns.count, self.columns.status
        self._decimal_mark = counts.decimal_mark(count.sample) if count else None
        self._days = context.options.learned_after if status and status.role == "interval" else None
        self._status = status and StatusColumn(status.name, status.sample, self._days)
        self._total: float = 0
        self._started = bool(self.header)
        self._place = [""] * len(self.columns.lessons)
        self._titles: dict[int, str] = {}
        self._above: Row = [""]
        self._is_japanese = are_japanese_words(self.columns.words[0].sample)

    def read(self, builder: VocabularyBuilder, section: str = "", length: int = 0) -> None:
        """Words go into `section` until the table names one. `length` is in rows, if known."""
        self._builder, self._section = builder, section
        for guess in self.columns.guesses:
            builder.guess(guess.option, guess.chosen, guess.choices)
        if self._days:
            builder.guess("learned_after", [str(self._days)], ())
        self._context.account.note("".join(self.header), HEADING)
        for row in self._preamble:
            self._take_remark(row, "above the header")
        blanks = [""] * 2 * len(self.columns.every)
        for number, row in self._rows:
            if length and number % 10_000 == 0:
                self._context.report(number / length)
            if self._is_remark(row):
                self._take_remark(row, "a title or comment")
            elif self._is_japanese and any(map(has_kana, row)):
                self._skip(number, " ".join(row), "Japanese")
            elif not _repeats(self.header, row):
                self._take(number, self._completed([*row, *blanks]))

    def _skip(self, number: int, text: str, reason: str, doubt: float = LIKELY) -> None:
        self._builder.skip(text, reason, doubt, f"row {number}: {{}}")

    def _is_remark(self, row: Row) -> bool:
        text = row[0] or next(filter(None, row))
        if (is_marked := text.startswith(("# ", "//"))) or len(row) - row.count("") > 1:
            return is_marked
        found = heading(text)
        if found or self._builder.is_heading(text, "") or is_title(text, first=not self._started):
            return True
        if not self._is_wide or self.columns.of_sentences:
            return False
        line = self.cells.parse(text)
        if line.kind == "sentence" or any(map(str.isdecimal, text[:-1])):
            return True
        opens = not self._started and len(text) >= LONGEST_WORD
        return opens and not all(map(self.cells.parser.is_word, line.words))

    def _take_remark(self, row: Row, reason: str) -> None:
        text = " ".join(filter(None, row))
        found = heading(text)
        # Above a header, a line that starts with # is a comment; elsewhere, a heading.
        is_lesson = found and names_a_lesson(found.title) and not self.columns.lessons
        is_comment = row in self._preamble and not (is_lesson or text.startswith("##"))
        title = found.title if found and not is_comment else ""
        if self._builder.is_heading(text, title):
            self._section = title or text
            self._builder.begin(self._section, len(text) - len(text.lstrip("#")))
        else:
            is_prose = self.cells.parse(text).kind == "sentence" or filled(row) > 2
            doubt = LIKELY if is_prose and not found else UNLIKELY
            self._builder.skip(text.lstrip("# "), reason, doubt)
            self._builder.may_begin(text)

    def _completed(self, row: Row) -> Row:
        """Below a numbered word, a row with no number, word or reading gives a further sense."""
        word, reading = self.columns.words[0], self.columns.reading or self.columns.words[0]
        if row[0] or row[word.index] or row[reading.index] or any(map(is_plain_word, row)):
            self._above = row
        elif counts.is_number(self._above[0]) and self.columns.meaning and not self.columns.count:
            return [own or above for own, above in zip(row, self._above, strict=False)]
        return row

    def _take(self, number: int, row: Row) -> None:
        """The row is padded, so that each column has a cell in it."""
        columns = self.columns
        if columns.lessons and (place := [row[n.index] for n in columns.lessons]) != self._place:
            self._enter(place, row[columns.words[0].index])
        found, account = False, self._context.account
        for column, doubt in columns.unread:
            if not (cell := row[column.index]).isascii():
                account.note(cell, f"in column {column.label}", doubt)
        for column in columns.words:
            cell = row[column.index]
            words = self.cells.words(cell, of_sentences=columns.of_sentences)
            own = cell if words else ""
            if not words and columns.meaning and not columns.words[1:]:
                words = self.cells.turned_round(cell, row[columns.meaning.index])
            if words:
                if len(columns.words) > 1 and column.name and names_a_lesson(column.name):
                    self._section = column.name
                found = self._started = True
                if cell != words[0]:
                    account.note(cell, BESIDE_A_WORD)
                self._add(words, own, number, row, column.index - columns.words[0].index)
            elif cell and len(columns.words) > 1:
                found = True
                self._builder.skip(cell, why_no_words(cell))
        if not found:
            if filled(row) == 1:
                self._builder.may_begin(row[0] or row[columns.words[0].index])
            reason = why_no_words(row[columns.words[0].index])
            self._skip(number, " ".join(row), f"{reason} in the column of words")

    def _enter(self, place: list[str], word: str) -> None:
        """A lesson may be named in every row, or once in a cell that is merged down its rows."""
        for column, cell in zip(self.columns.lessons, place, strict=True):
            if cell or column.repeats:
                self._titles[column.index] = cell and column.title(cell)
        self._place, self._section = place, ", ".join(filter(None, self._titles.values()))
        if self._section and not word:  # a week of review
            self._builder.begin(self._section)

    def _add(self, words: Sequence[str], own: str, number: int, row: Row, shift: int) -> None:
        """`own` is the words' cell, and `shift` how far its block stands from the first."""
        columns = self.columns
        block = row[shift:] if shift and columns.in_blocks else row
        count = self._count(columns.count, number, block) if columns.count else None
        if words[0] in _TOTALS and count and count == self._total:
            self._skip(number, " ".join(row), "a total", EXPECTED)
            return
        self._total += count or 0
        knowledge = self._knowledge(number, block[columns.status.index]) if columns.status else None
        reading = block[columns.reading.index] if columns.reading else ""
        meaning = block[columns.meaning.index] if columns.meaning else ""
        for word, gloss in with_glosses(words, own, reading, meaning, columns.has_pinyin):
            self._builder.add(word, [self._section], count, knowledge, gloss)
        if self._context.options.column is None and (columns.unread or own != words[0]):
            cells = [own, *(row[column.index] for column, _ in columns.unread)]
            self._builder.other_script |= other_forms(words, cells, self._context.lexicon)

    def _count(self, column: Column, number: int, row: Row) -> float | None:
        cell = row[column.index]
        if column.index + 1 == len(self.header) and row[len(self.header)].isdecimal():
            cell = f"{cell},{row[len(self.header)]}"
            raise self._bad_count(number, cell, "spills into the next column. Drop its comma")
        try:
            count = counts.parse_number(cell, self._decimal_mark)
        except counts.AmbiguousNumberError:
            fault = f"can be read in two ways. Write {cell.replace('.', '')} or {cell}0"
            raise self._bad_count(number, cell, fault) from None
        if count is None and cell:
            self._skip(number, cell, "not a count; the word is kept without one", EXPECTED)
        if count is not None and count < 0:
            raise self._bad_count(number, cell, "is negative. Correct it")
        return count

    def _bad_count(self, number: int, cell: str, fault: str) -> InputError:
        return InputError(
            f"{self._context.name}, row {number}: the count “{quoted(cell)}” {fault}, "
            "or set the column of counts to none."
        )

    def _knowledge(self, number: int, cell: str) -> float:
        knowledge = self._status.knowledge(cell) if self._status else None
        if knowledge is None:
            self._skip(number, cell, "not a status; the word is kept as unknown", EXPECTED)
        return knowledge or 0.0


def _repeats(header: Row, row: Row) -> bool:
    """A header that is printed again on each page may fall into other cells there."""
    if len(header) < 2 or not row[0].startswith(header[0]):
        return row == header
    return "".join(row).replace(" ", "").startswith("".join(header).replace(" ", ""))


def read_table(rows: Iterable[NumberedRow], context: ReadContext, length: int = 0) -> Vocabulary:
    table, builder = Table(rows, context), VocabularyBuilder(context)
    table.read(builder, length=length)
    lesson = table.columns.lesson
    return builder.vocabulary(has_headings=not lesson, is_sorted=bool(lesson))
