from dataclasses import replace

import pytest

from hanzi_order.learner import Learner
from hanzi_order.planning.planner import Planner
from hanzi_order.planning.status import changes
from hanzi_order.planning.status.implied import without_er
from hanzi_order.review_log import GOOD, Answer
from tests.planning.checks import entries
from tests.studies import book, study, words

EASY = {"没", "话", "第一", "一点", "有点"}
STORY = book("她 没 话 。 第一 ， 证据 有点 少 。", "他 很 大方 ， 一点 不 生气 ， 克服 了 。")


def having_studied(words, parts=""):
    learner = Learner()
    for item in [*parts.split(), *words.split()]:
        learner = learner.with_answer(Answer(0, item, GOOD, part=item in parts), "tab")
    return learner


def test_a_course_teaches_no_word_that_the_known_level_takes_for_granted(plan_for):
    plan = plan_for(STORY, "hsk2025:1-4", course=True)
    assert set(entries(plan)) - {"，"} == {"证据", "克服", "大方"}
    assert set(plan.implied) == EASY
    assert set(entries(plan_for(STORY, "hsk2025:1-4"))) >= EASY


def test_the_first_level_takes_no_harder_word_for_granted(plan_for):
    plan = plan_for(STORY, ["hsk2025:1", "地方 气温"], course=True)
    assert plan.knowledge.shapes >= set("大方生气")
    assert {"大方", "生气"} <= set(entries(plan))


def test_a_level_is_known_once_it_is_fully_studied(lexicon):
    levels = lexicon.hsk("hsk2025", "simplified")
    listed = [word for level in (1, 2) for word in levels[level]]
    planner, course = Planner(lexicon), study(STORY, course=True)
    assert "话" in planner.plan(course, having_studied(" ".join(listed))).implied
    listed.remove("咖啡")
    assert "话" not in planner.plan(course, having_studied(" ".join(listed))).implied


def test_an_implied_word_that_a_list_names_stays_at_little_cost_unless_it_is_regular(plan_for):
    plan = plan_for("没 一点 第一 证据", "hsk2025:1-4", course=True)
    assert {item.id: item.cost for item in plan.items if item.target} == {
        "没": 0.2,
        "一点": 0.2,
        "证据": 1,
    }
    assert plan.measures.progress.today == 0.25


def test_a_text_counts_an_implied_word_as_known_though_a_list_keeps_it_planned(plan_for):
    plan = plan_for([book("没 证据 。"), "没"], "hsk2025:1-4", course=True)
    assert "没" in plan.outline.ids
    assert (plan.known_coverage, plan.measures.progress.today) == (0.5, 0.25)
    assert (plan.items[-1].coverage, plan.items[-1].progress) == pytest.approx((1, 1))


def test_a_mark_overrules_what_is_implied(plan_for):
    plan = plan_for(STORY, "hsk2025:1-4", course=True, marks={"没": "partly", "第一": "unwanted"})
    assert [plan.knowledge.status(word) for word in ("没", "第一")] == ["partly", "unwanted"]
    assert EASY.intersection(entries(plan)) == {"没"}


def test_an_er_form_goes_both_ways_but_a_child_is_no_suffix(plan_for):
    knowledge = plan_for("人", "玩儿 歌 女 这儿", course=True).knowledge
    assert [word for word in ("玩", "歌儿", "女儿", "这") if word in knowledge] == ["玩", "歌儿"]


def test_no_common_word_in_which_er_is_a_syllable_is_taken_for_a_form(lexicon):
    corpus = lexicon.frequencies("spoken", "words", "simplified")
    common = [word for word in lexicon.headwords() if word[1:].endswith("儿") and word in corpus]
    children = [w for w in common if lexicon.gloss(w, "simplified").pinyin.endswith(" ér")]
    assert len(children) > 20
    assert [word for word in children if without_er(word) in corpus] == []


@pytest.mark.parametrize(
    "learner", [having_studied("会议 开会", parts="会 议 开"), Learner((words("会议 开会"),))]
)
def test_the_characters_of_a_known_word_are_shapes_and_not_yet_words(lexicon, learner):
    plan = Planner(lexicon).plan(study(book("开 会 。 会议 。")), learner)
    assert [plan.knowledge.can_read(word) for word in ("开", "会", "会议")] == [False, False, True]
    assert {item.id: item.cost for item in plan.items} == {"会": 0.5, "开": 0.7}
    assert {"开", "会"} <= plan.knowledge.shapes


@pytest.mark.parametrize("course", [False, True])
def test_no_status_depends_on_the_target(lexicon, course):
    known = study("人", ["hsk2025:1-2", words("证据", knowledge=0.3)]).assumed
    learner = replace(having_studied("会议", parts="议"), known=known.known, marks={"很": "partly"})
    asked = [*STORY.text.words, "议", "会议", "二十五", "那个", "歌儿", "妈", "女"]
    studies = [study(each, course=course) for each in (STORY, "hsk2:4", "议 妈 那个")]
    studies.append(replace(studies[0], left_out=frozenset({f"{STORY.text.id}:0"})))
    found = [
        [knowledge.status(item, aspect) for item in asked for aspect in ("word", "shape")]
        for knowledge in (Planner(lexicon).plan(each, learner).knowledge for each in studies)
    ]
    assert found == [found[0]] * len(studies)
    assert set(found[0]) == {"new", "partly", "studied", "known", *["implied"] * course}


def test_partly_brings_a_studied_item_back_until_its_next_answer(lexicon):
    def plan_of(learner):
        return Planner(lexicon).plan(study("朋友"), learner)

    learner = changes.marked(having_studied("朋友"), ["朋友"], "partly")
    assert (entries(plan_of(learner)), plan_of(learner).knowledge.is_reviewed("朋友")) == (
        ["朋友"],
        False,
    )
    plan = plan_of(learner.with_answer(Answer(1, "朋友", GOOD), "tab"))
    assert (entries(plan), plan.knowledge.is_reviewed("朋友")) == ([], True)


def test_a_pause_stops_reviews_and_claims_nothing(lexicon):
    learner = changes.paused(having_studied("会议", parts="会"), "会")
    knowledge = Planner(lexicon).plan(study("会"), learner).knowledge
    assert (knowledge.status("会"), knowledge.status("会", "shape")) == ("new", "studied")
    assert not knowledge.is_reviewed("会")
