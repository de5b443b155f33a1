from dataclasses import replace

from hanzi_order.planning.chapters import items_to_prepare, nearest_chapter
from hanzi_order.planning.planner import Planner
from tests.studies import book, study


def test_a_book_is_begun_at_its_first_chapter_unless_a_later_one_is_far_nearer(lexicon):
    alike = study(book("猫 马 。", "猫 猫 猫 。", "猫 马 。"), "犭 苗")
    assert nearest_chapter(Planner(lexicon).plan(alike)).index == 0
    preface = study(book("鳄鱼 讨厌 骆驼 。", "人 人 人 。", "人 。"))
    assert nearest_chapter(Planner(lexicon).plan(preface)).index == 1
    left_out = frozenset({f"{preface.targets[0].text.id}:1"})
    assert nearest_chapter(Planner(lexicon).plan(replace(preface, left_out=left_out))).index == 2


def test_a_chapter_is_prepared_by_its_own_counts_without_names_or_what_is_known(lexicon):
    story = book("的 " * 9 + "。", "宝玉 的 骆驼 喜欢 骆驼 和 猫 。", names="宝玉")
    plan = Planner(lexicon).plan(study(story, "和", marks={"猫": "unwanted"}))
    assert items_to_prepare(plan, plan.target.chapters[1]) == ["骆驼", "的", "喜欢"]
