"""How a list marks its numbering, headings and notes."""

import re
from collections.abc import Sequence

from hanzi_order.language.characters import has_chinese
from hanzi_order.readers.column_names import Role, role_of
from hanzi_order.readers.lists.card_markup import shown_text
from hanzi_order.readers.lists.headings import Heading, heading, names_a_lesson
from hanzi_order.readers.lists.notation import LineParser

_NUMERALS = "[一二三四五六七八九十]{1,3}"
_CHINESE_NUMBERING = re.compile(rf"\s*{_NUMERALS}[、.．)）]\s*(?!{_NUMERALS}(?!\w))(?=\w)")
EXAMPLE = re.compile(r"\W*(?:例[句如]?|造句|e\.?g\.?|ex(?:ample)?)\s*[:：]", re.IGNORECASE)
_LAST_NOTE = re.compile(r"(.+)[\s(（\[【]([^\W\d]\w*(?: \d+)?)[\s)）\]】]*")
_LABELLED = re.compile(r"[-*\s]*+([A-Za-zÀ-ÿ ]{3,20}): *(.+)")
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
        self._numerals_head_sections = 1 < numbered <= len(chinese) / 2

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
        if self._numerals_head_sections and (numbering := _CHINESE_NUMBERING.match(line)):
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
