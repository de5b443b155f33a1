"""Tables in text: CSV, TSV, Markdown, and lines of a word and its count."""

import csv
import io
import re
from collections import Counter, deque
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, pairwise, starmap

from hanzi_order.language.characters import characters_of, has_chinese
from hanzi_order.readers.column_names import role_of
from hanzi_order.readers.context import NoWordsError, ReadContext
from hanzi_order.readers.lists import word_list
from hanzi_order.readers.lists.headings import heading
from hanzi_order.readers.lists.list_layout import CEDICT
from hanzi_order.readers.lists.reflow import has_numbered_columns
from hanzi_order.readers.options import ReadOptions
from hanzi_order.readers.tables.cells import WORDLIKE
from hanzi_order.readers.tables.columns import Column
from hanzi_order.readers.tables.counts import is_number
from hanzi_order.readers.tables.header import filled, find_header
from hanzi_order.readers.tables.table import NumberedRow, Table, read_table
from hanzi_order.vocabulary import Vocabulary

_SPACES = " "
_DELIMITERS = ("\t", ",", ";", "|", "，", "；")
_UNUSUAL = ("~", "^", "@", "#", "$", "\\")
_ALSO_IN_TEXT = "-./=_*+"
_UNITS = ("单元", "單元", "课文", "課文")
_SAMPLE_LENGTH = 1 << 15
_SAMPLE_ROWS = 100
_GAP = re.compile(r"(?:[\s：=、]|(?<![ln]u):|[(（](?=\d)|(?<=\d)[)）])+")
# A thousands mark, and the bar between two scripts in a dictionary's gloss, as in "CL:個|个".
_NO_DELIMITER = re.compile(
    r"(?<=\d),(?=\d{3})|, CL:\S*|[a-zA-Z\]][:, ]+[^\0-\x7f]+\|(?=[^\0-\x7f])"
)
_RULE = re.compile(r'[-:| +]+|"?sep=.*|```.*')  # or Excel's note, or a chat's code fence


def recognise(text: str, context: ReadContext) -> bool:
    """Whether the lines fall into columns, of which one is words or the header names several."""
    is_list = has_numbered_columns(text) or CEDICT.search(text, 0, _SAMPLE_LENGTH)
    delimiter = None if is_list else _delimiter(text)
    if delimiter is None:
        return False
    try:
        table = Table(rows := _sample(text, delimiter), replace(context, options=ReadOptions()))
    except NoWordsError:
        return False
    if sum(role_of(name) is not None for name in table.header) > 1:
        return True
    words = table.columns.words
    if table.header and len({column.name for column in words}) > 1:
        return True
    if len(words) > 1 and not table.columns.count and delimiter != "\t":
        return False
    said = ["".join(row[words[0].index + 1 :]) for _, row in rows]
    if len(set(words[0].sample)) <= 0.7 * len(words[0].sample) and table.cells.are_sentences(said):
        return False  # A few speakers, each time beside what they say.
    chinese = [[runs for cell in row if (runs := "".join(characters_of(cell)))] for _, row in rows]
    if table.columns.score < WORDLIKE:  # Sentences are running text, unless each is said twice.
        pairs = (pair for row in chinese for pair in pairwise(row))
        return 2 * sum(starmap(context.parser.are_same_word, pairs)) > len(rows)
    more = (table.columns.count, table.columns.status, table.columns.lesson)
    is_filled = any(column and 2 * filled(column.sample) > len(column.sample) for column in more)
    if delimiter in ("\t", *_UNUSUAL) or is_filled:
        return True
    if delimiter == _SPACES or (not table.header and _is_prose(text, words[0], context)):
        return False
    # Lines of "word, gloss" are read better as a list, which needs no column to be kept to.
    has_more = 2 * sum(len(row) > 1 for row in chinese) >= len(rows)
    has_more |= len({len(row) for _, row in rows}) == 1 < len(rows[0][1]) - 1
    return bool(table.header) or filled(rows[0][1]) == 1 or '"' in text or has_more


def read(text: str, context: ReadContext) -> Vocabulary:
    return read_table(split_rows(text, _delimiter(text) or "\t"), context, text.count("\n") + 1)


def split_rows(text: str, delimiter: str) -> Iterator[NumberedRow]:
    """Each row with its line number. A stray quote mark never swallows the lines after it."""
    if delimiter == _SPACES:
        for number, line in enumerate(text.split("\n"), 1):
            row = _GAP.split(line.strip())
            # "单元 5" is a word and its number, unless other lines count units too.
            is_heading = heading(line) and not (row[0] in _UNITS and text.count(row[0]) == 1)
            yield number, [line] if is_heading else row
    elif '"' in text and _is_well_quoted(text, delimiter):
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        yield from ((reader.line_num, row) for row in reader)
    else:
        for number, line in enumerate(text.split("\n"), 1):
            if line.count('"') > 1 and len(line) <= csv.field_size_limit():
                yield number, next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            elif not _RULE.fullmatch(line):
                yield number, line.split(delimiter)


def _is_well_quoted(text: str, delimiter: str) -> bool:
    """Letters that were typed after a closing quote do no harm."""
    lines = io.StringIO(re.sub(f'(?<=[^{delimiter}\\s"])"\\w+', '"', text))
    try:
        deque(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True), maxlen=0)
    except csv.Error:
        return False
    return True


def _sample(text: str, delimiter: str) -> list[NumberedRow]:
    head = text[:_SAMPLE_LENGTH].rpartition("\n")[0] if len(text) > _SAMPLE_LENGTH else text
    stripped = ((n, [cell.strip() for cell in row]) for n, row in split_rows(head, delimiter))
    return list(islice((each for each in stripped if any(each[1])), _SAMPLE_ROWS))


def _delimiter(text: str) -> str | None:
    head = _NO_DELIMITER.sub("", text[:_SAMPLE_LENGTH])
    lines = list(filter(None, head.split("\n")[:_SAMPLE_ROWS]))
    for mark in _UNUSUAL if lines[2:] and "\t" not in head else ():
        # Such a mark parts columns only if every line has it, and as often.
        if lines[0].count(mark) > 1 and len({line.count(mark) for line in lines}) == 1:
            return mark
    fits = {mark: _fit(text, mark) for mark in _DELIMITERS if mark in head}
    if any(fits.values()):
        return max(fits, key=fits.__getitem__)
    # A mark that glosses use too must come often, and leave the word alone in a column.
    rare = (m for m in _ALSO_IN_TEXT if head.count(m) > 2 * head.count("\n") > 8)
    return _SPACES if _fit(text, _SPACES) else next((m for m in rare if _fit(text, m) > 1), None)


def _fit(text: str, delimiter: str) -> float:
    """How well a delimiter explains the lines; 0 for not at all. A header says the most."""
    rows = [row for _, row in _sample(text, delimiter)]
    at = find_header(rows)
    header = () if at is None else rows[at]
    named = sum(role_of(name) is not None for name in header) if filled(header) > 1 else 0
    data = [
        row
        for row in rows[0 if at is None else at + 1 :]
        if any(map(has_chinese, row)) and not (filled(row) == 1 and heading(max(row, key=len)))
    ]
    wide = [row for row in data if len(row) > 1]
    if not wide or (len(data) == 1 and not named and len(wide[0]) > 2 and delimiter != "\t"):
        return 0
    evenness = Counter(map(len, wide)).most_common(1)[0][1] / len(data)
    if named > 1 and evenness > (0.8 if delimiter == _SPACES else 0.4):
        return 2 + named + evenness
    if delimiter == _SPACES:
        return 0.5 * (evenness > 0.6 and 2 * sum(any(map(is_number, r)) for r in wide) > len(data))
    # Tabs are typed only to make columns, while a gloss may hold commas.
    share = len(wide) / len(data)
    if delimiter == "\t":
        return 1 + share if share >= 0.5 else 0
    # In "猫;3,5" either mark makes even columns, but only one leaves the word on its own.
    alone = sum(any(cell.isalpha() and has_chinese(cell) for cell in row) for row in wide)
    # The Chinese keeps to its columns, as it doesn't in "猫 cat, 狗 dog".
    mixed = sum(sum(has_chinese(c) and bool(re.search(" [a-z]", c)) for c in r) > 1 for r in wide)
    return evenness + 0.1 * alone / len(wide) if evenness >= 0.6 and 2 * mixed < len(wide) else 0


def _is_prose(text: str, words: Column, context: ReadContext) -> bool:
    """Whether the commas are a sentence's: "今天,我去了学校。" has a word and a clause too."""
    bare = sum(cell.isalpha() and context.parser.is_word(cell) for cell in words.sample)
    has_examples = words.index > 0 or len(set(words.sample)) > 10
    is_listed = has_examples and bare > max(1, 0.8 * len(words.sample))
    return not (is_listed or word_list.recognise(text, context))
