"""A list as people type it, and how it is told from running text."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from hanzi_order.language.characters import characters_of, has_chinese
from hanzi_order.readers.card_markup import shown_text
from hanzi_order.readers.cells import why_no_words
from hanzi_order.readers.collector import Collector
from hanzi_order.readers.headings import Heading, heading, is_title
from hanzi_order.readers.notation import LONGEST_WORD, Line, Notation
from hanzi_order.readers.source import Source
from hanzi_order.vocabulary import Vocabulary

_SAMPLES = 8
_SAMPLE_LENGTH = 1500
_LONGEST_EXAMPLE = 50
_EXAMPLES_A_WORD = 3
_FEWEST_CHARACTERS, _MOST_CHARACTERS = 30, 200_000

_NUMERALS = "[一二三四五六七八九十]{1,3}"
_CHINESE_NUMBERING = re.compile(rf"\s*{_NUMERALS}[、.．)）]\s*(?!{_NUMERALS}(?!\w))(?=\w)")
_EXAMPLE = re.compile(r"\W*(?:例[句如]?|造句|e\.?g\.?|ex(?:ample)?)\s*[:：]", re.IGNORECASE)
_CEDICT = re.compile(r"\S+ (\S+) \[[^\]]*\] /")


def recognise(text: str, source: Source) -> bool:
    """Words vote for a list and clauses against it. A word's own example doesn't vote."""
    if _is_character_list(text):
        return True
    notation = source.notation
    lines = [line for line in _sample(text) if not _EXAMPLE.match(line)]
    parsed = [line for line in map(notation.parse, _Layout.of(lines).bodies(lines)) if line.words]
    leads = Counter(line.words[0] for line in parsed if line.rest)
    words: list[str] = []
    against = examples = 0.0
    for line in parsed:
        said = "".join(line.words)
        if line.kind == "words" and not _is_speech(line, leads):
            words += line.words
            examples = _EXAMPLES_A_WORD
        elif examples and words[-1] in said and len(said) <= _LONGEST_EXAMPLE:
            examples -= 1
        else:
            against += len(line.words) + len(said + line.rest) // 20
    if not words:
        return not parsed and len(characters_of("".join(lines))) <= LONGEST_WORD * len(lines)
    if len(words) == 1 and len(parsed) > 1:
        return False
    return len(words) > against and not _is_verse(words, notation)


def read(text: str, source: Source) -> Vocabulary:
    notation = source.notation
    collector = Collector(source.name)
    if _is_character_list(text):
        text = "\n".join(characters_of(text))
    layout = _Layout.of(_sample(text))
    section, previous, first = "", "", True
    for raw in _lines(text, source):
        title, body = layout.split(raw, notation)
        section = title or section
        line = notation.parse(body)
        if reason := _reason_to_skip(body, line, previous, first=first):
            collector.skip(raw, reason)
        elif line.words:
            section = line.label or section
            previous = line.words[-1]
            first = False
            for word in line.words:
                collector.add(word, [section])
            if line.rest:
                collector.skip(line.rest, f"a definition or example of {previous}")
    if section and not previous:
        collector.skip(section, "a heading with no words under it")
    return collector.vocabulary()


@dataclass(frozen=True)
class _Layout:
    """The habits of one list, which no single line shows."""

    numbered_in_chinese: bool
    numerals_head_sections: bool
    headings_hold_words: bool

    @classmethod
    def of(cls, lines: Sequence[str]) -> "_Layout":
        chinese = [line for line in lines if has_chinese(line)]
        numbered = sum(1 for line in chinese if _CHINESE_NUMBERING.match(line))
        headed = sum(1 for found in map(heading, chinese) if found and has_chinese(found.rest))
        return cls(numbered > 1, 2 * numbered <= len(chinese), 2 * headed > len(chinese))

    def bodies(self, lines: Sequence[str]) -> Iterator[str]:
        """What may be vocabulary in each line, for a vote in which a heading may be a sentence."""
        for line in lines:
            found = self._heading(line)
            if found is None:
                yield self._unnumbered(line)
            elif self.headings_hold_words or len(characters_of(found.rest)) > 2 * LONGEST_WORD:
                yield found.rest

    def split(self, line: str, notation: Notation) -> tuple[str, str]:
        """The section that a line opens, if any, and the part that may be vocabulary."""
        found = self._heading(line)
        if found is None:
            return "", self._unnumbered(line)
        rest = notation.parse(found.rest)
        if self.headings_hold_words or (rest.kind == "words" and len(rest.words) > 1):
            return found.short_title or ("" if rest.words else found.title), found.rest
        return found.title, ""

    def _heading(self, line: str) -> Heading | None:
        numbering = _CHINESE_NUMBERING.match(line) if self.numbered_in_chinese else None
        if numbering and self.numerals_head_sections:
            return Heading(line.strip(), line[numbering.end() :])
        found = None if _EXAMPLE.match(line) else heading(line)
        return found._replace(rest="") if found and is_title(found.rest, first=True) else found

    def _unnumbered(self, line: str) -> str:
        if entry := _CEDICT.match(line):
            return entry[1]
        numbering = _CHINESE_NUMBERING.match(line) if self.numbered_in_chinese else None
        return shown_text(line[numbering.end() :] if numbering else line)


def _sample(text: str) -> list[str]:
    """Lines from all over the text: a novel may open with pages of contents."""
    if len(text) <= _SAMPLES * _SAMPLE_LENGTH:
        return list(filter(str.strip, text.splitlines()))
    lines: list[str] = []
    for start in range(0, len(text), len(text) // _SAMPLES + 1):
        stretch = text[start : start + _SAMPLE_LENGTH].splitlines()
        lines += stretch[1:-1] or stretch
    return list(filter(str.strip, lines))


def _lines(text: str, source: Source) -> Iterator[str]:
    lines = text.splitlines()
    for number, line in enumerate(lines):
        if number % 10_000 == 0:
            source.report(number / len(lines))
        if line.strip():
            yield line


def _is_character_list(text: str) -> bool:
    """Whether it is long rows of characters with nothing between them, and hardly one twice."""
    if len(text) > _MOST_CHARACTERS:
        return False
    rows = text.split()
    characters = characters_of(text)
    return len(characters) == sum(map(len, rows)) >= max(_FEWEST_CHARACTERS, 8 * len(rows)) and len(
        set(characters)
    ) >= 0.98 * len(characters)


def _is_speech(line: Line, leads: Counter[str]) -> bool:
    """Whether what looks like a word and its definition is prose, or a speaker and their words."""
    if not line.rest:
        return False
    lead = line.words[0]
    chinese = len(characters_of(line.rest))
    if line.is_glossed:
        # A foreign word within a sentence is followed by more of it, and by little else.
        runs_on = chinese > max(10, len(line.rest) / 2) and "," in line.rest
        return runs_on and lead not in line.rest
    if chinese > 2 * _LONGEST_EXAMPLE or re.search('[”"」]', line.rest):
        return True
    if lead in line.rest:
        return False
    return leads[lead] > 1 or leads.total() == 1 or bool(re.search("[我你您!?]", line.rest))


def _is_verse(words: Sequence[str], notation: Notation) -> bool:
    """Lines of four characters are idioms if the dictionary has them, and verse if it doesn't."""
    unknown = sum(len(word) == LONGEST_WORD and not notation.is_word(word) for word in words)
    return unknown > 0.7 * len(words)


def _reason_to_skip(body: str, line: Line, previous: str, *, first: bool) -> str:
    if not body:
        return ""
    if not line.words:
        return why_no_words(body)
    if is_title(body, first=first):
        return "a title"
    said = "".join(line.words)
    uses_previous = previous and previous in said and len(said) > LONGEST_WORD
    if _EXAMPLE.match(body) or (line.kind != "words" and uses_previous):
        return "an example"
    return "a sentence, not a word" if line.kind == "sentence" else ""
