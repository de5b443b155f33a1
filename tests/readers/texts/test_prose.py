import textwrap

import pytest

from hanzi_order.readers.raw.markup import without_markdown
from hanzi_order.readers.texts import document
from hanzi_order.readers.texts.outline import split_chapters

STORY = (
    "昨天下午，我和朋友一起去图书馆看书。图书馆里很安静，大家都在认真学习。"
    "我们看了两个小时，觉得有点儿累，就到附近的公园散步。天黑以后，我们才回家。"
)


def chapters(text):
    return split_chapters(document.paragraphs_in(without_markdown(text)), "book")[0]


def titles(text):
    return [chapter.title for chapter in chapters(text)]


def lines(text):
    return [line.strip() for each in chapters(text) for line in each.text.split("\n")]


@pytest.mark.parametrize(
    "headings",
    [
        ["第一回 出门", "第二回 回家"],
        ["第十一章", "第十二章"],
        ["第1章出门", "第2章回家"],
        ["第 1 課：你好！", "第 2 課：再見！"],
        ["第一卷 春天 第一章 出门", "第一卷 春天 第二章 回家"],
        ["Chapter 4", "CHAPTER V: Home"],
        ["楔子", "第一章 出门", "第二章 回家", "尾声"],
        ["一", "二", "三"],
        ["Chapter_01", "chapter-2", "Chapter3"],
        ["第二十九章 出门", "三十章 迷路", "31章"],
        ["《春天》第一章 出门", "春天的故事 第二章 回家"],
        ["第一章 出门", "第一章 回家"],
        ["第1章出门", "第2章别走，等等我", "第3章你去哪儿？"],
        ["I", "II", "III", "IV"],
        ["I. 出门", "II. 迷路", "III. 回家"],
        ["1", "2", "3"],
        ["1.出门", "2．迷路", "3、回家"],
        ["手记之一", "手记之二", "手记之三"],
        ["哈里·哈勒尔自传(1)", "哈里·哈勒尔自传(2)"],
    ],
)
def test_numbered_headings_begin_chapters(headings):
    assert titles("".join(f"{heading}\n{STORY}\n\n" for heading in headings)) == headings


def test_markdown_is_cut_at_the_highest_heading_that_repeats():
    text = f"# 书名\n## 春天\n{STORY}\n### 早上\n{STORY}\n## 夏天\n公**园**[在这里](/地图)。"
    assert titles(text) == ["春天", "夏天"]
    assert lines(text)[-1] == "公园[在这里]。"


def test_a_sentence_about_a_chapter_is_no_heading():
    text = f"第一回 出门\n{STORY}\n第一回里说过，他不在家。\n第二回 回家\n{STORY}"
    assert titles(text) == ["第一回 出门", "第二回 回家"]


@pytest.mark.parametrize("preface", ["", "这本书写给孩子。\n"])
def test_a_table_of_contents_is_neither_chapters_nor_text(preface):
    contents = "目录\n第一章 出门……1\n第二章 迷路……5\n第三章 回家……9\n"
    headings = ["第一章 出门", "第二章 迷路", "第三章 回家"]
    body = preface + "".join(f"{heading}\n{STORY}\n" for heading in headings)
    assert titles(contents + body) == headings
    assert lines(contents + body) == body.splitlines()


def test_chapters_that_are_numbered_anew_in_each_volume_all_stay():
    volume = f"第一章\n{STORY}\n第二章\n{STORY}\n"
    assert titles(f"第一卷\n{volume}第二卷\n{volume}") == ["第一章", "第二章"] * 2


def test_lines_that_only_look_like_headings_are_not_lost():
    assert lines("一\n二\n三") == ["一", "二", "三"]


@pytest.mark.parametrize("width", [10, 13, 20, 31, 40])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\n\n"])
def test_hard_wrapped_lines_are_joined(width, line_end):
    wrapped = textwrap.wrap(STORY, width, initial_indent="　　") * 3
    joined = lines(line_end.join(["我的一天", *wrapped]))
    assert joined[0] == "我的一天"
    assert "".join(joined[1:]) == STORY * 3
    assert all(line.endswith("。") for line in joined[1:])


def test_wrapped_foreign_words_stay_apart():
    assert lines("今天天气很好，我们去 New\nYork 玩。") == ["今天天气很好，我们去 New York 玩。"]


@pytest.mark.parametrize(
    "text",
    [
        "床前明月光\n疑是地上霜\n举头望明月\n低头思故乡",
        "白日依山尽，黄河入海流\n欲穷千里目，更上一层楼",
        "我今天早上看见一匹马\n上学的时候又看见了它\n你说奇怪不奇怪？",
        "你好，我叫小王，是学生\n生活很忙\n你呢？\n我每天都要去学校上课，下午回家\n家里有一只猫",
        "苹果\t我喜欢吃，你呢？\tapple\n香蕉\t他不爱吃，你呢？\tbanana",
    ],
)
def test_verse_and_one_line_sentences_are_not_glued(text):
    assert lines(text) == text.splitlines()


@pytest.mark.parametrize("prefix", ["章节目录 ", "《》目录 ", "正文卷 ", "VIP章节", "最新章节："])
def test_a_download_sites_prefix_is_no_part_of_a_heading(prefix):
    text = f"{prefix}第一章 出门\n{STORY}\n第二章 回家\n{STORY}"
    assert titles(text) == ["第一章 出门", "第二章 回家"]


def test_a_running_head_begins_no_chapter():
    text = f"第一章 出门\n{STORY}\n第一章 出门 2\n{STORY}\n第一章\n{STORY}\n第二章 回家\n{STORY}"
    assert titles(text) == ["第一章 出门", "第二章 回家"]


def test_only_paired_asterisks_are_markup():
    assert lines("他说**好**，等***示下。") == ["他说好，等***示下。"]


@pytest.mark.parametrize("width", [10, 13, 17, 18, 31, 35])
@pytest.mark.parametrize(("indent", "between"), [("　　", "\n"), ("", "\n\n")])
def test_a_wrapped_paragraph_ends_only_at_its_indent_or_blank_line(width, indent, between):
    paragraphs = [STORY, STORY[:35], STORY[18:], STORY]
    wrapped = ("\n".join(textwrap.wrap(each, width, initial_indent=indent)) for each in paragraphs)
    assert lines(between.join(wrapped)) == paragraphs


@pytest.mark.parametrize(
    ("headings", "prefix"),
    [
        (["Chapter No. 1", "Chapter No. 2"], ""),
        (["Ch. 1 上学", "Ch. 2 回家"], ""),
        (["Part 1", "Part 2"], ""),
        (["001 上学", "002 回家"], ""),
        (["一、上学", "二、回家"], ""),
        (["章一 上学", "章二 回家"], ""),
        (["第壹章 上学", "第贰章 回家"], ""),
        (["☆、第一章 上学", "☆、第二章 回家"], ""),
        (["===第一章 上学===", "===第二章 回家==="], ""),
        (["第1章 上学", "第2章 回家"], "12."),
        (["第1章 上学", "第2章 回家"], "全部章节 "),
    ],
)
def test_headings_as_download_sites_and_essays_write_them(headings, prefix):
    assert titles("".join(f"{prefix}{each}\n{STORY}\n" for each in headings)) == headings


def test_numbered_points_that_are_sentences_begin_no_chapter():
    assert titles(f"{STORY}\n一、要早起，不要迟到。\n二、要认真。\n{STORY}") == ["book"]


def test_a_numbered_list_inside_a_text_begins_no_chapter():
    assert titles(f"{STORY}\n{STORY}\n1. 早起\n{STORY}\n2. 认真\n{STORY}") == ["book"]


def test_a_line_that_counts_in_another_unit_is_no_chapter():
    rounds = "".join(f"第{n}回合他赢了\n{STORY}\n" for n in "一二三")
    assert titles(f"第一章 比赛\n{rounds}第二章 回家\n{STORY}") == ["第一章 比赛", "第二章 回家"]


def test_a_line_of_the_contents_with_its_page_number_heads_nothing():
    contents = "第一章 出门 · · · · · · 1\n1.1 早上\n第二章 回家 · · · · · · 9\n2.1 晚上\n"
    text = f"{contents}第一章 出门\n{STORY}\n第二章 回家\n{STORY}"
    assert titles(text) == ["第一章 出门", "第二章 回家"]


def test_a_section_within_a_chapter_begins_no_chapter():
    text = f"# 第一章 出门\n{STORY}\n# 第二章 回家\n## 引言\n{STORY}\n## 第二章结论\n{STORY}"
    assert titles(text) == ["第一章 出门", "第二章 回家"]


def test_a_tick_in_large_type_is_no_heading():
    assert titles(f"# 听力\n{STORY}\n# ×\n{STORY}\n# 阅读\n{STORY}") == ["听力", "阅读"]


def test_a_chapter_that_is_quoted_out_of_turn_begins_none():
    headings = ["第二章 出门", "第三章 大纲", "第一章——艾伦", "第四章 回家"]
    text = "".join(f"{heading}\n{STORY}\n" for heading in headings)
    assert titles(text) == ["第二章 出门", "第三章 大纲", "第四章 回家"]


def test_contents_may_list_the_sections_within_each_chapter(read):
    contents = "第1课 看书\n1.1 图书馆\n第2课 回家\n2.1 公园\n"
    vocabulary = read(f"{contents}第1课 看书\n{STORY}\n第2课 回家\n{STORY}")
    assert [each.title for each in vocabulary.sections] == ["第1课 看书", "第2课 回家"]


def test_headings_that_leave_the_text_in_one_piece_give_way_to_those_that_part_it():
    headings = ["一、 出门", "二、 迷路", "三、 回家"]
    body = "".join(f"{heading}\n" + f"{STORY}\n" * 8 for heading in headings)
    assert titles(f"# 简介\n{STORY}\n# 公告\n{body}") == headings


def test_two_titles_do_not_hide_the_headings_below_them():
    body = "".join(f"## {heading}\n" + f"{STORY}\n" * 6 for heading in ("春天", "夏天"))
    assert titles(f"# 书名\n# 副标题\n{body}") == ["春天", "夏天"]
