from hanzi_order import Entry, Vocabulary, plan
from hanzi_order.teaching.placement import Check
from hanzi_order.teaching.uses import common_words_with, target_words_with


def test_an_obscene_word_is_planned_but_never_offered():
    own = plan(Vocabulary("mine", (Entry("他妈的"), Entry("真的"))))
    assert "他妈的" in own.outline.ids
    assert target_words_with(own, "的") == ["真的"]
    assert "的确" in common_words_with(own, "的")
    assert "他妈的" not in common_words_with(own, "的")
    assert not any("他妈的" in ladder for ladder in Check.of(own.target, own.lexicon).ladders)
