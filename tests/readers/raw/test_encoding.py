import pytest

from hanzi_order.errors import InputError
from hanzi_order.readers.raw.encoding import ENCODINGS, EncodingError, decode
from tests.readers.results import guess, skipped, words

LIST = "老師\n學校\n朋友\n電腦\n圖書館"
STORY = "小狗跑到河邊，看見一條魚。牠很想吃，可是魚游走了。\n"


def hsk_words(lexicon, script):
    return [word for level in lexicon.hsk("hsk2", script).values() for word in level]


@pytest.mark.parametrize("script", ["simplified", "traditional"])
@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_one_word_in_utf_8_or_with_a_mark_needs_no_question(lexicon, script, codec):
    for word in hsk_words(lexicon, script)[::20]:
        assert decode(word.encode(codec), "list")[0] == word


@pytest.mark.parametrize(
    ("script", "encoding"),
    [
        ("simplified", "gb18030"),
        ("traditional", "big5-hkscs"),
        ("simplified", "utf-16le"),
        ("traditional", "utf-16be"),
    ],
)
def test_a_lesson_s_words_tell_the_encoding(lexicon, script, encoding):
    vocabulary = hsk_words(lexicon, script)
    for start in range(0, 4000, 100):
        text = "\n".join(vocabulary[start : start + 30])
        assert decode(text.encode(ENCODINGS[encoding]), "list") == (text, encoding)


@pytest.mark.parametrize(
    ("text", "codec", "encoding"),
    [
        (STORY + "𠮷祥", "gb18030", "gb18030"),
        ("我哋今日食咗飯，你嘅書喺邊度", "big5hkscs", "big5-hkscs"),
        ("\ufeff朋友", "utf-16-be", "utf-16be"),
        ("\ufeff朋友", "utf-32-le", "utf-32le"),
        ("<meta charset=gb2312><p>学习", "utf-8", "utf-8"),
        ("word\n" * 50_000 + "學校", "utf-8", "utf-8"),
    ],
    ids=range(6),
)
def test_awkward_texts_are_decoded(text, codec, encoding):
    assert decode(text.encode(codec), "list") == (text.lstrip("\ufeff"), encoding)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("悔恨", "gb18030"),  # chardet's best guess is Big5
        ("湖\n團長", "big5"),  # and here GB18030
        ("学习", "gb18030"),  # also valid UTF-8
        ("熊", "utf-16be"),
        ("瞧、剪刀、冷、热水、只、写字、一起、堤坝、开发商、理所当然", "utf-16le"),
        ("word\n" * 50_000 + "學校\n老師", "big5"),
    ],
    ids=range(6),
)
def test_an_unclear_encoding_is_asked_for_and_then_used(read, text, encoding):
    data = text.encode(ENCODINGS[encoding])
    with pytest.raises(EncodingError, match=r"upload.*set the encoding option to one of: utf-8"):
        read(data)
    assert read(data, encoding=encoding).entries == read(text).entries


def test_the_error_previews_the_file_in_each_encoding():
    with pytest.raises(EncodingError) as refusal:
        decode("1. 悔恨".encode("gbk"), "list")
    previews = refusal.value.previews
    assert (previews["gb18030"], previews["big5"], previews["utf-8"]) == ("悔恨", "際管", "")


@pytest.mark.parametrize(
    ("text", "codec"),
    [
        ("nǐ hǎo\nxièxie", "utf-8"),
        ("café", "utf-8"),
        ("Привет, мир", "utf-8"),
        ("Les élèves préfèrent la crème brûlée.", "cp1252"),
        ("ok", "ascii"),
        ("hello world", "utf-16-le"),
        ("??\n???", "ascii"),
    ],
)
def test_foreign_text_is_not_taken_for_chinese(read, text, codec):
    with pytest.raises(InputError, match="No Chinese was found"):
        read(text.encode(codec))


@pytest.mark.parametrize(
    ("text", "codec"),
    [
        ("今日は天気がいいですね。公園へ散歩に行きましょう。", "shift_jis"),
        ("今日は天気がいいですね。公園へ散歩に行きましょう。", "euc_jp"),
        ("공원에 산책하러 갑시다. 학교 도서관에서 공부합니다.", "euc_kr"),
    ],
)
def test_an_encoding_of_another_language_is_refused(read, text, codec):
    with pytest.raises(EncodingError, match="Save it as UTF-8"):
        read(text.encode(codec))


@pytest.mark.parametrize("encoding", ["utf-8", "gb18030", "big5-hkscs", "utf-16le", "utf-16be"])
def test_a_file_cut_in_mid_character_loses_only_that_word(read, encoding):
    vocabulary = read(LIST.encode(ENCODINGS[encoding])[:-1])
    assert words(vocabulary) == "老師 學校 朋友 電腦"
    assert guess(vocabulary, "encoding").chosen == (encoding,)
    assert skipped(vocabulary)["\ufffd"] == "damaged bytes: 1, the first in line 5"


@pytest.mark.parametrize("encoding", ["utf-8", "gb18030", "big5"])
def test_a_bad_byte_loses_only_its_word_once_the_encoding_is_named(read, encoding):
    data = LIST.encode(encoding).replace("友".encode(encoding), b"\xff")
    with pytest.raises(EncodingError, match="is damaged"):
        read(data)
    vocabulary = read(data, encoding=encoding)
    assert words(vocabulary) == "老師 學校 電腦 圖書館"
    assert skipped(vocabulary)["朋\ufffd"] == "damaged bytes"


@pytest.mark.parametrize(
    ("name", "codec"), [("GBK", "gbk"), ("Big5", "big5"), ("utf16", "utf-16-be")]
)
def test_an_encoding_can_be_given_by_its_usual_names(read, name, codec):
    assert words(read(LIST.encode(codec), encoding=name)) == LIST.replace("\n", " ")


@pytest.mark.parametrize("name", ["utf-8", "utf-16", "rot13"])
def test_a_wrong_encoding_gets_the_choices(read, name):
    with pytest.raises(InputError, match="one of: utf-8, gb18030, big5"):
        read(LIST.encode("big5"), encoding=name)
