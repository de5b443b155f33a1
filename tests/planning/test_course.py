from dataclasses import replace

import pytest

import hanzi_order
from hanzi_order.planning import summary
from hanzi_order.planning.course.forms import regular_forms
from hanzi_order.planning.coverage import coverage_report, sentences_after
from hanzi_order.planning.examples import examples_for
from hanzi_order.planning.planner import Planner
from hanzi_order.teaching.reasons import reason_for
from hanzi_order.vocabulary import Entry, Vocabulary
from tests.planning.checks import entries, is_parts_first
from tests.studies import book, study, words

COURSE = {"course": True, "parts": "shared"}
DIGITS = list("一二三四五六七八九十")


@pytest.fixture(scope="module", params=["hsk2025:1", "hsk2025:1-3"])
def plans(request, lexicon):
    """The course, and the same plan without it."""
    return [Planner(lexicon).plan(study(request.param, **each)) for each in (COURSE, {})]


def cards(plan):
    return [item.id for item in plan.items if item.card]


def sentences_and_coverage(plan, effort):
    reached = plan.at(effort)
    return sentences_after(plan, reached.count)[0], reached.final


def test_first_phrases_and_the_digits_are_among_the_first_hundred_cards(plans):
    first = cards(plans[0])[:100]
    assert {"你好", "谢谢", "再见", *DIGITS} <= set(first)
    assert [item for item in first if item in DIGITS] == DIGITS


def test_a_course_makes_many_more_sentences_readable_for_little_coverage(plans):
    (sentences, coverage), (without, most) = (sentences_and_coverage(p, 300) for p in plans)
    assert sentences >= 2.5 * without > 0
    assert coverage >= most - 0.04
    trade = summary.course_trade(plans[0])
    assert f" {sentences} of the graded sentences" in trade
    assert f"would be {without} and" in trade
    assert summary.course_trade(plans[1]) == ""


def test_coverage_counts_the_graded_sentences_of_a_level(plans, lexicon):
    course = plans[0]
    learned = words(" ".join(course.outline.ids[: course.at(300).count]))
    plan = Planner(lexicon).plan(study(str(course.study.targets[0]), learned))
    report = coverage_report(plan, Planner(lexicon))
    assert report.sentences == sum(each.level > 0 for each in lexicon.sentences("simplified"))
    assert report.readable_sentences >= sentences_and_coverage(course, 300)[0]


def test_a_course_does_so_for_a_story_s_own_sentences(shared, lexicon):
    story = hanzi_order.read(shared / "reference/texts/kong-yiji.txt")
    both = (Planner(lexicon).plan(study(story, "hsk2:1-3", **each)) for each in (COURSE, {}))
    (sentences, coverage), (without, most) = (sentences_and_coverage(p, 150) for p in both)
    assert sentences >= 1.3 * without > 0
    assert coverage >= most - 0.02


def test_a_level_has_at_most_half_as_many_cards_again_as_entries(plan_for):
    plan = plan_for("hsk2025:1", **COURSE)
    assert len(cards(plan)) <= 1.5 * len(plan.target.counts)


def test_nine_entries_in_ten_have_a_translated_example(plans):
    plan = plans[0]
    found = examples_for(plan, entries(plan))
    assert sum(bool(each.translation) for each in found.values()) >= 0.9 * len(entries(plan))


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"unit": "characters"},
        {"script": "traditional"},
        {"in_turn": True},
        {"algorithm": "families"},
        {"algorithm": "paper"},
        {"frequency": "target"},
        {"convention": "paper"},
    ],
    ids=str,
)
def test_a_course_is_complete_parts_first_and_under_its_ceiling(plan_for, settings):
    plan = plan_for("hsk2025:1-2", **COURSE, **settings)
    needed = set(plan.target.counts) | {part for item in plan.items for part in item.parts}
    assert sorted(plan.outline.ids) == sorted(needed)
    assert is_parts_first(plan)
    for budget in range(0, 1200, 50):
        assert (
            plan.measures.gains.at(budget).final
            <= plan.measures.greatest_gains.at(budget).final + 1e-12
        )
    if settings.get("algorithm") != "paper":
        assert max(map(plan.outline.positions.get, DIGITS)) < 200


def test_a_word_is_built_from_the_words_that_the_plan_or_the_learner_has(plan_for):
    def student(target, *known, **settings):
        item = plan_for(target, *known, **settings).items[-1]
        return item.parts, item.cost

    assert student("大学生 大学 学生", course=True) == (("大学", "学生"), 1)
    assert student("大学生", "学生", course=True) == (("大", "学生"), 1)
    assert student("大学生", course=True) == (("大", "学", "生"), 2)
    assert student("大学生", "学生") == (("大", "学", "生"), 2)
    unwanted = {"学生": "unwanted"}
    assert student("大学生 学生", course=True, marks=unwanted) == (("大", "学", "生"), 2)


def test_a_regular_form_is_nearly_free_and_known_once_its_words_are(plan_for):
    forms = "这个 他们 第二 星期三 看看 看到 一点点"
    plan = plan_for(f"{forms} 东西", course=True)
    assert {item.cost for item in plan.items if item.id in forms.split()} == {0.2}
    known = "这 个 他 们 第 二 星期 三 看 到 一点 点 东 西"
    assert plan_for(f"{forms} 东西", known, course=True).outline.ids == ["东西"]
    assert len(plan_for(f"{forms} 东西", known).outline.ids) == 8


def test_a_form_waits_for_its_words_and_not_only_for_their_shapes(plan_for):
    assert "看到" in plan_for("看到 看 到", "看见 迟到", course=True).outline.ids


def test_a_word_whose_meaning_is_its_own_is_no_form(lexicon):
    own = "东西 马上 一起 一样 一下 得到 起来 不过 不错 半天 等等 往往 妈妈 谢谢 哥们 十分"
    assert regular_forms(own.split(), "simplified", lexicon) == {}
    assert regular_forms(["這個", "東西"], "traditional", lexicon) == {"這個": ("這", "個")}


def test_a_set_binds_only_the_members_that_the_target_has(plan_for):
    assert set(entries(plan_for("一 二 八 猫", course=True))) == {"一", "二", "八", "猫"}


def test_words_that_complete_a_sentence_come_together(plan_for):
    story = book("牛 羊 。 " * 2 + "马 魑 。 马 魅 。 马 魍 。")
    settings = {"frequency": "target", "gamma": 0}
    assert plan_for(story, **settings).outline.ids[0] == "马"
    assert set(plan_for(story, course=True, **settings).outline.ids[:2]) == {"牛", "羊"}


def test_a_card_under_way_is_not_taught_again_in_a_course(plan_for):
    young = Entry("朋友", knowledge=0.05, under_way=True)
    deck = Vocabulary("deck", (young, replace(young, text="人", knowledge=0, under_way=False)))
    assert plan_for("朋友 人", deck, course=True).outline.ids == ["人"]
    assert "朋友" in plan_for("朋友 人", deck).outline.ids


@pytest.mark.parametrize("beside", ["猫", "出 们"])
def test_which_forms_are_known_does_not_depend_on_the_rest_of_the_target(plan_for, beside):
    plan = plan_for(f"出来 他们 {beside}", "出租车 来 他 我们", course=True)
    assert {"出来", "他们"} & set(plan.outline.ids) == {"出来"}


def test_no_sentence_brings_a_part_forward_from_its_only_user(plan_for):
    plan = plan_for("hsk2:1-3", course=True, parts="shared")
    lessons = {item.id: item.lesson for item in plan.items}
    cardless = [item.id for item in plan.items if not item.card]
    assert cardless
    assert [part for part in cardless if lessons[part] != lessons[plan.outline.card_of(part)]] == []


def test_the_polite_greeting_is_a_first_phrase(plan_for):
    assert entries(plan_for("老师 我们 名字 还 您好", course=True))[0] == "您好"


@pytest.mark.parametrize(("algorithm", "is_said"), [("best", True), ("paper", False)])
def test_sets_are_named_only_where_they_move_the_order(plan_for, algorithm, is_said):
    plan = plan_for("七 八 九", course=True, algorithm=algorithm)
    assert ("sentences and sets" in summary.nearness(plan)) == is_said
    assert ("teaches together" in str(reason_for(plan, "七"))) == is_said


def test_a_course_that_changes_nothing_says_so(plan_for):
    assert summary.course_trade(plan_for("人 马", course=True)).endswith("makes no difference.")
