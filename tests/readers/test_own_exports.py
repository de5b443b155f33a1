"""An exported plan holds bare parts and words with Latin letters, and all must come back."""

import pytest

from tests.readers.results import counts, knowledge, sections, words

HEADER = "position,item,pinyin,meaning,parts,kind,target,lesson,cost,frequency,coverage,sentence"


@pytest.fixture(scope="module")
def items(lexicon):
    odd = [part for part in lexicon.characters() if not "\u4e00" <= part <= "\u9fff"][:30]
    return [*odd, "氵", "词语", "第一", "卡拉OK", "T恤", "合计", "名", "你好", "中华人民共和国"]


def test_a_plans_csv_gives_its_items_and_no_counts(read, items):
    rows = (
        f"{n},{item},pīn,'=a,日 月,word,true,{n // 20 + 1},1.5,0.00{n},0.{n},我们走吧。"
        for n, item in enumerate(items, 1)
    )
    vocabulary = read("\r\n".join([HEADER, *rows]).encode("utf-8-sig"))
    assert words(vocabulary).split() == items
    assert set(counts(vocabulary)) == set(knowledge(vocabulary)) == {None}
    assert sections(vocabulary)[0] == ("lesson 1", " ".join(items[:19]))


def test_a_plans_pleco_file_gives_its_items(read, items):
    lines = (f"{item}\t{'pin1' * (n % 2)}\tpart of 明" for n, item in enumerate(items))
    assert words(read("\n".join(["//Plan/Lesson 1", *lines]))).split() == items
