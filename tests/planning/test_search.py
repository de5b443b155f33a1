import pytest

from hanzi_order.planning.search import search, search_elsewhere

WORDS = "朋友 电脑 的 女儿 努力 绿色 西安 先生 买 卖 还 一点儿 别 去 卡拉OK"


@pytest.mark.parametrize(
    ("queries", "found"),
    [
        ("朋友|“朋友”|朋 友", "朋友"),
        ("电", "电 电脑"),
        ("電腦", "电脑"),
        ("勺", "勺 的"),
        ("卡拉OK|卡拉ok", "卡拉OK"),
        ("pengyou|péng you|Peng2you5|peng2you0|péngyǒu|ｐｅｎｇｙｏｕ", "朋友"),
        ("nv'er|nver|nǚ’ér|nu:3er2|nü3 er|nuer", "女儿"),
        ("lvse|lv4se4|lǜsè|luse", "绿色"),
        ("nv3", "女 女儿"),
        ("xi'an|xi’an|Xī‘ān|xi an|xi1an1", "西安"),
        ("mai3|mǎi|măi", "买"),
        ("mai|mai2", "买 卖"),
        ("huan2|hai2", "还"),
        ("yidianr|yidianer|yìdiǎnr", "一点儿"),
        ("peng'y|p'y|朋you|朋y|ㄆㄥˊㄧ", "朋友"),
        ("qv4", "去"),
        ("COMPUTER", "电脑"),
        ("don't|don’t", "别"),
        ("(.*|3|😀|[a|\\", ""),
    ],
)
def test_items_are_found_as_people_type_them(plan_for, queries, found):
    plan = plan_for(WORDS)
    for query in queries.split("|"):
        assert {plan.outline.ids[place] for place in search(plan, query)} == set(found.split()), (
            query
        )


def test_a_traditional_plan_is_searched_in_either_script(plan_for):
    plan = plan_for("電腦 頭髮")
    assert [plan.outline.ids[place] for place in search(plan, "头发")] == ["頭髮"]


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("朋友", ["朋友"]),
        ("pengyou", ["朋友"]),
        ("friend", ["朋友"]),
        ("pengy", ["朋友"]),
        ("熊貓", ["熊猫"]),
        ("xiongmao", ["熊猫"]),
        ("饕餮", ["饕餮"]),
        ("电脑", []),
        ("電腦", []),
        ("dianna", []),
    ],
)
def test_a_word_that_is_known_or_outside_the_plan_is_found_apart(plan_for, query, words):
    assert search_elsewhere(plan_for("朋友 电脑", "朋友"), query)[:1] == words
