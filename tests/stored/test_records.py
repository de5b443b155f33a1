from hypothesis import given, settings
from hypothesis import strategies as st

from hanzi_order.review_log import Answer
from hanzi_order.stored.records import Record, merge, stamped


def of(values):
    return st.builds(Record, st.integers(0, 2), values)


lines = st.tuples(st.integers(0, 2), st.sampled_from("一二"))
pages = st.dictionaries(lines, st.integers(1, 2)).map(
    lambda times: "".join(Answer(times[at], at[1], 3).line(at[0]) for at in sorted(times))
)
choices = of(st.sampled_from([None, "known", {"seen": []}, True, [2]]))
places = of(st.lists(st.integers(0, 2), min_size=3, max_size=3))
records = st.fixed_dictionaries(
    {}, optional={"a": choices, "b": choices, "answers:a.0": of(pages), "place:1": places}
)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(records, records, records)
def test_merging_is_the_same_twice_and_in_any_order(a, b, c):
    assert merge(a, b) == merge(b, a) == merge(merge(a, b), b)
    assert merge(merge(a, b), c) == merge(a, merge(b, c))


def test_the_later_record_wins_and_a_removal_loses_a_tie():
    ours = {"a": Record(1, "known"), "b": Record(2, "known"), "c": Record(3, None)}
    theirs = {"a": Record(2, None), "b": Record(1, "partly"), "c": Record(3, "known")}
    assert {key: value for key, (_, value) in merge(ours, theirs).items()} == {
        "a": None,
        "b": "known",
        "c": "known",
    }


def test_a_record_is_stamped_after_the_one_that_it_replaces_and_no_other():
    held = {"ahead": Record(900, True)}
    assert stamped({"ahead": None, "other": True}, 5, held) == {
        "ahead": Record(901, None),
        "other": Record(5, True),
    }
