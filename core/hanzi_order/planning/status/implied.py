"""Words that no list names and the learner knows all the same: easy words and 儿 forms.

An exam's list leaves out much that its candidates know. HSK 2025 has 没有 and 说话, and at no level
没 or 话. The other editions' lists show which words those are.
"""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import chain

from hanzi_order.language.editions import EDITIONS, Edition
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.language.terms import Script
from hanzi_order.learner import Source
from hanzi_order.presets import ADVANCED, Levels

_FEWEST_WORDS = 100
"""Fewer known words fill no level, so a beginner's plan needn't load the three lists."""

# Model-labelled. Here 儿 means "child", or gives the word a meaning of its own, as in 头儿, "boss".
_NOT_A_SUFFIX = frozenset(
    re.findall(
        r"\w+",
        "女 婴 嬰 幼 孤 胎 少 男 健 宠 寵 育 小 患 弃 棄 孙 孫 妻 侄 姪 乞 乳 产 產 娇 嬌 徒 童 老 "
        "酷 可 家 娃 雏 雛 安琪 新生 幸运 幸運 混血 早产 早產 流浪 低能 畸形 残疾 殘疾 婴幼 嬰幼 "
        "干女 乾女 这 這 那 哪 会 會 头 頭 个 個 今 明 昨 当 當 托 倍 活 把 哥 信 眼 火 门 門",
    )
)


def without_er(word: str) -> str | None:
    """The word that a 儿 form is another way to say.

    >>> [without_er(word) for word in ("有点儿", "女儿", "这儿", "儿子")]
    ['有点', None, None, None]
    """
    plain = word[:-1]
    return plain if word.endswith(("儿", "兒")) and plain and plain not in _NOT_A_SUFFIX else None


def taken_for_granted(
    stated: Iterable[Source],
    is_covered: Callable[[str], bool],
    word_count: int,
    script: Script,
    lexicon: Lexicon,
) -> set[str]:
    """The words that another edition puts below the learner's level.

    A level is known if it is `stated`, or if each of its words `is_covered`. Of the editions, the
    one whose known level holds the most words counts.
    """
    if word_count < _FEWEST_WORDS:
        return set()
    levels = [each for each in stated if isinstance(each, Levels)]
    known = []
    for edition in EDITIONS:
        lists = lexicon.hsk(edition, script)
        said = max((min(e.last, ADVANCED) for e in levels if e.edition == edition), default=0)
        filled = (n for n, words in lists.items() if n > said and all(map(is_covered, words)))
        level = max(filled, default=said)
        known.append((sum(len(lists[n]) for n in range(1, level + 1)), edition, level))
    _, edition, level = max(known)
    return set(_below(edition, level, script, lexicon))


@lru_cache(maxsize=1)
def _below(edition: Edition, level: int, script: Script, lexicon: Lexicon) -> frozenset[str]:
    """A longer word that the known edition lists higher, such as 证据, is left for that level."""
    others = (lexicon.hsk(other, script) for other in EDITIONS if other != edition)
    easy = {word for lists in others for n in lists if n < level for word in lists[n]}
    own = lexicon.hsk(edition, script)
    higher = chain.from_iterable(words for n, words in own.items() if n > level)
    return frozenset(easy.difference(word for word in higher if len(word) > 1))
