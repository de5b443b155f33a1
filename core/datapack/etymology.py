"""What each character's parts are for, and its core meaning, from chinese-lexicon.

The source is a JavaScript program of calls such as `phonsem("照", "昭", "灬", …)`. It is read
with patterns and never run.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from datapack.ids import SAME_AS
from datapack.sources import CHINESE_LEXICON
from hanzi_order.language.terms import Role

_CALL = re.compile(r'^\s*(icon|addEtymology|semsem|semphon|phonsem|simp)\(\s*"(.)"', re.MULTILINE)
_PAIR = re.compile(r',\s*(?:"(.)"|O)\s*,\s*(?:"(.)"|O)')
_COMPONENT = re.compile(r'\b(meaning|sound|icon|simplified|unknown)Component\(\s*(?:"(.)"|O)')
_MEANING = re.compile(r'(?:,\s*(?:"."|O|\d+)\s*)*,\s*"([^"]{2,})"')
_PAIR_ROLES: dict[str, tuple[Role, Role]] = {
    "semsem": ("meaning", "meaning"),
    "semphon": ("meaning", "sound"),
    "phonsem": ("sound", "meaning"),
}
_COMPONENT_ROLES: dict[str, Role] = {"meaning": "meaning", "sound": "sound", "icon": "meaning"}


@dataclass(frozen=True)
class Component:
    text: str  # Empty for a shape that is no character.
    role: Role


Etymology = tuple[Component, ...]  # Empty for a pictograph.


def read_etymologies() -> dict[str, Etymology]:
    etymologies: dict[str, Etymology] = {}
    for name, character, rest in _calls():
        if name == "simp":
            parts = _inherited(rest, etymologies)
        elif pair := name in _PAIR_ROLES and _PAIR.match(rest):
            parts = tuple(map(_part, pair.groups(""), _PAIR_ROLES[name]))
        else:
            found = _COMPONENT.findall(rest)
            parts = tuple(_part(text, _COMPONENT_ROLES.get(kind, "form")) for kind, text in found)
        etymologies[character] = tuple(part for part in parts if part.text != character)
    return etymologies


def read_core_meanings() -> dict[str, str]:
    """A word or two for each character, such as "dawn; morning": the sense that its shape shows."""
    meanings: dict[str, str] = {}
    for name, character, rest in _calls():
        if name == "simp":
            meanings[character] = meanings.get(rest.split('"')[1], "")
        elif found := _MEANING.match(rest):
            meanings[character] = found[1]
    return meanings


def _calls() -> Iterator[tuple[str, str, str]]:
    """Each call's function, its character, and the text of its other arguments."""
    program = re.sub(r"(?m)^\s*//.*", "", CHINESE_LEXICON.text("etymology/index.js"))
    _, *calls = _CALL.split(program)
    return zip(calls[::3], calls[1::3], calls[2::3], strict=True)


def _inherited(arguments: str, etymologies: dict[str, Etymology]) -> Etymology:
    """A simplified character has the parts of its traditional form, as far as they survive."""
    return etymologies.get(arguments.split('"')[1], ())


def _part(text: str, role: Role) -> Component:
    return Component(SAME_AS.get(text, text), role)
