"""One item's state in review, and how an answer changes it.

The `fsrs` package does all the scheduling, with its default parameters and without random fuzz, so
that every device derives the same due dates from the same log.

FSRS counts whole periods of 24 hours between answers, whereas Anki and learners count days. So it
is told that each answer was given at the very start of the learner's day.
"""

from datetime import UTC, datetime, timedelta
from typing import NamedTuple

import fsrs

from hanzi_order.review_log import AGAIN, RATINGS, Answer
from hanzi_order.teaching.review.days import Moment

STUBBORN_LAPSES = 3
RECALLED, UNTESTED, FORGOTTEN = 1, 0, -1

_SCHEDULER = fsrs.Scheduler(enable_fuzzing=False)
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MILLISECOND = timedelta(milliseconds=1)


class CardState(NamedTuple):
    """Plain numbers, so that thousands load quickly. Times are in milliseconds since 1970."""

    due: int
    """When its interval ends. It is due for the whole of `due_day`."""
    due_day: int
    answered: int
    state: int
    step: int | None
    """The learning or relearning step; None once the card waits for whole days."""
    stability: float | None
    difficulty: float | None
    answers: int
    first_day: int
    last_day: int
    outcome: int
    """How the first answer of its last day went. It is `UNTESTED` on the day of its lesson."""
    lapses: int
    """On how many days it was found to be forgotten."""
    part: bool
    """Whether it has been taught only as a part of other items."""

    @property
    def is_learning(self) -> bool:
        """Whether it is to be asked again within minutes."""
        return self.step is not None

    @property
    def is_stubborn(self) -> bool:
        return self.lapses >= STUBBORN_LAPSES


def after(card: CardState | None, answer: Answer) -> CardState:
    """The card after an answer. None stands for an item that was never studied."""
    # Flying west can take the learner back to a day that had ended.
    day = max(Moment(answer.time, answer.offset).day, card.last_day if card else -1)
    start = _start_of(day)
    before = _for_fsrs(card) if card else fsrs.Card(card_id=0, due=start)
    new, _ = _SCHEDULER.review_card(before, fsrs.Rating(answer.rating), start)
    interval = new.due - start
    outcome, lapses = (card.outcome, card.lapses) if card else (UNTESTED, 0)
    if card and day > card.last_day:
        outcome = FORGOTTEN if answer.rating == AGAIN else RECALLED
        lapses += outcome == FORGOTTEN
    return CardState(
        due=answer.time + interval // _MILLISECOND,
        due_day=day + interval.days,
        answered=answer.time,
        state=int(new.state),
        step=new.step,
        stability=new.stability,
        difficulty=new.difficulty,
        answers=card.answers + 1 if card else 1,
        first_day=card.first_day if card else day,
        last_day=day,
        outcome=outcome,
        lapses=lapses,
        part=answer.part and (card is None or card.part),
    )


def answer_time(card: CardState | None, now: int) -> int:
    """The time to log. Even with the clock set back, it follows the card's earlier answers."""
    return max(now, card.answered + 1) if card else now


def intervals(card: CardState | None, now: Moment) -> dict[int, int]:
    """How long the card would wait after each rating, in milliseconds."""
    time = answer_time(card, now.time)
    return {r: after(card, Answer(time, "", r, now.offset)).due - time for r in RATINGS}


def answers_to_learn(card: CardState | None) -> int:
    """How many answers of Good it takes until the card waits for whole days."""
    if card and card.state != fsrs.State.Learning:
        return 1
    return len(_SCHEDULER.learning_steps) - ((card.step or 0) if card else 0)


def chance_of_recall(card: CardState, day: int) -> float:
    return _SCHEDULER.get_card_retrievability(_for_fsrs(card), _start_of(day))


def _for_fsrs(card: CardState) -> fsrs.Card:
    return fsrs.Card(
        card_id=0,
        state=fsrs.State(card.state),
        step=card.step,
        stability=card.stability,
        difficulty=card.difficulty,
        due=_start_of(card.due_day),
        last_review=_start_of(card.last_day),
    )


def _start_of(day: int) -> datetime:
    return _EPOCH + timedelta(day)
