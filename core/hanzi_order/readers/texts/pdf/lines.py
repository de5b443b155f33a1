"""Puts a page's pieces together into lines, and a table's into rows of cells."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass
from typing import Literal, NamedTuple
from unicodedata import east_asian_width

from hanzi_order.language.characters import HAN, characters_of, has_chinese
from hanzi_order.readers.texts.pdf.pages import PdfPage, PdfPiece

_WIDE = f"[{HAN}\u3001-\u303f\uff01-\uff5e“”‘’…—]"
_SPACE_IN_CHINESE = re.compile(f"(?<={_WIDE}) +(?={_WIDE})")
_PAIR = re.compile(f"[{HAN}](?=[{HAN}])")
_ENDS_IN_A_LETTER = re.compile("[a-zà-ǜ]$")
_PROSE_MARK = re.compile("[，。！？；]")
_LONGEST_CLAUSE = 30  # characters, on average
_TALLEST_ROW = 8  # times the size of its type
_SHORTEST_WRAPPED_CELL = 6  # characters


class Line(NamedTuple):
    text: str
    """With tabs between its cells."""
    start: float
    end: float
    y: float
    size: float


@dataclass
class _Cell:
    text: str
    start: float
    end: float


_Anchor = tuple[Literal["start", "centre"], int]


class _Spacing(NamedTuple):
    """What the gaps on one page mean. pypdf begins a piece with a space if a gap precedes it."""

    is_by_character: bool
    """Whether it is prose whose characters are placed one by one, to justify or annotate it."""
    columns: Set[_Anchor]
    """Where cells begin or are centred, line after line."""

    @classmethod
    def of(cls, pieces: Sequence[PdfPiece], earlier_columns: Set[_Anchor]) -> "_Spacing":
        text = "".join(piece.text for piece in pieces)
        alone = sum(len(piece.text.strip()) == 1 and has_chinese(piece.text) for piece in pieces)
        if _is_prose(text) and 2 * alone > len(characters_of(text)):
            return cls(is_by_character=True, columns=frozenset())
        uses = Counter(x for piece in pieces if piece.text.startswith(" ") for x in _anchors(piece))
        fewest = max(3, len({round(piece.y) for piece in pieces}) // 6)
        columns = {x for x, count in uses.items() if count >= fewest or x in earlier_columns}
        return cls(is_by_character=False, columns=columns)

    def begins_cell(self, piece: PdfPiece, gap: float, last: PdfPiece) -> bool:
        doubt = 0 if has_chinese(last.text) else _width(last.text) / 8  # in the estimate of the gap
        has_space = piece.text.startswith(" ")
        # pypdf misses the gap after foreign letters whose widths the font doesn't give.
        follows_foreign = has_chinese(piece.text[0]) and _ENDS_IN_A_LETTER.search(last.text)
        if (has_space or follows_foreign) and not self.columns.isdisjoint(_anchors(piece)):
            return gap > 0.1 - 2 * doubt
        return gap > (0.3 if self.columns and has_space else 1) + doubt


def _anchors(piece: PdfPiece) -> Iterator[_Anchor]:
    """Only a Chinese word's width is known well enough to give its centre."""
    yield "start", round(piece.x)
    word = piece.text.strip()
    if len(characters_of(word)) == len(word) > 0:
        yield "centre", round(piece.x + piece.size * len(word) / 2)


def lines_of(pages: Iterable[PdfPage]) -> Iterator[list[Line]]:
    """The lines of each page. A table's last page may be too short to show its columns."""
    columns: Set[_Anchor] = frozenset()
    for page in pages:
        spacing = _Spacing.of(page.pieces, columns)
        columns = spacing.columns
        yield _lines(page.pieces, spacing)


def _lines(pieces: Sequence[PdfPiece], spacing: _Spacing) -> list[Line]:
    rows = list(_rows(pieces, spacing))
    fullest = max((cells for cells, _ in rows), key=len, default=[])
    lines = [
        Line(_text(cells, fullest, big.size), cells[0].start, cells[-1].end, big.y, big.size)
        for cells, big in rows
    ]
    if _is_spaced_out("\n".join(line.text for line in lines)):
        return [line._replace(text=_SPACE_IN_CHINESE.sub("", line.text)) for line in lines]
    return lines


def _rows(pieces: Sequence[PdfPiece], spacing: _Spacing) -> Iterator[tuple[list[_Cell], PdfPiece]]:
    """The cells of each line, with its largest piece."""
    cells: list[_Cell] = []
    last = largest = PdfPiece("", 0, 0, 0)
    for index, piece in enumerate(pieces):
        if piece.text.isspace():
            if cells:
                cells[-1].text += " "
            continue
        own = _Cell(piece.text, piece.x, piece.x + piece.size * _width(piece.text.lstrip()))
        em = max(piece.size, last.size)
        rise = (piece.y - last.y) / em
        if cells and abs(rise) < 0.6 and piece.x > last.x - em / 2:
            gap = (piece.x - cells[-1].end) / em
            if spacing.begins_cell(piece, gap, last):
                cells.append(own)
            else:
                is_stretch = spacing.is_by_character and gap > 0.05 and not last.text.isascii()
                cells[-1].text += own.text.lstrip() if is_stretch else own.text
                # After a change of font, a piece may have the position of the one before it.
                cells[-1].end = own.end + (cells[-1].end - own.start if piece.x == last.x else 0)
        elif cells and 0 < rise < _TALLEST_ROW and piece.x > max(last.x, cells[-1].start) + em:
            cells.append(own)  # It is taller than the cell before it, or that one was wrapped.
        elif cells and -2.2 < rise < 0 and _wraps_cell(piece, cells, pieces[index + 1 : index + 9]):
            cells[-1].text += own.text if has_chinese(own.text) else f" {own.text}"
        else:
            if cells:
                yield cells, largest
            cells, largest = [own], piece
        last = piece
        largest = max(largest, piece, key=lambda each: each.size)
    if cells:
        yield cells, largest


def _wraps_cell(piece: PdfPiece, cells: Sequence[_Cell], later: Sequence[PdfPiece]) -> bool:
    """Whether it is a further line of the last cell, and no new row with its first cells empty."""
    em = piece.size
    if piece.x < (cells[-2].start + em if cells[1:] else cells[-1].start - 2 * em):
        return False
    beside = next((each for each in later if each.text.strip() and each.x > piece.x + em), piece)
    if em / 2 < beside.y - piece.y < 4 * em:  # The row goes on, higher up.
        return True
    if len(cells) == 1 or piece.x < cells[-1].start - 3 * em:
        return False
    length = len(characters_of(cells[-1].text))
    return not has_chinese(piece.text) or not length or length >= _SHORTEST_WRAPPED_CELL


def _width(text: str) -> float:
    """In units of the size of the type. pypdf doesn't tell, and Chinese characters are square."""
    if text.isascii():
        return len(text) / 2 - text.count(" ") / 5
    return sum(
        0.3 if each == " " else 1 if east_asian_width(each) in "WF" or each in "“”‘’…—" else 0.5
        for each in text
    )


def _text(cells: Sequence[_Cell], fullest: Sequence[_Cell], em: float) -> str:
    """A row's cells under those of the page's fullest row, so that an empty one keeps its place."""
    texts = [" ".join(cell.text.split()) for cell in cells]
    places = [
        next((n for n, above in enumerate(fullest) if abs(above.start - cell.start) < em / 2), -1)
        for cell in cells
    ]
    if len(cells) > 1 and places == sorted(set(places) - {-1}):
        placed = dict(zip(places, texts, strict=True))
        texts = [placed.get(place, "") for place in range(places[-1] + 1)]
    return "\t".join(texts)


def _is_prose(text: str) -> bool:
    return _LONGEST_CLAUSE * len(_PROSE_MARK.findall(text)) > len(characters_of(text))


def _is_spaced_out(text: str) -> bool:
    """Whether it is prose with space between its characters, and not just between its words."""
    return _is_prose(text) and len(_SPACE_IN_CHINESE.findall(text)) > 3 * len(_PAIR.findall(text))
