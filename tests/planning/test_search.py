import pytest

from hanzi_order.language.lexicon import Lexicon, load_installed
from hanzi_order.planning.planner import Planner
from hanzi_order.planning.search import MOST_ASKED, MOST_FOR_EACH, MOST_FOR_ONE, Finder, Matches
from tests.studies import marked, study

WORDS = "朋友 电脑 的 女儿 努力 绿色 西安 先生 买 卖 还 一点儿 别 去 卡拉OK"

look_for = Finder().look_for


@pytest.fixture(scope="module")
def listed(lexicon):
    return Planner(lexicon).plan(study(WORDS))


@pytest.fixture(scope="module")
def course(lexicon):
    return Planner(lexicon).plan(study("hsk2:1-3", known="hsk2:1", course=True))


def words_for(plan, query):
    (matches,) = look_for(plan, query)
    return matches.words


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
        ("mai|mai1", "买 卖"),
        ("huan2|hai2", "还"),
        ("yidianr|yidianer|yìdiǎnr", "一点儿"),
        ("peng'y|p'y|朋you|朋y|ㄆㄥˊㄧ", "朋友"),
        ("qv4", "去"),
        ("COMPUTER", "电脑"),
        ("don't|don’t", "别"),
    ],
)
def test_items_are_found_as_people_type_them(listed, queries, found):
    for query in queries.split("|"):
        planned = listed.outline.positions.keys() & words_for(listed, query)
        assert planned == set(found.split()), query


@pytest.mark.parametrize("query", ["(.*", "😀", "[a", "\\", "qqqq", "'", "\ud800"])
def test_nonsense_is_answered_with_no_words(listed, query):
    assert [each.words for each in look_for(listed, query)] == [[]]


@pytest.mark.parametrize("query", ["", " \u3000", "，、,"])
def test_a_blank_query_asks_nothing(listed, query):
    assert look_for(listed, query) == []


def test_a_traditional_plan_is_searched_in_either_script(plan_for):
    found = look_for(plan_for("電腦 頭髮"), "头发, mom, 喜欢熊猫")
    assert [each.words[0] for each in found] == ["頭髮", "媽媽", "喜歡", "熊貓"]


@pytest.mark.parametrize(
    ("queries", "word"),
    [
        ("朋友|pengyou|friend|a friend|friends", "朋友"),
        ("熊貓|xiongmao|panda", "熊猫"),
        ("饕餮", "饕餮"),
        ("三百五十", "三百五十"),
        ("mom|mum|Mother|mama", "妈妈"),
        ("thanks|Thanks!|thank you", "谢谢"),
        ("eating|to eat|eats", "吃"),
        ("cities", "城市"),
        ("swimming", "游泳"),
        ("news", "新闻"),
        ("children", "孩子"),
    ],
)
def test_the_natural_word_is_first_whether_planned_known_or_neither(course, queries, word):
    for query in queries.split("|"):
        assert words_for(course, query)[0] == word, query


def test_a_whole_match_outside_the_plan_comes_before_a_partial_one_in_it(plan_for):
    words = words_for(plan_for("海洋 头发"), "hai")
    assert words.index("海") < words.index("海洋")


def test_a_plain_sense_comes_before_a_qualified_one(listed):
    assert words_for(listed, "hello")[:2] == ["你好", "喂"]


def test_the_plan_s_words_come_before_commoner_ones(plan_for):
    assert words_for(plan_for("冰淇淋"), "ice cream")[0] == "冰淇淋"
    assert words_for(plan_for("冰激凌"), "ice cream")[0] == "冰激凌"
    assert words_for(plan_for("沼"), "氵")[:3] == ["氵", "沼", "没"]


def test_a_rare_word_is_found_by_its_reading_once_it_is_known(lexicon):
    planner = Planner(lexicon)
    plan = planner.plan(study("猫"))
    assert "饕餮" not in words_for(plan, "taotie")
    assert "饕餮" in words_for(
        planner.update(plan, marked(plan.study, {"饕餮": "known"})), "taotie"
    )


@pytest.mark.parametrize(
    ("query", "asked"),
    [
        ("妈妈 谢谢", "妈妈|谢谢"),
        ("妈妈、谢谢", "妈妈|谢谢"),
        ("媽媽謝謝", "媽媽|謝謝"),
        ("mom, thanks", "mom|thanks"),
        ("mom thanks mom", "mom|thanks"),
        ("mama xiexie", "mama|xiexie"),
        ("ma ma xie xie", "ma ma|xie xie"),
        ("妈妈 thank you", "妈妈|thank you"),
    ],
)
def test_several_words_are_asked_at_once(course, query, asked):
    found = look_for(course, query)
    assert [each.asked for each in found] == asked.split("|")
    assert [each.words[0] for each in found] == ["妈妈", "谢谢"]


@pytest.mark.parametrize("query", ["ni hao", "thank you", "ice cream", "ice cr", "冰淇"])
def test_a_phrase_or_an_unfinished_word_stays_one_query(course, query):
    (found,) = look_for(course, query)
    assert found.asked == query
    assert found.words


def test_one_word_that_finds_nothing_leaves_the_others(course):
    assert look_for(course, "qqqq 谢谢") == [Matches("qqqq", []), Matches("谢谢", ["谢谢"])]


def test_the_answer_is_short_however_much_matches(course):
    assert len(words_for(course, "s")) == MOST_FOR_ONE
    assert [len(each.words) for each in look_for(course, "shi, 大")] == [MOST_FOR_EACH] * 2
    assert len(look_for(course, " ".join(course.outline.ids))) == MOST_ASKED


def test_everyday_queries_download_little_and_a_mark_keeps_the_index(monkeypatch):
    sizes = {}

    def load(name):
        sizes[name] = len(data := load_installed(name))
        return data

    planner = Planner(Lexicon(load))
    plan = planner.plan(study("hsk2:1"))
    plan.glossary.gloss("我")
    sizes.clear()
    look_for(plan, "mom, panda, nv3, 妈妈 谢谢, 氵, 朋you, ㄆㄥ")
    assert 0 < sum(sizes.values()) < 200_000
    after = planner.update(plan, marked(plan.study, {"我": "known"}))
    monkeypatch.setattr(planner.lexicon, "gloss", None)
    assert words_for(after, "cat")[0] == "猫"
