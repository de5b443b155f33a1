import random
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import fsrs
import pytest

from hanzi_order.review_log import Answer, ReviewLog
from hanzi_order.teaching.review import memory as module
from hanzi_order.teaching.review.cards import after
from hanzi_order.teaching.review.days import DAY, HOUR, MINUTE, date_of
from hanzi_order.teaching.review.memory import Memory

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def grown(log, rng, count, writer="a", after=0):
    for _ in range(count):
        time = after + rng.randrange(rng.choice([DAY, 300 * DAY]))
        item = rng.choice("一二三四五六七八九十") + rng.choice(["", "个", "天"])
        log = log.with_answer(
            Answer(time, item, rng.randint(1, 4), 480, rng.random() < 0.8), writer
        )
    return log


def contents(memory):
    return memory.cards, memory.days


def test_due_days_are_those_of_fsrs_alone_given_the_learners_days():
    log = grown(ReviewLog(), random.Random(1), 400)
    scheduler, cards = fsrs.Scheduler(enable_fuzzing=False), {}
    for answer in log.answers():
        card = cards.get(answer.item) or fsrs.Card(card_id=1)
        local = EPOCH + timedelta(milliseconds=answer.time, minutes=answer.offset)
        noon = (local - timedelta(hours=4)).replace(hour=12, minute=0, second=0, microsecond=0)
        cards[answer.item], _ = scheduler.review_card(card, fsrs.Rating(answer.rating), noon)
    ours = Memory().following(log).cards
    assert len(ours) == 30
    assert {item: date_of(card.due_day) for item, card in ours.items()} == {
        item: card.due.date() for item, card in cards.items()
    }


@pytest.mark.parametrize("drift", [-6 * MINUTE, 0, 6 * MINUTE, -3 * HOUR])
def test_intervals_do_not_depend_on_the_hour_of_study(drift):
    card, day, intervals = after(None, Answer(23 * HOUR - MINUTE, "好", 3)), 0, []
    for number in range(6):
        card = after(card, Answer(day * DAY + 23 * HOUR + number * drift, "好", 3))
        intervals.append(card.due_day - day)
        day = card.due_day
    assert intervals == [2, 11, 46, 163, 498, 1348]


def test_flying_west_into_yesterday_counts_as_the_same_day():
    learned = after(None, Answer(10 * DAY, "好", 4, offset=480))
    again = after(learned, Answer(10 * DAY + HOUR, "好", 3, offset=-480))
    assert (again.last_day, again.due_day > learned.last_day) == (learned.last_day, True)


@pytest.mark.parametrize("seed", range(4))
def test_following_answers_merges_and_undo_equals_a_replay(seed):
    rng = random.Random(seed)
    logs, memory = [ReviewLog()], Memory()
    for step in range(25):
        log = rng.choice(logs[-3:])  # An earlier one is an Undo.
        if rng.random() < 0.3:
            log = grown(log, rng, rng.choice([2, 40]), f"device{step}")
            ids = sorted(log.answers_to(log.items))
            log = replace(log, withdrawn=log.withdrawn | {rng.choice(ids)})
            log = log.no_later_than(rng.randrange(250 * DAY, 400 * DAY))
        logs.append(log := grown(log, rng, rng.choice([0, 1, 30])))
        cached = Memory.from_cache(memory.to_cache(), log).following(log)
        memory = memory.following(log)
        assert contents(memory) == contents(cached) == contents(Memory().following(log))


def test_a_cache_spares_all_but_the_newer_answers(monkeypatch):
    rng = random.Random(2)
    log = grown(ReviewLog(), rng, 250)
    cache = Memory().following(log).to_cache()
    log = grown(log, rng, 1, after=400 * DAY)
    memory = Memory.from_cache(cache, log)
    worked, after = [], module.after
    monkeypatch.setattr(module, "after", lambda *both: worked.append(both) or after(*both))
    memory.following(log)
    assert len(worked) == 1


def test_a_cache_that_is_damaged_or_from_another_release_is_dropped(monkeypatch):
    log = grown(ReviewLog(), random.Random(3), 20)
    cache = Memory().following(log).to_cache()
    assert Memory.from_cache(cache, log).cards
    for damaged in ("", "{}", cache[:-9], cache.replace("一", "丁")):
        assert not Memory.from_cache(damaged, log).cards
    monkeypatch.setattr("hanzi_order.teaching.review.cards._SCHEDULER.desired_retention", 0.8)
    assert not Memory.from_cache(cache, log).cards
