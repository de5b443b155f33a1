"""Saying of a character that it is a surname, where a reader will often meet it as one."""

from collections.abc import Iterable
from dataclasses import replace

from datapack.cedict import Entry
from datapack.senses import LONGEST, summary
from hanzi_order.language.pinyin import marked
from hanzi_order.language.terms import Gloss


def with_surname(gloss: Gloss, entries: Iterable[Entry]) -> Gloss:
    """The gloss with "a surname" last, and the surname's reading if that is another."""
    readings = [marked(entry.pinyin).lower() for entry in entries if entry.is_surname]
    if not readings or "surname" in gloss.meaning:
        return gloss
    note = "a surname" if gloss.pinyin.lower() in readings else f"({readings[0]}) a surname"
    meaning, room = gloss.meaning, LONGEST - len(note) - 2
    if len(meaning) > room:
        meaning = summary((meaning,), room)
    return replace(gloss, meaning=f"{meaning}; {note}")
