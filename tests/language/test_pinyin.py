import pytest

from hanzi_order.language.pinyin import marked, numbered, plain, split_syllable


@pytest.mark.parametrize(
    ("numbers", "marks"),
    [
        ("peng2 you5", "péng you"),
        ("hao3 xie4 gou3 guo2", "hǎo xiè gǒu guó"),
        ("liu2 gui4", "liú guì"),
        ("nü3 lüe4", "nǚ lüè"),
        ("Ou1 zhou1", "Ōu zhōu"),
        ("yi1 hui4 r5", "yī huì r"),
        ("ng4 m2", "ǹg ḿ"),
        ("ka3 la1 O K", "kǎ lā O K"),
    ],
)
def test_marks_and_numbers_turn_into_each_other(numbers, marks):
    assert marked(numbers) == marks
    assert numbered(marks) == numbers


def test_u_umlaut_may_be_typed_in_three_ways():
    assert marked("lu:4 lv4 lü4") == "lǜ lǜ lǜ"


@pytest.mark.parametrize("pinyin", ["Lǚ xíng", "lu:3 xing2", "lu xing"])
def test_plain_pinyin_has_no_tones_or_capitals(pinyin):
    assert plain(pinyin) == "lu xing"


@pytest.mark.parametrize(
    ("syllable", "pieces"),
    [
        ("zhào", ("zh", "ao", 4)),
        ("zǎo", ("z", "ao", 3)),
        ("Ān", ("", "an", 1)),
        ("lǜ", ("l", "ü", 4)),
        ("de", ("d", "e", 5)),
        ("ǹg", ("", "ng", 4)),
        ("", ("", "", 5)),
    ],
)
def test_a_syllable_splits_into_initial_final_and_tone(syllable, pieces):
    assert split_syllable(syllable) == pieces


def test_the_pinyin_of_every_hsk_word_survives_numbering(lexicon):
    for words in lexicon.hsk("hsk3", "simplified").values():
        for word in words:
            pinyin = lexicon.gloss(word, "simplified").pinyin
            assert marked(numbered(pinyin)) == pinyin
