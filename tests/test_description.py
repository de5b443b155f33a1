"""The sentences that say how a file was read."""

import io
from dataclasses import replace

import pytest

from hanzi_order.cli import main
from hanzi_order.description import LONGEST, describe, why_nothing_is_known
from hanzi_order.readers.dispatch import read_file
from hanzi_order.readers.options import ReadOptions
from hanzi_order.vocabulary import Guess
from tests.readers.documents import pdf, shown
from tests.readers.results import SAMPLES, knowledge

PROSE = "昨天下午，我和朋友一起去图书馆看书。\n图书馆里很安静，大家都在认真学习。\n"


@pytest.fixture
def read(lexicon):
    def read(content, **options):
        data = content.encode() if isinstance(content, str) else content
        return read_file(io.BytesIO(data), "upload", lexicon, ReadOptions(**options))

    return read


@pytest.mark.parametrize(
    "text", ["猫 狗", "My words\n猫\n狗", "生词表\n猫\n狗", "id,word\n1,猫\n2,狗", PROSE * 3]
)
def test_nothing_is_said_of_a_plain_list_or_text(read, text):
    assert describe(read(text)) == ""


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("猫,40\n狗,9", "2 words, with counts from column 2."),
        ("猫 cat\n狗 dog", "2 words. 猫 means “cat”."),
        ("猫 cat\n狗\n鱼", "3 words. Meanings for only 1: 猫 means “cat”."),
        ("word,kind2,x\n猫,a,-\n狗,a,-", "2 words. No meanings were taken."),
        ("word,example\n猫,我有一只猫。\n狗,狗很大。", "2 words from “word”."),
        ("word,status\n猫,new\n狗,known", "2 words. Status from “status”: 1 learned."),
        ("Week 1\n猫\n狗\nWeek 2\n鱼", "3 words, in 2 lessons such as “Week 2”."),
        ("鸟\nWeek 1\n猫\n狗", "3 words, in 2 lessons such as “Week 1”."),
        ("word,id\n猫,1\n狗,2\ncat,鱼", "2 words from “word”. 1 line left out, such as “cat 鱼”."),
    ],
)
def test_each_guess_at_a_list_is_stated(read, text, said):
    assert describe(read(text)) == said


def test_an_unused_column_is_named_if_it_looks_like_counts_or_lessons(read):
    text = "word,lesson,count\n猫,1,40\n狗,1,9"
    assert "No counts were taken from “count”." in describe(read(text, count_column="none"))
    assert "No lessons were taken from “lesson”." in describe(read(text, lesson_column="none"))


def test_the_shortest_chapter_is_named(read):
    text = f"第一章 看书\n{PROSE * 2}第二章 回家\n{PROSE}"
    assert describe(read(text)).endswith("words, in 2 chapters such as “第二章 回家”.")


def test_lines_without_punctuation_are_said_to_be_read_as_text(read):
    rows = "一丁七万丈三上下\n丫中丰串丸丹主\n乙九乞也乳乾\n一丁七万丈三"
    assert describe(read(rows)).endswith("It was read as running text, not as a list.")


def test_subtitles_are_never_said_to_look_like_a_list(read):
    cues = (f"{n}\n00:00:0{n},000 --> 00:00:0{n},500\n我们去看书\n" for n in range(1, 8))
    assert describe(read("\n".join(cues))) == ""


def test_taking_every_word_is_stated(read):
    assert "Every Chinese word" in describe(read("猫 cat", file_format="words"))


def test_a_deck_tells_its_field_and_progress(read):
    said = describe(read((SAMPLES / "anki-modern.apkg").read_bytes()))
    assert said == "4 words from “Simplified”. The cards show 2 learned. 天气 means “weather”."


@pytest.mark.parametrize(("chosen", "said"), [("A", "the sheet “A”"), ("AB", "2 of 3 sheets")])
def test_sheets_that_were_passed_over_show(read, chosen, said):
    sheets = Guess("sheet", tuple(chosen), tuple("ABC"))
    assert describe(replace(read("猫 狗"), guesses=(sheets,))) == f"2 words on {said}."


def test_text_in_an_unreadable_font_is_warned_of(read):
    page = shown("我们去学校，他们在家。", 30, 300)
    unreadable = page + "BT /G 10 Tf 30 100 Td <818283> Tj ET"
    assert "a font that cannot be read" in describe(read(pdf([unreadable])))


def test_a_page_that_is_a_picture_is_warned_of(read):
    pages = [shown("我们去学校，他们在家。", 30, 300), "0 0 9 9 re f"]
    assert "only a picture were not read" in describe(read(pdf(pages)))


def test_damage_is_warned_of(read):
    damaged = (PROSE * 20).encode() + b"\xff" + PROSE.encode()
    assert "The file is damaged" in describe(read(damaged, encoding="utf-8"))


def test_quotations_are_shortened_until_it_fits(read):
    more = " as the teacher wrote it down"
    header = ",".join(name + more for name in ("word", "lesson", "count", "status", "meaning"))
    rows = f"猫,A{more},40,new,cat{more} 猫咪\n狗,B{more},9,known,dog\ncat,B{more},1,new,a 鱼"
    said = describe(read(f"{header}\n{rows}"))
    assert len(said) <= LONGEST
    assert all(each in said for each in ("2 lessons", "counts", "Status", "means", "left out"))


PLECO = (SAMPLES / "wild" / "pleco-unstudied-category.xml").read_bytes()


def test_a_pleco_category_that_was_never_studied_is_not_known(read):
    vocabulary = read(PLECO, deck=("Week 2",))
    assert knowledge(vocabulary) == [0, 0]
    assert "none of it counts as known" in why_nothing_is_known(vocabulary)


def test_a_file_with_some_progress_or_none_stated_needs_no_notice(read):
    assert why_nothing_is_known(read(PLECO)) is None
    assert why_nothing_is_known(read("朋友 电脑")) is None


def test_the_command_says_so_when_a_known_file_counts_for_nothing(capsys):
    deck = str(SAMPLES / "wild" / "pleco-unstudied-category.xml")
    assert main(["plan", "top:5", "--known", deck, "--known-deck", "Week 2"]) == 0
    assert "none of it counts as known" in capsys.readouterr().err


def test_the_command_says_which_columns_a_plan_rests_on(capsys, tmp_path):
    (tmp_path / "a.csv").write_text("word,n\n猫,40\n狗,9", encoding="utf-8")
    assert main(["plan", str(tmp_path / "a.csv")]) == 0
    assert "a.csv: 2 words, with counts from “n”." in capsys.readouterr().err


def test_it_is_said_that_a_long_table_or_text_gave_no_parts(read, lexicon):
    listed = list(lexicon.hsk("hsk2", "simplified")[1])[:60]
    rows = "\n".join(f"{word}\tsense {n}\t{'abc'[n % 3]}" for n, word in enumerate(listed))
    assert describe(read(rows)).endswith("No lessons were found.")
    assert describe(read("\n".join(listed))) == ""
    no_room = "\n".join(f"{word}\tsense {n}\tnote {n}" for n, word in enumerate(listed))
    assert "lessons" not in describe(read(no_room))
    assert describe(read(PROSE * 1200)).endswith("No chapters were found.")


def test_a_pleco_file_in_one_script_is_not_said_to_be_simplified(read):
    assert "simplified" not in describe(read("//a\n開學\tkai1xue2\tterm begins"))


def test_phrases_that_were_kept_whole_are_told_of(read):
    said = describe(read("猫\n狗\n鱼\n我不是韩国人\n马"))
    assert said == "5 words. 1 phrase kept whole, such as “我不是韩国人”."


def test_many_characters_are_never_left_out_in_silence_whatever_the_reason(read):
    first, second = PROSE.split()
    said = describe(read(f"word,example\n朋友,{first}\n学习,{second}"))
    assert said.endswith("23 more characters were left out (in column example).")


def test_a_radical_in_a_column_of_parts_is_accounted_for(read):
    assert read("word,radical\n笔,⺮\n河,氵").left_out == {"in column radical": "竹氵"}


def test_the_lesson_that_is_named_has_words_and_is_told_from_the_others(read):
    book = "Contemporary Chinese for Beginners"
    cards = f"//{book}/L1\n猫\tmao1\tcat\n狗\tgou3\tdog\n//{book}/L2\n鱼\tyu2\tfish\n//{book}/L3"
    assert "in 3 lessons such as “L2”" in describe(read(cards))


@pytest.mark.parametrize("row", ["{n}\t{word}\t{m}", "{word}\tHSK 1\tN", "{word}\tHSK 1\t{pos}"])
def test_nothing_is_said_to_be_missing_that_the_table_cannot_hold(read, lexicon, row):
    listed = list(lexicon.hsk("hsk2", "simplified")[1])[:60]
    rows = (row.format(n=n, m=n + 1, word=w, pos="NV"[n % 2]) for n, w in enumerate(listed))
    assert "No " not in describe(read("\n".join(rows)))


def test_a_rare_line_that_was_taken_for_an_example_is_told(lexicon):
    listed = [*lexicon.hsk("hsk2", "simplified")[3][:80], "洛伦兹", "洛伦兹变换"]
    said = describe(read_file(io.BytesIO("\n".join(listed).encode()), "list", lexicon))
    assert said.endswith("1 line left out, such as “洛伦兹变换”.")
