import pytest

from hanzi_order.language.names import find_names
from hanzi_order.language.segmentation import Segmenter
from tests.language import stories


def names_in(text, lexicon):
    segmenter = Segmenter(lexicon, text)
    return set(find_names([segmenter.cut(text)], lexicon, segmenter.frequency))


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (stories.TRANSLATED, "玛蒂尔达 格雷戈里 汤姆 莉薇 布伦纳"),
        (stories.CAMPUS, "陈雨桐 小芳 刘伟"),
        (stories.FABLE, ""),
        ("王建国说：“走吧。”\n王建国笑了。我问王建国去哪儿。", "王建国"),
        ("艾莉，你去哪儿？\n回家\n艾莉，快回来！", "艾莉"),
        ("我叫祥子。祥子说完就走了。祥子想，车总会有的。", "祥子"),
        ("赵明远说：“我只来一次。”", ""),
        ("这本书是科瓦尔斯基写的。", "科瓦尔斯基"),
    ],
    ids=["translated", "campus", "fable", "word", "called", "introduced", "once", "foreign once"],
)
def test_repeated_names_are_found_and_nothing_else(lexicon, text, names):
    assert names_in(text, lexicon) == set(names.split())


def test_a_title_joins_its_surname_only_if_it_is_also_met_alone(lexicon):
    text = "王老师说：“上课。”王老师问：“谁没来？”"
    assert names_in(text, lexicon) == set()
    assert names_in(text + "我喜欢这位老师。", lexicon) == {"王老师"}


CAST = "".join(f"{name}说：“好。”{name}笑了。\n" for name in ("赵明", "赵芳", "赵伟"))


def test_someone_who_never_speaks_is_known_by_a_familys_surname(lexicon):
    text = "那是赵墉的书。信是赵墉写的。赵墉的病好了。大家都提到赵墉。桌上有赵墉留下的茶。"
    assert "赵墉" not in names_in(text, lexicon)
    assert "赵墉" in names_in(CAST + text, lexicon)


def test_a_word_is_a_name_if_it_speaks_and_is_listed_with_people(lexicon):
    text = CAST + "翡翠说：“走吧。”翡翠问：“去哪儿？”他告诉翡翠，翡翠笑了。翡翠想了想。\n"
    assert "翡翠" not in names_in(text, lexicon)
    assert "翡翠" in names_in(text + "赵芳、翡翠和赵伟都来了。", lexicon)
