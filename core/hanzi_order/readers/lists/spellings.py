"""Two spellings of one word: in both scripts, or printed as one, as 孩(子) and 計畫/劃 are."""

import re
from collections.abc import Callable, Iterable, Sequence

from hanzi_order.language.characters import HAN, cut_like, has_chinese, runs_of
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.language.pinyin import plain

_AFFIXES = ("子", "老")
# Compiled when first used: each class of Chinese characters takes a millisecond or more.
_OPTIONAL = rf"(?<![{HAN}])(?:[{HAN}]{{1,3}} ?[(\[〔][{HAN}][)\]〕]|\([{HAN}]\)[{HAN}])(?![{HAN}])"
_SLASHED = rf"(?<![{HAN}/])([{HAN}]{{1,4}})/([{HAN}]{{1,4}})(?![{HAN}/])"


def other_forms(words: Sequence[str], cells: Iterable[str], lexicon: Lexicon) -> dict[str, str]:
    """The words that one of the cells, or a part of one, spells in the other script.

    >>> other_forms(["电脑", "好"], ["电脑好", "電腦，好！", "computer"], Lexicon())
    {'电脑': '電腦'}
    """
    own = "".join(words)
    for cell in cells:
        if cell == own or cell.isascii() or not (runs := runs_of(cell)):
            continue
        for other in ("".join(runs), *runs) if len(runs) > 1 else runs:
            if other != own and are_same_word(own, other, lexicon):
                forms = zip(words, cut_like(words, other), strict=True)
                return {word: form for word, form in forms if form != word}
    return {}


def in_one_script(texts: Iterable[str], lexicon: Lexicon) -> Callable[[str], bool] | None:
    """For a text that gives its lines in both scripts, a test for the second of each pair."""
    used = "".join(filter(has_chinese, set().union(*texts)))
    forms = zip(used, lexicon.convert("\n".join(used), "simplified").split("\n"), strict=False)
    in_both = sum(written != simplified and simplified in used for written, simplified in forms)
    if in_both < max(2, len(used) / 12):
        return None
    unpaired: dict[str, str] = {}

    def is_repeat(line: str) -> bool:
        written = "".join(runs_of(line))
        key = lexicon.convert(written, "simplified")
        first = unpaired.pop(key, None)
        if written and first and (first != written or lexicon.convert(key, "traditional") == key):
            return True
        unpaired[key] = written
        return False

    return is_repeat


def are_same_word(first: str, second: str, lexicon: Lexicon) -> bool:
    """Whether two texts are one word, in the same script or in both."""
    if len(first) != len(second):
        return False
    simplified = lexicon.convert(second, "simplified")
    return simplified == first or simplified == lexicon.convert(first, "simplified")


def spelled_out(text: str, lexicon: Lexicon) -> str:
    """The text with such words in full.

    >>> spelled_out("孩(子) 书(本) 星期天/日 爸爸/爸", Lexicon())
    '孩子 书(本) 星期天/星期日 爸爸/爸'
    """
    if "(" in text or "[" in text or "〔" in text:
        text = re.sub(_OPTIONAL, lambda match: _usual_form(match[0], lexicon), text)
    if "/" in text:
        text = re.sub(_SLASHED, lambda match: _both_forms(match[1], match[2], lexicon), text)
    return text


def _usual_form(written: str, lexicon: Lexicon) -> str:
    """The long form if people say it more than the short. A bracket may hold a measure word."""
    long, short = re.sub(r"\W", "", written), re.sub(r" ?[(\[〔].[)\]〕]", "", written)
    frequencies = lexicon.frequencies("spoken", "words", "simplified")
    long_share, short_share = (
        frequencies.get(lexicon.convert(form, "simplified"), 0) for form in (long, short)
    )
    added = long.replace(short, "", 1)
    is_usual = long_share > short_share or added in _AFFIXES
    is_script = are_same_word(short, added, lexicon) and (short != added or "[" in written)
    is_accent = long.endswith(("儿", "兒"))
    is_long = is_usual and not (is_script or is_accent) and lexicon.has_word(long)
    return long if is_long else written


def _both_forms(left: str, right: str, lexicon: Lexicon) -> str:
    """A slash may offer a choice of the characters next to it, and not of two words."""
    first, second = left + right[1:], left[:-1] + right
    listed = lexicon.has_word(first) + lexicon.has_word(second)
    is_short = len(right) == 1 < len(left)
    is_variant = (listed or is_short) and _reading(left[-1], lexicon) == _reading(right[0], lexicon)
    is_choice = first != second and (listed == 2 or is_variant)
    return f"{first}/{second}" if is_choice else f"{left}/{right}"


def _reading(character: str, lexicon: Lexicon) -> str:
    return plain(lexicon.gloss(lexicon.convert(character, "simplified"), "simplified").pinyin)
