"""Anki's "notes in plain text", which open with `#key:value` lines.

See "File Headers" in https://docs.ankiweb.net/importing/text-files.html. An export from before
Anki 2.1.54 has no such lines, and is read as a table unless it opens with HTML, as a page does.
"""

import re

from hanzi_order.limits import MAX_COLUMNS
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.decks.flashcards import DeckCard, DeckNote, NoteType, read_notes
from hanzi_order.readers.tables.delimited import split_rows
from hanzi_order.vocabulary import Vocabulary

_SPECIAL = ("guid", "notetype", "deck", "tags")
_HEADER = re.compile(
    rf'"?#(separator|html|columns|tags|deck|notetype|(?:{"|".join(_SPECIAL)}) column):(.*)',
    re.IGNORECASE,
)
_NUMBER = re.compile(r"\s*([1-9][0-9]{0,3})")
_OLD_NOTE = re.compile(r"<(?:div|span|p|b|font|a|img|ruby)\b[^\t]*\t")
_SEPARATORS = {"tab": "\t", "comma": ",", "semicolon": ";", "pipe": "|", "colon": ":", "space": " "}


def recognise(text: str, context: ReadContext) -> bool:
    lines = text[:4096].strip().split("\n")[:10]
    is_old_export = _OLD_NOTE.match(lines[0]) and all("\t" in line.strip() for line in lines[:-1])
    return bool(is_old_export) or any(map(_HEADER.match, lines))


def read(text: str, context: ReadContext) -> Vocabulary:
    headers, body = _split_headers(text)
    separator = _separator(headers.get("separator", ""), body)
    stated = {kind: _NUMBER.match(headers.get(f"{kind} column", "")) for kind in _SPECIAL}
    special = {kind: int(number[1]) - 1 for kind, number in stated.items() if number}
    names = dict(enumerate(headers["columns"].split(separator))) if "columns" in headers else {}
    rows = [row for _, row in split_rows(body, separator) if any(map(str.strip, row))]
    width = min(max(map(len, rows), default=0), MAX_COLUMNS)
    regular = [index for index in range(width) if index not in special.values()]
    fields = tuple(names.get(i, "").strip() or str(number) for number, i in enumerate(regular, 1))
    deck = headers.get("deck", "").strip()
    notes = []
    for row in rows:
        about = {kind: row[index].strip() for kind, index in special.items() if row[index:]}
        kind, its_deck = NoteType(about.get("notetype", ""), fields), about.get("deck") or deck
        own = [row[index] for index in regular if index < len(row)]
        notes.append(DeckNote(kind, own, [DeckCard(its_deck)], about.get("tags", "")))
    return read_notes(notes, context)


def _split_headers(text: str) -> tuple[dict[str, str], str]:
    """The headers, and the lines that are neither those nor comments."""
    lines = text.split("\n")
    headers = {}
    end = 0
    for number, line in enumerate(lines, 1):
        if header := _HEADER.match(line.lstrip()):
            headers[header[1].lower()] = header[2]
            end = number
        elif line.strip() and not line.startswith("#") and headers:
            break
    # Anki quotes a first field that starts with #, so any other such line is a comment.
    return headers, "\n".join(line for line in lines[end:] if not line.startswith("#"))


def _separator(stated: str, body: str) -> str:
    """A file that has been through a spreadsheet may no longer use the separator that it names."""
    named = _SEPARATORS.get(stated.strip(' \t,;"').lower(), stated[:1])
    head = body[:4096]
    if named in _SEPARATORS.values() and named in head:
        return named
    return "\t" if "\t" in head else max("\t,;|", key=head.count)
