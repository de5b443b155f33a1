"""A learner's own way to split a character into parts, or a run of a text into words."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from hanzi_order.errors import InputError
from hanzi_order.language.characters import HAN
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.learner import Learner

MAX_PARTS = 20

PART = f"[{HAN}\u2e80-\u2fdf\u31c0-\u31ef]"
"""The pattern of a character, a radical or a single stroke."""


def parse_parts(typed: str, current: Sequence[str], lexicon: Lexicon) -> tuple[str, ...]:
    """The parts in a typed line, with any separators or none.

    The `current` parts are taken as they are, as an own network may give them names in English.

    >>> parse_parts("日 + 召，灬", (), Lexicon())
    ('日', '召', '灬')
    """
    names = sorted((part for part in current if not re.fullmatch(PART, part)), key=len)
    patterns = [f"(?<![A-Za-z]){re.escape(name)}(?![A-Za-z])" for name in reversed(names)]
    found = re.findall("|".join([*patterns, PART]), typed)
    if not found:
        raise InputError(
            "The parts must be Chinese characters, such as 日 + 月, and none was typed. "
            "To do without parts, choose “Learn it whole”."
        )
    if len(found) > MAX_PARTS:
        raise InputError(f"That is {len(found):,} parts. Give {MAX_PARTS} at most.")
    return tuple(part if part in current else lexicon.mend(part) for part in found)


def boundaries(words: Sequence[str]) -> list[int]:
    """The number of characters before each word but the first."""
    return list(accumulate(map(len, words[:-1])))


def cut_at(words: Sequence[str], places: Collection[int]) -> tuple[str, ...]:
    """
    >>> cut_at(["一", "个人"], {1, 2})
    ('一', '个', '人')
    """
    run = "".join(words)
    inner = (place for place in range(1, len(run)) if place in places)
    return tuple(run[start:end] for start, end in pairwise([0, *inner, len(run)]))


def changed_words(old: Sequence[str], new: Sequence[str]) -> tuple[str, ...]:
    """The new words, less those at either end that were cut so already.

    >>> changed_words(["叫", "来", "喜"], ["叫", "来喜"])
    ('来喜',)
    """
    while new and old[0] == new[0]:
        old, new = old[1:], new[1:]
    while new and old[-1] == new[-1]:
        old, new = old[:-1], new[:-1]
    return tuple(new)


def with_cut(learner: Learner, words: tuple[str, ...]) -> Learner:
    """Earlier cuts of longer runs that hold this one are dropped, as they would overrule it."""
    run = "".join(words)
    kept = {other: cut for other, cut in learner.cuts.items() if run not in other}
    return replace(learner, cuts={**kept, run: words})
