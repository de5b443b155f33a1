"""How a list marks its numbering, headings and definitions, and numbered columns."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from hanzi_order.language.characters import HAN, characters_of, has_chinese
from hanzi_order.readers.column_names import Role, role_of
from hanzi_order.readers.lists.card_markup import shown_text
from hanzi_order.readers.lists.headings import Heading, heading, names_a_lesson
from hanzi_order.readers.lists.notation import LONGEST_WORD, LineParser

_NUMERALS = "[一二三四五六七八九十]{1,3}"
_CHINESE_NUMBERING = re.compile(rf"\s*{_NUMERALS}[、.．)）]\s*(?!{_NUMERALS}(?!\w))(?=\w)")
EXAMPLE = re.compile(r"\W*(?:例[句如]?|造句|e\.?g\.?|ex(?:ample)?)\s*[:：]", re.IGNORECASE)
_NUMBER = re.compile(rf"""(?<![^\s,;"|])[(（]?([0-9]{{1,5}})[.．、)）][\s,;"|]*(?=[{HAN}])""")
_LAST_NOTE = re.compile(r"(.+)[\s(（\[【]([^\W\d]\w*(?: \d+)?)[\s)）\]】]*")
_LABELLED = re.compile(r"[-*\s]*+([A-Za-zÀ-ÿ ]{3,20}): *(.+)")
_BARE = re.compile(rf"[\W\d]*[{HAN}][\W{HAN}]*$")
CEDICT = re.compile(r"(?m)^\S+ (\S+) \[\[?[^\]\n]*\]\]? (?:\{[^}\n]*\} )?/")


class ListLayout:
    """How a whole list is laid out, judged from a sample, since one line may be ambiguous."""

    def __init__(self, lines: Sequence[str]) -> None:
        chinese = [line for line in lines if has_chinese(line)]
        labels = [found[1] for line in lines if (found := _LABELLED.match(shown_text(line)))]
        # Labels recur, as the meanings of a reversed list, "year: 年", do not.
        self._has_labels = 0 < 2 * len(set(labels)) <= len(labels)
        self.without_notes = [n for n in lines if not (EXAMPLE.match(n) or self.labelled_note(n))]
        self.lessons_follow_words = 2 * sum(any(_own_lesson(n)) for n in chinese) > len(chinese)

        numbered = sum(1 for line in chinese if _CHINESE_NUMBERING.match(line))
        self._is_numbered_in_chinese = numbered > 1
        self._numerals_head_sections = 2 * numbered <= len(chinese)

        headings = list(filter(None, map(heading, lines)))
        headed = sum(has_chinese(each.rest) for each in headings)
        self._headings_hold_words = 2 * headed > sum(map(has_chinese, self.without_notes))
        # Among headings that begin with #, a line that ends in a colon is none.
        self._marks_headings = sum(line.startswith("#") for line in lines) > 1
        # Nor are those that each lesson has within it, such as "New words:".
        others = [each.title for each in headings if not names_a_lesson(each.title)]
        self._has_subheadings = len(set(others)) < len(others) < len(headings) - 1

    def labelled_note(self, line: str) -> tuple[Role, str] | None:
        """What a line says of the word above it, as "Meaning: hundred" does."""
        found = _LABELLED.match(shown_text(line)) if self._has_labels else None
        role = role_of(found[1]) if found else None
        return (role, found[2]) if found and role in ("reading", "meaning", "other") else None

    def bodies(self, lines: Sequence[str]) -> Iterator[str]:
        """What may be vocabulary in each line. A long heading is included, as it may be prose."""
        for line in lines:
            found = self._heading(line)
            if found is None:
                yield self._unnumbered(line)
            elif self._headings_hold_words or len(characters_of(found.rest)) > 2 * LONGEST_WORD:
                yield found.rest

    def split(self, line: str, parser: LineParser) -> tuple[str, str]:
        """The section that a line opens, if any, and the part that may be vocabulary."""
        if self.lessons_follow_words and any(own := _own_lesson(line)):
            return own
        found = self._heading(line)
        if found is None:
            return "", self._unnumbered(line)
        is_unmarked = self._marks_headings and line.rstrip().endswith(":") and line[0] != "#"
        if (self._has_subheadings or is_unmarked) and not names_a_lesson(found.title):
            return "", "" if self._has_subheadings else found.rest
        rest = parser.parse(found.rest)
        if self._headings_hold_words or (rest.kind == "words" and len(rest.words) > 1):
            return found.short_title or ("" if rest.words else found.title), found.rest
        return found.title, ""

    def _heading(self, line: str) -> Heading | None:
        numbering = _CHINESE_NUMBERING.match(line) if self._is_numbered_in_chinese else None
        if numbering and self._numerals_head_sections:
            return Heading(line.strip(), line[numbering.end() :])
        return None if EXAMPLE.match(line) else heading(line)

    def _unnumbered(self, line: str) -> str:
        if entry := CEDICT.match(line):
            return entry[1]
        numbering = _CHINESE_NUMBERING.match(line) if self._is_numbered_in_chinese else None
        return shown_text(line[numbering.end() :] if numbering else line)


def _own_lesson(line: str) -> tuple[str, str]:
    """The lesson that is named at the end of a word's line, as in 爱（一级）, and the rest."""
    found = _LAST_NOTE.fullmatch(line[:200])
    return (found[2], found[1]) if found and names_a_lesson(found[2]) else ("", "")


def with_glosses_beside(text: str, sample: Sequence[str]) -> str:
    """A list that gives its glosses on lines of their own, with each on its word's line."""
    kinds = "".join("w" if _BARE.match(n) else "g" if n[:1] < "⺀" else "?" for n in sample)
    if max(map(kinds.count, ("wg", "gw"))) < max(3, 0.8 * kinds.count("w"), len(kinds) / 6):
        return text
    lines, is_reversed = [""], kinds[0] == "g" and bool(_BARE.match(text.split()[-1]))
    for line in filter(None, map(str.strip, text.split("\n"))):
        is_next = has_chinese(lines[-1]) if is_reversed else line >= "⺀" or _BARE.match(line)
        opens = is_next or heading(line) or heading(lines[-1])
        lines.append(line if opens else f"{lines.pop()}\t{line}")
    return "\n".join(lines)


def has_numbered_columns(text: str) -> bool:
    numbers = [found for line in text[:4096].split("\n") if (found := _NUMBER.findall(line))]
    # The senses of a definition are numbered too, but from 1 in every line.
    goes_on = sum(
        len(above) > 1 and set(above).isdisjoint(below) for above, below in pairwise(numbers)
    )
    return 2 * goes_on >= len(numbers) > 1


def in_one_column(text: str) -> str:
    r"""One item a line, in the order of their numbers.

    >>> in_one_column("1. 山  3. 风\n2. 水  4. 雨").split("\n")
    ['1. 山', '2. 水', '3. 风', '4. 雨']
    """
    lines: list[str] = []
    filled = filter(None, (line.strip().lstrip('"| ') for line in text.split("\n")))
    for is_numbered, block in groupby(filled, key=lambda line: bool(_NUMBER.match(line))):
        if is_numbered:
            items = [item for line in block for item in _items(line)]
            is_one_series = len(dict(items)) == len(items)
            lines += (item for _, item in (sorted(items) if is_one_series else items))
        else:
            lines += block
    return "\n".join(lines)


def _items(line: str) -> Iterator[tuple[int, str]]:
    numbers = list(_NUMBER.finditer(line))
    ends = [*(number.start() for number in numbers[1:]), len(line)]
    for number, end in zip(numbers, ends, strict=True):
        yield int(number[1]), line[number.start() : end].strip()
