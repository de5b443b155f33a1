"""A reading as a learner sees it: pinyin written by the word, or zhuyin."""

import re
from collections.abc import Collection
from functools import cache

from hanzi_order.language.pinyin import plain, split_syllable
from hanzi_order.language.sounds import BUZZING
from hanzi_order.language.terms import Notation

_PAIR = re.compile("([a-zê]+)([ㄅ-ㄩ])")
_INITIALS: dict[str, str] = dict(
    _PAIR.findall(
        "bㄅ pㄆ mㄇ fㄈ dㄉ tㄊ nㄋ lㄌ gㄍ kㄎ hㄏ jㄐ qㄑ xㄒ zhㄓ chㄔ shㄕ rㄖ zㄗ cㄘ sㄙ"
    )
)
_RHYMES: dict[str, str] = dict(
    _PAIR.findall("aㄚ oㄛ eㄜ êㄝ aiㄞ eiㄟ aoㄠ ouㄡ anㄢ enㄣ angㄤ engㄥ erㄦ")
)
_MEDIALS = {"i": "ㄧ", "u": "ㄨ", "ü": "ㄩ"}
# The finals that pinyin shortens or respells, written out as a medial and a rhyme.
_IN_FULL = {
    "iu": "iou",
    "ui": "uei",
    "un": "uen",
    "ün": "üen",
    "in": "ien",
    "ing": "ieng",
    "ong": "ueng",
    "iong": "üeng",
    "ie": "iê",
    "üe": "üê",
    "ue": "üê",
}
_INTERJECTIONS = {"m": "ㄇ", "n": "ㄣ", "ng": "ㄫ", "hm": "ㄏㄇ", "hng": "ㄏㄫ"}
_TONES = {1: "{}", 2: "{}ˊ", 3: "{}ˇ", 4: "{}ˋ", 5: "˙{}"}


def spell(pinyin: str, notation: Notation = "pinyin", breaks: Collection[int] = ()) -> str:
    """Write a word's syllables. In pinyin a new word starts at each index in `breaks`.

    >>> spell("péng you"), spell("Xī ān"), spell("dǎ diàn huà", breaks=[1])
    ('péngyou', "Xī'ān", 'dǎ diànhuà')
    >>> spell("péng you", "zhuyin")
    'ㄆㄥˊ ˙ㄧㄡ'
    """
    written = previous = ""
    for index, syllable in enumerate(pinyin.split()):
        if syllable == "r" and previous:
            written += "r" if notation == "pinyin" else "ㄦ"
        elif _is_letters(syllable) and _is_letters(previous):
            written += syllable
        elif notation == "zhuyin":
            written += f" {zhuyin(syllable) or syllable}"
        elif not previous or index in breaks or not syllable.islower() or _is_letters(previous):
            written += f" {syllable}"
        else:
            written += "'" * (plain(syllable)[0] in "aeo") + syllable
        previous = syllable
    return written.lstrip()


@cache
def zhuyin(syllable: str) -> str | None:
    """A marked syllable in zhuyin, or None for anything that is not a syllable.

    >>> zhuyin("xióng"), zhuyin("yuè"), zhuyin("shì"), zhuyin("OK")
    ('ㄒㄩㄥˊ', 'ㄩㄝˋ', 'ㄕˋ', None)
    """
    if _is_letters(syllable):
        return None
    initial, final, tone = split_syllable(syllable)
    letters = _INTERJECTIONS.get(initial + final) or _letters(initial, final)
    return _TONES[tone].format(letters) if letters else None


def _letters(initial: str, final: str) -> str | None:
    if final == "i" and initial in BUZZING:
        return _INITIALS[initial]
    if initial in ("j", "q", "x", "y"):
        final = re.sub("^u", "ü", final)
    if initial == "y" and final[0] not in "iü":
        final = f"i{final}"
    if initial == "w" and final != "u":
        final = f"u{final}"
    final = _IN_FULL.get(final, final)
    medial = _MEDIALS.get(final[:1], "")
    rhyme = final[len(medial) :]
    if not final or (rhyme and rhyme not in _RHYMES):
        return None
    return _INITIALS.get(initial, "") + medial + _RHYMES.get(rhyme, "")


def _is_letters(syllable: str) -> bool:
    """Whether the syllable is Latin capitals, as in 卡拉OK."""
    return syllable.isascii() and syllable.isupper()
