"""Cutting a character's layout into parts that a learner can see, name and meet again."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from datapack.ids import OVERLAID, Layout, Piece, read_layouts
from datapack.scripts import Scripts
from datapack.unihan import Unihan
from hanzi_order.language.terms import Script

UNKNOWN = "？"  # A piece that is no usable part, and cannot be cut into any.
_ENOUGH_USERS = 3
_REGIONAL_STROKES = 2  # Forms that differ by no more, such as 兑 and 兌, are one shape.


@dataclass(frozen=True)
class Inventory:
    """What is known of characters, whichever network is being built."""

    unihan: Unihan
    scripts: Scripts
    variants: dict[str, str]  # 氵 -> 水
    named: frozenset[str]
    meaningful: frozenset[str]  # Whatever has a meaning to show.
    readings: dict[str, set[str]]

    def strokes(self, character: str) -> int:
        return self.unihan.strokes.get(character, 0)

    def can_show(self, part: str) -> bool:
        """The site's fonts hold all of the basic plane's ideographs, and few others."""
        return part in self.named or ("\u3400" <= part <= "\u9fff" and part in self.meaningful)

    def root(self, part: str) -> str:
        """One name for all the forms of a part: 讠 and 言, 馬 and 马, 月 and 肉."""
        whole = self.variants.get(part, part)
        return _KIN.get(whole) or self.scripts.tables["simplified"].get(whole, whole)


_KIN = dict(zip("肉玉艸辵阜邑攴冰网夊爿襾", "月王艹辶阝阝攵冫罒夂丬覀", strict=True))


class Splitter:
    def __init__(self, inventory: Inventory, script: Script) -> None:
        self._inventory, self._script = inventory, script
        self.layouts = read_layouts(script)
        self._by_layout = {
            layout: character
            for character, layout in sorted(self.layouts.items(), reverse=True)
            if inventory.can_show(character) and not _is_vague(layout)
        }
        self._users = Counter(
            part
            for character in inventory.unihan.standard & self.layouts.keys()
            for part in set(_leaves(self.layouts[character]))
        )

    def split(self, character: str, wanted: Callable[[str], bool] = lambda _: False) -> list[str]:
        """The largest parts worth learning, but cut further to lay bare any that is `wanted`."""
        layout = self.layouts.get(character)
        if layout is None:
            return [UNKNOWN]
        return [part for piece in layout.pieces for part in self._cut(piece, character, wanted)]

    def as_part(self, part: str, character: str) -> str | None:
        """The form that a part has in a character of this script, if it has a fit one."""
        inventory, scripts = self._inventory, self._inventory.scripts
        script = self._script
        if scripts.is_foreign(character, script):
            script = "traditional" if script == "simplified" else "simplified"
        if scripts.is_foreign(part, script):
            native = scripts.convert(part, script)
            if abs(inventory.strokes(native) - inventory.strokes(part)) <= _REGIONAL_STROKES:
                part = native
            elif script == "simplified":
                return None
        return part if part != character and inventory.can_show(part) else None

    def holds(self, piece: Piece, wanted: Callable[[str], bool]) -> bool:
        """Whether a wanted part stands anywhere inside a piece, clear of other strokes."""
        layout = self.layouts.get(piece) if isinstance(piece, str) else piece
        if layout is None or layout.operator == OVERLAID:
            return False
        return any(wanted(self._name(p)) or self.holds(p, wanted) for p in layout.pieces)

    def _cut(self, piece: Piece, character: str, wanted: Callable[[str], bool]) -> list[str]:
        name = self._name(piece)
        part = self.as_part(name, character)
        if part and (wanted(part) or (self._is_worth(part) and not self.holds(piece, wanted))):
            return [part]
        layout = self.layouts.get(piece) if isinstance(piece, str) else piece
        if layout is None or layout.operator == OVERLAID:
            return [part or UNKNOWN]
        parts = [found for inner in layout.pieces for found in self._cut(inner, character, wanted)]
        crumbles = UNKNOWN in parts or sum(self._inventory.strokes(p) == 1 for p in parts) > 1
        if crumbles and (part or not any(map(wanted, parts))):
            return [part or UNKNOWN]
        return parts

    def _name(self, piece: Piece) -> str:
        return piece if isinstance(piece, str) else self._by_layout.get(piece, UNKNOWN)

    def _is_worth(self, part: str) -> bool:
        inventory = self._inventory
        is_familiar = part in inventory.named or part in inventory.unihan.standard
        return is_familiar or self._users[part] >= _ENOUGH_USERS


def _leaves(piece: Piece) -> Iterator[str]:
    if isinstance(piece, str):
        yield piece
    else:
        for inner in piece.pieces:
            yield from _leaves(inner)


def _is_vague(layout: Layout) -> bool:
    """Whether other shapes have this description too: a circled number is any so many strokes."""
    return layout.operator == OVERLAID or any("①" <= leaf <= "⑳" for leaf in _leaves(layout))
