"""A web page or a Word file holds a word list or a table as often as it holds running text."""

from collections.abc import Sequence

from hanzi_order.readers import delimited, word_list
from hanzi_order.readers.outline import Chapter
from hanzi_order.readers.running_text import read_chapters
from hanzi_order.readers.source import Source
from hanzi_order.vocabulary import Vocabulary


def read_document(chapters: Sequence[Chapter], source: Source) -> Vocabulary:
    """Read a document as its text would be read from a plain file."""
    text = "\n".join(chapter.text for chapter in chapters)
    if delimited.recognise(text, source):
        return delimited.read(text, source)
    if word_list.recognise(text, source):
        return word_list.read(text, source)
    return read_chapters(chapters, source.name, source.lexicon, source.options, source.report)
