"""A list's own readings and meanings, and the headings that they stand under."""

import json

import pytest

import hanzi_order
from hanzi_order.stored.lists import dump_list, load_list
from tests.readers.results import SAMPLES, sections

BOTH = [("厨房", "chúfáng", "kitchen"), ("钱", "qián", "money")]
MEANINGS = [(word, None, meaning) for word, _, meaning in BOTH]
WEEKS = (
    "Week,Chinese,Pinyin,English\nWeek 1,行,xíng,OK\nWeek 1,猫,māo,cat\nWeek 2,行,háng,row\n"
    "Week 3,,,\nWeek 4,猫,,\nWeek 5,猫,māo,cat"
)


def glosses(vocabulary):
    return [(entry.text, entry.reading, entry.meaning) for entry in vocabulary.entries]


@pytest.mark.parametrize(
    "text",
    [
        "Chinese,Pinyin,English\n厨房,chúfáng,kitchen\n钱,qián,money",
        "释义,例句拼音,生词,拼音\nkitchen,zài chúfáng,厨房,chúfáng\nmoney,yǒu qián,钱,qián",
        "厨房\t廚房\tn.\tchúfáng\tkitchen\tL01\n钱\t錢\tv.\tqián\tmoney\tL02",
        "厨房\t(chúfáng) kitchen\n钱\t(qián) money",
        "kitchen\t厨房 chúfáng\nmoney\t钱 qián",
        "厨房\tchúfáng\tkitchen\t钱\tqián\tmoney",
        "1. 厨房 chúfáng kitchen\n2. 钱 qián money",
        "厨房[廚房] (chúfáng) - kitchen 妈妈在厨房里。\n钱[錢] (qián): money",
        "- **厨房** *chúfáng* — kitchen\n- **钱** *qián* — money",
        "chúfáng 厨房 kitchen\nqián 钱 money",
        "厨房 chúfáng kitchen, 钱 qián money",
        "廚房 厨房 [chúfáng] /kitchen/\n錢 钱 [qián] /money/",
        "//Home\n厨房[廚房]\tchúfáng\tkitchen\ueab1\n钱[錢]\tqián\tmoney",
        "#html:true\n厨房\t<b>chúfáng</b><br>kitchen[sound:a.mp3]\n钱\tqián<br>money",
        "<plecoflash><cards>"
        + "".join(
            f"<card><entry><headword>{w}</headword><pron>{r}</pron><defn>{m}</defn></entry></card>"
            for w, r, m in BOTH
        )
        + "</cards></plecoflash>",
        json.dumps([{"hanzi": w, "pinyin": r, "meanings": [m]} for w, r, m in BOTH]),
    ],
)
def test_a_list_gives_its_readings_and_meanings(read, text):
    assert glosses(read(text)) == BOTH


@pytest.mark.parametrize(
    "text",
    ["厨房,kitchen\n钱,money", "kitchen = 厨房\nmoney = 钱", "厨房(kitchen)钱(money)"],
)
def test_a_meaning_needs_no_reading(read, text):
    assert glosses(read(text)) == MEANINGS


@pytest.mark.parametrize(
    "text",
    [
        "厨房 妈妈在厨房里。\n钱 我没有钱。",
        "A. 厨房 B. 钱",
        "Today we met the words 厨房 and 钱 in class",
        "word,example,tag\n厨房,in the kitchen,home\n钱,no money,shop",
        "厨房\tHSK4\n钱\tHSK1",
    ],
)
def test_examples_tags_and_numbering_are_no_glosses(read, text):
    assert glosses(read(text)) == [("厨房", None, None), ("钱", None, None)]


@pytest.mark.parametrize("meaning", ["long", "(polite) you?", "=1+1", "a < b & c", "很长的意思"])
def test_a_meaning_is_kept_as_it_is_written(read, meaning):
    assert glosses(read(f"Word,Meaning\n您,{meaning}\n猫,cat"))[0] == ("您", None, meaning)


def test_a_definition_in_chinese_is_a_meaning(read):
    assert glosses(read("高兴：心情很好。\n立刻：马上"))[1] == ("立刻", None, "马上")


@pytest.mark.parametrize("name", ["anki-modern.apkg", "anki-legacy.apkg"])
def test_cards_give_their_meanings(read, name):
    assert read((SAMPLES / name).read_bytes()).entries[0].meaning.isascii()


def test_the_columns_can_be_chosen(read):
    text = "Word,Pinyin,English,German\n猫,māo,cat,Katze"
    assert glosses(read(text, meaning_column="German", reading_column="none")) == [
        ("猫", None, "Katze")
    ]


def test_a_word_listed_twice_keeps_both_and_each_week_its_own(read):
    vocabulary = read(WEEKS)
    assert glosses(vocabulary) == [("行", "xíng; háng", "OK; row"), ("猫", "māo", "cat")]
    assert [(each.meanings, each.readings) for each in vocabulary.sections] == [
        ({"行": "OK", "猫": "cat"}, {"行": "xíng", "猫": "māo"}),
        ({"行": "row"}, {"行": "háng"}),
        ({}, {}),
        ({}, {}),
        ({"猫": "cat"}, {"猫": "māo"}),
    ]
    assert load_list(json.loads(json.dumps(dump_list(vocabulary)))) == vocabulary


@pytest.mark.parametrize(
    ("text", "titles"),
    [
        ("Week 1\n猫\n狗\nWeek 2: Review\nWeek 3\n猫", ["Week 1", "Week 2: Review", "Week 3"]),
        ("# Words\n## Pets\n猫\n狗\n## Review\n# More\n## Again\n猫", ["Pets", "Review", "Again"]),
        ("Book 1\n第一课\n猫\n狗\n第二课\nBook 2\n第三课\n猫", ["第一课", "第二课", "第三课"]),
        ("//Week 1\n猫\n狗\n//Week 2\n//Week 3\n猫", ["Week 1", "Week 2", "Week 3"]),
        (
            "Word,Gloss\nWeek 1,\n猫,a\n狗,b\nWeek 2,\nWeek 3,\n猫,a",
            ["Week 1", "Week 2", "Week 3"],
        ),
    ],
)
def test_a_week_of_review_stays_a_section(read, text, titles):
    assert sections(read(text)) == list(zip(titles, ["猫 狗", "", "猫"], strict=True))


def test_a_list_with_an_empty_week_can_be_planned_week_by_week(read):
    plan = hanzi_order.plan(read(WEEKS), lesson_by="section", goal=90)
    assert {"行", "猫"} <= {item.id for item in plan.items}


@pytest.mark.parametrize("form", ["csv", "json", "pleco", "apkg", "table", "print"])
def test_our_own_exports_give_no_glosses(read, form):
    exported = hanzi_order.export(hanzi_order.plan(read("厨房 朋友 钱")), form)
    found = glosses(read(exported))
    assert "厨房" in {word for word, _, _ in found}
    assert {(reading, meaning) for _, reading, meaning in found} == {(None, None)}


THREE = [*BOTH, ("猫", "māo", "cat")]


@pytest.mark.parametrize(
    "line",
    [
        "{word}\n{reading}\t{meaning}",
        "{word}\n{reading}\n{meaning}\n",
        "{reading} {meaning}\n{word}",
        "{meaning} {word} {reading}",
        "{word}.{reading}.{meaning}",
        "{meaning},{word},{reading},",
        "{word}\t{{{reading}}} {meaning}",
        "{word}\t{reading}\t{word}〔{word}〕 {reading} {meaning}",
        "{word}\t{reading}\t{reading} hěn hǎo.\t{meaning}",
    ],
)
def test_a_gloss_is_found_wherever_it_stands(read, line):
    lines = (line.format(word=w, reading=r, meaning=m) for w, r, m in THREE)
    assert glosses(read("\n".join(lines))) == THREE


def test_pinyin_without_tones_is_a_reading_in_a_column_of_its_own(read):
    assert glosses(read("颜色,yan se,colour\n黄色,huang se,yellow"))[0] == (
        "颜色",
        "yan se",
        "colour",
    )


@pytest.mark.parametrize("between", [" ", "\t"])
def test_a_spanish_accent_is_no_tone(read, between):
    meanings = {"爸爸": "papá", "妈妈": "mamá", "茶": "té", "天": "día", "这里": "aquí"}
    meanings |= {
        "什么": "qué",
        "也": "también",
        "再见": "adiós",
        "你": "tú",
        "他": "él",
        "更": "más",
    }
    text = "\n".join(map(between.join, meanings.items()))
    assert glosses(read(text)) == [(word, None, meaning) for word, meaning in meanings.items()]


def test_forms_of_a_word_share_its_meaning_and_the_words_of_a_sentence_do_not(read):
    text = "word,english\n爸爸｜爸,dad\n猫,cat\n狗,dog\n我喜欢看书。,I like reading."
    meanings = {word: meaning for word, _, meaning in glosses(read(text)) if meaning}
    assert meanings == {"爸爸": "dad", "爸": "dad", "猫": "cat", "狗": "dog"}


def test_a_full_column_of_meanings_beats_one_that_is_mostly_empty(read):
    text = "word,other meanings,keyword\n一,floor,one\n二,,two\n三,,three"
    assert [meaning for _, _, meaning in glosses(read(text))] == ["one", "two", "three"]


def test_another_romanisation_is_no_meaning(read, lexicon):
    words = [word for word in lexicon.hsk("hsk2", "simplified")[1] if len(word) == 2][:20]
    rows = (f"{word}\t{chr(98 + n)}eei jiing\tsense {n} of it" for n, word in enumerate(words))
    assert glosses(read("\n".join(rows)))[0][2] == "sense 0 of it"


def test_braces_that_are_no_cloze_deletion_hide_nothing(read):
    text = "猫 cat {{audio|cmn|mao.ogg}}\n狗 dog"
    assert [word for word, _, _ in glosses(read(text))] == ["猫", "狗"]


def test_a_measure_word_is_not_the_whole_meaning(read):
    text = "书 shū book, CL:冊|册\n汽车 qìchē car, CL:輛|辆\n高兴 gāoxìng glad"
    assert glosses(read(text))[0] == ("书", "shū", "book, CL:冊|册")


def test_a_json_object_may_go_from_meanings_to_words(read):
    assert glosses(read(json.dumps({"kitchen": "厨房", "money": "钱"}))) == MEANINGS


def test_words_in_angle_brackets_are_no_tag(read):
    text = "枚\t<classifier for coins>\n猫\t<b class='n'>cat</b><br />"
    assert [meaning for _, _, meaning in glosses(read(text))] == ["<classifier for coins>", "cat"]


def test_a_syllable_without_its_tone_is_no_meaning(read):
    assert glosses(read("ji 己 ji3\nqu 渠 qu2")) == [("己", "ji3", None), ("渠", "qu2", None)]


@pytest.mark.parametrize(
    ("text", "reading", "meaning"),
    [
        ("火车 huǒchē: train", "huǒchē", "train"),
        ("便宜 (pián.yi) cheap", "pián.yi", "cheap"),
        ("忽略 hū lu:è neglect", "hū lu:è", "neglect"),
        ("电脑[電腦]\tcomputer\tdian4nao3\n飞机[飛機]\tplane\tfei1ji1", "dian4nao3", "computer"),
        ('[{"q": "爱", "a": ["ㄞˋ", "ai4"]}, {"q": "八", "a": ["ㄅㄚ", "ba1"]}]', "ㄞˋ; ai4", None),
        ("title,file\n猫,cat.md\n狗,dog.md", None, None),
        ("称¹（动）\n面²（名）", None, None),
    ],
)
def test_a_reading_ends_where_it_should_and_a_mark_is_no_meaning(read, text, reading, meaning):
    first = read(text).entries[0]
    assert (first.reading, first.meaning) == (reading, meaning)


@pytest.mark.parametrize(
    "layout",
    [
        "- **{0}** ({1}) -> **{2}**\n",
        "* {1} ({0}): {2}\n",
        "{0}\n  - **Pinyin:** {1}\n  - Radical: 口\n  - **Meaning:** {2}\n",
        "1. {0}\n  <li><b>pinyin:</b> {1}</li>\n  <li><b>definition:</b> {2}</li>\n",
    ],
)
def test_notes_in_markdown_give_their_words_and_glosses(read, layout):
    text = "---\ntitle: 生活\n---\n" + "".join(layout.format(*each) for each in BOTH)
    assert [(each.text, each.reading, each.meaning) for each in read(text).entries] == BOTH


def test_pinyin_is_found_among_many_french_accents(read):
    text = "".join(f"{word} (tā) - été célébré, préféré\n" for word in "他她它塌踏祂")
    assert {each.reading for each in read(text).entries} == {"tā"}


def test_a_reversed_lists_meanings_are_no_labels(read):
    listed = {"苹果": "apple", "年": "year", "岁": "year", "英语": "English", "页": "page"}
    vocabulary = read("\n".join(f"{meaning}: {word}" for word, meaning in listed.items()))
    assert {each.text: each.meaning for each in vocabulary.entries} == listed


def test_a_column_of_ids_gives_no_meanings(read):
    vocabulary = read("猫\thsk1-pets\n狗\thsk2-farm\n鱼\thsk3-water")
    assert [each.meaning for each in vocabulary.entries] == [None] * 3


def test_a_word_first_listed_with_its_reading_alone_takes_the_later_meaning(read):
    [entry, _] = read("猫 māo\n狗 gǒu dog\n猫 māo cat").entries
    assert (entry.reading, entry.meaning) == ("māo", "cat")


@pytest.mark.parametrize(
    "line",
    ['总统 zǒngtǒng "president"', "总统[總-] ¹zǒngtǒng president", "总统[-統] zǒngtǒng president"],
)
def test_a_dictionarys_marks_and_a_spreadsheets_quotes_are_no_part_of_a_gloss(read, line):
    entry = read(f"{line}\n猫 māo cat").entries[0]
    assert (entry.reading, entry.meaning) == ("zǒngtǒng", "president")


def glossed(vocabulary):
    return {entry.text: (entry.reading, entry.meaning) for entry in vocabulary.entries}


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("爸爸｜爸\tbàba ｜ bà\tdad", {"爸爸": ("bàba", "dad"), "爸": ("bà", "dad")}),
        ("早上/早晨\tzǎoshang\tmorning", {"早上": (None, "morning"), "早晨": (None, "morning")}),
        ("电视(机)\tdiànshì(jī)\tTV", {"电视": ("diànshì", "TV")}),
        ("孩(子)\thái(zi)\tchild", {"孩子": ("háizi", "child")}),
        ("不\tbù (bú)\tnot", {"不": ("bù (bú)", "not")}),
        ("爱\t/ài/\tlove", {"爱": ("ài", "love")}),
        ("妈[媽]\tmā\tmum", {"妈": ("mā", "mum")}),
        ("太…了\ttài … le\ttoo", {"太": ("tài", "太…了: too"), "了": ("le", "太…了: too")}),
        ("6月\t\tJune", {"月": (None, "6月: June")}),
        ("我\twǒ\tI<br/>me<br>my", {"我": ("wǒ", "I; me; my")}),
        ("您\tnín\t<polite> <span>you</span>", {"您": ("nín", "<polite> you")}),
        ("上学\tshàng\xa0xué\tgo  to school", {"上学": ("shàng xué", "go to school")}),
        ("杯\tbēi\tcup; glass\n杯\tbēi\tglass; mug", {"杯": ("bēi", "cup; glass; mug")}),
    ],
)
def test_each_word_of_a_row_gets_the_gloss_that_is_its_own(read, row, expected):
    table = f"word\tpinyin\tmeaning\n猫\tmāo\tcat\n{row}"
    assert glossed(read(table)) == {"猫": ("māo", "cat"), **expected}


@pytest.mark.parametrize(
    ("word", "reading"),
    [("二", "er4"), ("女", "nü3"), ("女", "nu:3"), ("吗", "ma5"), ("吗", "ma"), ("的", "de")],
)
@pytest.mark.parametrize("line", ["{} {} a gloss", "{} ({}) － a gloss", "{0} {0} [{1}] /a gloss/"])
def test_any_way_to_write_a_tone_makes_a_reading(read, word, reading, line):
    text = "\n".join(line.format(*each) for each in [("猫", "mao1"), (word, reading)])
    assert glossed(read(text))[word] == (reading, "a gloss")


def test_plecos_links_and_line_breaks_leave_only_what_they_show(read):
    link = "\uead1\ueada17399296\uead8本部\uead9ben3bu4\uead0本部\uead2"
    vocabulary = read(f"//a\n总部\tzong3bu4\tnoun\ueab1\ueab1see {link}")
    assert glossed(vocabulary) == {"总部": ("zong3bu4", "noun; see 本部")}


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("而\t[ér] (=而且 érqiě) and", ("而", "ér", "(=而且 érqiě) and")),
        ("长\t[cháng] long; 长城 the Wall; [zhǎng] grow", ("长", "cháng", "long; [zhǎng] grow")),
        ("岁\tsuì (year (of age))", ("岁", "suì", "year (of age)")),
        ("么\tme (a particle)", ("么", "me", "a particle")),
        ("未婚夫\tfiancé", ("未婚夫", None, "fiancé")),
    ],
)
def test_a_meaning_loses_only_its_reading_and_examples(read, row, expected):
    assert glosses(read(f"{row}\n钱\tqián money")) == [expected, ("钱", "qián", "money")]


def test_a_column_headed_as_readings_may_hold_the_meanings_too(read):
    text = "Word,Pronunciation and sense\n厨房,[chúfáng] the room where one cooks\n"
    found = glosses(read(f"{text}钱,[qián] money to spend"))
    assert found[1] == ("钱", "qián", "money to spend")


def test_readings_with_tones_go_before_those_without(read):
    assert glosses(read("厨房\tchufang\tchúfáng\tkitchen\n钱\tqian\tqián\tmoney")) == BOTH


@pytest.mark.parametrize("mark", "-.~^@")
def test_any_mark_that_parts_every_line_alike_makes_columns(read, mark):
    rows = [*BOTH, ("猫", "māo", "cat"), ("狗", "gǒu", "dog"), ("鱼", "yú", "fish")]
    rows += [("水", "shuǐ", "water")]
    assert glosses(read("\n".join(mark.join([*row[::-1], "a note"]) for row in rows))) == rows


def test_a_meaning_does_not_repeat_a_capitalised_reading(read):
    found = glosses(read("Word,Pinyin,English\n厨房,Chúfáng,chúfáng kitchen\n钱,Qián,money"))
    assert [meaning for _, _, meaning in found] == ["kitchen", "money"]


def test_a_word_on_a_row_for_each_example_keeps_its_own_meaning(read):
    rows = [f"{w},{m},{n} {m}" for w, _, m in BOTH for n in ("This is my", "That is your")]
    assert glosses(read("\n".join(["Word,Meaning,In English", *rows]))) == MEANINGS


def test_a_column_may_give_several_readings_of_each_word(read):
    text = "Word,Pinyin,English\n行,háng / xíng / hàng,row\n和,hé / hè / huó / huò,and"
    assert glosses(read(text))[0] == ("行", "háng / xíng / hàng", "row")


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("爱；Ài: to love", ("爱", "Ài", "to love")),
        ("碧油油 bìyóuyóu r.f. green", ("碧油油", "bìyóuyóu", "r.f. green")),
        ("Word,py,English\n转移,zhuǎnyí,转移 shift", ("转移", "zhuǎnyí", "shift")),
        ("线 (地铁1号线)\tline", ("线", None, "line")),
    ],
)
def test_a_gloss_is_parted_from_what_stands_next_to_it(read, line, expected):
    assert glosses(read(line))[0] == expected
