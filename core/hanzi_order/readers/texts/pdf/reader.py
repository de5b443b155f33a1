"""A PDF holds a story, a list or a table, and is read as a Word file with the same would be."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import BinaryIO

from hanzi_order.errors import InputError
from hanzi_order.language.characters import characters_of, has_chinese
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.readers.account import UNREADABLE_FONT
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.lists.builder import quoted
from hanzi_order.readers.texts.document import read_document
from hanzi_order.readers.texts.outline import Paragraph
from hanzi_order.readers.texts.pdf.clutter import body_size, without_clutter
from hanzi_order.readers.texts.pdf.pages import PdfPage, read_pages
from hanzi_order.readers.texts.pdf.paragraphs import paragraphs_of
from hanzi_order.vocabulary import Skipped, Vocabulary

_PAGES_SHARE = 0.7  # of the whole work
_LONGEST_STAMP = 60  # characters
_RECOGNITION = "Copy its text with Live Text, Google Lens or the like, and paste that."

_Content = tuple[list[Paragraph], tuple[Skipped, ...]]


def load(file: BinaryIO, context: ReadContext) -> tuple[_Content, str]:
    pages = read_pages(file, context.during(0, _PAGES_SHARE))
    pages = _with_radicals_mended(pages, context.lexicon)
    body = body_size(pages)
    pages, heads = without_clutter(pages, body)
    _check_has_text(pages, context.name)
    paragraphs = paragraphs_of(pages, body, context.lexicon)
    whole = [*(each.text for each in paragraphs), *heads, *(page.slanted for page in pages)]
    return (paragraphs, tuple(_left_out(pages, heads))), "\n".join(whole)


def read(content: _Content, context: ReadContext) -> Vocabulary:
    paragraphs, skipped = content
    vocabulary = read_document(paragraphs, context.during(_PAGES_SHARE, 1))
    return replace(vocabulary, skipped=(*skipped, *vocabulary.skipped))


def _with_radicals_mended(pages: Sequence[PdfPage], lexicon: Lexicon) -> list[PdfPage]:
    """A font draws 门 and the radical ⻔ with one shape, and the PDF may name either."""
    text = "".join(piece.text for page in pages for piece in page.pieces)
    mended = {each: lexicon.mend(each) for each in set(text) if lexicon.mend(each) != each}
    if lexicon.script_of([text]) == "simplified":  # ⼾ stands for both 戶 and 户.
        mended = {old: lexicon.convert(new, "simplified") for old, new in mended.items()}
    table = str.maketrans(mended)
    lists = ([p._replace(text=p.text.translate(table)) for p in page.pieces] for page in pages)
    return [page._replace(pieces=pieces) for page, pieces in zip(pages, lists, strict=True)]


def _check_has_text(pages: Sequence[PdfPage], name: str) -> None:
    text = "".join(piece.text for page in pages for piece in page.pieces)
    if sum(page.undecoded for page in pages) > len(characters_of(text)):
        raise InputError(
            f"{name} cannot be read: its fonts don't say which characters they show. {_RECOGNITION}"
        )
    # Pages that hold the same few words and no others are a scan with a watermark.
    texts = ["".join(piece.text for piece in page.pieces) for page in pages if page.pieces]
    if not text or (len(texts) > 2 and len(set(texts)) == 1 and len(texts[0]) <= _LONGEST_STAMP):
        raise InputError(f"{name} has no text: it is a scan or a picture. {_RECOGNITION}")
    if not has_chinese(text):
        raise InputError(
            f"No Chinese was found in {name}. If it shows some, that is a scan or in a font that "
            f"cannot be read. {_RECOGNITION}"
        )


def _left_out(pages: Sequence[PdfPage], heads: Sequence[str]) -> Iterator[Skipped]:
    blank = [str(number) for number, page in enumerate(pages, 1) if not page.pieces]
    garbled = [str(number) for number, page in enumerate(pages, 1) if page.undecoded]
    for numbers, reason in (blank, "no text: a scan or a picture"), (garbled, UNREADABLE_FONT):
        if numbers:
            yield Skipped(quoted(f"page{'s' * (len(numbers) > 1)} {', '.join(numbers)}"), reason)
    if heads:
        yield Skipped(quoted(" / ".join(heads)), "a running head or foot")
