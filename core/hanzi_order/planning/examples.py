"""Chooses sentences: the one that shows an item at work, and those that a lesson makes readable."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from itertools import chain, count, islice
from typing import NamedTuple, Self

from hanzi_order.language.pronunciation import pronounce
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.sentences import (
    Example,
    Found,
    coarse_in,
    graded_sentences,
    own_sentences,
)
from hanzi_order.text import Sentence

_KNOWN = -1


class _Candidate(NamedTuple):
    """The better of two sorts first."""

    misleads: bool
    """Whether it reads the item otherwise than the card teaches first."""
    unknown: int
    is_awkward: bool
    difficulty: tuple[float, int]
    """The place where its last unknown word is taught, and then its level."""
    awkwardness: float
    found: Found


class _Timeline(NamedTuple):
    """What is known from the start, and the place at which each further item is taught."""

    known: frozenset[str]
    positions: Mapping[str, int]

    @classmethod
    def from_today(cls, plan: Plan) -> Self:
        return cls(plan.needs.familiar, plan.outline.positions)

    @classmethod
    def from_the_first_lesson(cls, plan: Plan) -> Self:
        """So that a past lesson has the sentences that it had when it was handed out."""
        saved = [item for lesson in plan.study.lessons for item in lesson.items]
        if not saved:
            return cls.from_today(plan)
        order = dict.fromkeys([*saved, *plan.outline.ids])
        return cls(plan.needs.familiar.difference(saved), dict(zip(order, count())))


def example_for(plan: Plan, item: str) -> Example | None:
    return examples_for(plan, [item]).get(item)


def examples_for(
    plan: Plan, items: Iterable[str], *, as_taught: bool = False
) -> dict[str, Example]:
    """The sentence with the fewest unknown words at each item's place, if any holds the item.

    The learner's own text wins if its sentence has a fair length and at most one unknown word, or
    no more of them than the graded one. With `as_taught`, the place of a learned item is in its
    past lesson, and not today.
    """
    timeline = _Timeline.from_the_first_lesson(plan) if as_taught else _Timeline.from_today(plan)
    wanted = set(items)
    own = _best(plan, timeline, own_sentences(plan, wanted))
    fair = {item: each for item, each in own.items() if not each.is_awkward}
    lacking = wanted - {item for item in fair if fair[item].unknown <= 1}
    graded = _best(plan, timeline, graded_sentences(plan, lacking))
    examples = {item: each.found.example(plan) for item, each in own.items()}
    for item, each in graded.items():
        # For what is only a part, a hard sentence that holds it is of no help.
        if each.unknown > 1 and item in timeline.positions and item not in plan.target.counts:
            continue
        if item not in fair or each.unknown < fair[item].unknown:
            examples[item] = each.found.example(plan)
    return dict(sorted(examples.items()))


def example_sentences(plan: Plan, items: Iterable[str]) -> dict[str, Sentence]:
    """As `examples_for`, but from the learner's own text alone, and cut into words."""
    best = _best(plan, _Timeline.from_today(plan), own_sentences(plan, set(items)))
    return {item: best[item].found.sentence for item in sorted(best)}


def newly_readable(plan: Plan, items: Iterable[str], most: int = 5) -> list[Example]:
    """Sentences that need some of a lesson's items, and nothing that is taught after them.

    The lesson may be learned already. Between them the sentences show as many of its items as
    they can, and the learner's own come first.
    """
    lesson, entries = set(items), plan.target.counts.keys()
    known, positions = _Timeline.from_the_first_lesson(plan)
    last = max((positions.get(item, -1) for item in lesson), default=-1)
    # A mere part has been met as a shape, not as a word.
    lesson -= plan.syllabus.positions.keys() - entries - set(plan.study.learn_next)
    readable = known.union(lesson, entries & islice(positions, last + 1))
    found = [
        each
        for each in chain(own_sentences(plan, lesson), graded_sentences(plan, lesson))
        if each.needs <= readable and not each.is_awkward and not coarse_in(plan, each.sentence)
    ]
    found.sort(key=lambda each: each.awkwardness)
    chosen: list[Example] = []
    while len(chosen) < most and (found := [each for each in found if each.needs & lesson]):
        best = max(found, key=lambda each: (each.level is None, len(each.needs & lesson)))
        lesson -= best.needs
        chosen.append(best.example(plan))
    return list(dict.fromkeys(chosen))


def _best(plan: Plan, timeline: _Timeline, sentences: Iterable[Found]) -> dict[str, _Candidate]:
    """Known is what the learner knows and what the plan teaches up to the item."""
    known, positions = timeline
    best: dict[str, _Candidate] = {}
    for found in sentences:
        taught = sorted(positions.get(unit, math.inf) for unit in found.needs - known)
        coarse = coarse_in(plan, found.sentence)
        # A sentence with an obscene word is an example of that word alone.
        for item in found.shown & coarse if coarse else found.shown:
            # An item that the plan doesn't teach is being looked up today.
            later = len(taught) - bisect_right(taught, positions.get(item, _KNOWN))
            candidate = _Candidate(
                misleads=False,
                unknown=later,
                is_awkward=found.is_awkward,
                difficulty=(taught[-1], found.level or 0) if later else (0, 0),
                awkwardness=found.awkwardness,
                found=found,
            )
            if item not in best or candidate < best[item]:
                # Asked only now, since reading a sentence is slow.
                misleads = _reads_otherwise(plan, item, found.sentence)
                candidate = candidate._replace(misleads=misleads)
                best[item] = min(candidate, best.get(item, candidate))
    return best


def _reads_otherwise(plan: Plan, item: str, sentence: Sentence) -> bool:
    """Whether a word with several readings has another one here, as 得 has in 他得了奖."""
    if item not in sentence or len(readings := plan.glossary.readings(item)) == 1:
        return False
    syllables = pronounce(sentence, plan.lexicon)[sentence.index(item)]
    return plan.glossary.reading(item, syllables) != readings[0].written
