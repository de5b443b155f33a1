import pytest

from hanzi_order.language.numerals import is_numeral, numerals_in


@pytest.mark.parametrize(
    "text",
    [
        *["十九", "二十", "三百二十", "兩萬", "两百", "一百零八", "一千五", "十万", "一百一十"],
        *["三万六千五百零一", "十三亿", "两亿五千万", "一九一九", "二〇〇八"],
    ],
)
def test_a_regular_numeral_is_recognised(text):
    assert is_numeral(text)


@pytest.mark.parametrize(
    "text",
    ["", "十", "万一", "千万", "一一", "十分", "三百两", "一五一十", "七七八八", "一二三", "十十"],
)
def test_a_word_made_of_digits_is_not_a_numeral(text):
    assert not is_numeral(text)


def test_the_numerals_of_a_text_are_whole():
    text = "只用了三万六千五百块，花了二十两银子，万一有三四十个呢？"
    assert numerals_in(text) == {"三万六千五百", "二十", "四十"}
