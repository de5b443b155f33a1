"""A simulated year of HSK 1–3: reviews with parts retiring, against plain FSRS on every item.

The learner's model, the same on both sides:

- Each item has a true memory, which follows FSRS's own default forgetting curve. An answer is Good
  with the chance that the curve gives, and Again otherwise. A new card is recalled four times in
  five, and a repeat within the day always is.
- With `reliance`, an item is harder when its parts have faded: its chance is multiplied by
  1 - reliance × (1 - the mean chance of its direct parts).
- With `practice`, recalling an item counts as a Good answer for each of its parts at any depth that
  wasn't practised that day. Without it, a retired part fades.

The learner studies every day at the same hour, does all reviews and then takes one lesson.
"""

import random
import statistics

from hanzi_order.language.lexicon import Lexicon
from hanzi_order.planning.planner import Planner
from hanzi_order.review_log import AGAIN, GOOD
from hanzi_order.teaching.review.agenda import Agenda
from hanzi_order.teaching.review.cards import after, chance_of_recall
from hanzi_order.teaching.review.days import DAY, HOUR, Moment
from hanzi_order.teaching.review.memory import Memory
from hanzi_order.teaching.review.retirement import Wholes
from hanzi_order.teaching.review.session import Session
from tests.benchmarks.measure import Comparison
from tests.studies import study

FIRST_RECALL = 0.8
NO_LIMIT = 10**6
SEED = 1
MODELS = {
    "independent items": {},
    "parts help, and are practised": {"reliance": 0.25, "practice": True},
    "parts help, but fade": {"reliance": 0.25},
}


class Year:
    def __init__(self, plan, retiring, reliance=0.0, practice=False, days=365):
        self.plan, self.retiring, self.reliance, self.practice = plan, retiring, reliance, practice
        self.cards, self.truth = {}, {}
        self.wholes = Wholes(plan.syllabus.network)
        self.reviews = self.answers = 0
        recall = []
        for day in range(days):
            self.time = day * DAY + 18 * HOUR
            lessons = plan.lessons[day : day + 1]
            self.study(
                [item for each in lessons for item in plan.outline.ids[each.start : each.stop]]
            )
            if day % 7 == 6:
                words = [item for item in self.cards if item in plan.target.counts]
                self.time += DAY
                recall.append(statistics.fmean(map(self.chance, words)))
        self.recall = statistics.fmean(recall)
        """The mean chance of recalling a studied word of the target, sampled each week."""

    def agenda(self):
        return Agenda(Memory(cards=self.cards), self.plan, self.wholes, Moment(self.time), NO_LIMIT)

    def study(self, lesson):
        agenda = self.agenda()
        session = Session(lesson=tuple(lesson)).with_reviews(agenda.reviews(), agenda)
        while True:
            while step := session.step(self.agenda()):
                if step.kind == "teach":
                    session = session.having_shown(step.item)
                else:
                    self.answer(step.item)
            agenda = self.agenda()
            if not agenda.count:
                return
            session = session.with_reviews(agenda.reviews(), agenda)  # Parts that have returned.

    def answer(self, item):
        card = self.cards.get(item)
        # Both sides meet the same luck at an item's nth answer.
        luck = random.Random(f"{SEED} {item} {card and card.answers}").random()
        answer = self.agenda().answer(item, GOOD if luck < self.chance(item) else AGAIN)
        self.cards[item] = after(card, answer._replace(part=answer.part and self.retiring))
        self.truth[item] = after(self.truth.get(item), answer)
        if self.practice and answer.rating == GOOD:
            for part in self.plan.syllabus.network.with_parts([item]):
                if part in self.truth and self.truth[part].last_day < Moment(self.time).day:
                    self.truth[part] = after(self.truth[part], answer)
        self.answers += 1
        self.reviews += self.cards[item].first_day < Moment(self.time).day
        self.time += 8000

    def chance(self, item):
        if item not in self.cards:
            return FIRST_RECALL
        own = chance_of_recall(self.truth[item], self.time + HOUR)
        parts = [p for p in self.plan.syllabus.shapes[item].parts if p in self.cards]
        if not self.reliance or not parts or own == 1:
            return own
        held = statistics.fmean(chance_of_recall(self.truth[p], self.time + HOUR) for p in parts)
        return own * (1 - self.reliance * (1 - held))


def run():
    plan = Planner(Lexicon()).plan(study("hsk2025:1-3"))
    for name, model in MODELS.items():
        ours, plain = Year(plan, retiring=True, **model), Year(plan, retiring=False, **model)
        yield Comparison(f"{name}: reviews", ours.reviews, plain.reviews, "", goal=0.75)
        yield Comparison(f"{name}: all answers, with lessons", ours.answers, plain.answers, "")
        yield Comparison(f"{name}: recall of words", ours.recall, plain.recall, "")
