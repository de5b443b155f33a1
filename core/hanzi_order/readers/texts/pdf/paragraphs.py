"""Joins a PDF's lines into paragraphs, by where they stand on the page."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise, repeat
from typing import NamedTuple

from hanzi_order.language.characters import HAN
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.readers.texts.outline import Paragraph
from hanzi_order.readers.texts.pdf.clutter import is_heading
from hanzi_order.readers.texts.pdf.lines import lines_of
from hanzi_order.readers.texts.pdf.pages import PdfPage, PdfPiece
from hanzi_order.readers.texts.wrapping import continuing_lines, join_lines

# Lengths are in units of the size of the body's type.
_RAGGED = 3.5  # A line may stop this far short, as punctuation must not begin the next.
_DEEPEST_INDENT = 3
_NARROWEST = 7
_HEADING_SIZE = 1.12
_LONGEST_HEADING = 60  # characters
_FULL_WIDTH = re.compile("[^\0-\u200f]")  # Chinese characters and their punctuation
_PUNCTUATION = re.compile("[，。．！？；、：]")


class _PlacedLine(NamedTuple):
    line: PdfPiece
    indent: float
    reach: float
    """How far it reaches from the left margin of its column."""
    meets_page_margin: bool
    drop: float
    """How far it is below the line before it; 0 at the top of a page or column."""


def paragraphs_of(pages: Sequence[PdfPage], body: float, lexicon: Lexicon) -> list[Paragraph]:
    pages = [page.with_lines_across() for page in pages]
    placed = list(chain(*map(_placed, lines_of(pages), pages, repeat(body))))
    texts = [each.line.text for each in placed]
    levels = _heading_levels([each.line for each in placed], body)
    joined = _continuing(placed, levels)
    continuing = {n for n in joined if not _parts_words(texts[n - 1], texts[n], lexicon)}
    continuing |= _wrapped_before_printing(texts, levels, continuing)
    kept = (level for index, level in enumerate(levels) if index not in continuing)
    return list(map(Paragraph, join_lines(texts, continuing), kept))


def _wrapped_before_printing(texts: list[str], levels: list[int], continuing: set[int]) -> set[int]:
    """The lines that follow a paragraph which stops mid-sentence, if many do."""
    starts = (index for index in range(1, len(texts)) if index not in continuing)
    prose = {
        index: above
        for index, above in zip(starts, join_lines(texts, continuing), strict=False)
        if not (levels[index - 1] or levels[index] or "\t" in above + texts[index])
        if len(above) > 2 * _NARROWEST and _PUNCTUATION.search(above)
    }
    broken = {index for index, text in prose.items() if re.match(f"[{HAN}，、；“]", text[-1])}
    return broken if sum("。" in prose[n] for n in broken) > max(2, len(prose) / 4) else set()


def _placed(lines: Sequence[PdfPiece], page: PdfPage, body: float) -> Iterator[_PlacedLine]:
    starts = sorted(line.x for line in lines)
    page_left, page_right = page.x_range
    for above, line in pairwise([*lines[:1], *lines]):
        left = starts[bisect_left(starts, line.x - _DEEPEST_INDENT * body)]
        margin = page_right - min(left - page_left, (page_right - page_left) / 6)
        reach = (line.end - left) / body
        # The last of several narrow columns is near the margin too, however short its lines.
        meets_margin = reach >= _NARROWEST and line.end > margin - _RAGGED * line.size
        drop = max(above.y - line.y, 0) / body
        yield _PlacedLine(line, (line.x - left) / body, reach, meets_margin, drop)


def _continuing(placed: Sequence[_PlacedLine], levels: Sequence[int]) -> set[int]:
    """The lines that go on with the paragraph or heading above them."""
    texts = [each.line.text for each in placed]
    is_prose = [not level and "\t" not in text for text, level in zip(texts, levels, strict=True)]
    after_full = {n + 1 for n in _full_lines(placed, is_prose) if any(is_prose[n + 1 : n + 2])}
    drops = Counter(round(placed[index].drop, 1) for index in after_full if placed[index].drop)
    leading = max(drops, key=drops.__getitem__, default=0)
    indented = {index for index, each in enumerate(placed) if each.indent > 0.8}
    spaced = {index for index, each in enumerate(placed) if each.drop > 1.2 * leading}
    continuing = continuing_lines(texts, after_full, (indented, spaced))
    for index, (above, below) in enumerate(pairwise(placed), 1):
        shift = (below.line.x - above.line.x) / below.line.size if below.drop else 0
        is_numbered = levels[index] and not above.drop and above.line.text.isdecimal()
        if is_numbered or (levels[index - 1] == levels[index] > 0 and _is_wrapped(above, below)):
            continuing.add(index)
        elif shift > _DEEPEST_INDENT or (not below.drop and is_heading(below.line.text)):
            continuing.discard(index)  # It is centred, or heads a page.
        elif index in after_full and shift < -1 and index not in spaced:
            continuing.add(index)
    return continuing


def _is_wrapped(above: _PlacedLine, below: _PlacedLine) -> bool:
    """A heading that is centred, or set in a box, wraps well before the margin."""
    is_close = 0 < above.line.y - below.line.y < 2 * below.line.size
    first, second = (each.line.end - each.line.x for each in (above, below))
    is_long = first > max(9 * above.line.size, second)
    return above.meets_page_margin or (is_close and is_long)


def _full_lines(placed: Sequence[_PlacedLine], is_prose: Sequence[bool]) -> set[int]:
    """The lines that reach the right margin. In a list, the longest lines reach none."""
    texts = [each.line.text for each in placed]
    lengths = {
        index: length
        for index, each in enumerate(placed)
        if is_prose[index] and 2 * (length := len(_FULL_WIDTH.findall(texts[index]))) > each.reach
    }
    reaches = sorted(placed[index].reach for index in lengths)
    if not reaches:
        return set()
    measure = reaches[len(reaches) * 4 // 5]
    full = {index for index in lengths if placed[index].reach > measure - _RAGGED}
    broken = [text for index in full if (text := texts[index])[-1].isalnum()]
    are_most = measure >= _NARROWEST and 2 * sum(lengths[n] for n in full) > sum(lengths.values())
    are_prose = len(full) / 4 < len(broken) < 2 * len(list(filter(_PUNCTUATION.search, broken)))
    at_margin = {index for index in lengths if placed[index].meets_page_margin}
    return at_margin | full if are_most and are_prose else at_margin


def _parts_words(line: str, following: str, lexicon: Lexicon) -> bool:
    """Whether the break stands for a space, in a list with only spaces between its words."""
    if " " not in line or _PUNCTUATION.search(line + following):
        return False
    return not lexicon.has_word(line.split()[-1] + following.split()[0])


def _heading_levels(lines: Sequence[PdfPiece], body: float) -> list[int]:
    """1 for the largest type, 2 for the next, and so on; 0 for a line that is no heading."""
    short = (len(line.text) <= _LONGEST_HEADING and "\t" not in line.text for line in lines)
    sizes = [line.size * is_short for line, is_short in zip(lines, short, strict=True)]
    sizes = [round(size) if size > _HEADING_SIZE * body else 0 for size in sizes]
    ranked = [0, *sorted(set(sizes) - {0}, reverse=True)]
    return list(map(ranked.index, sizes))
