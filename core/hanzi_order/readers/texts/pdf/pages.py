"""The pieces of text on each page of a PDF, as pypdf finds them, within limits."""

import logging
import math
import os
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import TYPE_CHECKING, Any, BinaryIO, NamedTuple

from hanzi_order import limits
from hanzi_order.errors import InputError
from hanzi_order.language.characters import has_chinese
from hanzi_order.readers.context import ReadContext

if TYPE_CHECKING:
    from pypdf import PageObject

_STREAM_LIMITS = tuple(
    f"{kind}_maximum_output_length"
    for kind in ("array_based_stream", "ascii85", "brotli", "lzw", "run_length", "zlib")
)
_BYTES_AN_OPERATOR = 4
_VERTICAL_FORMS = "︐︑︒︓︔︕︖︙︱︵︶︽︾﹁﹂﹃﹄"
# Ligatures, punctuation in its vertical forms, controls, and halves of surrogate pairs.
_USUAL_FORMS: dict[int, str | int | None] = {
    **dict(zip(range(0xFB00, 0xFB05), ("ff", "fi", "fl", "ffi", "ffl"), strict=True)),
    **str.maketrans(_VERTICAL_FORMS, "，、。：；！？…—（）《》「」『』"),
    **dict.fromkeys([*range(0x20), *range(0xD800, 0xE000)]),
    ord("\t"): " ",
    ord("⸺"): "——",
}

# pypdf logs each fault that it works round, which Python would print if nothing handled it.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


class PdfPiece(NamedTuple):
    """Text within one line, and where it starts: x runs to the right, and y upward."""

    text: str
    x: float
    y: float
    size: float


class PdfPage(NamedTuple):
    pieces: Sequence[PdfPiece]
    """In the order of their drawing, which is nearly always that of reading."""
    x_range: tuple[float, float]
    y_range: tuple[float, float]
    undecoded: int
    """How many characters are in a font that doesn't say which characters its shapes are."""
    is_vertical: bool

    def with_lines_across(self) -> "PdfPage":
        """A page of vertical lines, turned so that they run from left to right."""
        if not self.is_vertical:
            return self
        bottom, top = self.y_range
        pieces = [piece._replace(x=-piece.y, y=piece.x) for piece in self.pieces]
        return PdfPage(pieces, (-top, -bottom), self.x_range, self.undecoded, is_vertical=False)


class _Orientation(NamedTuple):
    along: tuple[float, float]
    up: tuple[float, float]

    def place(self, x: float, y: float) -> tuple[float, float]:
        return x * self.along[0] + y * self.along[1], x * self.up[0] + y * self.up[1]


_UPRIGHT = _Orientation((1, 0), (0, 1))


def read_pages(file: BinaryIO, context: ReadContext) -> list[PdfPage]:
    import pypdf

    unpacked = _UnpackedSize(context.name, file.seek(0, os.SEEK_END))
    file.seek(0)
    stream_limits: dict[str, Any] = dict.fromkeys(_STREAM_LIMITS, unpacked.limit_for_a_stream())
    pages: list[PdfPage] = []
    with _refusing(context.name), pypdf.apply_configuration(**stream_limits):
        reader = pypdf.PdfReader(file)
        for page in reader.pages:
            context.report(len(pages) / len(reader.pages))
            pages.append(_read_page(page, context, unpacked))
    return pages


class _UnpackedSize:
    """Counts what a file unpacks to. Any number of pages may draw the same stream again."""

    def __init__(self, name: str, size: int) -> None:
        self._name = name
        self._size = size
        self._drawing = self._text = 0

    def limit_for_a_stream(self) -> int:
        return min(limits.MAX_TEXT_BYTES, limits.most_unpacked(self._size))

    def add(self, *, drawing: int = 0, text: int = 0) -> None:
        self._drawing += drawing
        self._text += text
        limits.check_packing(self._name, self._size, self._drawing + self._text)
        limits.check_size(self._name, self._drawing, limits.MAX_PDF_BYTES, "a PDF, unpacked,")
        limits.check_size(self._name, self._text, limits.MAX_TEXT_BYTES, "a text, unpacked,")


def _read_page(page: "PageObject", context: ReadContext, unpacked: _UnpackedSize) -> PdfPage:
    drawn: list[tuple[_Orientation, PdfPiece]] = []
    undecoded = vertical = 0

    def visit(text: str, cm: list[float], tm: list[float], font: Any, size: float) -> None:
        nonlocal undecoded, vertical
        unpacked.add(text=3 * len(text))
        text = text.translate(_USUAL_FORMS)
        if _is_undecodable(font):
            undecoded += len(text.strip())
        elif text and (placed := _on_the_page(text, cm, tm, size)):
            vertical += font is not None and str(font.get("/Encoding")).endswith("-V")
            drawn.append(placed)

    contents = page.get_contents()
    unpacked.add(drawing=0 if contents is None else len(contents.get_data()))
    page.extract_text(
        visitor_text=visit,
        visitor_operand_before=lambda *_: unpacked.add(drawing=_BYTES_AN_OPERATOR),
    )
    uses: Counter[_Orientation] = Counter()
    chinese = {piece.text for _, piece in drawn if has_chinese(context.lexicon.mend(piece.text))}
    for axes, piece in drawn:
        uses[axes] += len(piece.text) * (piece.text in chinese)
    usual = max(uses, key=uses.__getitem__, default=_UPRIGHT)
    # Chinese that runs at another angle is a watermark, or a label on the page's edge.
    pieces = [piece for axes, piece in drawn if axes == usual or piece.text not in chinese]
    pieces = [PdfPiece(text, *usual.place(x, y), size) for text, x, y, size in pieces]
    box = page.mediabox
    xs, ys = zip(usual.place(box.left, box.bottom), usual.place(box.right, box.top), strict=True)
    is_vertical = 2 * vertical > len(pieces) or _are_stacked(pieces)
    return PdfPage(pieces, (min(xs), max(xs)), (min(ys), max(ys)), undecoded, is_vertical)


def _on_the_page(
    text: str, cm: Sequence[float], tm: Sequence[float], size: float
) -> tuple[_Orientation, PdfPiece] | None:
    """The text's direction and place on the page, from its two matrices; None if it has no size."""

    def on_page(x: float, y: float) -> tuple[float, float]:
        return x * cm[0] + y * cm[2], x * cm[1] + y * cm[3]

    along, up, (x, y) = on_page(*tm[0:2]), on_page(*tm[2:4]), on_page(*tm[4:6])
    width = math.hypot(*along)
    piece = PdfPiece(text, x + cm[4], y + cm[5], abs(size) * width)
    if not piece.size or not math.isfinite(piece.x + piece.y + piece.size):
        return None
    cos, sin = (round(each / width, 1) for each in along)
    # Slanted type leans, so "up" is taken at a right angle, on the side where the type stands.
    side = math.copysign(1, along[0] * up[1] - along[1] * up[0])
    return _Orientation((cos, sin), (-sin * side, cos * side)), piece


def _is_undecodable(font: Mapping[str, Any] | None) -> bool:
    """Such a font's codes are the numbers of its shapes, which would pass for random Chinese."""
    return (
        font is not None and "Identity" in str(font.get("/Encoding")) and "/ToUnicode" not in font
    )


def _are_stacked(pieces: Sequence[PdfPiece]) -> bool:
    """Whether prose is set in vertical lines, a character at a time."""
    wide = [piece for piece in pieces if not piece.text.isascii() and piece.text.strip()]
    stacked = sum(
        len(above.text.strip()) == 1
        and abs(below.x - above.x) < above.size / 4
        and 0 < above.y - below.y < 1.5 * above.size
        for above, below in pairwise(wide)
    )
    return 2 * stacked > len(wide) and any(piece.text.strip() in ("，", "。") for piece in wide)


@contextmanager
def _refusing(name: str) -> Iterator[None]:
    from pypdf import errors

    try:
        yield
    except (InputError, MemoryError):
        raise
    except (errors.FileNotDecryptedError, errors.DependencyError) as error:
        raise InputError(
            f"{name} is locked, with a password or against copying. Open it and print it to a "
            "new PDF, or use a copy without the lock."
        ) from error
    except errors.LimitReachedError as error:
        raise InputError(
            f"{name} unpacks to far more than its size, or is damaged. Export or download it again."
        ) from error
    except Exception as error:  # Damage makes pypdf raise errors of nearly every built-in kind.
        raise InputError(f"{name} is damaged or cut short. Export or download it again.") from error
