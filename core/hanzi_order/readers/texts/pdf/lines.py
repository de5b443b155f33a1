"""Puts a page's pieces together into lines, and a table's into rows of cells.

Lengths are in units of the size of the type.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from hanzi_order.language.characters import HAN, characters_of, has_chinese
from hanzi_order.readers.lists.headings import names_a_lesson
from hanzi_order.readers.texts.pdf.pages import PdfPage, PdfPiece

_WIDE = f"[{HAN}\u3001-\u303f\uff01-\uff5e“”‘’…—]"
_SPACE_IN_CHINESE = re.compile(f"(?<={_WIDE}) (?={_WIDE})")
_PROSE_MARK = re.compile("[，。！？；]")
_SPACE, _NARROW_GUTTER, _GUTTER, _WIDEST_STRETCH = 0.15, 0.4, 0.9, 3
_TALLEST_ROW = 8
_LONGEST_CLAUSE = 30  # characters, on average
_SHORTEST_WRAPPED_CELL = 6  # characters


def lines_of(pages: Iterable[PdfPage]) -> Iterator[list[PdfPiece]]:
    """The lines of each page, with tabs between their cells."""
    columns: Sequence[PdfPiece] = ()
    for page in pages:
        text = "".join(piece.text for piece in page.pieces)
        is_prose = _LONGEST_CLAUSE * len(_PROSE_MARK.findall(text)) > len(characters_of(text))
        rows = list(_rows(page.pieces, is_prose))
        widths = Counter(len(row) for row in rows if row[1:])
        width = max((n for n in widths if 5 * widths[n] >= widths.total()), default=0)
        full = [row for row in rows if len(row) == width] or [[]]
        fullest = full[len(full) // 2]  # A header may stand askew.
        # A table's later pages may have a column that is empty throughout.
        if len(fullest) >= len(columns) or _places(fullest, columns) is None:
            columns = fullest
        yield [_line(row, columns, is_prose) for row in rows]


def _rows(pieces: Sequence[PdfPiece], is_prose: bool) -> Iterator[list[PdfPiece]]:
    """The cells of each line. Pinyin and justified lines stretch the gaps of prose."""
    after_gaps = Counter(round(b.x) for a, b in pairwise(pieces) if b.x - a.end > _GUTTER * b.size)
    starts = {x for x, count in after_gaps.items() if count > 2}
    is_table = 2 * after_gaps.total() > len({round(piece.y) for piece in pieces}) and not is_prose
    cells: list[PdfPiece] = []
    for index, (last, piece) in enumerate(pairwise([*pieces[:1], *pieces])):
        em = max(piece.size, last.size)
        rise, gap = (piece.y - last.y) / em, (piece.x - last.end) / em
        if cells and abs(rise) < 0.6 and piece.x > last.x - em / 2:
            is_aligned = round(piece.x) in starts
            is_lone = any(len(characters_of(each.text)) == 1 for each in (last, piece))
            is_stretch = is_prose and is_lone and _is_wide(last) and _is_wide(piece)
            gutter = _WIDEST_STRETCH if is_stretch or (is_prose and not is_aligned) else _GUTTER
            if last.text[-1].isalnum() and _is_wide(last) != _is_wide(piece):
                gutter = _SPACE if is_aligned else _NARROW_GUTTER if is_table else gutter
            # A later line of a justified cell has wide gaps, and stays within the cell.
            is_apart = gap > gutter and piece.x > cells[-1].end
            joint = None if is_apart else " " * (gap >= _SPACE and not is_stretch)
        elif cells and 0 < rise < _TALLEST_ROW and piece.x > max(last.x, cells[-1].x) + em:
            joint = None  # It is taller than the cell before it, or that one was wrapped.
        elif cells and rise < 0 and _wraps_cell(cells, pieces[index : index + 30], -rise):
            joint = "" if has_chinese(piece.text) else " "
        else:
            yield from [cells] if cells else ()
            cells, joint = [], None
        if joint is None:
            cells.append(piece)
        else:
            text, x, end, _, _ = cells[-1]
            _, _, _, y, size = max(cells[-1], piece, key=lambda each: each.size)
            cells[-1] = PdfPiece(text + joint + piece.text, x, max(end, piece.end), y, size)
    yield from [cells] if cells else ()


def _is_wide(piece: PdfPiece) -> bool:
    return piece.text[0] > "\u2e7f"


def _wraps_cell(cells: Sequence[PdfPiece], later: Sequence[PdfPiece], drop: float) -> bool:
    """Whether the next piece goes on with the last cell, and is no row with its first empty."""
    piece, em = later[0], later[0].size
    is_far_in = len(cells) > 3  # Hardly any row has so many empty cells before its first.
    if drop > 2.2 + is_far_in or piece.x < (cells[-2].end if cells[1:] else cells[-1].x - 2 * em):
        return False
    beside = next((each for each in later if abs(each.y - piece.y) > em / 4), piece)
    if em / 2 < beside.y - piece.y < 4 * em and beside.x > piece.end:  # The row goes on, higher up.
        return True
    if len(cells) == 1 or piece.x < cells[-1].x - 3 * em or names_a_lesson(cells[-1].text):
        return False
    length = len(characters_of(cells[-1].text))
    return is_far_in or not (has_chinese(piece.text) and 0 < length < _SHORTEST_WRAPPED_CELL)


def _places(cells: Sequence[PdfPiece], columns: Sequence[PdfPiece]) -> list[int] | None:
    """The column nearest to each cell; None if two cells would share one."""

    def distance(cell: PdfPiece, column: PdfPiece) -> float:
        return min(abs(cell.x - column.x), abs(cell.x + cell.end - column.x - column.end) / 2)

    if not 1 < len(cells) < len(columns):
        return None
    places = [min(range(len(columns)), key=lambda n: distance(c, columns[n])) for c in cells]
    return places if places == sorted(set(places)) else None


def _line(cells: Sequence[PdfPiece], columns: Sequence[PdfPiece], is_prose: bool) -> PdfPiece:
    """A row's cells under their columns, so that an empty one keeps its place."""
    places = _places(cells, columns) or range(len(cells))
    placed = dict(zip(places, (cell.text for cell in cells), strict=True))
    text = "\t".join(placed.get(place, "") for place in range(places[-1] + 1))
    _, _, _, y, size = max(cells, key=lambda each: each.size)
    if is_prose and _PROSE_MARK.search(text):
        text = _SPACE_IN_CHINESE.sub("", text)
    return PdfPiece(text, cells[0].x, cells[-1].end, y, size)
