"""An index of words by their characters, readings and meanings.

It holds the plan's words, the learner's, and the common ones whose glosses are in the file
that every plan loads. Any other word of the dictionary is found only by its characters, since the
rest of the glosses would be a download of over 2 MB.

A short gloss has few wordings, so English also matches through its regular endings ("thanks" is
"to thank") and through the graded sentences: where a translation says "mom", the Chinese has 妈妈.
"""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import IntEnum
from functools import cached_property
from itertools import accumulate, chain, filterfalse, islice
from typing import NamedTuple
from unicodedata import normalize

from hanzi_order.language.characters import HAN, characters_of, has_chinese
from hanzi_order.language.english import plain_forms
from hanzi_order.language.numerals import is_numeral
from hanzi_order.language.segmentation import Segmenter
from hanzi_order.language.spelling import spell
from hanzi_order.language.typed_pinyin import pinyin_pattern
from hanzi_order.planning.plan import Plan

_COMMON_WORDS = 10_000
_LONGEST_PHRASE = 4  # English words or syllables, among several things asked
_REMEMBERED = 100  # queries

# A whole match ranks by the word's frequency times these.
_BY_LEVEL = {1: 4, 2: 3, 3: 2}  # Subtitles underrate a beginner's words, such as 你好.
_LATER = 0.3  # for each sense before the one that matches
_OTHER_READING = 0.1
_QUALIFIED = 0.05  # "hello (on the phone)"
_INFLECTED = 0.05  # so that "news" is not "new"
_TRANSLATED = 0.2
UNSEEN = 1e-7  # the frequency of a word that the corpus lacks

_APOSTROPHES = str.maketrans("‘’ʼ`´", "'''''")
QUOTES = ' \r\u3000."“”「」『』《》'
_TOKEN = re.compile(rf"[{HAN}]+|[^\s{HAN}]+")
_ZHUYIN = re.compile("[ㄅ-ㄩ]")
_ASIDE = re.compile(r" ?\([^()\n]*\) ?")
_FILLER = "(?:to be|to|an?|the) "


class Extent(IntEnum):
    """How much of a word a query matches, best first."""

    WHOLE = 0
    PIECE = 1
    """Some of its characters, the start of its reading, or whole words of its meaning."""
    TRACE = 2
    """A part of a character, later syllables, or the start of a word of its meaning."""


class Match(NamedTuple):
    extent: Extent
    strength: float = 1


Found = Mapping[str, Match]


class _Lines:
    """A line for each word, joined so that one pass of a pattern searches them all."""

    def __init__(self, words: Sequence[str], lines: Iterable[str]) -> None:
        listed = list(lines)
        self.text = "\n".join(["", *listed, ""])
        self._words, self._starts = words, list(accumulate((len(n) + 1 for n in listed), initial=1))

    def find(self, pattern: re.Pattern[str]) -> Iterator[tuple[str, str, str]]:
        """Each match's word, what its line has before it, and the character after it."""
        text, starts = self.text, self._starts
        for match in pattern.finditer(text):
            start, end = match.span()
            line = bisect_right(starts, start) - 1
            yield self._words[line], text[starts[line] : start], text[end]


class WordIndex:
    """The searchable words of one syllabus. Each table is built when a query first needs it."""

    def __init__(self, plan: Plan, others: frozenset[str]) -> None:
        self.others = others
        self._lexicon, self._glossary, self._network = plan.lexicon, plan.glossary, plan.network
        self._script = script = plan.target.script
        corpus = plan.lexicon.frequencies(plan.target.corpus, "words", script)
        levels = plan.lexicon.hsk("hsk2025", script)
        words = chain(islice(corpus, _COMMON_WORDS), *levels.values(), plan.syllabus.tasks.ids)
        self.weights = {word: corpus.get(word) or UNSEEN for word in words}
        for level, factor in _BY_LEVEL.items():
            self.weights |= {word: factor * self.weights[word] for word in levels[level]}
        self.indexed = frozenset(self.weights)
        self.weights |= dict.fromkeys(sorted(others - self.indexed), UNSEEN)
        self._words = list(self.weights)
        self._found: dict[str, Found] = {}

    def split(self, piece: str) -> Iterator[str]:
        """The things that a piece asks for: itself if anything matches it, or else its words."""
        tokens = list(_TOKEN.finditer(piece))
        is_spaced_chinese = len(tokens) > 1 and all(has_chinese(each[0]) for each in tokens)
        if self._matches_whole(piece) if is_spaced_chinese else self.find(piece):
            yield piece
            return
        start = 0
        while start < len(tokens):
            first, end = tokens[start], start + 1
            if has_chinese(first[0]):
                yield from [first[0]] if self.find(first[0]) else self._cut(first[0])
            else:
                for stop in range(min(start + _LONGEST_PHRASE, len(tokens)), end, -1):
                    phrase = piece[first.start() : tokens[stop - 1].end()]
                    if not has_chinese(phrase) and self._matches_whole(phrase):
                        end = stop
                        break
                phrase = piece[first.start() : tokens[end - 1].end()].strip(QUOTES)
                if len(tokens) == 1 or any(map(str.isalnum, phrase)) or self.find(phrase):
                    yield phrase
            start = end

    def find(self, query: str) -> Found:
        """Cached, since each keystroke asks again for all the words before it."""
        if query not in self._found:
            if len(self._found) == _REMEMBERED:
                self._found.clear()
            self._found[query] = self._find(query) if query else {}
        return self._found[query]

    def _matches_whole(self, query: str) -> bool:
        return any(match.extent is Extent.WHOLE for match in self.find(query).values())

    def _cut(self, run: str) -> Iterator[str]:
        """The segmenter reads simplified Chinese, and conversion keeps each character's place."""
        simplified, start = self._lexicon.convert(self._lexicon.mend(run), "simplified"), 0
        for word in Segmenter(self._lexicon, simplified).cut(simplified):
            yield run[start : (start := start + len(word))]

    def _find(self, typed: str) -> Found:
        """An input method in mid-composition gives Chinese and pinyin at once: 朋you."""
        if typed in self.weights and not has_chinese(typed) and not typed.isascii():
            return self._by_writing([typed])  # A part such as ⺮, which is no ideograph.
        text = normalize("NFKC", typed.translate(_APOSTROPHES))
        text = text if text.isascii() else self._lexicon.mend(text)
        chinese = "".join(characters_of(text))
        rest = " ".join("".join(filterfalse(has_chinese, text)).lower().split())
        # A word may have letters or digits, and an own network may name a part in English.
        itself = {typed: Match(Extent.WHOLE)} if typed in self.weights else {}
        if not chinese:
            return {**self._by_reading_or_meaning(rest), **itself}
        forms = [self._lexicon.convert(chinese, self._script), chinese]
        written = self._by_writing(forms)
        # The dictionary's headwords are a download, so only a bare run of Chinese is sought there.
        is_new = text == chinese and self.weights.keys().isdisjoint(forms)
        if is_new and self._is_in_dictionary(chinese):
            itself = {forms[0]: Match(Extent.WHOLE)}
        if not any(map(str.isalpha, rest)):
            return {**written, **itself}
        fitting = self._by_reading_or_meaning(rest) if written else {}
        return {word: Match(Extent.PIECE) for word in written if word in fitting} | itself

    def _by_writing(self, forms: Sequence[str]) -> Found:
        """`forms` are one query in the plan's script and as typed."""
        users = chain.from_iterable(self._users.get(form, ()) for form in forms if len(form) == 1)
        found = dict.fromkeys(users, Match(Extent.TRACE))
        for form in dict.fromkeys(forms):
            found |= {word: Match(Extent.PIECE) for word in self._words if form in word}
        whole = [form for form in forms if form in self.weights]
        return found | dict.fromkeys(whole, Match(Extent.WHOLE))

    def _is_in_dictionary(self, text: str) -> bool:
        """A single character always counts, and so does a numeral."""
        return len(text) == 1 or is_numeral(text) or self._lexicon.has_word(text)

    def _by_reading_or_meaning(self, text: str) -> Found:
        if zhuyin := "".join(_ZHUYIN.findall(text)):
            return _best(_in_readings(self._zhuyin, re.compile(rf"(?<!\w){zhuyin}")))
        if not any(map(str.isalnum, text)):
            return {}
        return _best(chain(self._by_pinyin(text), self._by_meaning(text)))

    def _by_pinyin(self, text: str) -> list[tuple[str, Match]]:
        """Tones narrow the search, unless no word begins so: people type ni2hao3."""
        patterns = dict.fromkeys([pinyin_pattern(text), pinyin_pattern(text, tones=False)])
        found: list[tuple[str, Match]] = []
        for pattern in filter(None, patterns):
            found = list(_in_readings(self._pinyin, pattern))
            if any(match.extent < Extent.TRACE for _, match in found):
                break
        return found

    def _by_meaning(self, text: str) -> Iterator[tuple[str, Match]]:
        sense = re.sub(f"^{_FILLER}", "", text)
        forms = {**dict.fromkeys(plain_forms(sense), _INFLECTED), sense: 1.0}
        for form, strength in forms.items():
            pattern = re.compile(rf";\*?{re.escape(form)}\*?(?=;)")
            for word, before, _ in self._senses.find(pattern):
                place = before.count(";")
                is_qualified = "*" in self._senses_of[word].split(";")[place + 1]
                weight = strength * _LATER**place * (_QUALIFIED if is_qualified else 1)
                yield word, Match(Extent.WHOLE, weight)
            for word, _, after in self._meanings.find(_starting_a_word(form)):
                if not after.isalpha():
                    yield word, Match(Extent.PIECE, strength)
                elif form == sense:
                    yield word, Match(Extent.TRACE)
        for word in self._translating(sense):
            yield word, Match(Extent.WHOLE, _TRANSLATED)

    def _translating(self, english: str) -> list[str]:
        """The word, if any, that the graded sentences use where their translations say this.

        It must be in most of those sentences, and they must be a fair share of all that have it,
        which rules out 的 and 我. Of several, the one with the highest Dice coefficient wins.
        """
        words_of, uses, translations = self._sentences
        found = translations.find(_starting_a_word(english))
        sentences = dict.fromkeys(each for each, _, after in found if after in ' .,!?;:"\n')
        together = Counter(chain.from_iterable(map(words_of.__getitem__, sentences)))
        dice = {
            word: 2 * times / (len(sentences) + uses[word])
            for word, times in together.items()
            if times > max(1, len(sentences) / 2, uses[word] / 10)
        }
        return sorted(dice, key=lambda word: (-dice[word], word))[:1]

    @cached_property
    def _users(self) -> Mapping[str, Sequence[str]]:
        """The characters that have each direct part."""
        users: dict[str, list[str]] = {}
        for character in (word for word in self._words if len(word) == 1):
            for part in self._network.shape(character).parts:
                users.setdefault(part, []).append(character)
        return users

    @cached_property
    def _glosses(self) -> list[tuple[str, str]]:
        """Each word's readings, apart by tabs, and its meaning in lower case."""
        glosses = []
        for word in self._words:
            gloss = self._glossary.gloss(word)
            pinyin, meaning = gloss.pinyin, gloss.meaning
            if "; (" in meaning:
                readings = self._glossary.readings(word)
                pinyin = "\t".join(each.pinyin for each in readings)
                meaning = "; ".join(each.meaning for each in readings)
            glosses.append((pinyin, meaning.lower()))
        return glosses

    @cached_property
    def _pinyin(self) -> _Lines:
        return _Lines(self._words, (pinyin for pinyin, _ in self._glosses))

    @cached_property
    def _zhuyin(self) -> _Lines:
        """The readings without tones or spaces."""
        pieces = re.split("([ \t\n])", self._pinyin.text[1:-1])
        letters = {each: "".join(_ZHUYIN.findall(spell(each, "zhuyin"))) for each in set(pieces)}
        letters |= {"\t": "\t", "\n": "\n", "r": "ㄦ"}
        return _Lines(self._words, "".join(map(letters.__getitem__, pieces)).split("\n"))

    @cached_property
    def _meanings(self) -> _Lines:
        return _Lines(self._words, (meaning for _, meaning in self._glosses))

    @cached_property
    def _senses_of(self) -> Mapping[str, str]:
        """Each meaning as ";hello*;feed;": without "to" or articles, and a star for an aside."""
        text = _ASIDE.sub("*", self._meanings.text).replace("!", "").replace("?", "")
        text = text.replace("; ", ";").replace(", ", ";").replace("\n", ";\n;")
        lines = re.sub(rf"(;\*?){_FILLER}", r"\1", text).split("\n")[1:-1]
        return dict(zip(self._words, lines, strict=True))

    @cached_property
    def _senses(self) -> _Lines:
        return _Lines(self._words, self._senses_of.values())

    @cached_property
    def _sentences(self) -> tuple[Mapping[str, set[str]], Counter[str], _Lines]:
        """Each graded sentence's words, how many sentences have each word, and their English."""
        lexicon, script = self._lexicon, self._script
        words_of = {each.text: set(each.words) for each in lexicon.sentences(script)}
        english = ((lexicon.translation(text, script) or "").lower() for text in words_of)
        uses = Counter(chain.from_iterable(words_of.values()))
        return words_of, uses, _Lines(list(words_of), english)


def _in_readings(readings: _Lines, pattern: re.Pattern[str]) -> Iterator[tuple[str, Match]]:
    for word, before, after in readings.find(pattern):
        if before.endswith(" "):
            extent = Extent.TRACE
        else:
            extent = Extent.WHOLE if after in "\t\n" else Extent.PIECE
        yield word, Match(extent, _OTHER_READING if "\t" in before else 1)


def _best(matches: Iterable[tuple[str, Match]]) -> Found:
    """The best of each word's matches."""
    found: dict[str, Match] = {}
    for word, new in matches:
        old = found.get(word)
        if old is None or (new.extent, -new.strength) < (old.extent, -old.strength):
            found[word] = new
    return found


def _starting_a_word(text: str) -> re.Pattern[str]:
    """The look-behind comes last, since a pattern that opens with plain text is far quicker."""
    return re.compile(rf"{re.escape(text)}(?<!\w{re.escape(text)})")
