"""Plain text and Markdown."""

import re

from hanzi_order.language.characters import HAN
from hanzi_order.readers.outline import Chapter, Paragraph, split_chapters

_SENTENCE_END = re.compile(f"[{HAN}] ?[。．！？]")
_HEADING = re.compile(r" {0,3}(#{1,6})\s+(.+)")
_MARKUP = re.compile(r"\*\*|(?<=\])\([^()\s/.#]*+[/.#][^()\s]*+\)")


def recognise(text: str) -> bool:
    """Whether a text has Chinese sentences. A list with examples has them too."""
    return _SENTENCE_END.search(text) is not None


def chapters(text: str, name: str) -> list[Chapter]:
    return split_chapters([_paragraph(line) for line in _MARKUP.sub("", text).splitlines()], name)


def _paragraph(line: str) -> Paragraph:
    if heading := _HEADING.match(line):
        return Paragraph(heading[2].rstrip("# "), len(heading[1]))
    return Paragraph(line)
