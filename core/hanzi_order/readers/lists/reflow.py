"""Lists that are set in rows, in columns or over several lines, as a line for each word."""

import re
from collections.abc import Sequence
from itertools import groupby, pairwise

from hanzi_order.language.characters import HAN, characters_of, has_chinese
from hanzi_order.readers.account import HEADING
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.lists.headings import heading

_SAMPLES = 8
_SAMPLE_LENGTH = 1500
_FEWEST_CHARACTERS, _MOST_CHARACTERS = 30, 200_000
_SPACED_OUT = r"[^\0-\u2fff](?: [^\0-\u2fff])+"
_HEADER_ROW = re.compile(r"(?m)^\|.*\n\|[-:| ]+$")  # in Markdown
_NUMBER = re.compile(rf"""(?<![^\s,;"|])[(（]?([0-9]{{1,5}})[.．、)）][\s,;"|]*(?=[{HAN}])""")
_ITEM = re.compile(rf"{_NUMBER.pattern}.*?(?={_NUMBER.pattern}|$)")
_BARE = re.compile(rf"[\W\d]*[{HAN}][\W{HAN}]*$")


def with_a_line_for_each_word(text: str, context: ReadContext) -> str:
    if "|" in text:
        context.account.note("".join(_HEADER_ROW.findall(text)), HEADING)
        text = _HEADER_ROW.sub("", text)
    if is_character_list(text):
        text = "\n".join(characters_of(text))
    elif has_numbered_columns(text):
        text = _in_one_column(text)
    # Words may be spelled out with spaces. A long one shows it, since 大 小 is a word too.
    spaced = ["".join(line.split()) for line in sample_of(text) if re.fullmatch(_SPACED_OUT, line)]
    if spaced[2:] and max(map(len, spaced)) > 2 and all(map(context.lexicon.has_word, spaced)):
        text = re.sub(f"(?m)^{_SPACED_OUT}$", lambda line: line[0].replace(" ", ""), text)
    return text if context.options.headings else _with_glosses_beside(text, sample_of(text))


def sample_of(text: str) -> list[str]:
    """Lines from all over the text: a novel may open with pages of contents."""
    if len(text) <= _SAMPLES * _SAMPLE_LENGTH:
        return list(filter(str.strip, text.splitlines()))
    lines: list[str] = []
    for start in range(0, len(text), len(text) // _SAMPLES + 1):
        stretch = text[start : start + _SAMPLE_LENGTH].splitlines()
        lines += stretch[1:-1] or stretch
    return list(filter(str.strip, lines))


def is_character_list(text: str) -> bool:
    """Whether the text is long rows of unseparated characters, with hardly any repeated."""
    if len(text) > _MOST_CHARACTERS:
        return False
    rows = text.split()
    characters = characters_of(text)
    is_in_rows = len(characters) >= max(_FEWEST_CHARACTERS, 8 * len(rows))
    return is_in_rows and len(set(characters)) >= 0.98 * sum(map(len, rows))


def _with_glosses_beside(text: str, sample: Sequence[str]) -> str:
    """A list that gives its glosses on lines of their own, with each on its word's line."""
    kinds = "".join("w" if _BARE.match(n) else "g" if n[:1] < "⺀" else "?" for n in sample)
    if max(map(kinds.count, ("wg", "gw"))) < max(3, 0.8 * kinds.count("w"), len(kinds) / 6):
        return text
    lines, is_reversed = [""], kinds[0] == "g" and bool(_BARE.match(text.split()[-1]))
    for line in filter(None, map(str.strip, text.split("\n"))):
        is_next = has_chinese(lines[-1]) if is_reversed else line >= "⺀" or _BARE.match(line)
        opens = is_next or heading(line) or heading(lines[-1])
        lines.append(line if opens else f"{lines.pop()}\t{line}")
    return "\n".join(lines)


def has_numbered_columns(text: str) -> bool:
    numbers = [found for line in text[:4096].split("\n") if (found := _NUMBER.findall(line))]
    # The senses of a definition are numbered too, but from 1 in every line.
    goes_on = sum(
        len(above) > 1 and set(above).isdisjoint(below) for above, below in pairwise(numbers)
    )
    return 2 * goes_on >= len(numbers) > 1


def _in_one_column(text: str) -> str:
    r"""One item a line, in the order of their numbers.

    >>> _in_one_column("1. 山  3. 风\n2. 水  4. 雨").split("\n")
    ['1. 山', '2. 水', '3. 风', '4. 雨']
    """
    lines: list[str] = []
    filled = filter(None, (line.strip().lstrip('"| ') for line in text.split("\n")))
    for is_numbered, block in groupby(filled, key=lambda line: bool(_NUMBER.match(line))):
        if is_numbered:
            items = [(int(item[1]), item[0].strip()) for n in block for item in _ITEM.finditer(n)]
            is_one_series = len(dict(items)) == len(items)
            lines += (item for _, item in (sorted(items) if is_one_series else items))
        else:
            lines += block
    return "\n".join(lines)
