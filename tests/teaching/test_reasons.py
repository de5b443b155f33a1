import pytest

from hanzi_order.teaching.reasons import reason_for
from tests.studies import book, counts

STORY = book("猫 吃 鱼 。 宝玉 吃 饕餮 。 宝玉 吃 鱼 。", names="宝玉")


@pytest.mark.parametrize(
    ("target", "settings", "item", "expected"),
    [
        ("的", {}, "勺", "Needed for 的."),
        ("照片", {}, "刀", "Needed for 照片."),
        ("的 勺", {}, "勺", "Needed for 的."),
        ("的", {"algorithm": "frequency"}, "勺", "Needed for 的."),
        (STORY, {}, "吃", "Occurs 3 times in this text."),
        (STORY, {}, "猫", "Occurs once in this text."),
        (counts(猫=1200), {}, "猫", "Has a count of 1,200 on this list."),
        ("朋友", {}, "朋友", "Among what you chose, and placed by how common it is."),
        ("的", {}, "的", "Among what you chose, and as a word it is number 1 by frequency."),
        ("的", {"frequency": "target"}, "的", "Among what you chose."),
        ("猫鱼猫", {}, "猫鱼猫", "too rare in everyday speech to have been counted."),
        ("猫", {"marks": {"猫": "partly"}}, "猫", "and costs less as it is partly known."),
        ("十九", {}, "十九", "A number, which costs nothing once its digits are known."),
        ("猫 鱼", {"algorithm": "fixed", "order": "鱼"}, "鱼", "Your own order puts it here."),
        ("猫 鱼", {"algorithm": "fixed", "order": "鱼"}, "猫", "follows from your own order."),
        ("猫 鱼", {"known": "猫"}, "猫", "Known already."),
        ("猫 鱼", {"known": "猫"}, "苗", "all that is built from it is known or left out."),
        ("猫 鱼", {"marks": {"猫": "unwanted"}}, "猫", "you marked it as not wanted."),
        (STORY, {}, "宝玉", "Occurs twice in this text as a name, and names are not planned."),
        (STORY, {"skip_rare": True}, "饕餮", "Left out, as it is rare and occurs only once."),
        (STORY, {"goal": 50}, "饕餮", "Not needed to reach your goal of 50%."),
        ("八 九", {"course": True}, "八", "One of the digits, which a course teaches together."),
        ("再见", {"course": True}, "再见", "Taught early, as a first phrase."),
        ("这个", {"course": True}, "这个", "costs little once you know 这 + 个."),
        (
            "这个",
            {"course": True, "known": "这 个"},
            "这个",
            "form of words that you know, so it counts as known.",
        ),
        ("猫", {}, "照", "Not needed for list."),
    ],
)
def test_one_sentence_says_why(plan, target, settings, item, expected):
    assert str(reason_for(plan(target, **settings), item)).endswith(expected)


def test_every_mere_part_names_a_later_entry_that_is_built_from_it(plan):
    planned = plan("hsk2:1-2")
    for item in (each for each in planned.items if not each.target):
        served = reason_for(planned, item.id).item
        assert served in planned.target.counts
        assert planned.outline.positions[served] > planned.outline.positions[item.id]
        assert item.id in planned.network.with_parts([served])
