"""The table of formats. Each is one module, imported when a file might be of its kind.

The first format whose sign a file shows reads it. If its module has `recognise(text, context)`,
that must agree. A module's `read(content, context)` gives a vocabulary. One for what is no plain
text also has `load(file, context)`, which gives that content, and all of the text in the file.
"""

import re
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType

from hanzi_order.readers.account import EXPECTED, LIKELY, UNEXPLAINED, UNLIKELY
from hanzi_order.readers.context import ReadContext


@dataclass(frozen=True)
class Format:
    name: str
    module_name: str
    sign: str = ""
    """A pattern in the start of a text, or in the name of an archive's member."""
    alternatives: tuple[str, ...] = ()
    """The plain formats that the user may choose in its place."""
    is_document: bool = False
    """Whether those apply to the text inside its markup, so that its own module must read it."""
    rest: tuple[str, float] = (UNEXPLAINED, LIKELY)
    """Why any Chinese is left out that the module doesn't account for, and the doubt about it."""

    @property
    def module(self) -> ModuleType:
        return import_module(f"hanzi_order.readers.{self.module_name}")

    def fits(self, text: str, context: ReadContext) -> bool:
        has_sign = re.search(self.sign, text[:4096]) is not None
        return has_sign and getattr(self.module, "recognise", lambda *_: True)(text, context)


EVERY_WORD = "words"
_PLAIN = ("table", "list", "text", "both")
_ASIDE = ("outside the text: in a title, a note, the contents or markup", UNLIKELY)
_UNSPOKEN = ("not spoken in Chinese: a note, a style or another track", EXPECTED)
_CARDS = ("in a definition, a tag or another deck", EXPECTED)

ALL_WORDS = Format(EVERY_WORD, "lists.every_word")
PDF = Format("pdf", "texts.pdf.reader", "", _PLAIN, is_document=True, rest=_ASIDE)

_HTML = (
    r"(?is)\A\s*(?=<).*?<(?:!doctype\s+html|html|head|body|meta|title|style|script|link|article"
    r"|section|main|div|p|h[1-6]|table|ul|ol|dl|blockquote|pre|span|ruby)[\s>/]"
)
_JSON = (
    r"\A(?:\s*+(?://|```).*+)*+[\s\[]*"
    r'(?:\{\s*"[^"\n]*"\s*:|\[\s*(?:\d+\s*,\s*)?"[^"\n]*"\s*[,\]])'
)
_SRT = r"\A\s*+(?:.*\n){0,7}?[ \t]*+[\d:,.]{3,}[ \t]*+--?>[ \t]*+\d+:\d"
_ASS = r"(?im)^[ \t]*+\[(?:Script Info|V4\+? Styles|Events)\]"

IN_ARCHIVES = (
    Format("anki", "decks.anki_package", r"collection\.anki2(?:1b?)?", rest=_CARDS),
    Format("xlsx", "tables.xlsx", r"xl/workbook\.xml", rest=("on another sheet", UNLIKELY)),
    Format("docx", "texts.docx", r"word/document\d*\.xml", _PLAIN, is_document=True, rest=_ASIDE),
    Format("epub", "texts.epub", r"META-INF/container\.xml", rest=_ASIDE),
)

IN_TEXTS = (
    Format("pleco-xml", "decks.pleco", r"<plecoflash[\s>]", rest=_CARDS),
    Format("anki-text", "decks.anki_text", "", ("table", "list"), rest=_CARDS),
    Format("json", "lists.json_list", _JSON, ("list", "text", "both"), is_document=True),
    Format("vtt", "texts.subtitles", r"\A\s*WEBVTT", rest=_UNSPOKEN),
    Format("srt", "texts.subtitles", _SRT, rest=_UNSPOKEN),
    Format("ass", "texts.ass", _ASS, rest=_UNSPOKEN),
    Format("html", "texts.html", _HTML, _PLAIN, is_document=True, rest=_ASIDE),
    Format("lrc", "texts.lrc", r"\d:\d", ("list",), rest=_UNSPOKEN),
    Format("records", "lists.records", "", _PLAIN),
    Format("pleco", "decks.pleco", "", _PLAIN, rest=_CARDS),
    Format("table", "tables.delimited", "", _PLAIN),
    Format("list", "lists.word_list", "", _PLAIN),
    Format("text", "texts.document", "", _PLAIN, rest=_ASIDE),
    Format("both", "texts.document", rest=_ASIDE),
)
