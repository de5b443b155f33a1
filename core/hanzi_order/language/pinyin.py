"""Pinyin with tone marks, with tone numbers and with neither. Syllables stand apart."""

import re
from unicodedata import normalize

_MARKS = "\u0304\u0301\u030c\u0300"  # The combining marks of tones 1 to 4.
_UNMARK = dict.fromkeys(map(ord, _MARKS))
_NEUTRAL = 5
_SYLLABLE = re.compile("[A-Za-z\u0300-\u030c]+")
_NUMBERED = re.compile("((?:[uU]:|[A-Za-züÜê])+)([1-5])")
# The mark goes on a or e, on the o of ou, or else on the last vowel; in ng and hm, on the nasal.
_BEARER = re.compile("[aeê]|o(?=u)|[iouü](?![aeiouü])|[mn](?!.*[aeiouü])", re.IGNORECASE)
_INITIAL = re.compile("(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])(?=[aeiouü])|")


def marked(pinyin: str) -> str:
    """Tone numbers as tone marks. `u:` and `v` stand for ü.

    >>> marked("peng2 you5"), marked("nu:3")
    ('péng you', 'nǚ')
    """
    return _NUMBERED.sub(_mark, pinyin)


def numbered(pinyin: str) -> str:
    """Tone marks as tone numbers. The Latin capitals of a word such as 卡拉OK get none.

    >>> numbered("péng you"), numbered("kǎ lā O K")
    ('peng2 you5', 'ka3 la1 O K')
    """
    return normalize("NFC", _SYLLABLE.sub(_number, normalize("NFD", pinyin)))


def plain(pinyin: str) -> str:
    """Lower case and without tones, as people type a search: ü is u.

    >>> plain("Lǚ xíng")
    'lu xing'
    """
    return re.sub("[\u0300-\u030c]|(?<=[a-z:])[1-5]|(?<=u):", "", normalize("NFD", pinyin.lower()))


def split_syllable(syllable: str) -> tuple[str, str, int]:
    """A marked syllable's initial and final, as they are spelled, and its tone from 1 to 5.

    >>> split_syllable("zhào"), split_syllable("ér"), split_syllable("de")
    (('zh', 'ao', 4), ('', 'er', 2), ('d', 'e', 5))
    """
    decomposed = normalize("NFD", syllable.lower())
    letters = normalize("NFC", decomposed.translate(_UNMARK))
    initial = _INITIAL.match(letters)
    cut = initial.end() if initial else 0
    return letters[:cut], letters[cut:], _tone(decomposed)


def _tone(decomposed: str) -> int:
    return next((tone for tone, mark in enumerate(_MARKS, 1) if mark in decomposed), _NEUTRAL)


def _number(match: re.Match[str]) -> str:
    syllable = match[0]
    if syllable.isascii() and syllable.isupper():
        return syllable
    return f"{syllable.translate(_UNMARK)}{_tone(syllable)}"


def _mark(match: re.Match[str]) -> str:
    letters = match[1].replace("u:", "ü").replace("U:", "Ü").replace("v", "ü")
    tone = int(match[2])
    bearer = _BEARER.search(letters)
    if tone == _NEUTRAL or bearer is None:
        return letters
    return normalize("NFC", letters[: bearer.end()] + _MARKS[tone - 1] + letters[bearer.end() :])
