"""Finds the sentences that hold some items, in the learner's own text and among the graded ones."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from hanzi_order.language.numerals import is_numeral
from hanzi_order.planning.course.forms import regular_forms
from hanzi_order.planning.course.graded import pieces_of_unlisted
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.units import items_in
from hanzi_order.text import Sentence

USEFUL_LENGTH = 14
"""In characters: enough to show a word at work, and read at a glance."""

AWKWARD = 3
"""The awkwardness above which a sentence of the learner's own text is only a last resort."""

MOST_SEARCHED = 300
"""The most sentences of a text that are found for one word. They are the first that hold it."""
_ENDINGS = "。！？…；，.!?”’」』"


@dataclass(frozen=True, slots=True)
class Example:
    text: str
    translation: str | None
    """None for a sentence of the learner's own text."""
    words: Sentence = field(default=(), compare=False)
    """Its words in order. Punctuation may stand among them."""


class Found(NamedTuple):
    """A sentence that holds some of the items that were looked for."""

    number: int
    """Its place among the sentences found in the text, or among the graded ones."""
    sentence: Sentence
    shown: set[str]
    """Those of the items of which it is an example."""
    needs: set[str]
    """All the items that it takes to read it."""
    awkwardness: float
    level: int | None = None
    """None for a sentence of the learner's own text."""

    @property
    def is_awkward(self) -> bool:
        """Whether it is a heading or a scrap of the learner's own text, or far too long."""
        return self.level is None and self.awkwardness > AWKWARD

    def example(self, plan: Plan) -> Example:
        if self.level is None:
            return _own_example(self.sentence)
        return _graded_example(plan, self.number)


def own_sentences(plan: Plan, items: set[str]) -> Iterator[Found]:
    """A word that is no entry of the target, such as a name, is not held against a sentence."""
    target = plan.target
    shown_by = _shown_by(plan, items, target.text_words)
    searched, seen = set(shown_by), Counter[str]()
    for number, sentence in enumerate(target.sentences_with(searched)):
        if holders := searched.intersection(sentence):
            shown = set(chain.from_iterable(map(shown_by.__getitem__, holders)))
            needs = target.counts.keys() & target.items_in(sentence)
            yield Found(number, sentence, shown, needs, _own_awkwardness(sentence))
            seen.update(holders)
            searched.difference_update([word for word in holders if seen[word] == MOST_SEARCHED])


def graded_sentences(plan: Plan, items: set[str]) -> Iterator[Found]:
    if not items:
        return
    target, graded = plan.target, plan.lexicon.sentences(plan.target.script)
    words = set(chain.from_iterable(each.words for each in graded))
    shown_by = _shown_by(plan, items, words)
    holders = set(shown_by)
    found = [(n, each.words) for n, each in enumerate(graded) if not holders.isdisjoint(each.words)]
    for number, phrase, joined in _phrases(plan, items - words):
        shown_by[phrase] = {phrase}
        found.append((number, joined))
    units = set(items_in(chain.from_iterable(sentence for _, sentence in found), target.unit))
    pieces = pieces_of_unlisted(units - plan.needs.familiar, target, plan.lexicon)
    for number, sentence in found:
        shown = set(chain.from_iterable(shown_by.get(word, ()) for word in sentence))
        needs = {p for unit in items_in(sentence, target.unit) for p in pieces.get(unit, (unit,))}
        yield Found(number, sentence, shown, needs, _awkwardness(sentence), graded[number].level)


def coarse_in(plan: Plan, sentence: Sentence) -> set[str]:
    return set(filter(plan.lexicon.is_coarse, sentence))


def _awkwardness(sentence: Sequence[str]) -> float:
    """1 at the useful length, and 2 at half or twice that."""
    length = sum(map(len, sentence))
    return max(length / USEFUL_LENGTH, USEFUL_LENGTH / length)


def _own_awkwardness(sentence: Sentence) -> float:
    """A line of the learner's text that ends without punctuation is taken for a heading."""
    is_heading = sentence[-1][-1:] not in _ENDINGS
    return _awkwardness(sentence) * (10 if is_heading else 1)


def _graded_example(plan: Plan, number: int) -> Example:
    text, words, _ = plan.lexicon.sentences(plan.target.script)[number]
    return Example(text, plan.lexicon.translation(text, plan.target.script), words)


def _own_example(sentence: Sentence) -> Example:
    """A sentence from a longer speech loses a quotation mark at its edge, or has it closed."""
    text = "".join(sentence)
    if text.count('"') == 1:
        text = text.strip('"')
    for opening, closing in ("‘’", "『』", "“”", "「」"):
        if opening not in text:
            text = text.removesuffix(closing)
        elif closing not in text:
            text = text.removeprefix(opening) if text.startswith(opening) else text + closing
    return Example(text, None, sentence)


def _phrases(plan: Plan, items: set[str]) -> Iterator[tuple[int, str, Sentence]]:
    """Where graded sentences spell an item with several words: the number, the item, the new words.

    Two characters often meet by chance, as 都 and 会 do. They count only as a regular form, a
    numeral or a whole clause.
    """
    graded = plan.lexicon.sentences(plan.target.script)
    everything = "\n".join(each.text for each in graded)
    found = sorted(item for item in items if len(item) > 1 and item in everything)
    forms = regular_forms(found, plan.target.script, plan.lexicon)
    for item in found:
        edge = "" if len(item) > 2 or item in forms or is_numeral(item) else r"\b"
        spelled = re.compile(edge + re.escape(item) + edge)
        as_words = re.compile(f"(?<= ){' ?'.join(map(re.escape, item))}(?= )")
        for number, each in enumerate(graded):
            if item in each.text and spelled.search(each.text):
                joined, times = as_words.subn(item, f" {' '.join(each.words)} ")
                if times:
                    yield number, item, tuple(joined.split())


def _shown_by(plan: Plan, items: set[str], words: Set[str]) -> dict[str, set[str]]:
    """The words that show some of the items, with those items.

    A character that is also a word is shown as that word: 马上 is no example of 马.
    """
    whole = {item for item in items & words if len(item) > 1 or plan.target.unit == "words"}
    inside = {item for item in items - whole if len(item) == 1}
    holding = (word for word in words if not inside.isdisjoint(word)) if inside else ()
    shown_by = {word: inside.intersection(word) for word in holding}
    for word in whole:
        shown_by.setdefault(word, set()).add(word)
    return shown_by
