"""From words to a plan's items: the words themselves, or in a plan of characters those."""

from collections.abc import Iterable, Sequence

from hanzi_order.language.characters import characters_of
from hanzi_order.language.terms import Unit


def pieces_of(entry: str) -> Sequence[str]:
    """The characters of an entry. A bare part, such as ⺮ or Heisig's "mist", is its own."""
    return entry if len(entry) == 1 else characters_of(entry) or [entry]


def items_in(words: Iterable[str], unit: Unit) -> Iterable[str]:
    """
    >>> list(items_in(["妈妈", "好"], "characters"))
    ['妈', '妈', '好']
    """
    return words if unit == "words" else (item for word in words for item in pieces_of(word))


def tally(counts: Iterable[tuple[str, float]], unit: Unit = "words") -> dict[str, float]:
    """Each item's total, from the counts of words that may be repeated."""
    if unit != "words":
        counts = ((item, count) for word, count in counts for item in items_in([word], unit))
    totals: dict[str, float] = {}
    for item, count in counts:
        totals[item] = totals.get(item, 0) + count
    return totals
