"""The table of formats. Each is one module, imported when a file might be of its kind.

A module has `recognise(content, source)` and `read(content, source)`, which gives a vocabulary.
The content is an archive or a text. The first format that recognises a file reads it.
"""

from dataclasses import dataclass
from importlib import import_module
from types import ModuleType


@dataclass(frozen=True)
class Format:
    name: str
    module_name: str
    hint: str = ""
    """Something that every text of this format holds. Without it the module is not imported."""
    alternatives: tuple[str, ...] = ()
    """The plain formats that the user may choose in its place."""
    is_document: bool = False
    """Whether those apply to the text inside its markup, so that its own module must read it."""

    @property
    def module(self) -> ModuleType:
        return import_module(f"hanzi_order.readers.{self.module_name}")


_PLAIN = ("table", "list", "text")

ARCHIVE_FORMATS = (
    Format("anki", "anki_package"),
    Format("xlsx", "xlsx"),
    Format("docx", "docx", alternatives=_PLAIN, is_document=True),
    Format("epub", "epub"),
)

TEXT_FORMATS = (
    Format("pleco-xml", "pleco_xml", hint="<plecoflash"),
    Format("anki-text", "anki_text", alternatives=("table", "list")),
    Format("json", "json_list", hint='"', alternatives=("list",)),
    Format("vtt", "vtt", hint="WEBVTT"),
    Format("srt", "srt", hint="->"),
    Format("ass", "ass", hint="Dialogue"),
    Format("html", "html", hint="<", alternatives=_PLAIN, is_document=True),
    Format("lrc", "lrc", hint=":", alternatives=("list",)),
    Format("pleco", "pleco_text", alternatives=_PLAIN),
    Format("table", "delimited", alternatives=_PLAIN),
    Format("list", "word_list", alternatives=_PLAIN),
    Format("text", "prose", alternatives=_PLAIN),
)
