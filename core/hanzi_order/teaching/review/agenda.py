"""What is to be reviewed today."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from hanzi_order.planning.plan import Plan
from hanzi_order.review_log import Answer
from hanzi_order.teaching.review.cards import CardState, answer_time, chance_of_recall
from hanzi_order.teaching.review.days import DAY, Moment
from hanzi_order.teaching.review.memory import Memory
from hanzi_order.teaching.review.retirement import Retired, Wholes

SECONDS_A_REVIEW = 8
SECONDS_A_NEW_CARD = 35
"""To read it once and recall it twice."""


@dataclass(frozen=True, eq=False)
class Agenda:
    """The learner's reviews at one moment. They are the same in every plan, but the open plan puts
    them in order, and keeps its own entries from retiring."""

    memory: Memory
    plan: Plan
    wholes: Wholes
    now: Moment
    dose: int
    """The most reviews that the learner wants in a day."""

    @property
    def cards(self) -> Mapping[str, CardState]:
        return self.memory.cards

    @cached_property
    def retired(self) -> Retired:
        return Retired(self.cards, self._is_wanted, self.wholes)

    def is_in_review(self, item: str) -> bool:
        is_reviewed = item in self.cards and self.plan.knowledge.is_reviewed(item)
        return is_reviewed and item not in self.retired

    def due_day(self, item: str) -> int | None:
        """The day of its next review, which may have passed; None if it has none."""
        return self.cards[item].due_day if self.is_in_review(item) else None

    @cached_property
    def due(self) -> list[str]:
        """All that is due today or was due earlier, and all that is half learned."""
        today, cards = self.now.day, self.cards.items()
        due = [item for item, card in cards if card.due_day <= today or card.step is not None]
        return list(filter(self.is_in_review, due))

    @cached_property
    def reviewed(self) -> int:
        """How many items from earlier days have been answered today."""
        today = self.now.day
        return sum(card.last_day == today > card.first_day for card in self.cards.values())

    @cached_property
    def unfinished(self) -> list[str]:
        """What was answered today and is to be asked once more. It takes none of the dose."""
        today = self.now.day
        return [item for item in self.due if self.cards[item].last_day == today]

    @property
    def count(self) -> int:
        """How many reviews are left in today's dose."""
        return len(self.due) - self.backlog

    @property
    def backlog(self) -> int:
        """How many due reviews don't fit into today's dose."""
        room = max(0, self.dose - self.reviewed)
        return max(0, len(self.due) - len(self.unfinished) - room)

    @property
    def lessons_wait(self) -> int:
        """For how many days at least: until the backlog is down to half a dose."""
        return max(0, math.ceil(self.backlog / self.dose - 0.5))

    @cached_property
    def dated_ahead(self) -> int | None:
        """The time of the last answer, if that is over a day from now: some clock was wrong."""
        latest = max((card.answered for card in self.cards.values()), default=0)
        return latest if latest > self.now.time + DAY else None

    def reviews(self) -> list[str]:
        """What is left of today's dose, the most valuable first."""
        waiting = sorted(set(self.due).difference(self.unfinished))
        waiting.sort(key=self._loss, reverse=True)
        return waiting[: len(waiting) - self.backlog] + sorted(self.unfinished)

    def next_due(self) -> tuple[int, int] | None:
        """In how many days there are reviews again, and how many."""
        today = self.now.day
        first, count = None, 0
        for item in sorted(self.cards, key=lambda item: self.cards[item].due_day):
            day = max(self.cards[item].due_day, today + 1)
            if first is not None and day > first:
                break
            if self.is_in_review(item):
                first, count = day, count + 1
        return None if first is None else (first - today, min(count, self.dose))

    def answer(self, item: str, rating: int, *, in_lesson: bool = False) -> Answer:
        """The line for the log. Only a lesson makes a word of what was studied as a part."""
        card = self.cards.get(item)
        part = not (in_lesson and self._is_wanted(item)) and (card is None or card.part)
        return Answer(answer_time(card, self.now.time), item, rating, self.now.offset, part)

    def _is_wanted(self, item: str) -> bool:
        """Whether the open plan has the item for its own sake."""
        return item in self.plan.target.counts or item in self.plan.study.learn_next

    def _loss(self, item: str) -> tuple[float, bool, float]:
        """The share of the target that is at risk. After the target come the words of other plans,
        by how common they are, and then parts."""
        card = self.cards[item]
        risk = 1 - chance_of_recall(card, self.now.day + 1)
        share = self.plan.syllabus.shares.get(item, 0)
        return share * risk, not card.part, self._frequencies.get(item, 0) * risk

    @cached_property
    def _frequencies(self) -> Mapping[str, float]:
        target = self.plan.target
        return self.plan.lexicon.frequencies(target.corpus, target.unit, target.script)


def minutes(reviews: int, new_cards: int) -> int:
    """
    >>> minutes(reviews=30, new_cards=12)
    11
    """
    return math.ceil((reviews * SECONDS_A_REVIEW + new_cards * SECONDS_A_NEW_CARD) / 60)
