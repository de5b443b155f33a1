"""The HSK word lists."""

from datapack.sources import HSK
from hanzi_order.language.terms import Edition

_FILES: dict[Edition, str] = {"hsk2": "hsk20", "hsk3": "hsk30", "hsk2025": "hsk2025"}

Levels = list[list[str]]


def read_hsk() -> dict[Edition, Levels]:
    """Each edition's simplified words by level. The package has expanded their notation."""
    return {edition: _read_levels(name) for edition, name in _FILES.items()}


def once_each(levels: Levels) -> Levels:
    """The levels with each word only where it first comes."""
    first: dict[str, int] = {}
    for number, words in enumerate(levels):
        for word in words:
            first.setdefault(word, number)
    return [[word for word in first if first[word] == number] for number in range(len(levels))]


def _read_levels(name: str) -> Levels:
    _header, *lines = HSK.text(f"hsk30/data/{name}_words.tsv").splitlines()
    levels: dict[int, list[str]] = {}
    for word, level in map(str.split, lines):
        levels.setdefault(int(level), []).append(word)
    return once_each([levels[number] for number in sorted(levels)])
