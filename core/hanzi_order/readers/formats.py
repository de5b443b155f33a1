"""The table of formats. Each is one module, imported when a file might be of its kind.

A module has `recognise(content)`, and either `read(content, source)`, which gives a vocabulary,
or, for running text, `chapters`. The first format that recognises a file reads it.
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
    reads_any_text: bool = False
    """Whether the user may choose it for a text that it doesn't recognise."""

    @property
    def module(self) -> ModuleType:
        return import_module(f"hanzi_order.readers.{self.module_name}")


ARCHIVE_FORMATS = (
    Format("anki", "anki_package"),
    Format("xlsx", "xlsx"),
    Format("docx", "docx"),
    Format("epub", "epub"),
)

TEXT_FORMATS = (
    Format("pleco-xml", "pleco_xml", hint="<plecoflash"),
    Format("anki-text", "anki_text"),
    Format("json", "json_list", hint='"'),
    Format("vtt", "vtt", hint="WEBVTT"),
    Format("srt", "srt", hint="->"),
    Format("ass", "ass", hint="Dialogue"),
    Format("html", "html", hint="<"),
    Format("pleco", "pleco_text"),
    Format("table", "delimited", reads_any_text=True),
    Format("list", "word_list", reads_any_text=True),
    Format("text", "prose", reads_any_text=True),
)

FORMAT_NAMES = tuple(each.name for each in (*ARCHIVE_FORMATS, *TEXT_FORMATS))
