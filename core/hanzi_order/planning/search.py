"""Finds words by character, reading or meaning: in a plan, and among those that it lacks."""

import re
from collections.abc import Iterable
from itertools import chain, filterfalse, islice
from unicodedata import normalize

from hanzi_order.language.characters import characters_of, has_chinese
from hanzi_order.language.glossary import split_readings
from hanzi_order.language.spelling import spell
from hanzi_order.language.terms import Gloss
from hanzi_order.language.typed_pinyin import pinyin_pattern
from hanzi_order.planning.plan import Plan

_APOSTROPHES = str.maketrans("‘’ʼ`´", "'''''")
_ZHUYIN = re.compile("[ㄅ-ㄩ]")
_COMMON_WORDS = 10_000  # Their glosses are in the file that every plan loads.
_LONGEST_WORD = 8


def search(plan: Plan, query: str) -> list[int]:
    """The positions of the items that match, in the plan's order.

    Chinese in either script matches an item or one of its parts. Anything else matches from the
    start of a syllable of a reading, or of a word of the meaning.
    """
    return [plan.outline.positions[item] for item in _Query(plan, query).among(plan.outline.ids)]


def search_elsewhere(plan: Plan, query: str, most: int = 5) -> list[str]:
    """The words that are meant but not planned: known, left out, or outside the target.

    They are those that match in full, or in part if nothing at all matches in full.
    """
    sought, target = _Query(plan, query), plan.target
    common = islice(plan.lexicon.frequencies(target.corpus, "words", target.script), _COMMON_WORDS)
    own = chain(plan.syllabus.tasks.ids, plan.names, sorted(plan.needs.familiar))
    found = sought.among(list(dict.fromkeys(chain(own, sought.as_a_word(), common))))
    exact = list(filter(sought.is_exactly, found))
    if not exact and not plan.outline.positions.keys().isdisjoint(found):
        return []
    return [word for word in exact or found if word not in plan.outline.positions][:most]


class _Query:
    """An input method in mid-composition gives Chinese and pinyin at once: 朋you."""

    def __init__(self, plan: Plan, query: str) -> None:
        self._plan, self._typed = plan, query.strip()
        self._written, self._rest = _chinese_and_rest(self._typed, plan)
        self._in_meaning = re.compile(rf"(?<!\w){re.escape(self._rest)}", re.IGNORECASE)
        self._zhuyin = "".join(_ZHUYIN.findall(self._rest))
        self._toned = pinyin_pattern(self._rest)
        self._toneless = pinyin_pattern(self._rest, tones=False)

    def as_a_word(self) -> tuple[str, ...]:
        """The word that was typed, in the plan's script, unless the plan has it in the other."""
        if self._rest or any(map(self._plan.syllabus.shapes.__contains__, self._written)):
            return ()
        return tuple(word for word in self._written[:1] if len(word) <= _LONGEST_WORD)

    def among(self, items: Iterable[str]) -> list[str]:
        """Tones narrow the search, unless they would leave nothing: people type ni2hao3."""
        items = list(filter(self._is_written_in, items) if self._written else items)
        if not self._rest:
            return items
        glosses = [(item, self._plan.glossary.gloss(item)) for item in items]
        found = [
            (item, gloss) for item, gloss in glosses if self._fits(item, gloss, self._toneless)
        ]
        toned = [item for item, gloss in found if self._fits(item, gloss, self._toned)]
        return toned or [item for item, _ in found]

    def is_exactly(self, item: str) -> bool:
        """Whether a match is the whole word, a whole reading or a whole sense."""
        if not self._rest:
            return item in self._written
        gloss = self._plan.glossary.gloss(item)
        if self._zhuyin:
            return self._zhuyin in map(_toneless_zhuyin, _readings(gloss))
        if self._toneless and any(map(self._toneless.fullmatch, _readings(gloss))):
            return True
        senses = re.split("[;,]", re.sub(r"\(.*?\)", "", gloss.meaning.lower()))
        sought = self._rest.lower().removeprefix("to ")
        return any(sense.strip().removeprefix("to ") == sought for sense in senses)

    def _is_written_in(self, item: str) -> bool:
        shape = self._plan.syllabus.shapes.get(item)
        return any(form in item or (shape and form in shape.parts) for form in self._written)

    def _fits(self, item: str, gloss: Gloss, pinyin: re.Pattern[str] | None) -> bool:
        if self._zhuyin:
            return any(_toneless_zhuyin(each).startswith(self._zhuyin) for each in _readings(gloss))
        return bool(
            item == self._typed  # An own network may name a part in English.
            or self._in_meaning.search(gloss.meaning)
            or (pinyin and any(map(pinyin.search, _readings(gloss))))
        )


def _chinese_and_rest(typed: str, plan: Plan) -> tuple[tuple[str, ...], str]:
    """A query's Chinese, in the plan's script and as typed, and what else it seeks."""
    if typed in plan.syllabus.shapes and not typed.isascii():
        return (typed,), ""  # It may be a part such as ⺮, or a word with letters.
    text = normalize("NFKC", typed.translate(_APOSTROPHES))
    text = text if text.isascii() else plan.lexicon.mend(text)
    chinese = "".join(characters_of(text))
    if not chinese:
        return (), text
    rest = "".join(filterfalse(has_chinese, text)).strip()
    forms = plan.lexicon.convert(chinese, plan.target.script), chinese
    return forms, rest if any(map(str.isalpha, rest)) else ""


def _readings(gloss: Gloss) -> list[str]:
    has_more = "; (" in gloss.meaning
    return [pinyin for pinyin, _ in split_readings(gloss)] if has_more else [gloss.pinyin]


def _toneless_zhuyin(pinyin: str) -> str:
    return "".join(_ZHUYIN.findall(spell(pinyin, "zhuyin")))
