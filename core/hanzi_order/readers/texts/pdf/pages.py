"""The pieces of text on each page of a PDF, from the glyphs that pdfminer finds, within limits."""

import logging
import math
import os
import zlib
from collections import Counter, defaultdict, deque
from collections.abc import Mapping, Sequence
from contextlib import suppress
from io import BytesIO
from itertools import accumulate, pairwise
from typing import Any, BinaryIO, NamedTuple
from unicodedata import normalize

from pdfminer.lzw import LZWDecoder
from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdfdocument import PDFDocument, PDFEncryptionError
from pdfminer.pdffont import PDFFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import LITERALS_FLATE_DECODE, LITERALS_LZW_DECODE, PDFStream
from pdfminer.psparser import LIT
from pdfminer.utils import decode_text

from hanzi_order import limits
from hanzi_order.errors import InputError
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.raw.unreadable import damaged

# Ligatures, punctuation in its vertical forms, controls, and halves of surrogate pairs.
_USUAL_FORMS: dict[int, str | int | None] = {
    **dict(zip(range(0xFB00, 0xFB05), ("ff", "fi", "fl", "ffi", "ffl"), strict=True)),
    **str.maketrans("︐︑︒︓︔︕︖︙︱︵︶︽︾﹁﹂﹃﹄ı", "，、。：；！？…—（）《》「」『』i"),
    **dict.fromkeys([*range(0x20), *range(0xD800, 0xE000)]),
    ord("⸺"): "——",
}
# TeX draws a tone mark as a glyph of its own, before its letter.
_ACCENTS = {"¯": "\u0304", "´": "\u0301", "ˇ": "\u030c", "`": "\u0300", "¨": "\u0308"}
_TOUCHING = 0.15  # of the size of the type

# pdfminer logs each fault that it works round, which Python would print if nothing handled it.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


class PdfPiece(NamedTuple):
    """Glyphs that follow one another with no gap: x runs along their line, and y upward."""

    text: str
    x: float
    end: float
    y: float
    size: float


class PdfPage(NamedTuple):
    pieces: Sequence[PdfPiece]
    """In the order of their drawing, which is nearly always that of reading."""
    x_range: tuple[float, float]
    y_range: tuple[float, float]
    undecoded: int
    """How many glyphs are in a font that doesn't say which characters they are."""
    slanted: str
    """The text that runs at another angle: a watermark, or a label on the page's edge."""

    def with_lines_across(self) -> "PdfPage":
        """A page of vertical lines, set a character at a time, turned to run left to right."""
        wide = [piece for piece in self.pieces if not piece.text.isascii()]
        stacked = sum(
            len(above.text) == 1
            and abs(below.x - above.x) < above.size / 4
            and 0 < above.y - below.y < 1.5 * above.size
            for above, below in pairwise(wide)
        )
        if 2 * stacked <= len(wide) or not any(piece.text in "，。" for piece in wide):
            return self
        bottom, top = self.y_range
        pieces = [p._replace(x=-p.y, end=p.end - p.x - p.y, y=p.x) for p in self.pieces]
        return self._replace(pieces=pieces, x_range=(-top, -bottom), y_range=self.x_range)


def read_pages(file: BinaryIO, context: ReadContext) -> list[PdfPage]:
    try:
        found = list(PDFPage.create_pages(PDFDocument(_BoundedParser(file, context.name))))
        fonts, pages, length = _Fonts(), list[PdfPage](), 0
        for page in context.reported(found):
            device = _PieceCollector(fonts)
            PDFPageInterpreter(fonts, device).process_page(page)
            pages.append(device.page(page))
            length += 3 * sum(len(piece.text) for piece in pages[-1].pieces)
            limits.check_size(context.name, length, limits.MAX_TEXT_BYTES, "a text, unpacked,")
    except (InputError, MemoryError):
        raise
    except PDFEncryptionError as error:
        raise InputError(
            f"{context.name} is locked, with a password or by its publisher. Open it and print it "
            "to a new PDF, or use a copy without the lock."
        ) from error
    except Exception as error:  # Damage makes pdfminer raise errors of nearly every built-in kind.
        raise damaged(context.name) from error
    return pages


class _BoundedParser(PDFParser):
    """Counts what a file unpacks to. Any number of pages may draw the same stream again."""

    def __init__(self, file: BinaryIO, name: str) -> None:
        self._name, self._size, self._unpacked = name, file.seek(0, os.SEEK_END), 0
        self.most = min(limits.MAX_TEXT_BYTES, limits.most_unpacked(self._size))
        super().__init__(file)

    def check(self, size: int) -> None:
        limits.check_packing(self._name, self._size, self._unpacked + size)
        limits.check_size(self._name, size, self.most, "a text, unpacked,")
        limits.check_size(self._name, self._unpacked, limits.MAX_PDF_BYTES, "a PDF, unpacked,")

    def count(self, size: int) -> None:
        self._unpacked += size
        self.check(size)

    def push(self, *found: Any) -> None:
        for position, each in found:
            if isinstance(each, PDFStream):
                each = _BoundedStream(each.attrs, each.rawdata or b"", each.decipher)
                each.parser = self
            super().push((position, each))


class _BoundedStream(PDFStream):
    """pdfminer unpacks a stream whole, so each filter is first tried within the limit."""

    parser: _BoundedParser

    def get_data(self) -> bytes:
        if self.data is None:
            data, check = self.rawdata or b"", self.parser.check
            if self.decipher:
                data = self.decipher(self.objid or 0, self.genno or 0, data, self.attrs)
            for name, parameters in self.get_filters():
                if name in LITERALS_FLATE_DECODE:
                    with suppress(zlib.error):
                        check(len(zlib.decompressobj().decompress(data, self.parser.most + 1)))
                elif name in LITERALS_LZW_DECODE:
                    for size in accumulate(map(len, LZWDecoder(BytesIO(data)).run())):
                        check(size)
                data = PDFStream({"Filter": name, "DecodeParms": parameters}, data).get_data()
            self.data = data
        self.parser.count(len(self.data))
        return self.data


class _Fonts(PDFResourceManager):
    def get_font(self, objid: object, spec: Mapping[str, object]) -> PDFFont:
        """A standard Chinese encoding tells the collection of glyphs, which a font may not name."""
        encoding = str(getattr(spec.get("Encoding"), "name", ""))
        if "GB" in encoding or "B5" in encoding or "CNS" in encoding:
            collection = {"Registry": b"Adobe", "Ordering": b"GB1" if "GB" in encoding else b"CNS1"}
            # pdfminer's table for ETenms holds only the few codes in which it differs from ETen.
            own = LIT(encoding.replace("ETenms", "ETen"))
            spec = {**spec, "CIDSystemInfo": collection, "Encoding": own}
        return super().get_font(objid, spec)


_Axes = tuple[float, float, float]
"""The cosine and sine of a line's direction, and 1, or -1 where the page is mirrored."""


def _place(axes: _Axes, x: float, y: float) -> tuple[float, float]:
    cos, sin, side = axes
    return x * cos + y * sin, (y * cos - x * sin) * side


class _PieceCollector(PDFTextDevice):
    def __init__(self, fonts: _Fonts) -> None:
        super().__init__(fonts)
        self._drawn: list[tuple[_Axes, tuple[float, float], PdfPiece]] = []
        self._places: defaultdict[tuple[str, float], deque[tuple[float, float]]]
        self._places = defaultdict(lambda: deque(maxlen=50))
        self._undecoded = 0
        self._accents = self._actual = ""
        self._accents_at = 0.0, 0.0

    def begin_tag(self, tag: object, props: Any = None) -> None:
        """A glyph may come with its true character, where its font names another: ⼜ for 口."""
        stated = props.get("ActualText") if isinstance(props, dict) else None
        text = decode_text(stated) if isinstance(stated, bytes) else ""
        self._actual = text if len(text) == 1 else ""

    def render_char(
        self, matrix: Sequence[float], font: PDFFont, size: float, scale: float, *rest: Any
    ) -> float:
        code, actual, self._actual = rest[1], self._actual, ""
        advance = font.char_width(code) * size * scale
        try:
            text = (actual or font.to_unichr(code)).translate(_USUAL_FORMS).strip()
        except PDFUnicodeNotDefined:
            self._undecoded += 1
            return advance
        a, b, c, d, x, y = matrix
        if text in _ACCENTS:
            self._accents, self._accents_at = _ACCENTS[text] + self._accents[:1], (x, y)
        elif text:
            if self._accents and math.dist(self._accents_at, (x, y)) < size * math.hypot(a, b) / 2:
                text = normalize("NFC", text + self._accents)
            self._accents = ""
            # A vertical font advances downward, which is along a line that is turned.
            axes = (-c, -d, a, b) if font.is_vertical() else (a, b, c, d)
            self._add(text, *axes, (x, y), abs(size), abs(advance))
        return advance

    def _add(
        self, text: str, a: float, b: float, c: float, d: float, at: Any, size: float, width: float
    ) -> None:
        scale = math.hypot(a, b)
        if not size * scale or not math.isfinite(size * scale + width + at[0] + at[1]):
            return
        axes = round(a / scale, 1), round(b / scale, 1), math.copysign(1, a * d - b * c)
        (x, y), size = _place(axes, *at), size * scale
        end = x + width * scale
        # A shadow, an outline and false bold all draw a glyph again, a little to one side.
        for x0, y0 in self._places[text, y // size]:
            if abs(x - x0) < (end - x) / 3 and abs(y - y0) < size / 4:
                return
        for row in {(y - size / 4) // size, (y + size / 4) // size}:
            self._places[text, row].append((x, y))
        if self._drawn and self._drawn[-1][0] == axes:
            _, start, last = self._drawn[-1]
            apart = max(x - last.end, (last.end - x) / 4, abs(y - last.y), abs(size - last.size))
            if apart < _TOUCHING * size and len(last.text) < 200:
                self._drawn[-1] = axes, start, PdfPiece(last.text + text, last.x, end, y, size)
                return
        self._drawn.append((axes, at, PdfPiece(text, x, end, y, size)))

    def page(self, page: PDFPage) -> PdfPage:
        uses: Counter[_Axes] = Counter()
        for axes, _, piece in self._drawn:
            uses[axes] += sum(each > "\u2e7f" for each in piece.text)
        usual = max(uses, key=uses.__getitem__, default=(1, 0, 1))
        pieces, slanted = [], []
        for axes, start, piece in self._drawn:
            if axes == usual:
                pieces.append(piece)
            elif any(each > "\u2e7f" and each.isalpha() for each in piece.text):
                slanted.append(piece.text)
            else:  # Vertical lines have their letters and punctuation turned.
                x, y = _place(usual, *start)
                pieces.append(piece._replace(x=x, end=x + piece.end - piece.x, y=y))
        left, bottom, right, top = page.mediabox
        size = (right - left, top - bottom)[:: -1 if page.rotate % 180 else 1]
        width, height = _place(usual, *size)
        x_range, y_range = (min(0, width), max(0, width)), (min(0, height), max(0, height))
        return PdfPage(pieces, x_range, y_range, self._undecoded, "".join(slanted))
