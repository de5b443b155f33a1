"""Columns whose heading or numbers do not mean what they seem to."""

from itertools import pairwise

import pytest

from tests.readers.results import counts, knowledge, sections, words

COMMONEST_FIRST = ["的", "我", "好", "朋友", "电话", "医院", "飞机", "筷子"]


def table(heading, cells):
    rows = [f"{word},{cell}" for word, cell in zip(COMMONEST_FIRST, cells, strict=False)]
    return "\n".join([f"Word,{heading}", *rows] if heading else rows)


@pytest.mark.parametrize("heading", ["Mentions", "# of appearances", "出现", "Vorkommen"])
def test_counts_are_found_under_other_headings(read, heading):
    assert counts(read(table(heading, [40, 9, 3]))) == [40, 9, 3]


@pytest.mark.parametrize(("heading", "cells"), [("Score", [98, 90, 75]), ("Box", [5, 3, 1])])
def test_other_falling_numbers_are_no_counts(read, heading, cells):
    assert counts(read(table(heading, cells))) == [None] * 3


@pytest.mark.parametrize("heading", ["Frequency", "词频", ""])
def test_numbers_that_rise_as_words_get_rarer_are_ranks(read, heading):
    numbers = [1, 3, 12, 200, 350, 800, 700, 7000]
    assert counts(read(table(heading, numbers))) == [None] * 8
    assert counts(read(table(heading, numbers[::-1]))) == numbers[::-1]


def test_ranks_may_be_written_with_a_point(read):
    numbers = [1.0, 3.0, 12.0, 200.0, 350.0, 800.0, 900.0, 7000.0]
    assert counts(read(table("Frequency", numbers))) == [None] * 8


def test_a_row_of_totals_does_not_turn_grades_into_percentages(read):
    assert knowledge(read(table("Status", [4, 2, 4]) + "\nTotal,10")) == [1, 0.5, 1]


def test_ranks_can_be_taken_for_counts_on_request(read):
    numbers = [1, 3, 12, 200, 350, 800, 900, 7000]
    assert counts(read(table("Frequency", numbers), count_column="Frequency")) == numbers


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [("Lesson ID", "1", "2"), ("课别", "3", "4"), ("冊次", "B1L1", "B1L2"), ("", "L01", "L02")],
)
def test_lessons_are_found_by_heading_or_by_their_codes(read, heading, first, second):
    vocabulary = read(table(heading, [first, first, second, second]))
    assert [its_words for _, its_words in sections(vocabulary)] == ["的 我", "好 朋友"]


def test_a_lessons_number_may_be_typed_in_full_width(read):
    assert sections(read(table("Lesson", ["１", "1"]))) == [("Lesson 1", "的 我")]


def test_codes_that_number_each_word_are_no_lessons(read):
    assert sections(read(table("课-序号", ["1-1", "1-2", "2-1", "2-2"]))) == []


@pytest.mark.parametrize(
    ("cells", "expected"),
    [([99, 98, 5, 4, 0], [1, 1, 1, 0.8, 0]), ([99, 99], [1, 1]), ([99, 50, 5], [0.99, 0.5, 0.05])],
)
def test_lutes_statuses_are_told_from_percentages(read, cells, expected):
    assert knowledge(read(table("Status", cells))) == expected


def test_japanese_rows_are_left_out_but_japanese_meanings_are_no_harm(read):
    japanese = "Word,Reading\n勉強,べんきょう\n食べる,たべる\n走る,はしる\n朋友,péngyou"
    assert words(read(japanese)) == "朋友"
    assert words(read("Word,Meaning\n朋友,ともだち\n吃,食べる\n跑,走る")) == "朋友 吃 跑"


def test_a_word_among_sentences_stays_whole(read):
    rows = ["我每天喝咖啡。", "他没有去学校。", "这本书很好。", "消防员", "前年"]
    vocabulary = read("\n".join(["Chinese,English", *(f"{row},x" for row in rows)]))
    assert words(vocabulary).endswith("好 消防员 前年")


@pytest.mark.parametrize("numbers", [[1, 2, 3, 4, 5, 6, 7, 8], [1, 2, 3, 4, 1, 2, 3, 4]])
def test_row_numbers_under_n_are_no_counts(read, numbers):
    assert counts(read(table("n", numbers))) == [None] * 8
    assert counts(read(table("n", [40, 9, 9, 3]))) == [40, 9, 9, 3]


def test_counts_with_no_header_may_end_in_a_long_run_of_ties(read):
    numbers = [90, 1, 1, 1, 1, 1, 1, 1]
    assert counts(read(table("", numbers))) == numbers


def test_unsorted_numbers_before_the_words_are_counts_if_common_words_have_more(read):
    rows = sorted(zip(COMMONEST_FIRST, [900, 700, 300, 40, 30, 12, 9, 2], strict=True))
    assert counts(read("\n".join(f"{n}\t{word}" for word, n in rows))) == [n for _, n in rows]


@pytest.mark.parametrize("heading", ["ID", ""])
def test_lessons_are_found_inside_ids(read, heading):
    ids = ["B1L01-I-01", "B1L01-II-01", "B1L02-I-01", "B1L02-I-02"]
    assert sections(read(table(heading, ids))) == [("B1L01", "的 我"), ("B1L02", "好 朋友")]


@pytest.mark.parametrize("heading", ["should have known", "need_to_know", "MustKnow"])
def test_what_ought_to_be_known_is_no_status(read, heading):
    assert knowledge(read(table(heading, ["yes", "no", "yes"]))) == [None] * 3


def test_a_frequency_may_name_its_corpus(read):
    assert counts(read(table("書面字頻(每百萬字)", [9, 40, 3]))) == [9, 40, 3]


def test_a_quote_that_is_left_open_spoils_no_cell_before_it(read):
    text = 'Word,Meaning,Note\n我,"I, me","\n猫,"cat, kitty","\n狗,"dog, hound","\n'
    assert [entry.meaning for entry in read(text).entries] == ["I, me", "cat, kitty", "dog, hound"]


def test_a_column_with_one_stray_word_is_no_column_of_words(read):
    rows = [f"{word}\tanimal {n}" for n, word in enumerate("猫狗鱼鸟牛羊马猪鸡鸭")]
    vocabulary = read("\n".join([*rows, "电脑\t计算机"]))
    assert (words(vocabulary)[-4:], vocabulary.entries[0].meaning) == ("鸭 电脑", "animal 0")


def test_a_heading_may_be_run_together(read):
    assert counts(read(table("WFreq", [9, 40, 3]))) == [9, 40, 3]


def test_topics_that_each_come_in_one_run_are_lessons(read):
    def listed(topics):
        return read("\n".join(map("{}\t{}".format, "猫狗鱼鸟牛羊茶水酒饭面肉", topics)))

    runs = listed(["pets"] * 6 + ["food"] * 6)
    assert sections(runs) == [("pets", "猫 狗 鱼 鸟 牛 羊"), ("food", "茶 水 酒 饭 面 肉")]
    assert sections(listed(["pets", "food"] * 6)) == []


def test_a_word_of_several_levels_belongs_to_the_first(read):
    vocabulary = read('word,level\n猫,2\n狗,"2, 5"\n鱼,5')
    assert sections(vocabulary) == [("level 2", "猫 狗"), ("level 5", "鱼")]


def test_whether_all_of_a_words_characters_are_known_is_no_status(read):
    vocabulary = read("word,all_chars_known\n朋友,True\n电脑,False")
    assert [entry.knowledge for entry in vocabulary.entries] == [None, None]


def test_many_toneless_syllables_are_readings_and_no_meanings(read):
    readings = "ai an ba bai ban bao bi cai cao chen da deng ding du fan fang gao gu han he hu ma"
    surnames = "艾安巴白班包毕蔡曹陈达邓丁杜范方高古韩何胡马"
    rows = map("\t".join, zip(surnames, readings.split(), strict=True))
    first = read("\n".join(rows)).entries[0]
    assert (first.reading, first.meaning) == ("ai", None)


def test_how_often_a_program_has_asked_each_word_is_no_count(read):
    rows = (f"{word},{int(word == '一')}" for word in "一二三四五六七八九十")
    assert {entry.count for entry in read("\n".join(["word,Times seen", *rows])).entries} == {None}


def test_words_with_their_examples_are_a_table(read):
    listed = "猫 狗 鱼 鸟 马 牛 羊 书 茶 水 米饭 苹果"
    assert words(read("\n".join(f"{word},我很喜欢{word}。" for word in listed.split()))) == listed


def test_a_point_among_whole_numbers_below_a_thousand_marks_thousands(read):
    rows = "".join(f"{word},{900 - 7 * n}\n" for n, word in enumerate("一二三四五六七八九十百千"))
    assert counts(read(f"Zeichen,Häufigkeit\n{rows}口,1.146"))[-2:] == [823, 1146]


def test_a_topic_may_be_named_once_in_the_first_column(read):
    topics = {"水果": "苹果 香蕉 葡萄 西瓜 橘子 草莓", "动物": "猫 狗 鱼 鸟 马 牛"}
    rows = (topic + "".join(f",{n},x\n" for n in own.split()) for topic, own in topics.items())
    assert sections(read(f"任务领域,词汇,词类\n{''.join(rows)}")) == list(topics.items())


def test_a_words_note_in_brackets_does_not_hide_its_level(read):
    first, second = "我 你 他 她 喂（叹词） 好 大 小 多 少", "吧 白 百 报纸 比 别"
    text = "".join(
        f"{n} {level}\n" for level, own in ((1, first), (2, second)) for n in own.split()
    )
    assert sections(read(text))[1] == ("Level 2", second)


def test_every_clause_of_a_sentence_is_read_and_none_has_its_meaning(read):
    rows = ["不，我今天很累。,No", "你吃饭了吗？,Eaten?", "他是我的老师。,My teacher"]
    vocabulary = read("\n".join(["chinese,english", *rows]))
    assert words(vocabulary).startswith("不 我 今天 很 累 ")
    assert not any(entry.meaning for entry in vocabulary.entries)


def test_falling_counts_may_have_long_ties_and_a_row_out_of_turn(read, lexicon):
    listed = list(lexicon.hsk("hsk2", "simplified")[6])[:40]
    numbers = [90, 40, 41, *[9] * 17, *[8] * 20]
    assert counts(read("\n".join(map("{}\t{}".format, listed, numbers)))) == numbers


def test_duolingos_skills_are_lessons_and_no_meanings(read):
    vocabulary = read(table("skill", ["Greeting", "Greeting", "Food", "Travel"]))
    assert sections(vocabulary) == [("Greeting", "的 我"), ("Food", "好"), ("Travel", "朋友")]
    assert not any(entry.meaning for entry in vocabulary.entries)


def test_a_level_that_only_punctuation_has_is_no_lesson(read):
    vocabulary = read("word,level\n猫,1\n。,0\n狗,2\n,3")
    assert sections(vocabulary) == [("level 1", "猫"), ("level 2", "狗"), ("level 3", "")]


def test_a_number_in_a_sentence_is_cut_as_in_a_text(read):
    said = "这本书一共三百四十块。"
    cards = f"#separator:tab\n{said}\tIt costs 340.\n我们今天去书店。\tWe go today."
    assert "三百四十" in words(read(cards)).split()
    assert set(words(read(said)).split()) < set(words(read(cards)).split())


def test_lessons_go_before_the_level_that_holds_them(read):
    vocabulary = read(table("hsk,lesson", ["1,1", "1,2", "2,3", "2,3"]))
    assert [its_words for _, its_words in sections(vocabulary)] == ["的", "我", "好 朋友"]


def test_topics_under_the_heading_context_are_lessons(read, lexicon):
    listed = list(lexicon.hsk("hsk2", "simplified")[2])[:14]
    rows = [f"{'个人资料' if n < 7 else '工作'},{word}" for n, word in enumerate(listed)]
    vocabulary = read("\n".join(["Context,Word", *rows]))
    assert [title for title, _ in sections(vocabulary)] == ["个人资料", "工作"]


def test_an_unnamed_column_with_a_negative_number_holds_no_counts(read):
    assert counts(read(table("", [-1300, 100, 543]))) == [None] * 3


def test_a_colon_for_an_umlaut_parts_no_columns(read):
    assert counts(read("大 da4 226\n女 nu:3 43\n略 lu:e4 8")) == [226, 43, 8]


def test_the_word_for_a_unit_is_a_heading_only_in_a_series(read):
    assert words(read("爱 40\n八 30\n单元 5\n猫 2")) == "爱 八 单元 猫"
    in_units = read("单元 1\n爱 40\n八 30\n单元 2\n猫 2")
    assert sections(in_units) == [("单元 1", "爱 八"), ("单元 2", "猫")]


def test_a_letter_after_a_closing_quote_spoils_no_cell_of_several_lines(read):
    vocabulary = read('word,meaning\n的,"of,\n目的 aim"\n以,"by, with"F\n猫,cat')
    assert words(vocabulary) == "的 以 猫"


def test_a_few_rows_marked_with_a_one_make_no_level(read, lexicon):
    listed = list(lexicon.hsk("hsk2", "simplified")[6])[:1000]
    rows = (f"{word}\tsense {n}\t{'1' * (n % 70 == 5)}" for n, word in enumerate(listed))
    assert sections(read("\n".join(rows))) == []


def test_a_books_extra_words_follow_its_lessons(read):
    vocabulary = read(table("book,lesson", ["1,补充", "1,2", "1,1", "2,1"]))
    assert [its_words for _, its_words in sections(vocabulary)] == ["好", "我", "的", "朋友"]


def test_a_grid_in_alphabetical_order_keeps_every_column(read, lexicon):
    listed = [w for w in lexicon.hsk("hsk2", "simplified")[6] if len(w) == 2]
    rows = [row for row in pairwise(listed) if row[0][0] == row[1][0]][::4]
    found = words(read("\n".join(map("\t".join, rows[:40])))).split()
    assert found == [word for row in rows[:40] for word in row]


def test_a_list_that_opens_with_its_longest_sayings_is_not_cut_up(read, lexicon):
    sayings = [f"{each}天下之忧，后天下之乐" for each in lexicon.characters()[:150]]
    listed = lexicon.hsk("hsk2", "simplified")[6][:800]
    rows = "\n".join(f"{each},x" for each in (*sayings, *listed, "目牛无全"))
    assert words(read(f"word,note\n{rows}")).endswith(" 目牛无全")


def test_variants_in_brackets_raise_no_doubt(read):
    variants = zip("乃干个凡冰册", "廼乹箇凢氷冊", strict=True)
    assert not read("\n".join(f"{word}\t[{other}]" for word, other in variants)).doubt


def test_the_advanced_band_comes_after_the_numbered_levels(read):
    found = sections(read("级别,词语\n高等,阿拉伯语\n四级,阿姨\n一级,爱"))
    assert [title for title, _ in found] == ["一级", "四级", "高等"]


def test_a_row_with_no_number_and_no_word_gives_a_further_sense(read):
    vocabulary = read("No,Word,Meaning\n1,生产,give birth\n,,produce\n2,,to be filled\n3,猫,cat")
    assert [entry.meaning for entry in vocabulary.entries] == ["give birth; produce", "cat"]
    assert [each.text for each in vocabulary.skipped] == ["2 to be filled"]


def test_a_saying_in_two_halves_is_not_cut_into_words(read):
    rows = "word\tmeaning\n画龙点睛\tfinish\n守株待兔\twait\n一见钟情\tlove\n"
    assert words(read(f"{rows}路遥知马力，日久见人心\ttime tells")).endswith(
        "路遥知马力 日久见人心"
    )


def test_a_row_that_is_shifted_sideways_gives_no_further_sense(read):
    vocabulary = read("No,Word,Pinyin,Meaning\n1,爱,ài,love\n,,verb,like to\n2,猫,māo,cat")
    assert (vocabulary.entries[0].reading, len(vocabulary.skipped)) == ("ài", 1)
