"""The ways in which lists, tables and JSON name their lessons."""

import json

import pytest

from tests.readers.results import sections, skipped

FRUIT = ["苹果", "香蕉", "葡萄", "西瓜", "橘子", "草莓"]
ANIMALS = ["猫", "狗", "鱼", "鸟", "马", "牛"]
WORDS = FRUIT + ANIMALS


def halves(first, second):
    return [(first, " ".join(FRUIT)), (second, " ".join(ANIMALS))]


def table(header, first, second):
    rows = [*(f"{word}\t{first}" for word in FRUIT), *(f"{word}\t{second}" for word in ANIMALS)]
    return "\n".join([header, *rows])


@pytest.mark.parametrize(
    ("text", "titles"),
    [
        (table("word\tnivel", 1, 2), ("nivel 1", "nivel 2")),
        (table("word\tBài", 3, 4), ("Bài 3", "Bài 4")),
        (table("word\tset", 1, 2), ("set 1", "set 2")),
        (table("word\tbook\tlesson", "1\t2", "2\t1"), ("book 1, lesson 2", "book 2, lesson 1")),
        (table("word\ttags", "noun; HSK1", "HSK2; noun"), ("HSK1", "HSK2")),
        (table("", "(一级)", "(二级)").replace("\t", ""), ("一级", "二级")),
        (table("", "HSK1", "HSK2").replace("\t", " "), ("HSK1", "HSK2")),
        ("\n".join(["Fruit", *FRUIT, "Pets and farm", *ANIMALS]), ("Fruit", "Pets and farm")),
        ("\n".join(["1", *FRUIT, "2", *ANIMALS]), ("1", "2")),
        (json.dumps({"HSK1": " ".join(FRUIT), "HSK2": " ".join(ANIMALS)}), ("HSK1", "HSK2")),
    ],
)
def test_lessons_are_found(read, text, titles):
    vocabulary = read(text)
    assert sections(vocabulary) == halves(*titles)
    assert skipped(vocabulary) == {}


@pytest.mark.parametrize(
    "text",
    [
        table("word\tDịch", "quả", "con").replace("quả", "{}").format(*range(6)),
        table("word\tapproved", "True", "False"),
        table("word\tfile", "Lesson 08-1.mp3", "Lesson 08-2.mp3"),
        "\n".join(["My words", *WORDS]),
        "\n".join([*FRUIT, "OK", *ANIMALS[:3], "CD", *ANIMALS[3:]]),
    ],
)
def test_what_only_looks_like_lessons_is_none(read, text):
    assert sections(read(text)) == []


def test_a_column_that_numbers_the_words_is_no_lesson_whatever_its_heading(read, lexicon):
    words = list(lexicon.hsk("hsk2", "simplified")[1])[:40]
    rows = (f"{number},{word},{1 + number // 20}" for number, word in enumerate(words))
    vocabulary = read("\n".join(["hskId,word,lesson", *rows]))
    assert [title for title, _ in sections(vocabulary)] == ["lesson 1", "lesson 2"]


def test_a_blank_among_lessons_named_in_every_row_is_no_lesson(read):
    assert sections(read(table("word\tlesson\tn", "1\t5", "\t7"))) == halves(
        "lesson 1", "Other words"
    )


def test_the_first_lesson_may_be_headed_above_the_header(read):
    text = "# Words\n# Week 1\nWord\tEnglish\n猫\tcat\n# Week 2\nWord\tEnglish\n狗\tdog"
    vocabulary = read(text)
    assert sections(vocabulary) == [("Week 1", "猫"), ("Week 2", "狗")]
    assert skipped(vocabulary) == {"Words": "above the header"}


def test_comments_on_the_columns_are_not_a_series_of_lessons(read):
    text = "#Column 1: word\n#Column 2: count\n猫\t40\n狗\t9\n鱼\t3"
    assert sections(read(text))[1:] == []


def test_a_numbered_group_in_json_goes_by_its_title(read):
    units = {
        str(number): {"title": title, "title_pinyin": "x", "words": words}
        for number, (title, words) in enumerate((("Fruit", FRUIT), ("Animals", ANIMALS)))
    }
    assert sections(read(json.dumps({"units": units}))) == halves("Fruit", "Animals")


def test_levels_that_follow_their_words_come_in_their_own_order(read):
    assert sections(read("一下（二级）\n一（一级）\n一些（二级）")) == [
        ("一级", "一"),
        ("二级", "一下 一些"),
    ]


@pytest.mark.parametrize("name", ["Lesson", "Bài", "Lección", "Урок"])
def test_headings_that_every_lesson_has_are_no_lessons(read, name):
    lesson = "{} {}\nWords:\n{}\nGrammar:\n{}\n"
    text = lesson.format(name, 1, "猫", "吗") + lesson.format(name, 2, "狗", "呢")
    assert sections(read(text)) == [(f"{name} 1", "猫 吗"), (f"{name} 2", "狗 呢")]


def test_among_marked_headings_a_line_that_ends_in_a_colon_is_none(read):
    text = (
        "## Pets\nWe learned these:\n猫\n狗\n## Farm\n| 汉子 | English |\n|--|--|\n| 马 | horse |"
    )
    assert sections(read(text, file_format="list")) == [("Pets", "猫 狗"), ("Farm", "马")]


def test_a_marked_heading_above_the_first_header_is_a_lesson(read):
    table = "## {}\n| Word | English |\n|--|--|\n| {} | x |\n| {} | y |\n"
    text = table.format("Pets", *"猫狗") + table.format("Farm", *"马牛")
    assert sections(read(text)) == [("Pets", "猫 狗"), ("Farm", "马 牛")]


@pytest.mark.parametrize("titles", [["12/9/2020", "1/5/21"], ["2022.11.4", "2022-12-01"]])
def test_dates_begin_lessons(read, titles):
    vocabulary = read("猫\n{}\n措施\n{}\n征服".format(*titles))
    assert sections(vocabulary)[1:] == list(zip(titles, ["措施", "征服"], strict=True))


def test_a_mark_before_a_colon_begins_no_lesson(read):
    assert sections(read("猫\n■:\n狗\n鱼\n□:\n马")) == []
