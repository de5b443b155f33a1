"""What a learner's lists and marks say of each item."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import chain, groupby

from hanzi_order.language.characters import characters_of
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.language.numerals import is_numeral
from hanzi_order.learner import Learner, Mark, Source
from hanzi_order.planning.course.forms import AFFIXES
from hanzi_order.planning.syllabus import Syllabus
from hanzi_order.planning.target import Target
from hanzi_order.study import Study

PARTLY = 0.5
"""How well an item is known when it is marked as partly known, or is a word known as a shape."""


@dataclass(frozen=True)
class Knowledge:
    levels: Mapping[str, float]
    """How well each item is known, from 0 to 1, as what the plan would learn it for."""
    known: frozenset[str]
    """The items that are left out of the plan because they are known."""
    shapes: frozenset[str]
    """The characters and parts that the learner can recognise, so that their parts are spared."""


def levels_in(
    sources: Iterable[Source], target: Target, is_course: bool, lexicon: Lexicon
) -> dict[str, float]:
    """Each word is known as well as the best that any list says of it.

    A course doesn't teach a card that is under way in a deck, however young it is.
    """
    listed: dict[str, float] = {}
    for source in sources:
        for entry in target.vocabulary_of(source, lexicon).entries:
            level = entry.knowledge
            if level is None or (is_course and entry.under_way):
                level = 1.0
            if level > listed.get(entry.text, 0):
                listed[entry.text] = level
    return listed


def stated_levels(listed: Mapping[str, float], learner: Learner) -> dict[str, float]:
    """A mark overrules the lists. What has been studied is known: it comes back in review."""
    marks = learner.marks.items()
    marked = {item: 1.0 if m == "known" else PARTLY for item, m in marks if m != "unwanted"}
    return {**listed, **marked, **dict.fromkeys(learner.log.items, 1.0)}


def assess(
    stated: dict[str, float], marks: Mapping[str, Mark], syllabus: Syllabus, study: Study
) -> Knowledge:
    seen = _as_shapes(stated)
    seen |= dict.fromkeys(_familiar_parts(seen, syllabus, study.settings.familiar), 1.0)
    # To know 马上 is to know the look of 马, and only half of what it takes to know the word 马.
    words = syllabus.target.counts if syllabus.target.unit == "words" else ()
    levels = stated | {
        shape: max(stated.get(shape, 0), level * PARTLY) if shape in words else level
        for shape, level in seen.items()
    }
    levels |= {item: stated[item] for item, mark in marks.items() if mark != "unwanted"}
    shapes = frozenset(shape for shape, level in seen.items() if level >= 1)
    known = {item for item, level in levels.items() if level >= 1}
    # A lesson that is under way keeps its numerals and forms, also once their parts are learned.
    begun = {item for each in study.lessons if each.finished_at is None for item in each.items}
    known.update(numeral for numeral in syllabus.numerals - begun if shapes.issuperset(numeral))

    def is_known_word(piece: str) -> bool:
        """To know 出租车 is not to know the word 出, whether or not the target lists it."""
        if piece in AFFIXES or is_numeral(piece):
            return shapes.issuperset(piece)
        return stated.get(piece, 0) >= 1 or (piece in syllabus.forms and piece in known)

    for form, pieces in syllabus.forms.items():
        if all(map(is_known_word, pieces)) and form not in begun and marks.get(form) != "partly":
            known.add(form)
    return Knowledge(levels, frozenset(known), shapes)


def _as_shapes(stated: Mapping[str, float]) -> dict[str, float]:
    """Each character is known as well as the best known word that holds it."""
    seen: dict[str, float] = {}
    for level, equals in groupby(sorted(stated, key=stated.__getitem__), key=stated.__getitem__):
        words = list(equals)
        # A bare part such as ⺮ is a shape too, though it is no ideograph.
        alone = [word for word in words if len(word) == 1]
        seen |= dict.fromkeys(alone + characters_of("".join(words)), level)
    return seen


def _familiar_parts(seen: Mapping[str, float], syllabus: Syllabus, familiar: int) -> list[str]:
    if not familiar:
        return []
    shapes = map(syllabus.network.shape, [shape for shape, level in seen.items() if level >= 1])
    uses = Counter(chain.from_iterable([set(shape.parts) for shape in shapes]))
    return [part for part, count in uses.items() if count >= familiar]
