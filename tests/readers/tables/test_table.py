import json

import pytest

from hanzi_order.errors import InputError
from tests.readers.results import counts, format_of, guess, knowledge, sections, skipped, words

TABLES = {
    "Skritter": "厨房\t廚房\tchu2fang2\tkitchen\n钱\t錢\tqian2\tmoney\n",
    "Quizlet": "厨房\t(chúfáng) kitchen, galley\n钱\t(qián) money\n",
    "Quizlet, reversed": "kitchen\t厨房 chúfáng\nmoney\t钱 qián\n",
    "old Anki export": "<div>厨房</div>\tkitchen<br>在厨房里\n钱[sound:钱币.mp3]\tmoney\n",
    "LingQ": "term,phrase,tag1,tag2,meaninglanguage1,meaning1\n"
    "厨房,妈妈在厨房里,家,,en,kitchen\n钱,我没有钱,,,en,money\n",
    "glosses with the separator": "1|厨房|chu2fang2|lesson; class; kitchen\n2|钱|qian2|a; b; c\n",
    "Zhongwen": "厨房\t廚房\tkitchen; CL:間|间[jian1]\n钱\t錢\tmoney\n",
    "sentence first": "Sentence,Word\n妈妈在厨房里。,厨房\n我没有钱。,钱\n",
    "sentence first, no header": "妈妈在厨房里。\t厨房\n我没有钱。\t钱\n",
    "sentence first, with commas": "妈妈在厨房里。,厨房\n我没有钱。,钱\n",
    "tag first, no header": "生活,厨房,kitchen\n生活,钱,money\n",
    "tag last, no header": "厨房\t生活\n钱\t生活\n",
    "part of speech first": "名词,厨房,kitchen\n名,钱,money\n",
    "HSK list from the web": "HSK Level-Order,Word,Pronunciation,Definition\n"
    "1,厨房,chú fáng,kitchen\n2,钱,qián,money\n",
    "two languages": "词语 Word,拼音 Pinyin,例句 Example\n厨房,chufang,在厨房\n钱,qian,有钱\n",
    "traditional header": "編號,詞彙,詞性,解釋\n1,厨房,名,做飯的地方\n2,钱,名,貨幣\n",
    "unknown Chinese header": "要背的,怎么念\n厨房,chufang\n钱,qian\n",
    "unknown header": "Vorderseite;Rückseite\n厨房;Küche\n钱;Geld\n",
    "all in Chinese": "词语,释义\n厨房,灶间\n钱,货币\n",
    "padded title": "我的词,,\n姓名：王明,班级：三班,\n,,\n"
    "#,汉字,英文\n1,厨房,kitchen\n2,钱,money\n",
    "title and no header": "本周要学的内容\n厨房,chúfáng,kitchen\n钱,qián,money\n",
    "repeated header": "汉字,拼音\n厨房,chufang\n汉字,拼音\n钱,qian\n",
    "footer": "汉字,拼音\n厨房,chufang\n钱,qian\n共2个词\n",
    "Excel's hint": "sep=;\nword;note\n厨房;a, b, c\n钱;d, e, f\n",
    "line break in a cell": 'word,note\n厨房,"kitchen\n灶间, 伙房"\n钱,money\n',
    "stray quote": '厨房\t"kitchen\n钱\tmoney\n',
    "everything quoted": '"word","meaning"\n"厨房","kitchen"\n"钱","money"\n',
    "in a code fence": "```csv\nword,note\n厨房,a\n钱,b\n```",
    "Markdown": "| 汉字 | 拼音 |\n|:--|---|\n| 厨房 | chúfáng |\n| 钱 | qián |\n",
    "header and spaces": "词语 拼音 英文\n厨房 chúfáng kitchen\n钱 qián money\n",
    "spaced for alignment": "word,meaning\n厨\u3000房,kitchen\n钱,money\n",
    "blocks side by side": "词语,拼音,词语,拼音\n厨房,chufang,钱,qian\n",
    "blocks with no header": "厨房\tchúfáng\t钱\tqián\n",
    "JSON records": '[{"id": 1, "hanzi": "厨房", "senses": ["a", "b"]}, {"id": 2, "hanzi": "钱"}]',
    "JSON, escaped": json.dumps({"name": "生活", "words": ["厨房", "钱"]}),
}


@pytest.mark.parametrize("text", TABLES.values(), ids=TABLES)
def test_only_the_headwords_are_vocabulary(read, text):
    vocabulary = read(text)
    assert words(vocabulary) == "厨房 钱"
    assert counts(vocabulary) == knowledge(vocabulary) == [None, None]


@pytest.mark.parametrize(
    "row", ["汉字,hànzì,character", "词语\tci2yu3\tword", "中文,Chinese", "拼音,pinyin", "生词,12"]
)
def test_a_first_row_is_not_a_header_just_for_what_it_means(read, row):
    separator = "\t" if "\t" in row else ","
    second = separator.join(
        ["猫", "3" if "12" in row else "cat", "pet"][: row.count(separator) + 1]
    )
    assert words(read(f"{row}\n{second}")) == f"{row.split(separator)[0]} 猫"


@pytest.mark.parametrize(
    "text",
    [
        "魔法,1200\n城堡,45\n猫,7",
        "魔法 1200\n城堡 45\n猫 7",
        "魔法：1200次\n城堡：45次\n猫：7次",
        "魔法（1200）\n城堡（45）\n猫（7）",
        "魔法 1,200\n城堡 45\n猫 7",
        "魔法 1200 n\n城堡 45 n\n猫 7 n",
        "   1200 魔法\n     45 城堡\n      7 猫",
        "1\t魔法\t1200\t95.8\n2\t城堡\t45\t99.4\n3\t猫\t7\t100",
        "word count\n魔法 1200\n城堡 45\n猫 7",
        "排名,词语,出现次数\n1,魔法,1200\n2,城堡,45\n3,猫,7",
        "Rank,Word,HSK,Year,Frequency\n9,魔法,6,1999,1200\n4,城堡,6,2005,45\n7,猫,1,2001,7",
        "Word\t% Frequency\tCumulative Frequency\tFrequency\n"
        "魔法\t9\t9\t1200\n城堡\t3\t12\t45\n猫\t1\t13\t7",
        'word,count\n魔法,"1,200"\n城堡,45.0\n猫,７',
        "魔法;1200,0\n城堡;45,0\n猫;7,0",
        "word;count\n魔法;1 200\n城堡;45,00\n猫;7",
        "word;count\n魔法;1.200,0\n城堡;4,5E1\n猫;+7",
        "word,count\n魔法,1000\n城堡,45\n猫,7\n魔法,200\n合计,1252",
        "词语,次数,词语,次数\n魔法,1200,城堡,45\n猫,7,,",
        '{"魔法": 1200, "城堡": 45, "猫": 7}',
    ],
)
def test_counts_are_found(read, text):
    vocabulary = read(text)
    assert words(vocabulary) == "魔法 城堡 猫"
    assert counts(vocabulary) == [1200, 45, 7]


@pytest.mark.parametrize(
    "text",
    [
        "魔法,1\n城堡,2\n猫,3",
        "魔法 1\n城堡 1\n猫 2",
        "17,魔法\n250,城堡\n1900,猫",
        "17 魔法\n5 城堡\n1900 猫",
        "魔法,2019\n城堡,1998\n猫,2024",
        "魔法,1700000300\n城堡,1700000000\n猫,1700009000",
        "word,rank\n魔法,3000\n城堡,45\n猫,7",
        "word,Frequency rank\n魔法,3000\n城堡,45\n猫,7",
        "word,stroke count\n魔法,28\n城堡,21\n猫,11",
        "word,lesson\n魔法,12\n城堡,4\n猫,7",
        "word,score\n魔法,12\n城堡,4\n猫,7",
    ],
)
def test_other_numbers_are_not_counts(read, text):
    assert counts(read(text)) == [None] * 3


def test_unnamed_hsk_levels_are_levels(read):
    vocabulary = read("矮,3\n爱,1\n爱好,3\n吧,2\n八,1")
    assert set(counts(vocabulary)) == {None}
    assert sections(vocabulary) == [("Level 1", "爱 八"), ("Level 2", "吧"), ("Level 3", "矮 爱好")]


@pytest.mark.parametrize(
    ("count", "fault"), [("-3", "is negative"), ("1.200", "two ways"), ("1,200", "spills")]
)
def test_a_doubtful_count_is_refused_with_its_row(read, count, fault):
    text = f"word,count\n猫,7\n魔法,{count}\n狗,2"
    with pytest.raises(InputError, match=f"upload, row 3: the count “{count}” .*{fault}"):
        read(text)
    assert words(read(text, count_column="none")) == "猫 魔法 狗"


@pytest.mark.parametrize("count", ["many", "nan", "inf", "1e99", "#N/A", "1.2.3"])
def test_an_unreadable_count_is_listed_and_its_word_kept(read, count):
    vocabulary = read(f"word,count\n猫,7\n魔法,{count}\n狗,")
    assert counts(vocabulary) == [7, None, None]
    assert "row 3: not a count" in skipped(vocabulary)[count]


@pytest.mark.parametrize(
    ("name", "cells", "expected"),
    [
        ("Status", "Known|learning|NEW", [1, 0.5, 0]),
        ("状态", "已掌握|学习中|未学", [1, 0.5, 0]),
        ("Known?", "x||yes", [1, 0, 1]),
        ("known", "✓|x|✓", [1, 0, 1]),
        ("learned", "TRUE|FALSE|TRUE", [1, 0, 1]),
        ("learned", "1|0|1", [1, 0, 1]),
        ("status", "4|2|5", [1, 0.5, 1]),
        ("mastery", "100%|50%|0%", [1, 0.5, 0]),
        ("Interval", "21|7|0", [1, 0.37, 0]),
        ("Interval (days)", "2 months|7d|", [1, 0.37, 0]),
    ],
)
def test_a_status_column_says_how_well_each_word_is_known(read, name, cells, expected):
    rows = (f"{word},{cell}" for word, cell in zip("猫狗鱼", cells.split("|"), strict=True))
    vocabulary = read("\n".join([f"word,{name}", *rows]))
    assert knowledge(vocabulary) == expected
    assert counts(vocabulary) == [None] * 3


def test_an_unnamed_status_is_told_from_glosses(read):
    assert knowledge(read("猫,known\n狗,new\n鱼,known")) == [1, 0, 1]
    assert knowledge(read("强,strong\n弱,weak\n新,new")) == [None] * 3


def test_a_status_that_is_not_understood_is_listed_and_not_known(read):
    vocabulary = read("word,status\n猫,known\n狗,purple")
    assert knowledge(vocabulary) == [1, 0]
    assert "not a status" in skipped(vocabulary)["purple"]


@pytest.mark.parametrize(
    ("text", "titles"),
    [
        ("Word,Lesson\n狗,10\n猫,2\n鱼,10", ["Lesson 2", "Lesson 10"]),
        ("HSK,Word\n2,狗\n1,猫\n2,鱼", ["HSK 1", "HSK 2"]),
        ("词语,等级\n狗,二级\n猫,一级\n鱼,二级", ["一级", "二级"]),
        ("课,生词\n第九课,猫\n第十课,狗\n,鱼", ["第九课", "第十课"]),
        ("第一课,猫,cat\n第二课,狗,dog\n第二课,鱼,fish", ["第一课", "第二课"]),
        ("word,meaning\n第一课,\n猫,cat\nLesson 2,\n狗,dog\n鱼,fish", ["第一课", "Lesson 2"]),
        ("# 宠物\n猫\tcat\n# 其他\n狗\tdog\n鱼\tfish", ["宠物", "其他"]),
        ("第一课\n1\t猫\n第二课\n1\t狗\n2\t鱼", ["第一课", "第二课"]),
        ('{"宠物": ["猫"], "其他": ["狗", "鱼"]}', ["宠物", "其他"]),
    ],
)
def test_lessons_and_levels_become_sections_in_their_own_order(read, text, titles):
    assert sections(read(text)) == list(zip(titles, ["猫", "狗 鱼"], strict=True))


def test_a_column_of_sentences_gives_their_words(read):
    assert words(read("Chinese,English\n我喜欢喝茶。,I like tea.\n他是老師,He teaches")) == (
        "我 喜欢 喝茶 他 是 老師"
    )


def test_one_bad_row_does_not_change_the_column(read):
    assert words(read("Simplified,Traditional\n?,醫生\n护士,護士\n医院,醫院")) == "护士 医院"


def test_a_row_without_its_word_is_listed(read):
    assert skipped(read("word,meaning\n猫,cat\n,狗\n鱼,fish")) == {
        "狗": "row 3: no Chinese in the column of words"
    }


def test_each_column_is_shown_and_can_be_chosen(read):
    text = "Simplified,Traditional,Seen,Status,Interval\n医生,醫生,8,Weak,30\n护士,護士,3,Weak,2"
    assert guess(read(text), "column").choices == ("Simplified", "Traditional", "all")
    assert guess(read(text), "count_column").chosen == ("none",)
    assert words(read(text, column="traditional")) == words(read(text, column="2")) == "醫生 護士"
    assert words(read(text, column="all")) == "医生 醫生 护士 護士"
    assert counts(read(text, count_column="Seen")) == [8, 3]
    assert knowledge(read(text, status_column="Interval", learned_after=2)) == [1, 1]
    assert knowledge(read(text, status_column="none")) == [None, None]
    assert sections(read(text, lesson_column="Seen")) == [("Seen 3", "护士"), ("Seen 8", "医生")]


@pytest.mark.parametrize("option", ["column", "count_column", "status_column", "lesson_column"])
def test_a_wrong_column_gets_the_choices(read, option):
    with pytest.raises(InputError, match=r"no column “hanzi”. Choose from: word, count"):
        read("word,count\n猫,7", **{option: "hanzi"})


@pytest.mark.parametrize(
    "text",
    [
        "朋友\tfriend\ncomputer\t电脑\n学习\tstudy",
        "#html:true\n朋友\tfriend\ncomputer\t<b>电脑</b>\n学习\tstudy",
        "朋友\t彼此有交情的人\n电脑\t计算机\n学习\t读书",
        "Front,Back\n朋友,伙伴\n电脑,计算机\n学习,读书",
        "英语,中文（简体）,friend,朋友\n英语,中文（简体）,pc,电脑\n英语,中文（简体）,study,学习",
        "量词,名词\n个,朋友\n台,电脑\n次,学习",
        '{"word": "朋友", "note": "常用"}\n{"word": "电脑"}\n{"word": "学习"}\n',
    ],
)
def test_the_words_are_found_beside_other_chinese_and_on_either_side(read, text):
    assert words(read(text)) == "朋友 电脑 学习"


@pytest.mark.parametrize("titles", [("Week 1", "Week 2"), ("第一课", "第二课")])
def test_each_column_may_be_a_lesson(read, titles):
    vocabulary = read(",".join(titles) + "\n朋友,学习\n电脑,")
    assert sections(vocabulary) == list(zip(titles, ["朋友 电脑", "学习"], strict=True))


def test_each_column_may_be_a_topic(read):
    assert words(read("Fruit\tAnimals\n苹果\t猫\n香蕉\t狗")) == "苹果 猫 香蕉 狗"


@pytest.mark.parametrize(
    ("name", "first", "second", "expected"),
    [
        ("是否掌握", "是", "否", [1, 0, 1]),
        ("Unknown", "FALSE", "TRUE", [1, 0, 1]),
        ("Not learned", "", "x", [1, 0, 1]),
        ("Progress", "known", "learning", [1, 0.5, 1]),
        ("Starred", "yes", "no", [None] * 3),
    ],
)
def test_a_yes_means_what_its_heading_asks(read, name, first, second, expected):
    assert knowledge(read(f"生词,{name}\n朋友,{first}\n电脑,{second}\n学习,{first}")) == expected


def test_sentences_need_no_full_stop_to_give_their_words(read):
    text = "我们去公园\tto the park\n今天天气很好\tnice day\n再见\tbye"
    assert {"公园", "天气", "再见"} <= set(words(read(text, file_format="table")).split())


def test_a_tilde_that_stands_for_the_word_parts_no_columns(read):
    assert format_of(read("爱 love 我~你\n吃 eat ~饭\n喝 drink ~水")) == "list"


def test_a_lesson_is_named_after_its_column_without_the_word_for_number(read):
    assert sections(read("lesson_no,word\n1,猫\n1,狗\n2,鱼"))[0] == ("lesson 1", "猫 狗")


@pytest.mark.parametrize("mark", "~^@")
def test_an_unusual_mark_parts_columns_if_every_line_has_it_as_often(read, mark):
    text = "māo~猫~cat\ngǒu~狗~dog\nyú~鱼~fish\n".replace("~", mark)
    assert [entry.meaning for entry in read(text).entries] == ["cat", "dog", "fish"]
