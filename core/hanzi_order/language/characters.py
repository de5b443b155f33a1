"""Which code points are Chinese characters."""

import re
from collections.abc import Iterable
from itertools import accumulate, pairwise

# 々 and 〇, the ideographs of the basic plane with their compatibility forms, and planes 2 and 3.
HAN = "\u3005\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U0003347f"

_CHARACTER = re.compile(f"[{HAN}]")
_RUN = re.compile(f"[{HAN}]+")


def characters_of(text: str) -> list[str]:
    """The Chinese characters of a text, in order, repeats included.

    >>> characters_of("卡拉OK!")
    ['卡', '拉']
    """
    return _CHARACTER.findall(text)


def has_chinese(text: str) -> bool:
    return _CHARACTER.search(text) is not None


def runs_of(text: str) -> list[str]:
    """Each unbroken run of Chinese characters."""
    return _RUN.findall(text)


def cut_like(pieces: Iterable[str], text: str) -> list[str]:
    """A text in pieces as long as these, which spell it in the other script.

    >>> cut_like(["电脑", "好"], "電腦好")
    ['電腦', '好']
    """
    return [text[start:end] for start, end in pairwise(accumulate(map(len, pieces), initial=0))]
