"""Removes the pinyin or zhuyin that ends up between the characters when ruby text is copied."""

import re

from hanzi_order.language.characters import HAN, characters_of

TONE_MARKS = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ"

_ZHUYIN = "˙?[ㄅ-ㄩ]{1,3}[ˊˇˋ˙]?"
_SYLLABLES = f"[A-Za-zɑɡü'{TONE_MARKS}{TONE_MARKS.upper()}\u0300-\u030c1-5]{{1,24}}+"
_BARE_READING = f"(?:(?:{_ZHUYIN}){{1,4}}+|(?![1-5]){_SYLLABLES})"
_READING = rf"(?:{_BARE_READING}|[(（\[]{_BARE_READING}[)）\]])"
_WORD = f"(?<![{HAN}])([{HAN}]{{1,4}}+)"
# Compiled when first used, as they are slow to compile and few files need them.
_AFTER = f"{_WORD} ?{_READING}(?: (?=[{HAN}]))?"
_BEFORE = rf"(?<![A-Za-z]){_READING} ?{_WORD}(?: (?=\w))?"
HAS_TONE = re.compile(f"[{TONE_MARKS}\u0300-\u030cㄅ-ㄩ]|(?:[aeiouvü]|u:)(?:ng?|r)?[1-5]")
_TOUCHING = re.compile(f"[{HAN}][ (（\\[]?[a-zɑ{TONE_MARKS}˙ㄅ-ㄩ]")
_STOP = re.compile(r"[。！？]|(?<=[^\W\d])[.!?](?=\s*$)", re.MULTILINE)


def without_ruby(text: str) -> str:
    """The text without readings, in those lines where nearly every character has one.

    >>> without_ruby("我wǒ们men走zǒu吧ba。"), without_ruby("朋友 péngyou 他是我的朋友。")
    ('我们走吧。', '朋友 péngyou 他是我的朋友。')
    """
    if not (_TOUCHING.search(text) and _STOP.search(text)):
        return text
    lines = text.split("\n")
    bare = {line: without for line in lines if (without := _bare(line)) is not None}
    # A list may set its words out in the same way, but has few full stops.
    if 3 * sum(_STOP.search(line) is not None for line in bare) <= len(bare):
        return text
    return "\n".join(bare.get(line, line) for line in lines)


def _bare(line: str) -> str | None:
    if "\t" in line or len(_TOUCHING.findall(line)) < 2 or not HAS_TONE.search(line):
        return None
    annotated = {each: len("".join(re.findall(each, line))) for each in (_AFTER, _BEFORE)}
    pattern = max(annotated, key=annotated.__getitem__)
    is_ruby = annotated[pattern] >= 0.8 * len(characters_of(line))
    return re.sub(pattern, r"\1", line) if is_ruby else None
