"""The two networks.

The functional one takes from a character's etymology the parts that give meaning or sound, as far
as they can still be seen in it, and keeps pictographs whole. The visual one goes by looks alone.
"""

from collections.abc import Callable, Iterable, Mapping
from graphlib import TopologicalSorter

from datapack.etymology import Etymology, Part
from datapack.ids import APART, OVERLAID
from datapack.labels import read_labels
from datapack.sounds import sound_alike
from datapack.splitting import UNKNOWN, Inventory, Splitter
from hanzi_order.language.terms import NetworkName, Role, Script, Shape

Network = dict[str, Shape]

_ROLES: dict[str, Role] = {"m": "meaning", "s": "sound", "f": "form"}
_SIMPLE_STROKES = 4  # A character of no more strokes is easier whole than in pieces.
_DROPPED_STROKES = 4  # How much of a sound part may be left out, as 觉 leaves out the 子 of 学.
_MOST_PARTS = 5


class Networks:
    """The rules, and the corrections to them, for one script."""

    def __init__(
        self, inventory: Inventory, etymologies: Mapping[str, Etymology], script: Script
    ) -> None:
        self._inventory, self._etymologies = inventory, etymologies
        self._splitter = Splitter(inventory, script)
        self._radicals = {inventory.root(r) for r in set(inventory.unihan.radicals.values())}
        self._corrections = read_corrections()

    def build(self, name: NetworkName, characters: Iterable[str]) -> Network:
        """The shapes of the characters, and of all their parts."""
        rule = self._functional if name == "functional" else self._visual
        network: Network = {}
        waiting = list(characters)
        while waiting:
            character = waiting.pop()
            if character not in network:
                network[character] = self._shape(character, rule)
                waiting += network[character].parts
        # This raises if a rule or a correction has made a cycle.
        TopologicalSorter({c: shape.parts for c, shape in network.items()}).prepare()
        return dict(sorted(network.items()))

    def _shape(self, character: str, rule: Callable[[str], list[Part]]) -> Shape:
        strokes = self._inventory.strokes(character)
        if whole := self._inventory.variants.get(character):
            return Shape("variant", (whole,), ("meaning",), strokes)
        parts = rule(character)
        if not parts:
            return Shape("primitive", strokes=strokes)
        texts, roles = tuple(p.text for p in parts), tuple(p.role for p in parts)
        return Shape("compound", texts, roles, strokes)

    def _functional(self, character: str) -> list[Part]:
        if character in self._corrections:
            parts = self._corrections[character]
            return [
                Part(self._splitter.as_part(p.text, character) or p.text, p.role) for p in parts
            ]
        etymology = self._etymologies.get(character)
        if etymology is None:
            parts = self._with_roles(character, self._splitter.split(character))
        elif etymology:
            parts = self._by_etymology(character, etymology)
        else:
            parts = self._pictograph(character)
        return parts if self._helps(character, parts, strokes_allowed=0) else []

    def _visual(self, character: str) -> list[Part]:
        functional = self._functional(character)
        texts = self._splitter.split(character)
        roles = {part.text: part.role for part in functional}
        parts = [Part(text, roles.get(text, "form")) for text in texts]
        if self._is_simple_radical(character):
            return []
        return parts if self._helps(character, parts, strokes_allowed=1) else functional

    def _by_etymology(self, character: str, etymology: Etymology) -> list[Part]:
        root = self._inventory.root
        roles = {root(part.text): part.role for part in etymology}
        # Where a part is also inside another, as 口 is in the 可 of 呵, the larger one stays whole.
        direct = {root(text) for text in self._splitter.split(character)}
        texts = self._splitter.split(character, lambda part: root(part) in roles)
        if direct >= roles.keys() - {""}:
            texts = self._splitter.split(character)
        seen = {root(text) for text in texts}
        lost = [part for part in etymology if root(part.text) not in seen]
        rest = [text for text in texts if root(text) not in roles]
        if len(lost) == 1 and rest and (part := self._stand_in(character, lost[0], texts, rest)):
            place = texts.index(rest[0])
            parts = [Part(text, roles[root(text)]) for text in texts if text not in rest]
            return [*parts[:place], part, *parts[place:]]
        if len(lost) > 1 and len(texts) > len(self._splitter.split(character)):
            texts = self._splitter.split(character)
        guessed = self._with_roles(character, texts)
        return [Part(part.text, roles.get(root(part.text), part.role)) for part in guessed]

    def _stand_in(
        self, character: str, lost: Part, texts: list[str], rest: list[str]
    ) -> Part | None:
        """What to call the `rest` of a character, which was once the part that is `lost`."""
        inventory, splitter = self._inventory, self._splitter
        if len(rest) == 1 and rest != [UNKNOWN]:
            is_core = splitter.holds(lost.text, rest[0].__eq__) and lost.role == "sound"
            return (
                Part(rest[0], "sound")
                if is_core
                and self._rhymes(character, lost.text)
                and rest[0] not in inventory.named
                and self._rhymes(rest[0], lost.text)
                else None
            )
        form = lost.text
        if (
            not inventory.scripts.is_foreign(character, "simplified")
            and splitter.as_part(form, character) is None
        ):
            form = inventory.scripts.convert(form, "simplified")
        text = splitter.as_part(form, character)
        if text is None or len(rest) == len(texts) or splitter.holds(text, character.__eq__):
            return None
        room = inventory.strokes(character) - sum(
            inventory.strokes(t) for t in texts if t not in rest
        )
        excess = inventory.strokes(text) - room
        allowed = _DROPPED_STROKES if lost.role == "sound" else 1
        return Part(text, lost.role) if -1 <= excess <= allowed else None

    def _pictograph(self, character: str) -> list[Part]:
        """A pictograph stays whole unless it has come to be written as other characters."""
        inventory = self._inventory
        layout = self._splitter.layouts.get(character)
        texts = self._splitter.split(character)
        is_plain = layout is not None and layout.operator in APART
        are_characters = all(
            (text in inventory.unihan.standard and text not in inventory.named)
            or text in inventory.variants
            for text in texts
        )
        are_large = all(inventory.strokes(text) >= 3 for text in texts)
        return (
            [Part(text, "form") for text in texts]
            if is_plain and are_characters and are_large
            else []
        )

    def _with_roles(self, character: str, texts: list[str]) -> list[Part]:
        """Roles without an etymology: the radical gives the meaning, and a rhyme the sound."""
        inventory = self._inventory
        radical = inventory.root(inventory.unihan.radicals.get(character, ""))
        parts = []
        for text in texts:
            role: Role = "form"
            if inventory.root(text) == radical:
                role = (
                    "meaning" if inventory.strokes(text) > 1 and text not in _MERE_SHAPES else role
                )
            elif inventory.strokes(text) > 1 and self._rhymes(character, text):
                role = "sound"
            parts.append(Part(text, role))
        return parts

    def _rhymes(self, character: str, other: str) -> bool:
        readings = self._inventory.readings
        return sound_alike(readings.get(character, ()), readings.get(other, ()))

    def _helps(self, character: str, parts: list[Part], strokes_allowed: int) -> bool:
        """Whether a split is easier to learn than the whole."""
        inventory = self._inventory
        if not 2 <= len(parts) <= _MOST_PARTS or any(part.text == UNKNOWN for part in parts):
            return False
        if any(inventory.variants.get(part.text) == character for part in parts):
            return False
        if any(part.role == "sound" for part in parts) and character in self._etymologies:
            return True
        layout = self._splitter.layouts.get(character)
        if layout is None or layout.operator == OVERLAID or self._is_simple_radical(character):
            return False
        is_simple = inventory.strokes(character) <= _SIMPLE_STROKES + 1
        lone_strokes = sum(inventory.strokes(p.text) == 1 and p.role == "form" for p in parts)
        if is_simple and not strokes_allowed and character not in self._etymologies:
            return lone_strokes == 0 and character not in inventory.named
        return lone_strokes <= (strokes_allowed if is_simple else 1)

    def _is_simple_radical(self, character: str) -> bool:
        inventory = self._inventory
        is_radical = inventory.root(character) in self._radicals or character in inventory.named
        return inventory.strokes(character) <= (_SIMPLE_STROKES if is_radical else 2)


# Radicals by which dictionaries file a character, and which say nothing of its meaning.
_MERE_SHAPES = frozenset("亠丷八冂冖几儿十卜厶又二匕凵勹小工己干幺彐")


def read_corrections() -> dict[str, list[Part]]:
    """Each row is a character, its parts as in "木m 目s" or "whole", and a reason."""
    return {
        character: [Part(part[0], _ROLES[part[1]]) for part in parts.split() if part != "whole"]
        for character, parts, _reason in read_labels("shapes")
    }
