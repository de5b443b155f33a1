"""One usual reading and one short meaning for each headword."""

import math
import re
from collections.abc import Iterable, Sequence

from datapack.cedict import Dictionary, Entry
from datapack.labels import read_labels
from datapack.scripts import Scripts
from datapack.senses import LONGEST, own_senses, pointer, summary
from datapack.unihan import Unihan
from hanzi_order.language.pinyin import marked
from hanzi_order.language.terms import Gloss, Script

_SECOND_READING = 0.15  # The share of a character's uses from which another reading is shown.
_DEEPEST_POINTER = 3


class Glosser:
    def __init__(self, dictionary: Dictionary, unihan: Unihan, scripts: Scripts) -> None:
        self._dictionary, self._unihan, self._scripts = dictionary, unihan, scripts
        self._readings = {word: pinyin for word, pinyin in read_labels("readings")}
        self._labelled = {
            part: Gloss(pinyin, name, is_word=False)
            for part, _, pinyin, name in read_labels("parts")
        } | {
            word: Gloss(pinyin, meaning, is_word=True)
            for words, pinyin, meaning in read_labels("glosses")
            for word in words.split()
        }

    def glosses(self, script: Script, more: Iterable[str]) -> dict[str, Gloss]:
        """The glosses of the script's headwords, and of `more` as far as anything is known."""
        words = sorted({*self._dictionary[script], *more})
        return {word: gloss for word in words if (gloss := self.gloss(word, script))}

    def gloss(self, word: str, script: Script) -> Gloss | None:
        if labelled := self._labelled.get(f"{word}:{script[0]}") or self._labelled.get(word):
            return labelled
        entries = self._entries(word, script)
        if not entries:
            return self._from_unihan(word)
        if len(entries) > 1:
            entries.sort(key=lambda entry: self._preference(entry, script), reverse=True)
        pinyin = marked(entries[0].pinyin)
        meaning = self._meaning(word, entries)
        if not meaning and (fallback := self._from_unihan(word)):
            meaning = fallback.meaning
        if not meaning:
            meaning = self._bare_meaning(entries[0], script)
        return Gloss(" ".join(re.findall(r"[^\s,·]+", pinyin)), meaning, is_word=True)

    def _entries(self, word: str, script: Script) -> list[Entry]:
        dictionary = self._dictionary
        found = dictionary[script].get(word)
        found = found or dictionary["traditional"].get(word) or dictionary["simplified"].get(word)
        if not found and len(word) > 1:
            found = dictionary["simplified"].get(self._scripts.convert(word, "simplified"))
        return list(found or ())

    def _preference(self, entry: Entry, script: Script) -> tuple[float, ...]:
        """The higher, the likelier that a learner means this entry."""
        reading = marked(entry.pinyin)
        word = entry.simplified if script == "simplified" else entry.traditional
        is_usual_form = entry.traditional == self._scripts.convert(entry.simplified, "traditional")
        own = own_senses(entry.senses)
        return (
            reading == (self._readings.get(word) or self._readings.get(entry.simplified)),
            bool(self._senses_of(entry)),
            not entry.is_proper,
            len(word) > 1 and entry.pinyin.endswith("5"),
            math.prod(map(self._likelihood, word, reading.lower().split())),
            is_usual_form,
            len(own),
        )

    def _likelihood(self, character: str, reading: str) -> float:
        heard = self._unihan.heard.get(character, {})
        is_customary = reading == self._unihan.customary.get(character)
        return (heard.get(reading, 0) + 0.1 + is_customary) / (sum(heard.values()) + 1)

    def _meaning(self, word: str, entries: Sequence[Entry]) -> str:
        """The first entry's meaning, and that of a character's other common reading."""
        first = entries[0]
        for other in entries[1:] if len(word) == 1 else ():
            reading = marked(other.pinyin)
            is_other_word = not other.is_proper and other.pinyin != first.pinyin
            is_heard = (
                self._likelihood(word, reading) >= _SECOND_READING and word in self._unihan.heard
            )
            if is_other_word and is_heard and (senses := own_senses(other.senses)):
                second = f"({reading}) {summary(senses[:1], LONGEST // 3)}"
                if "…" not in second:
                    return f"{summary(self._senses_of(first), LONGEST - len(second) - 2)}; {second}"
        return summary(self._senses_of(first))

    def _senses_of(self, entry: Entry, depth: int = 0) -> list[str]:
        """An entry's own senses, or else those of the entry to which it points."""
        if senses := own_senses(entry.senses):
            return senses
        for sense in entry.senses if depth < _DEEPEST_POINTER else ():
            if "used in" not in sense and (target := pointer(sense)):
                for other in self._pointed_at(*target):
                    if other != entry and (senses := self._senses_of(other, depth + 1)):
                        return senses
        return []

    def _pointed_at(self, word: str, pinyin: str) -> list[Entry]:
        syllables = pinyin.replace(" ", "")
        entries = self._entries(word, "traditional")
        return sorted(entries, key=lambda e: (e.pinyin.replace(" ", "") != syllables, e.is_proper))

    def _bare_meaning(self, entry: Entry, script: Script) -> str:
        """For a headword with no sense of its own: the word that it occurs in, or "surname"."""
        for target in filter(None, map(pointer, entry.senses)):
            for other in self._pointed_at(*target):
                word = other.simplified if script == "simplified" else other.traditional
                if senses := own_senses(other.senses):
                    return f"in {word}: {summary(senses[:1], LONGEST - len(word) - 5)}"
        return "a surname" if "surname" in " ".join(entry.senses) else ""

    def _from_unihan(self, character: str) -> Gloss | None:
        definition = self._unihan.definitions.get(character, "")
        definition = re.sub(r"\([^)]*\)|U\+\w+", "", definition)
        meaning = summary(own_senses(definition.split("; ")))
        pinyin = self._unihan.customary.get(character, "")
        return Gloss(pinyin, meaning, is_word=False) if meaning or pinyin else None
