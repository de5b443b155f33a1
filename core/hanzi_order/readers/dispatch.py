"""Any file to its vocabulary. The format is told by the content, never by the name."""

import os
import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, BinaryIO

from hanzi_order import limits
from hanzi_order.errors import InputError
from hanzi_order.language.characters import has_chinese
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.readers import formats
from hanzi_order.readers.context import NONE, NoWordsError, ReadContext
from hanzi_order.readers.formats import EVERY_WORD, Format
from hanzi_order.readers.japanese import is_japanese_list
from hanzi_order.readers.options import ReadOptions
from hanzi_order.readers.raw import unreadable
from hanzi_order.readers.raw.encoding import ENCODINGS, UNREADABLE, EncodingError, decode
from hanzi_order.readers.raw.markup import unescaped, without_markdown
from hanzi_order.readers.raw.ruby import without_ruby
from hanzi_order.readers.readings import best_reading
from hanzi_order.vocabulary import Guess, Skipped, Vocabulary

_ZIP_SIGNATURES = (b"PK\3\4", b"PK\5\6")
_PDF_SIGNATURE = re.compile(rb"\A(?:\xef\xbb\xbf)?\s*%PDF-|%PDF-\d\.\d\s+(?:%.*+\s++)*+\d+ \d+ obj")
"""PDF readers allow other bytes before the signature, and some servers put them there."""
_OUR_PRINTOUT = re.compile('Reading +Parts +Known +Meaning|<svg class="shapes"')
_GUESS_EVERYTHING = ReadOptions()


def read_file(
    file: BinaryIO,
    name: str,
    lexicon: Lexicon,
    options: ReadOptions = _GUESS_EVERYTHING,
    report: Callable[[float], None] = lambda fraction: None,
    text_limits: limits.TextLimits = limits.IN_A_PROGRAM,
    thorough: bool = False,
) -> Vocabulary:
    """Read a seekable file. `name` is for messages; `report` is told the share that is done."""
    context = ReadContext(name, lexicon, options, report, text_limits, thorough)
    size = file.seek(0, os.SEEK_END)
    file.seek(0)
    head = file.read(unreadable.HEAD_BYTES)
    file.seek(0)
    if head.startswith(_ZIP_SIGNATURES):
        limits.check_size(name, size, limits.MAX_PACKAGE_BYTES, "a package")
        vocabulary = _read_archive(file, context)
    elif _PDF_SIGNATURE.search(head):
        limits.check_size(name, size, limits.MAX_PDF_BYTES, "a PDF")
        vocabulary = _read(formats.PDF, context, *formats.PDF.module.load(file, context))
    else:
        unreadable.refuse_known_binary(head, name)
        text_limits.check(name, size=size)
        vocabulary = _read_text(file, context)
    text_limits.check(name, entries=len(vocabulary.entries))
    report(1.0)
    return vocabulary


def _read_archive(file: BinaryIO, context: ReadContext) -> Vocabulary:
    from hanzi_order.readers.raw.archive import Archive

    archive = Archive(file, context.name)
    for each in formats.IN_ARCHIVES:
        if any(re.fullmatch(each.sign, member) for member in archive.names):
            return _read(each, context, *each.module.load(archive, context))
    raise unreadable.unknown_archive(archive.names, context.name)


def _read_text(file: BinaryIO, context: ReadContext) -> Vocabulary:
    text, encoding = decode(file.read(), context.name, context.options.encoding)
    context.limits.check(context.name, characters=len(text))
    text = without_ruby(text.replace("\r\n", "\n").replace("\r", "\n"))
    if not text or text.isspace():
        raise InputError(f"{context.name} is empty. Give a list of words or a text in Chinese.")
    if _OUR_PRINTOUT.search(text, 0, 1 << 15):  # Its glosses are the dictionary's.
        context = context.choosing(reading_column=NONE, meaning_column=NONE)
    found = next(each for each in formats.IN_TEXTS if each.fits(text, context))
    try:
        vocabulary = _read(found, context, without_markdown(text), unescaped(text))
    except InputError as error:
        if text.isascii() or has_chinese(text):
            raise
        file.seek(0)  # 学习 in GB18030 is also valid UTF-8, for two letters.
        raise EncodingError(f"{error} It was read as {encoding}.", file.read()) from None
    if (damage := text.find(UNREADABLE)) >= 0:
        line = text.count("\n", 0, damage) + 1
        reason = f"damaged bytes: {text.count(UNREADABLE):,}, the first in line {line:,}"
        vocabulary = replace(vocabulary, skipped=(Skipped(UNREADABLE, reason), *vocabulary.skipped))
    form, *others = vocabulary.guesses
    guess = Guess("encoding", (encoding,), tuple(ENCODINGS))
    return replace(vocabulary, guesses=(form, guess, *others))


def _read(found: Format, context: ReadContext, content: Any, whole: str) -> Vocabulary:
    # Most of a list with glosses is ASCII, which is quickest to drop from its bytes.
    used = dict.fromkeys(whole.encode(errors="ignore").translate(None, bytes(range(128))).decode())
    characters = "".join(dict.fromkeys(context.lexicon.mend("".join(used))))
    context = replace(context, whole=whole)
    return best_reading(partial(_read_as, found, content, characters), context)


def _read_as(found: Format, content: Any, characters: str, context: ReadContext) -> Vocabulary:
    """Read the content in the format that was found, unless the user has chosen another."""
    choices = tuple(dict.fromkeys((found.name, *found.alternatives, EVERY_WORD)))
    name = context.choose("possible format", context.options.file_format or found.name, choices)
    if name == EVERY_WORD:
        found, content = formats.ALL_WORDS, context.whole
    elif name != found.name and not found.is_document:
        found = next(each for each in formats.IN_TEXTS if each.name == name)
    context = context.choosing(file_format=name)
    vocabulary: Vocabulary = found.module.read(content, context)
    if name != EVERY_WORD and is_japanese_list(vocabulary.entries):
        raise NoWordsError(context.name, is_japanese=True)
    context.account.note_rest(characters, *found.rest)
    entries = "".join({*"".join(each.text for each in vocabulary.entries)})
    left_out = context.account.settle(characters, entries, context.lexicon)
    guesses = (Guess("file_format", (name,), choices), *vocabulary.guesses)
    return replace(vocabulary, guesses=guesses, left_out=left_out)
