import pytest

from hanzi_order.planning.search import search


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("朋友", {"朋友"}),
        ("电", {"电", "电脑"}),
        ("電腦", {"电脑"}),
        ("勺", {"勺", "的"}),
        ("pengyou", {"朋友"}),
        ("péng you", {"朋友"}),
        ("Peng2you5", {"朋友"}),
        ("COMPUTER", {"电脑"}),
        ("(.*", set()),
    ],
)
def test_items_are_found_by_character_part_pinyin_or_meaning(plan_for, query, found):
    plan = plan_for("朋友 电脑 的")
    assert {plan.ids[position] for position in search(plan, query)} == found
