from dataclasses import replace

import pytest

from hanzi_order.review_log import GOOD, LINES_PER_PAGE, Answer, ReviewLog, is_page, united


def written(answers, writer, log=None):
    log = log or ReviewLog()
    for answer in answers:
        log = log.with_answer(answer, writer)
    return log


def test_answers_come_back_as_they_were_given_across_pages():
    answers = [Answer(n, f"好 {n % 7}", 1 + n % 4, -300, n % 2 == 0) for n in range(250)]
    log = ReviewLog(written(answers, "a").pages)
    assert [page.count("\n") for page in log.pages.values()] == [LINES_PER_PAGE] * 2 + [50]
    assert log.answers() == answers
    assert log.items == {f"好 {n}" for n in range(7)}
    assert all(map(is_page, log.pages.values()))


def test_two_copies_of_a_page_unite_by_line_and_item():
    one, two, three = (Answer(n, item, GOOD) for n, item in enumerate("一二三", start=5))
    ours = one.line(0) + two.line(1)
    theirs = one._replace(time=1).line(0) + three.line(1) + two.line(2)
    both = one._replace(time=1).line(0) + three.line(1) + two.line(1) + two.line(2)
    assert united(ours, theirs) == united(theirs, ours) == united(both, ours) == both


def test_a_withdrawn_answer_keeps_its_line_so_that_the_next_has_a_new_id():
    log = replace(written([Answer(1, "一", GOOD)], "a"), withdrawn=frozenset({"a.0:0:一"}))
    assert (log.count, log.items) == (0, frozenset())
    assert list(written([Answer(2, "一", GOOD)], "a", log).answers_to({"一"})) == ["a.0:1:一"]


def test_a_character_that_was_only_a_part_is_no_studied_word():
    log = written([Answer(1, item, GOOD, part=True) for item in ("会", "星期")], "a")
    assert log.words == ReviewLog(log.pages).words == {"星期"}
    assert written([Answer(2, "会", GOOD)], "a", log).words == {"会", "星期"}


@pytest.mark.parametrize(
    ("sound", "damaged"),
    [("\t3\t", "\t5\t"), ("\n", ""), ("好", ""), ("\t1\t", f"\t{10**15}\t"), ("read", "<b>")],
)
def test_a_damaged_page_is_told_apart(sound, damaged):
    page = Answer(1, "好", GOOD).line(0)
    assert is_page(page)
    assert not is_page(page.replace(sound, damaged))
