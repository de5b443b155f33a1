"""Removes what is on a page but no part of its text: running heads and pinyin."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from statistics import median_low
from typing import NamedTuple

from hanzi_order.language.characters import characters_of, has_chinese
from hanzi_order.readers.lists.glosses import is_pinyin
from hanzi_order.readers.lists.headings import names_a_lesson
from hanzi_order.readers.raw.ruby import TONE_MARKS
from hanzi_order.readers.texts.pdf.pages import PdfPage, PdfPiece

_PAGE_NUMBER = re.compile(
    r"\W*(?:(?:page|p\.)?(?:\d{1,4}|(?-i:[ivx]){1,5})(?:(?:/|of)\d{1,4})?"
    r"|第[\d一二三四五六七八九十百零〇]{1,6}[页頁](?:\W?共\d{1,4}[页頁])?)\W*",
    re.IGNORECASE,
)
_ZHUYIN = re.compile(r"[ㄅ-ㄩˊˇˋ˙\s]+")
_TONE_MARK = re.compile(f"[{TONE_MARKS}\u0300-\u030c]", re.IGNORECASE)
_PROSE = re.compile("[。！？，；]")
_SMALL, _LARGE = 0.85, 1.2  # of the size of the body's type
_EDGE = 0.08  # of the page's height
_APART = 2.2  # times the size of the type
_OUTER_ROWS = 2


class _Baseline(NamedTuple):
    """The pieces of a page that stand at one height, by their places in its list."""

    members: Sequence[int]
    text: str
    y: float
    size: float


def body_size(pages: Iterable[PdfPage]) -> float:
    """The size of type in which most of the Chinese is set."""
    sizes: Counter[float] = Counter()
    for piece in chain.from_iterable(page.pieces for page in pages):
        sizes[round(piece.size, 1)] += len(characters_of(piece.text))
    return max(sizes, key=sizes.__getitem__, default=0) or 1


def without_clutter(pages: Sequence[PdfPage], body: float) -> tuple[list[PdfPage], list[str]]:
    """The pages with their text alone, and the running heads that were taken from them.

    A running head has two of these signs: small type, a place at the page's edge, a distance from
    the other rows, and a repeat on a page nearby. So one is found even on a single page.
    """
    rows = [list(_baselines(page.pieces)) for page in pages]
    keys = [set(map(_key, _outer(its_rows))) for its_rows in rows]
    cleared = []
    heads: dict[str, str] = {}
    for number, (page, its_rows) in enumerate(zip(pages, rows, strict=True)):
        # Left and right pages may have different heads, and each chapter its own.
        before, after = keys[max(number - 2, 0) : number], keys[number + 1 : number + 3]
        dropped = [row for row in its_rows if _is_ruby(row, body)]
        for row in _outer(its_rows):
            if row is its_rows[0] and row.text.isdecimal() and row.size > _LARGE * body:
                continue  # a chapter's number
            key, is_small = _key(row), row.size < _SMALL * body
            # A title belongs to the text where it first stands.
            is_title = not is_small and (row.size > 1.05 * body or is_heading(row.text))
            is_repeated = any(key in each for each in (before if is_title else before + after))
            # The only line on a picture book's page is at its edge and apart too.
            may_be_text = is_title or len(its_rows) <= 2 * _OUTER_ROWS
            aside = min(_signs_of_margin(row, its_rows, page), 1 if may_be_text else 2)
            is_head = is_small + is_repeated + aside > 1 and (is_repeated or len(pages) < 4)
            if _PAGE_NUMBER.fullmatch("".join(row.text.split())):
                dropped.append(row)
            elif is_head and (is_small or not _PROSE.search(row.text)):
                dropped.append(row)
                heads.setdefault(key[0], row.text)
        gone = {index for row in dropped for index in row.members}
        kept = (piece for index, piece in enumerate(page.pieces) if index not in gone)
        cleared.append(page._replace(pieces=[p for p in kept if not _ZHUYIN.fullmatch(p.text)]))
    return cleared, list(filter(has_chinese, heads.values()))


def _baselines(pieces: Sequence[PdfPiece]) -> Iterator[_Baseline]:
    """From the top of the page down."""
    groups: list[list[int]] = []
    for index in sorted(range(len(pieces)), key=lambda index: -pieces[index].y):
        if groups and pieces[groups[-1][0]].y - pieces[index].y < pieces[index].size / 4:
            groups[-1].append(index)
        else:
            groups.append([index])
    for group in groups:
        text = " ".join(pieces[index].text for index in sorted(group))
        yield _Baseline(group, text, pieces[group[0]].y, max(pieces[n].size for n in group))


def _outer(rows: Sequence[_Baseline]) -> list[_Baseline]:
    return [*rows[:_OUTER_ROWS], *rows[_OUTER_ROWS:][-_OUTER_ROWS:]]


def _key(row: _Baseline) -> tuple[str, int]:
    """What a running head has in common from page to page: its height, and all but its number."""
    text = "".join(row.text.split())
    return text if is_heading(text) else re.sub(r"\d+", "", text), round(row.y / 2)


def is_heading(text: str) -> bool:
    return names_a_lesson(text) or re.match(r"第\s*\w{1,6}\s*回|[IVXL]+$", text) is not None


def _signs_of_margin(row: _Baseline, rows: Sequence[_Baseline], page: PdfPage) -> int:
    """One for being at the page's edge, and one for being near it and apart from the text."""
    bottom, top = page.y_range
    depth = min(row.y - bottom, top - row.y) / (top - bottom or 1)
    # A head or foot may have two lines, so only the gap on the side of the text counts.
    inward = 1 if row.y - bottom < top - row.y else -1
    gap = min((gap for other in rows if (gap := inward * (other.y - row.y)) > 0), default=0)
    usual = median_low(above.y - below.y for above, below in pairwise(rows)) if rows[5:] else 0
    return (depth < _EDGE) + (depth < 2 * _EDGE and gap > max(_APART * row.size, 1.2 * usual))


def _is_ruby(row: _Baseline, body: float) -> bool:
    if has_chinese(row.text):
        return False
    is_toned = 2 * len(_TONE_MARK.findall(row.text)) >= len(row.text.split())
    # Small type may as well be a translation, beside a word in large type.
    return is_toned or (row.size < 0.7 * body and all(map(is_pinyin, row.text.split())))
