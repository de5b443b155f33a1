"""The usual reading of any word, from tables that list only what its characters don't tell."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, fields
from itertools import groupby
from typing import Self

from hanzi_order.language.characters import characters_of
from hanzi_order.language.pack import Sections
from hanzi_order.language.pinyin import plain

UNKNOWN = "?"
"""Stands for the syllable of a character that no source gives a reading."""
_LONGEST_INNER_WORD = 4


@dataclass(frozen=True)
class WordReadings:
    """Tables from simplified text to pinyin, but for `by_form`."""

    characters: dict[str, str]
    """Each character's commonest reading inside a word."""
    surnames: dict[str, str]
    """The reading that a character takes instead at the start of a name: 曾 is zēng."""
    words: dict[str, str]
    """The words, of one character or more, that the other tables would misread."""
    by_form: dict[str, str]
    """Traditional characters whose form settles what the simplified one leaves open: 隻, 髮."""

    def usual(self, word: str) -> str:
        """The dictionary's reading, with one syllable for each Chinese character."""
        return self.words.get(word) or " ".join(self._syllables("".join(characters_of(word))))

    def _syllables(self, word: str) -> Iterator[str]:
        """Spell a word that isn't listed from the listed words inside it, and its characters."""
        start, syllable = 0, UNKNOWN
        while start < len(word):
            for end in range(min(len(word), start + _LONGEST_INNER_WORD), start + 1, -1):
                if inner := self.words.get(word[start:end]):
                    yield inner
                    start = end
                    break
            else:
                character = word[start]
                if start == 0 and len(word) > 1 and character in self.surnames:
                    syllable = self.surnames[character]
                elif character != "々":  # which repeats the character before it
                    syllable = self.characters.get(character, UNKNOWN)
                yield syllable
                start += 1

    def sections(self) -> Sections:
        """For each table, lines of a reading and the texts that have it."""
        return [list(_lines(getattr(self, field.name))) for field in fields(self)]

    @classmethod
    def from_sections(cls, sections: Sections) -> Self:
        return cls(*map(_table, sections))


def _lines(table: dict[str, str]) -> Iterator[str]:
    for reading, texts in groupby(sorted(sorted(table), key=table.__getitem__), table.__getitem__):
        yield f"{reading}\t{''.join(texts)}"


def _table(lines: Iterable[str]) -> dict[str, str]:
    table = {}
    for line in lines:
        reading, texts = line.split("\t")
        length = reading.count(" ") + 1
        for start in range(0, len(texts), length):
            table[texts[start : start + length]] = reading
    return table


class TaiwanReadings:
    """Taiwan's readings that differ, keyed by the text and its mainland reading in lower case.

    A row such as "垃圾 lā jī" is for that word alone. One such as "期qī", with no space, carries
    into every word in which the character has that reading.
    """

    def __init__(self, table: Mapping[str, str]) -> None:
        self._table = table

    def __call__(self, word: str, pinyin: str) -> str:
        """The word's syllables in Taiwan, given those of the mainland."""
        syllables = pinyin.split()
        if whole := self._table.get(f"{word} {pinyin.lower()}"):
            changed = whole.split()
        elif len(word) == len(syllables):
            pairs = zip(word, pinyin.lower().split(), strict=True)
            changed = [self._table.get(character + each, each) for character, each in pairs]
            if len(word) == 2 and word[0] == word[1] and plain(syllables[1]) == syllables[1]:
                changed[1] = syllables[1]  # The second half of 叔叔 stays neutral.
        else:
            return pinyin
        return " ".join(map(_in_case_of, syllables, changed))


def _in_case_of(old: str, new: str) -> str:
    return old if old.lower() == new else new.capitalize() if old[0].isupper() else new
