import pytest

from hanzi_order.planning.planner import Planner
from hanzi_order.study import Study
from hanzi_order.text import Chapter, Text
from hanzi_order.vocabulary import Vocabulary


def test_sentences_are_those_of_kept_chapters_that_hold_a_word(lexicon):
    chapters = [("One", [("猫", "。"), ("…", "。")]), ("Two", [("狗",)]), ("Three", [("鱼",)])]
    text = Text.of(chapters, str.isalpha)
    study = Study(targets=(Vocabulary.of_text("pets", text),), left_out=frozenset({f"{text.id}:1"}))
    assert list(Planner(lexicon).plan(study).target.sentences()) == [("猫", "。"), ("鱼",)]


@pytest.mark.parametrize(
    ("unit", "counts"), [("words", {"妈妈": 1, "看": 1}), ("characters", {"妈": 2, "看": 1})]
)
def test_a_chapter_counts_every_occurrence_but_for_names(lexicon, unit, counts):
    text = Text.of([("One", [("妈妈", "看", "阿长", "。")])], str.isalpha)
    study = Study(targets=(Vocabulary.of_text("story", text, names={"阿长"}),))
    plan = Planner(lexicon).plan(study.with_settings(unit=unit))
    assert plan.target.section_of(Chapter(text, 0)).counts == counts
