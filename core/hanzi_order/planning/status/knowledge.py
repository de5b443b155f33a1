"""An item's status, as a word and as a shape. Lessons, reviews and the reader all ask here.

It follows from the learner, the script, and the settings `course`, `unit`, `network` and
`familiar`. It never depends on what the target holds.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import chain, groupby
from typing import Literal

from hanzi_order.language.characters import characters_of
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.language.numerals import is_numeral
from hanzi_order.language.terms import Script
from hanzi_order.learner import Learner
from hanzi_order.planning.course.forms import AFFIXES, regular_forms
from hanzi_order.planning.network import Network
from hanzi_order.planning.status.implied import taken_for_granted, without_er
from hanzi_order.planning.units import items_in
from hanzi_order.settings import Settings
from hanzi_order.vocabulary import Vocabulary

Status = Literal["new", "partly", "studied", "known", "implied", "unwanted"]
Aspect = Literal["word", "shape"]
"""To know 会议 is to know the shape of 会, and not yet the word 会."""

FAMILIAR: tuple[Status, ...] = ("studied", "known", "implied")
"""The statuses of what a text shows as plain."""
PARTLY = 0.5
"""How well an item is known when it is marked as partly known, or is a word known as a shape."""
_MARKED = {"known": 1.0, "partly": PARTLY, "unwanted": 0.0}


def levels_in(lists: Iterable[Vocabulary], is_course: bool) -> dict[str, float]:
    """Each word is known as well as the best that any list says of it, from 0 to 1.

    A course doesn't teach a card that is under way in a deck, however young it is.
    """
    listed: dict[str, float] = {}
    for vocabulary in lists:
        for entry in vocabulary.entries:
            level = entry.knowledge
            if level is None or (is_course and entry.under_way):
                level = 1.0
            if level > listed.get(entry.text, 0):
                listed[entry.text] = level
    return listed


class Knowledge:
    """`item in knowledge` tells whether an item is familiar as a word.

    A plan of characters teaches shapes, so there the two aspects are one.
    """

    def __init__(
        self,
        learner: Learner,
        listed: Mapping[str, float],
        network: Network,
        script: Script,
        settings: Settings,
        lexicon: Lexicon,
    ) -> None:
        """`listed` is what `levels_in` gives for the learner's lists, in `script`."""
        self._marks, self._paused, self._log = learner.marks, learner.paused, learner.log
        self._script, self._settings, self._lexicon = script, settings, lexicon
        marked = {item: _MARKED[mark] for item, mark in learner.marks.items()}
        stated = {**listed, **dict.fromkeys(learner.log.words, 1.0), **marked}
        seen = _as_shapes({**stated, **dict.fromkeys(learner.log.items, 1.0), **marked})
        seen |= dict.fromkeys(_familiar_parts(seen, network, settings.familiar), 1.0)
        seen |= {item: marked[item] for item in marked.keys() & seen.keys()}
        self._levels = {
            "word": stated if settings.unit == "words" else stated | seen,
            "shape": stated | seen,
        }
        self.shapes = frozenset(shape for shape, level in seen.items() if level >= 1)
        """The characters and parts that are studied or known as shapes."""
        self.words = frozenset(w for w, level in self._levels["word"].items() if level >= 1)
        """What is studied or known as a word, less the numerals that follow from their digits."""
        self._infers = settings.course and settings.unit == "words"
        self.granted: frozenset[str] = frozenset()
        """The words that a known level takes for granted, or that a known 儿 form implies."""
        if self._infers:
            easy = taken_for_granted(learner.known, self._covers, len(self.words), script, lexicon)
            easy |= set(filter(None, map(without_er, self.words | easy)))
            self.granted = frozenset(filter(self.shapes.issuperset, easy))

    def status(self, item: str, aspect: Aspect = "word") -> Status:
        if mark := self._marks.get(item):
            return mark
        as_word = aspect == "word" and self._settings.unit == "words"
        if item in (self._log.words if as_word else self._log.items):
            return "studied"
        level = self._levels[aspect].get(item, 0)
        if level >= 1:
            return "known"
        if as_word and self.shapes.issuperset(item):
            if is_numeral(item):
                return "implied" if self._infers else "known"
            if self._infers and not level and self._follows(item):
                return "implied"
        return "partly" if level else "new"

    def __contains__(self, item: object) -> bool:
        return item in self.words or self.status(str(item)) in FAMILIAR

    def can_read(self, word: str) -> bool:
        """Whether a text shows the word as plain."""
        return all(item in self for item in items_in([word], self._settings.unit))

    def is_reviewed(self, item: str) -> bool:
        return self.status(item, "shape") == "studied" and item not in self._paused

    def is_dismissed(self, item: str) -> bool:
        """Whether the learner has said that it needs no teaching."""
        return self._marks.get(item) in ("known", "unwanted")

    def level(self, item: str, aspect: Aspect) -> float:
        """The share of its effort that the learner is spared, where it is still to be taught."""
        level = self._levels[aspect].get(item, 0)
        return (
            level
            if item in self._marks
            else max(level, PARTLY * self._levels["shape"].get(item, 0))
        )

    @property
    def met(self) -> Iterable[str]:
        """Every item that may have a `level`."""
        return self._levels["shape"].keys()

    def is_regular(self, word: str) -> bool:
        """Whether it is a numeral or a regular form, and all of its pieces are familiar."""
        if is_numeral(word):
            return self.shapes.issuperset(word)
        pieces = regular_forms([word], self._script, self._lexicon).get(word)
        return bool(pieces) and all(
            piece in self.shapes if piece in AFFIXES else piece in self for piece in pieces or ()
        )

    def _follows(self, word: str) -> bool:
        plain = without_er(word)
        return word in self.granted or bool(plain and plain in self) or self.is_regular(word)

    def _covers(self, word: str) -> bool:
        """Whether a level that lists the word has nothing left to teach of it."""
        return word in self.words or self.is_dismissed(word) or self.is_regular(word)


def _as_shapes(stated: Mapping[str, float]) -> dict[str, float]:
    """Each character is known as well as the best known word that holds it."""
    seen: dict[str, float] = {}
    for level, equals in groupby(sorted(stated, key=stated.__getitem__), key=stated.__getitem__):
        words = list(equals)
        # A bare part such as ⺮ is a shape too, though it is no ideograph.
        alone = [word for word in words if len(word) == 1]
        seen |= dict.fromkeys(alone + characters_of("".join(words)), level)
    return seen


def _familiar_parts(seen: Mapping[str, float], network: Network, familiar: int) -> list[str]:
    if not familiar:
        return []
    shapes = map(network.shape, [shape for shape, level in seen.items() if level >= 1])
    uses = Counter(chain.from_iterable([set(shape.parts) for shape in shapes]))
    return [part for part, count in uses.items() if count >= familiar]
