"""Where the sentences of a text begin and end, and what is cleared out of them first."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hanzi_order.language.characters import HAN, has_chinese
from hanzi_order.readers.raw.ruby import TONE_MARKS
from hanzi_order.text import Passage

_INVISIBLE = re.compile(
    "[\x00-\x08\xad\u200b-\u200f\u202a-\u202e\u2060\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef]"
)
_INLINE_PINYIN = re.compile(f"(?<=[{HAN}])[(（][a-zɑɡü{TONE_MARKS}]{{1,6}}[)）]")
_SPACE_BETWEEN = re.compile(f"(?<=[{HAN}])[ \xa0\u3000]{{1,2}}(?=[{HAN}])")
_STRETCHED = f"(?:(?<=[{HAN}]) )?(?<![{HAN}])(?:[{HAN}] )+(?=[{HAN}][^\\n]{{0,80}}[，。！？])"
_ADJACENT = re.compile(f"[{HAN}](?=[{HAN}])")

_STOPS = "。．｡！？!?"
_CLOSERS = "”’」』）)》】"
# A straight quote closes the sentence, and a dot ends it, only where that is plain from its place.
_END = re.compile(rf'[{_STOPS}][{_STOPS}{_CLOSERS}…]*+(?:"(?=\s))?|^\.(?![\w.])|…[”」]|\n')
_CLAUSE_END = re.compile(r"[，,；;：:…—\s]")
_OPENER = re.compile("[“‘「『（(《【]")
_LONG = 40  # characters, after which a sentence ends at its next clause mark
_TOO_LONG = 120  # and after which it ends at its next word


def tidy(text: str) -> str:
    """A text without what parts the characters of a word: pinyin, spacing and invisible marks."""
    text = _INVISIBLE.sub("", text)
    if has_pinyin := re.search(f"[{TONE_MARKS}]", text):
        text = _INLINE_PINYIN.sub("", text)
    closed_up, spaces = _SPACE_BETWEEN.subn("", text)
    if not (spaces and re.search(f"[{_STOPS}，]", text)):
        return text
    # Spaces between words are true boundaries. Those between all characters are decoration.
    if spaces > 5 * len(_ADJACENT.findall(text)):
        return closed_up
    # Where words are not spaced, a character that stands alone was pushed apart by its pinyin.
    mended, stretches = re.subn(_STRETCHED, lambda run: run[0].replace(" ", ""), text)
    is_stretched = stretches > len(text) / 200 and (has_pinyin or re.search(f"[{HAN}]{{6}}", text))
    return mended if is_stretched else text


def passages(pieces: Iterable[str]) -> Iterator[Passage]:
    """Group a text's pieces into its Chinese sentences and what stands between them."""
    words: set[str] = set()
    gaps: dict[str, _Gap] = {}
    sentence: list[str] = []
    size = 0  # in Chinese words' characters
    for piece in pieces:
        if piece in words or (piece not in gaps and has_chinese(piece)):
            words.add(piece)
            if size >= _TOO_LONG:
                yield tuple(sentence)
                sentence, size = [], 0
            sentence.append(piece)
            size += len(piece)
            continue
        closing, between, opening, least = gaps.get(piece) or gaps.setdefault(piece, _divide(piece))
        if size < least:
            sentence.append(piece)
            continue
        if size:
            yield (*sentence, closing) if closing else tuple(sentence)
        else:
            between = "".join([*sentence, closing, between])
        if between:
            yield between
        sentence, size = [opening] if opening else [], 0
    if sentence:
        yield tuple(sentence) if size else "".join(sentence)


class _Gap(NamedTuple):
    """What stands between two words, divided as it would be if a sentence ended there."""

    closing: str
    between: str
    opening: str
    least: int
    """The length from which a sentence does end there."""


def _divide(gap: str) -> _Gap:
    if ends := list(_END.finditer(gap)):
        closing, opening, least = gap[: ends[0].end()].rstrip(), gap[ends[-1].end() :].lstrip(), 0
    else:
        opener = _OPENER.search(gap)
        middle = opener.start() if opener else len(gap)
        closing, opening = gap[:middle].rstrip(), gap[middle:]
        least = _LONG if _CLAUSE_END.match(gap) else _TOO_LONG
    return _Gap(closing, gap[len(closing) : len(gap) - len(opening)], opening, least)
