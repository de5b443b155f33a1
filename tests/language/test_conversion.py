import pytest

from hanzi_order.language.conversion import Converter


def test_the_longest_phrase_wins_and_phrases_do_not_overlap():
    convert = Converter({"a": "x", "ab": "12", "abc": "345", "cd": "67"})
    assert convert("a ab abcd cd") == "x 12 345d 67"


@pytest.mark.parametrize(
    ("simplified", "traditional"),
    [
        ("头发 发现 干净 干部", "頭髮 發現 乾淨 幹部"),
        ("面条在里面", "麵條在裡面"),
        ("皇后后来", "皇后後來"),
        ("他看着著名的乾隆", "他看著著名的乾隆"),
        ("为什么说台湾, OK?", "為什麼說台灣, OK?"),
    ],
)
def test_text_converts_both_ways_by_its_phrases(lexicon, simplified, traditional):
    assert lexicon.convert(simplified, "traditional") == traditional
    assert lexicon.convert(traditional, "simplified") == simplified


def test_variant_spellings_are_simplified_too(lexicon):
    assert lexicon.convert("這裏 因爲 臺北 説 妳", "simplified") == "这里 因为 台北 说 你"


def test_simplified_words_stay_as_they_are(lexicon):
    words = [word for level in lexicon.hsk("hsk3", "simplified").values() for word in level]
    words += ["土著", "原著", "编著", "乾坤", "瞭望", "狼藉"]
    assert [word for word in words if lexicon.convert(word, "simplified") != word] == []


@pytest.mark.parametrize(
    ("texts", "script"),
    [
        (["我们", "说话"], "simplified"),
        (["我們", "說話"], "traditional"),
        (["皇后", "台北", "這裡"], "traditional"),
        (["著名", "乾隆"], "simplified"),
        (["中文", "abc"], "simplified"),
        ([], "simplified"),
    ],
)
def test_the_script_is_told_by_the_characters_that_belong_to_one_alone(lexicon, texts, script):
    assert lexicon.script_of(iter(texts)) == script


def test_look_alikes_are_mended_and_nothing_else(lexicon):
    assert lexicon.mend("\u2f08\u2ee2\u2ec4\uf900\u2ebc，Ａ①") == "人马西\u8c48月，Ａ①"
