"""The shipped sentences in terms of the words that a learner must know to read them."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from hanzi_order.language.lexicon import Lexicon
from hanzi_order.language.numerals import is_numeral
from hanzi_order.planning.course.forms import regular_forms
from hanzi_order.planning.target import Target
from hanzi_order.planning.units import items_in


def graded_needs(target: Target, lexicon: Lexicon) -> Sequence[Sequence[str]]:
    """What each shipped sentence needs, in the target's unit."""
    sentences = [each.words for each in lexicon.sentences(target.script)]
    if target.unit == "characters":
        return [tuple(items_in(words, target.unit)) for words in sentences]
    pieces = pieces_of_unlisted(chain.from_iterable(sentences), target, lexicon)
    split = set(pieces)

    def needs(words: tuple[str, ...]) -> Iterator[str]:
        return chain.from_iterable(pieces.get(word, (word,)) for word in words)

    return [words if split.isdisjoint(words) else tuple(needs(words)) for words in sentences]


def pieces_of_unlisted(
    words: Iterable[str], target: Target, lexicon: Lexicon
) -> dict[str, tuple[str, ...]]:
    """Those of the words that the target lacks but that can be read from simpler ones, with these.

    The shipped sentences are cut by the words of all the HSK lists, so they hold such words as
    这个, 二十 and 点儿.
    """
    lacking = set(words) - target.counts.keys()
    pieces = regular_forms(lacking, target.script, lexicon)
    pieces |= {word: tuple(word) for word in filter(is_numeral, lacking)}
    return pieces | {w: (w[:-1],) for w in lacking if w[-1] in "儿兒" and w[:-1] in target.counts}
