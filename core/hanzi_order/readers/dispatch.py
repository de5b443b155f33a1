"""Any file to its vocabulary. The format is told by the content, never by the name."""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import BinaryIO

from hanzi_order.errors import InputError
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.readers import limits, unreadable
from hanzi_order.readers.encoding import ENCODINGS, UNREADABLE, decode
from hanzi_order.readers.formats import ARCHIVE_FORMATS, TEXT_FORMATS, Format
from hanzi_order.readers.options import ReadOptions
from hanzi_order.readers.source import Source
from hanzi_order.vocabulary import Guess, Skipped, Vocabulary

_ZIP_SIGNATURES = (b"PK\3\4", b"PK\5\6")
_GUESS_EVERYTHING = ReadOptions()


def read_file(
    file: BinaryIO,
    name: str,
    lexicon: Lexicon,
    options: ReadOptions = _GUESS_EVERYTHING,
    report: Callable[[float], None] = lambda fraction: None,
) -> Vocabulary:
    """Read a seekable file. `name` is for messages; `report` is told the share that is done."""
    source = Source(name, lexicon, options, report)
    size = file.seek(0, os.SEEK_END)
    file.seek(0)
    head = file.read(unreadable.HEAD_BYTES)
    file.seek(0)
    if head.startswith(_ZIP_SIGNATURES):
        limits.check_size(name, size, limits.MAX_PACKAGE_BYTES, "a package")
        vocabulary = _read_archive(file, source)
    else:
        unreadable.refuse_known_binary(head, name)
        limits.check_size(name, size, limits.MAX_TEXT_BYTES, "a text or list")
        vocabulary = _read_text(file.read(), source)
    limits.check_entries(name, len(vocabulary.entries))
    report(1.0)
    return vocabulary


def _read_archive(file: BinaryIO, source: Source) -> Vocabulary:
    from hanzi_order.readers.archive import Archive

    archive = Archive(file, source.name)
    found = next((each for each in ARCHIVE_FORMATS if each.module.recognise(archive)), None)
    if found is None:
        raise unreadable.unknown_archive(archive.names, source.name)
    chosen, guess = _choose_format([found], source)
    return _with_guesses(_read_as(chosen, source, archive), guess)


def _read_text(data: bytes, source: Source) -> Vocabulary:
    text, encoding = decode(data, source.name, source.lexicon, source.options.encoding)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if not text or text.isspace():
        raise InputError(f"{source.name} is empty. Give a list of words or a text in Chinese.")
    found = next((each for each in TEXT_FORMATS if _fits(each, text, source)), TEXT_FORMATS[-1])
    chosen, guess = _choose_format(
        [found, *(each for each in TEXT_FORMATS if each.reads_any_text and each != found)], source
    )
    vocabulary = _read_as(chosen, source, text, source.name)
    if (damage := text.find(UNREADABLE)) >= 0:
        line = text.count("\n", 0, damage) + 1
        reason = f"damaged bytes: {text.count(UNREADABLE):,}, the first in line {line:,}"
        vocabulary = replace(vocabulary, skipped=(Skipped(UNREADABLE, reason), *vocabulary.skipped))
    return _with_guesses(vocabulary, guess, Guess("encoding", (encoding,), ENCODINGS))


def _fits(candidate: Format, text: str, source: Source) -> bool:
    if candidate.hint not in text:
        return False
    module = candidate.module
    return bool(module.recognise(text, source) if _is_list(candidate) else module.recognise(text))


def _is_list(candidate: Format) -> bool:
    return hasattr(candidate.module, "read")


def _choose_format(fitting: Sequence[Format], source: Source) -> tuple[Format, Guess]:
    names = tuple(each.name for each in fitting)
    name = source.choose("possible format", source.options.file_format or names[0], names)
    return fitting[names.index(name)], Guess("file_format", (name,), names)


def _read_as(chosen: Format, source: Source, content: object, *naming: str) -> Vocabulary:
    if _is_list(chosen):
        vocabulary: Vocabulary = chosen.module.read(content, source)
        return vocabulary
    from hanzi_order.readers.running_text import read_chapters

    chapters = chosen.module.chapters(content, *naming)
    return read_chapters(chapters, source.name, source.lexicon, source.options, source.report)


def _with_guesses(vocabulary: Vocabulary, *guesses: Guess) -> Vocabulary:
    return replace(vocabulary, guesses=(*guesses, *vocabulary.guesses))
