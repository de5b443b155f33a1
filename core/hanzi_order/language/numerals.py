"""Regular numerals: those that anyone can read who knows their digits."""

import re
from functools import cache

_DIGIT = "[一二三四五六七八九]"
_LEADING = "[一二三四五六七八九两兩]"  # 两 counts hundreds and more; after them it is a weight
_ZERO = "[零〇]"
_TO_99 = f"(?:{_DIGIT}?十{_DIGIT}?|{_DIGIT})"
_TO_999 = f"(?:{_LEADING}百(?:{_ZERO}?{_TO_99})?|{_TO_99})"
_TO_9999 = f"(?:{_LEADING}千(?:{_ZERO}?{_TO_999})?|{_TO_999})"
_MYRIADS = f"(?:(?:{_TO_9999}|[两兩])[万萬](?:{_ZERO}?{_TO_9999})?|{_TO_9999})"
_CARDINAL = f"(?:{_MYRIADS}|[两兩])[亿億](?:{_ZERO}?{_MYRIADS})?|{_MYRIADS}"
_YEAR = f"(?:一[五六七八九]|二{_ZERO})(?:{_DIGIT}|{_ZERO}){{2}}"

_RUN = re.compile("[一二三四五六七八九十两兩零〇百千万萬亿億]{2,}")


def is_numeral(text: str) -> bool:
    """Whether a text is a regular numeral of two or more characters, or a year.

    >>> [is_numeral(text) for text in ("十九", "兩萬", "一九一九", "万一", "千万", "十")]
    [True, True, True, False, False, False]
    """
    return bool(_RUN.fullmatch(text) and _numeral().fullmatch(text))


def numerals_in(text: str) -> set[str]:
    """The regular numerals of a text, each as long as it can be.

    >>> sorted(numerals_in("三四十个人，一百零八将"))
    ['一百零八', '四十']
    """
    runs = set(_RUN.findall(text))
    return {numeral for run in runs for numeral in _numeral().findall(run) if len(numeral) > 1}


@cache
def _numeral() -> re.Pattern[str]:
    """Compiled on first use, since that takes 40 ms in the browser."""
    return re.compile(f"{_YEAR}|{_CARDINAL}")
