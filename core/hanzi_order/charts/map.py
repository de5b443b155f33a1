"""What a map of characters shows, apart from how it is drawn.

Lengths are in the map's own units, rightward and downward from its top left corner.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from hanzi_order.charts.palette import Palette

Status = Literal["known", "next", "later", "unplanned"]

KNOWN = 0
"""The lesson of a character that is known already."""

GLYPH = 1.42
"""A character's font size, in radii of its disc."""

LAND = 0.08
"""The opacity of an island's ground."""


class Island(NamedTuple):
    """The round ground under the characters that hold a part."""

    part: str
    x: float
    y: float
    radius: float


class Disc(NamedTuple):
    character: str
    x: float
    y: float
    radius: float
    island: int | None
    """An index into the layout's islands, or None among the characters that belong on none."""


class Label(NamedTuple):
    """A line of text, by its middle and its font size."""

    text: str
    x: float
    y: float
    size: float
    island: int | None
    is_chinese: bool


@dataclass(frozen=True)
class Layout:
    width: float
    height: float
    islands: Sequence[Island]
    discs: Sequence[Disc]
    labels: Sequence[Label]
    """The names of the islands."""
    emblems: Sequence[Label]
    """Each island's part, drawn large in place of a name that is too small to read."""


@dataclass(frozen=True)
class Look:
    """How a character is drawn. The statuses differ in shape and fill, not in colour alone."""

    name: str
    shape: Literal["circle", "square"]
    size: float
    """In radii of its disc."""
    fill: Literal["island", "ink"]
    opacity: float
    text: Literal["paper", "ink", "muted"]


LOOKS: Mapping[Status, Look] = {
    "unplanned": Look("Not needed", "circle", 0.3, "ink", 0.14, "muted"),
    "later": Look("Later", "circle", 0.95, "island", 0.22, "ink"),
    "next": Look("Next lesson", "square", 0.86, "ink", 1, "paper"),
    "known": Look("Known", "circle", 0.95, "island", 1, "paper"),
}
"""In the order of drawing. A key lists them the other way round."""


@dataclass(frozen=True)
class CharacterMap:
    layout: Layout
    lessons: Mapping[str, int]
    """For each character that is known or planned: `KNOWN`, or its lesson, with 1 for the next."""

    def status(self, character: str, done: int = 0) -> Status:
        """Once so many more lessons are done."""
        lesson = self.lessons.get(character)
        if lesson is None:
            return "unplanned"
        return "known" if lesson <= done else "next" if lesson == done + 1 else "later"

    def tally(self, done: int = 0) -> Counter[Status]:
        return Counter(self.status(disc.character, done) for disc in self.layout.discs)


def colour_of(island: int | None, palette: Palette) -> str:
    """Grey is kept for the characters that are on no named island."""
    colours = [each for each in (palette.accent, *palette.others) if each != palette.muted]
    return palette.muted if island is None else colours[island % len(colours)]
