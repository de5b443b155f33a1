"""The text of a flashcard's field, without its HTML, sounds, readings and cloze hints."""

import re

from hanzi_order.language.characters import HAN
from hanzi_order.readers.lists.cloze import asked
from hanzi_order.readers.raw.markup import resolve_references

_TAG = re.compile(r"<(/?)([A-Za-z][A-Za-z0-9]{0,15})(?:[\s/][^<>]*)?>|<!--[^<>]*>")
_SOUND = re.compile(r"\[sound:[^\[\]]*\]")
# Anki's readings: the space before 友 in "朋[péng] 友[yǒu]" only marks where the reading starts.
_READING = re.compile(rf"(?<=[{HAN}])\[(?!sound:)[^\[\]{HAN}]*\] (?=[{HAN}]+\[)")
_UNSHOWN = frozenset({"rp", "rt", "script", "style"})
_HIDING = re.compile(r"<(?:span|div|p)\s[^<>]*display: ?none")
_BLOCKS = frozenset({"br", "div", "hr", "li", "p", "td", "tr"})


def shown_text(field: str, card: int | None = None) -> str:
    """What a note asks about, or that one of its cloze cards, counted from 1.

    >>> shown_text("<b>熊猫</b>[sound:熊猫.mp3]"), shown_text("我喜欢{{c1::兔子::动物}}")
    ('熊猫', '兔子')
    """
    if "<" in field:
        field = _without_tags(field)
    field = resolve_references(field)
    if "[" in field:
        field = _READING.sub("", _SOUND.sub("", field))
    if "{{" in field:
        field = asked(field, card)
    return field.strip()


def _without_tags(html: str) -> str:
    shown: list[str] = []
    position, hidden = 0, ""  # the element that hides what follows
    for tag in _TAG.finditer(html):
        if not hidden:
            shown.append(html[position : tag.start()])
        position = tag.end()
        closes, name = bool(tag[1]), (tag[2] or "").lower()
        if closes and name in (hidden, "ruby"):
            hidden = ""
        elif not closes and (name in _UNSHOWN or (not hidden and _HIDING.match(tag[0]))):
            hidden = name
        elif name in _BLOCKS:
            shown.append(" ")
    return "".join(shown) + ("" if hidden else html[position:])
