import pytest

from hanzi_order.readers.lists.card_markup import asked
from tests.readers.results import SAMPLES


@pytest.mark.parametrize(
    ("field", "first", "second"),
    [
        ("我喜欢{{c1::兔子}}和{{c2::熊猫::动物}}。", "兔子", "熊猫"),
        ("他在{{c1,2::图书馆}}看{{c2::小说}}。", "图书馆", "图书馆、小说"),
        ("她是{{c1::外科{{c2::医生::职业}}}}，很忙。", "外科、医生", "医生"),
        ("{{c1::图书}}{{c2::馆}}", "图书馆", "图书馆"),
        ("我喜欢{{c1::兔子}}和猫。", "兔子", ""),
    ],
)
def test_each_card_asks_for_its_own_deletions(field, first, second):
    assert (asked(field, 1), asked(field, 2)) == (first, second)


def test_only_a_card_that_has_been_begun_is_under_way(read):
    deck = (SAMPLES / "wild" / "anki-cloze-and-japanese.apkg").read_bytes()
    assert [each.text for each in read(deck).entries if not each.under_way] == ["熊猫", "电脑"]
    assert not any(each.under_way for each in read(deck, status_column="none").entries)
