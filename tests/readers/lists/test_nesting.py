"""Words at any depth of a JSON or YAML file."""

import json

import pytest

from hanzi_order.errors import InputError
from tests.readers.results import format_of, knowledge, sections, words

ONE, TWO = ["你好", "再见"], ["妈妈", "哥哥"]


def records(texts):
    return [{"word": text, "pinyin": "x", "examples": [{"zh": f"他说{text}。"}]} for text in texts]


@pytest.mark.parametrize(
    ("document", "titles"),
    [
        ([{"title": "问候", "words": ONE}, {"title": "家人", "words": TWO}], ["问候", "家人"]),
        ({"lessons": [{"name": "A", "cards": records(ONE)}, {"name": "B", "cards": records(TWO)}]},
         ["A", "B"]),
        ({"第一课": records(ONE), "第二课": records(TWO)}, ["第一课", "第二课"]),
        ({"book": {"one": ONE, "two": TWO}}, ["one", "two"]),
        ({"A": {"1": ONE}, "B": {"1": TWO}}, ["A", "B"]),
        ([[[word, "x"] for word in ONE], [[word, "y"] for word in TWO]], []),
        ({"Names of characters": ONE, "Other names": TWO}, ["Names of characters", "Other names"]),
        ([{"category": name, "categories": [{"category": word} for word in own]}
          for name, own in (("问候", ONE), ("家人", TWO))], ["问候", "家人"]),
        ([{"title": name, "about": "生活", "parts": {"A": {"vocabulary": records(own)}}}
          for name, own in (("问候", ONE), ("家人", TWO))], ["问候", "家人"]),
        ({"data": {"items": records(ONE + TWO)}}, []),
        (dict(zip("abcd", records(ONE + TWO), strict=True)), []),
        ([{"id": 1, "front": {"text": word}, "tags": ["标签"]} for word in ONE + TWO], []),
        ({word: {"example": f"他说{word}。"} for word in ONE + TWO}, []),
    ],
)  # fmt: skip
def test_json_gives_its_words_and_lessons_at_any_depth(read, document, titles):
    vocabulary = read(json.dumps(document, ensure_ascii=False))
    assert words(vocabulary) == "你好 再见 妈妈 哥哥"
    assert [title for title, _ in sections(vocabulary)] == titles


@pytest.mark.parametrize(
    "record",
    [
        "- hanzi: '{}'\n  status: {}\n  examples:\n    - hanzi: 我想家。\n",
        "- id: 7\n  front: {}\n  status: {}\n  back: 我想家。\n",
        '[[card]]\nword = "{}"\nstatus = "{}"\nexample = "我想家"\n\n',
        "Word: {}\tStatus: {}\n",
        "词语：{}\n状态：{}\n例句：我想家。\n\n",
    ],
)
def test_records_with_a_field_a_line_are_a_table(read, record):
    vocabulary = read(record.format("想", "known") + record.format("喝茶", "new"))
    assert (words(vocabulary), knowledge(vocabulary)) == ("想 喝茶", [1, 0])


def test_records_keep_the_lesson_that_they_are_nested_in(read):
    lesson = "- lesson: {}\n  words:\n    - word: {}\n    - word: {}\n"
    vocabulary = read(lesson.format(1, *ONE) + lesson.format(2, *TWO))
    assert sections(vocabulary) == [("lesson 1", "你好 再见"), ("lesson 2", "妈妈 哥哥")]


def test_a_dialogue_is_no_list_of_records(read):
    assert format_of(read("A: 你去哪儿？\nB: 我去学校。\nA: 我也去。\nB: 好，走吧。")) == "text"


@pytest.mark.parametrize(
    "layout", ["```json\n[{}]\n```\n", "// 我的生词\n[{}]", "[{},]", "[{}, // 最后\n]"]
)
def test_json_may_be_written_as_loosely_as_javascript(read, layout):
    listed = '{"word": "猫", "status": "known", "note": "a,] //b"}, {"word": "狗", "status": "new"}'
    vocabulary = read(layout.format(listed))
    assert (words(vocabulary), knowledge(vocabulary)) == ("猫 狗", [1, 0])


@pytest.mark.parametrize(
    "fields",
    [
        {"definitions": [{"id": 7, "pos": "n", "text": "a"}, {"id": 8, "pos": "v", "text": "b"}]},
        {"forms": [{"sounds": {"pinyin": "māo"}, "meanings": [each]} for each in "ab"]},
        {"translations": [{"lang": "en", "text": "a"}, {"lang": "en", "text": "b"}]},
    ],
)
def test_a_meaning_is_one_field_of_nested_objects_and_not_all_of_them(read, fields):
    text = json.dumps({"word": "猫", **fields}).replace('"a"', '"cat"').replace('"b"', '"to hide"')
    assert read(f"[{text}]").entries[0].meaning == "cat; to hide"


@pytest.mark.parametrize("between", ["", "\n", "\n\n", ",\n"])
def test_objects_may_follow_one_another(read, between):
    text = between.join(json.dumps(each, indent=2) for each in records(ONE + TWO))
    assert words(read(text)) == "你好 再见 妈妈 哥哥"
    with pytest.raises(InputError, match="cut short"):
        read(text[:-3])


def test_a_records_meanings_may_be_listed_under_their_key(read):
    text = "- word: 我\n  defs:\n  - I\n  - me\n- word: 猫\n  defs:\n  - cat\n"
    assert [entry.meaning for entry in read(text).entries] == ["I; me", "cat"]


SCENES = [
    "昨天下午，我和朋友一起去图书馆看书。图书馆里很安静。",
    "天黑以后，我们才回家。妈妈已经做好了晚饭。",
]


def test_prose_in_json_is_a_text(read):
    stories = zip(("看书", "回家"), SCENES, strict=True)
    vocabulary = read(json.dumps([{"title": a, "content": b * 4} for a, b in stories]))
    assert vocabulary.text is not None
    assert {"图书馆", "晚饭"} <= set(words(vocabulary).split())


def test_a_story_and_its_glossary_in_json_give_both(read):
    glossary = [
        {"hz": w, "en": m} for w, m in (("安静", "quiet"), ("晚饭", "dinner"), ("才", "only"))
    ]
    vocabulary = read(json.dumps({"paragraphs": SCENES, "vocabulary": glossary}))
    meanings = {entry.text: entry.meaning for entry in vocabulary.entries}
    assert (meanings["安静"], meanings["图书馆"]) == ("quiet", None)


def test_an_array_of_paragraphs_is_a_text(read):
    assert read(json.dumps([each * 5 for each in SCENES])).text is not None


def test_a_key_may_have_the_name_of_a_nested_field(read):
    assert words(read('[{"word": "猫", "a.b": "x", "a": [{"b": "y"}]}]')) == "猫"


def test_records_keep_their_glosses_under_a_key_that_names_no_words(read):
    listed = [{"characters": [word], "pinyin": "x", "translation": f"sense {word}"} for word in ONE]
    vocabulary = read(json.dumps([{"stroke": 1, "radicals": listed}]))
    assert {e.text: e.meaning for e in vocabulary.entries} == {w: f"sense {w}" for w in ONE}


def test_timed_lines_are_a_text_though_each_lists_its_words(read):
    said = ["我们走吧。", "我们回家。"]
    cues = [{"start": n, "text": line, "cut": [{"word": "我们"}]} for n, line in enumerate(said)]
    assert read(json.dumps(cues)).text.counts()["我们"] == 2


def test_one_of_many_lessons_may_have_words_in_its_title(read):
    topics = {"Pronouns": "我", "Question Words": "谁", "Nouns": "猫", "Verbs": "吃"}
    document = {topic: [{"hanzi": word, "english": topic}] for topic, word in topics.items()}
    assert sections(read(json.dumps(document))) == list(topics.items())
