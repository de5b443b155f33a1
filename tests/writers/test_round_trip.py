import io

import pytest

import hanzi_order
from hanzi_order.readers.dispatch import read_file
from tests.writers.plans import plan_of, text

FORMATS = ("csv", "pleco", "apkg")


def read_back(plan, format, lessons=None):
    file = io.BytesIO(hanzi_order.export(plan, format, lessons=lessons))
    vocabulary = read_file(file, "export", plan.lexicon)
    assert not vocabulary.skipped
    return vocabulary


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(
    ("target", "settings"),
    [
        ("河 左 笔 卡拉OK T恤 一点儿 绿 〇", {}),
        ("一", {}),
        ("朋友", {"known": "朋 友"}),
        (text("猫 吃 鱼 。", "狗", "猫 和 狗 是 朋友 。"), {}),
        ("hsk2:1-3", {"script": "traditional"}),
        ("hsk3:1", {"unit": "characters", "network": "visual"}),
        ("hsk2:1", {"course": True, "parts": "shared", "notation": "zhuyin"}),
    ],
    ids=["odd items", "one character", "one word", "text", "traditional", "visual", "course"],
)
def test_an_export_comes_back_as_the_same_cards_in_order(lexicon, format, target, settings):
    plan = plan_of(lexicon, target, **settings)
    cards = [item.id for item in plan.items if item.card]
    assert [entry.text for entry in read_back(plan, format).entries] == cards


@pytest.mark.parametrize("format", ["csv", "pleco"])
def test_over_a_thousand_lessons_come_back_in_turn(lexicon, format):
    plan = plan_of(lexicon, "hsk2:1-3", lesson_effort=1)
    assert len(plan.lessons) > 1000
    vocabulary = read_back(plan, format)
    assert [list(section.counts) for section in vocabulary.sections] == [
        plan.outline.ids[lesson.start : lesson.stop] for lesson in plan.lessons
    ]


@pytest.mark.parametrize("format", FORMATS)
def test_some_lessons_come_back_alone(lexicon, format):
    plan = plan_of(lexicon, "hsk2:1")
    wanted = plan.outline.ids[plan.lessons[8].start : plan.lessons[10].stop]
    assert [entry.text for entry in read_back(plan, format, "9-11").entries] == wanted


@pytest.mark.parametrize("format", ["csv", "pleco", "graphml", "print"])
def test_a_finished_plan_exports_none_of_its_words(lexicon, format):
    plan = plan_of(lexicon, "猫", known="猫")
    assert "猫".encode() not in hanzi_order.export(plan, format)
