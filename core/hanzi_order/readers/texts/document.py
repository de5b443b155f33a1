"""A document, from plain text to a PDF, holds a list, a table, a text, or a text and its list."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from hanzi_order.readers.account import Account
from hanzi_order.readers.context import NoWordsError, ReadContext
from hanzi_order.readers.lists import word_list
from hanzi_order.readers.lists.card_markup import without_tags
from hanzi_order.readers.readings import Read
from hanzi_order.readers.tables import delimited
from hanzi_order.readers.texts.outline import Paragraph
from hanzi_order.readers.texts.running_text import read_paragraphs
from hanzi_order.vocabulary import Vocabulary

_LAYOUTS = {"table": delimited, "list": word_list}
_HEADING = re.compile(r" {0,3}(#{1,6})\s+(.+)")
_MARKUP = re.compile(r"""<\w+ [\w-]+=["']""")
_TABLE_ROW = re.compile(r"(?m)^\|.*\|.*")  # in Markdown


def read(text: str, context: ReadContext) -> Vocabulary:
    return read_document(paragraphs_in(text), context)


def paragraphs_in(text: str) -> list[Paragraph]:
    """Tags are a user's own text, unless one with attributes shows them to be markup."""
    return [
        Paragraph(found[2].rstrip("# "), len(found[1])) if found else Paragraph(line)
        for line in (without_tags(text) if _MARKUP.search(text) else text).splitlines()
        for found in [_HEADING.match(line)]
    ]


def read_document(paragraphs: Sequence[Paragraph], context: ReadContext) -> Vocabulary:
    """Read a document as its text would be read from a plain file, or as the user says."""
    wanted = context.options.file_format
    if wanted == "text":
        return read_paragraphs(paragraphs, context)
    text = "\n".join(f"# {each.text}" if each.level else each.text for each in paragraphs)
    if wanted == "both":
        text = "\n".join(_TABLE_ROW.findall(text)) or text
        its_list = delimited if delimited.recognise(text, context) else word_list
        return read_prose(paragraphs, partial(its_list.read, text), context)
    for name, layout in _LAYOUTS.items():
        if name == wanted or (wanted not in _LAYOUTS and layout.recognise(text, context)):
            context.account.note_rest(text)
            vocabulary: Vocabulary = layout.read(text, context)
            return vocabulary
    return read_paragraphs(paragraphs, context)


def read_prose(lines: Sequence[Paragraph], read_list: Read, context: ReadContext) -> Vocabulary:
    """A text. Read as "both", the words of its glossary stay whole, and have its meanings."""
    if context.options.file_format != "both":
        return read_paragraphs(lines, context)
    listed = read_list(replace(context, account=Account())).entries
    # After a blank to fill in stand the shuffled answers of an exercise.
    own = {each.text: each for each in listed if each.meaning and each.meaning[0] not in "_＿"}
    whole = [word for word in own if not context.parser.is_clause(word)]
    if len(whole) < 3:
        raise NoWordsError(context.name, "it has no list of words with their meanings")
    vocabulary = read_paragraphs(lines, context.choosing(split=(*whole, *context.options.split)))
    entries = (
        replace(each, meaning=own[each.text].meaning, reading=own[each.text].reading)
        if each.text in own
        else each
        for each in vocabulary.entries
    )
    return replace(vocabulary, entries=tuple(entries))
