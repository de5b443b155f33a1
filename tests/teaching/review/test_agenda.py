from dataclasses import replace

from hanzi_order.learner import Learner
from hanzi_order.review_log import AGAIN
from tests.teaching.review.learners import Student

DIGITS = "一 二 三 四 五 六 七 八 九 十"


def test_a_card_is_due_from_four_in_the_morning_of_its_day(plan):
    student = Student(plan("人")).learn("人")
    assert student.agenda.next_due() == (2, 1)
    assert [student.on(2, hour).agenda.count for hour in (0, 3.9, 4, 23)] == [0, 0, 1, 1]


def test_the_day_is_that_of_the_local_clock(plan):
    student = Student(plan("人")).learn("人")
    assert student.on(1, 21, offset=0).agenda.count == 0
    assert student.on(1, 21, offset=480).agenda.count == 1


def test_travel_moves_no_day_that_was_studied(plan):
    student = Student(plan("人")).on(0, 21, offset=480).learn("人")
    assert student.agenda.memory.days == student.on(1, offset=-480).agenda.memory.days
    assert student.agenda.memory.days == {student.on(1).now.day: 2}


def test_an_answer_counts_with_the_clock_set_back(plan):
    student = Student(plan("人")).answer("人").on(-30)
    assert student.agenda.reviews() == ["人"]
    assert student.answer("人").agenda.count == 0
    assert student.on(2).agenda.count == 1


def test_a_part_retires_when_its_compound_is_recalled_and_returns_when_it_is_forgotten(plan):
    student = Student(plan("清")).learn("青 清")
    assert student.on(2).agenda.reviews() == ["清", "青"]
    assert student.answer("清").on(20).agenda.due == ["清"]
    student.answer("清", AGAIN).answer("清")
    assert student.agenda.due == ["青"]


def test_a_part_stays_retired_while_most_of_its_compounds_hold(plan):
    student = Student(plan("清 请 情")).learn("青 清 请 情").on(2).answer("清 请 情")
    assert "青" in student.on(20).answer("清", AGAIN).agenda.retired
    assert "青" not in student.answer("请", AGAIN).agenda.retired


def test_recall_reaches_a_part_through_one_that_is_retired_or_has_no_card(plan):
    for studied in ("女 妈 妈妈", "女 妈妈"):
        assert "女" in Student(plan("妈妈")).learn(studied).on(2).answer("妈妈").agenda.retired


def test_a_word_of_any_plan_never_retires(plan):
    student = Student(plan("青")).learn("青")
    student.plan = plan("清")
    assert student.learn("清").on(2).answer("清").agenda.due == ["青"]

    student = Student(plan("清")).learn("青 清").on(2).answer("清")
    student.plan = plan("青")
    assert student.agenda.due == ["青"]


def test_a_word_that_the_learner_asked_for_never_retires(plan):
    usual = plan("清")
    student = Student(replace(usual, study=replace(usual.study, learn_next=("青",)))).learn("青 清")
    student.plan = usual
    assert student.on(2).answer("清").agenda.due == ["青"]


def test_what_is_marked_is_not_reviewed(plan):
    student = Student(plan(DIGITS)).learn("一 二 三 四").on(2)
    marks = {"一": "known", "二": "unwanted", "三": "partly"}
    student.plan = replace(student.plan, learner=Learner(marks=marks))
    assert student.agenda.due == ["四"]


def test_a_backlog_comes_in_doses_and_holds_up_lessons_while_it_is_large(plan):
    student = Student(plan(DIGITS), dose=4).learn(DIGITS)
    seen = []
    for day in (30, 31, 32):
        agenda = student.on(day).agenda
        seen.append((agenda.count, agenda.backlog, agenda.lessons_wait))
        assert student.answer(" ".join(agenda.reviews())).agenda.count == 0
    assert seen == [(4, 6, True), (4, 2, False), (2, 0, False)]


def test_a_forgotten_card_is_finished_even_when_the_dose_is_spent(plan):
    student = Student(plan(DIGITS), dose=1).learn("一 二").on(30).answer("一", AGAIN)
    assert (student.agenda.reviews(), student.agenda.backlog) == (["一"], 1)


def test_the_open_target_comes_first_then_other_words_then_parts(plan):
    student = Student(plan("的 清")).learn("青 清 的")
    student.plan = plan("猫 我")
    assert student.learn("猫 我").on(30).agenda.reviews() == ["我", "猫", "的", "清", "青"]


def test_an_item_is_stubborn_once_it_was_forgotten_on_three_days(plan):
    student = Student(plan("人")).answer("人 人 人", AGAIN)
    for day in (1, 2, 3):
        assert not student.agenda.cards["人"].is_stubborn
        student.on(day).answer("人 人", AGAIN)
    assert student.agenda.cards["人"].is_stubborn
