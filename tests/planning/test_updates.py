import random
from dataclasses import replace

import pytest

from hanzi_order.planning.planner import Planner
from hanzi_order.scheduling.curve import learning_curve
from hanzi_order.scheduling.orders import arrange
from hanzi_order.study import SavedLesson
from tests.studies import book, marked, study, words

STORY = book("我 喜欢 看书 。 他 也 喜欢 图书馆 。", "图书馆 里 有 三百 本 书 。 魑魅 看 我 。")
STUDIES = {
    "words": study("hsk2:1-3"),
    "characters": study("hsk2:1-3", unit="characters"),
    "some known": study("hsk2:1-3", ["hsk2:1", words("图书馆 电影 音乐", knowledge=0.3)]),
    "all tied": study("hsk2:1-2", frequency="target"),
    "the paper's values": study("hsk2:1-2", convention="paper", script="traditional"),
    "a goal": study("hsk2:1-2", goal=80),
    "a story": study(STORY, skip_rare=True),
    "in turn": study("hsk2:1-2", in_turn=True),
    "in turn, to a goal": study("hsk2:1-3", in_turn=True, goal=70),
    "in turn, by another order": study("hsk2:1-2", in_turn=True, algorithm="paper"),
    "chapters to a goal": study(STORY, in_turn=True, goal=60),
    "a list and a story": study(["hsk2:1", STORY], goal=80),
    "saved lessons": replace(
        study("hsk2:1-3", lesson_by="section", parts="shared"),
        lessons=(SavedLesson(3, ("朋友", "我", "学习")),),
        learn_next=("图书馆", "魔法"),
    ),
    "a course": study("hsk2025:1", course=True, parts="shared"),
    "a course in turn": study("hsk2:1-2", course=True, in_turn=True, goal=90),
    "a story's course": study([STORY, "大学生 这个"], course=True, in_turn=True),
    "families": study("hsk2:1", algorithm="families"),
}


def figures(plan):
    return (
        plan.outline.ids,
        plan.ordering.remainder.tasks,
        plan.ordering.order,
        plan.lessons,
        plan.measures.gains,
        plan.needs.known,
        plan.skipped,
        len(plan.outline.card_positions),
    )


@pytest.mark.parametrize("name", STUDIES)
def test_an_updated_plan_equals_one_made_afresh(lexicon, name):
    dice, planner, afresh = random.Random(name), Planner(lexicon), Planner(lexicon)
    plan = planner.plan(STUDIES[name])
    for _ in range(15):
        items = dice.choice(
            [plan.outline.ids[:10], plan.outline.ids, list(plan.learner.marks)]
        ) or ["的"]
        marks = {
            item: dice.choice(["known", "known", "partly", "unwanted", None])
            for item in dice.choices(items, k=dice.choice([1, 1, 1, 20]))
        }
        plan = planner.update(plan, marked(plan.study, marks))
        assert figures(plan) == figures(afresh.plan(plan.study))


def test_an_update_follows_any_other_change(lexicon):
    planner = Planner(lexicon)
    plan = planner.plan(study("hsk2:1-2"))
    for changed in [
        study("hsk2:1-2", "hsk2:1"),
        study("hsk2:1-2", "hsk2:1", familiar=0),
        study("hsk2:1-2", "朋友", algorithm="paper"),
        study("hsk2:1-2", "朋友"),
        study("hsk2:1-2", "朋友", gamma=0.5),
        study("hsk2:1-2", "hsk2:1-2", gamma=0.5),
        study("hsk2:1-2", gamma=0.5),
    ]:
        plan = planner.update(plan, changed)
        assert figures(plan) == figures(Planner(lexicon).plan(changed))


@pytest.mark.parametrize("name", ["words", "characters", "some known"])
def test_a_plan_is_the_best_order_of_its_tasks(lexicon, name):
    plan = Planner(lexicon).plan(STUDIES[name])
    assert plan.measures.gains == learning_curve(plan.measures.coverage_tasks, plan.ordering.order)
    kept = sorted(plan.ordering.order)
    assert plan.ordering.order == [
        kept[task] for task in arrange(plan.ordering.remainder.tasks.among(kept), "best")
    ]
