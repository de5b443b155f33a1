"""A plan's characters as a map: a round island for each part, and below them all the others.

The layout depends on the target alone, so the map keeps its shape as the learner goes on.
"""

import cmath
import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from hanzi_order.analysis.clusters import Bond, parts_in_role
from hanzi_order.analysis.islands import islands_of
from hanzi_order.charts.map import KNOWN, CharacterMap, Disc, Island, Label, Layout
from hanzi_order.charts.packing import pack, rows, surround
from hanzi_order.planning.plan import Plan

RADII = ((0.015, 2.5), (0.06, 1.9), (0.18, 1.4), (0.45, 1.05), (1, 0.8))
"""The radius of the discs of the most used share of the characters, and of each further share."""

_NAME_SHARE = 0.5
"""The radius of the clearing for an island's name, against that of its discs if melted into one."""
_LEAST_CLEARING = 1.9
_LANDMARKS, _LANDMARK_SHARE = 30, 0.1
"""So many of the largest islands have a name that can be read with the whole map in sight. Their
clearings are at least this share of all the map's discs melted into one."""
_EMBLEM = 1.55
"""The font size, in radii of a clearing, at which one character fills it."""
_SHORE = 0.15
"""Between an island's outermost disc and its edge."""
_SEA = 0.2
"""Around each island."""
_LONGEST_MEANING = 14
_OTHERS = "others"
_HEADING = 0.07
"""The height of the line with that word, against the height of the map."""
_ROUND_AREA = 5.2
"""About the area that a round island takes of the map, in squares of its radius."""


@dataclass(frozen=True)
class _Settlement:
    """An island before it has a place on the map. Points are relative to its middle."""

    part: str
    clearing: float
    places: Mapping[str, complex]
    radius: float


def character_map(plan: Plan, layout: Layout) -> CharacterMap:
    known = plan.knowledge.shapes
    lessons = {disc.character: KNOWN for disc in layout.discs if disc.character in known}
    drawn = {disc.character for disc in layout.discs}
    for lesson in plan.lessons:
        items = plan.outline.ids[lesson.start : lesson.stop]
        lessons |= dict.fromkeys(drawn.intersection(items), lesson.number)
    return CharacterMap(layout, lessons)


def lay_out(plan: Plan, bond: Bond = "meaning", aspect: float = 1.15) -> Layout:
    """Islands by the parts in one role, on a map about `aspect` times as wide as it is high."""
    named, unnamed = islands_of(plan, bond)
    radii = _radii(plan, [*unnamed, *(each for members in named.values() for each in members)])
    landmark = max(_LANDMARK_SHARE * _melted(radii.values()), _LEAST_CLEARING)
    settlements = [
        _settle(part, named[part], radii, landmark if rank < _LANDMARKS else _LEAST_CLEARING)
        for rank, part in enumerate(sorted(named, key=lambda part: (-len(named[part]), part)))
    ]
    reaches = [each.radius + _SEA for each in settlements]
    below = sum((2 * radii[each]) ** 2 for each in unnamed)
    width = math.sqrt(aspect * (below + _ROUND_AREA * _melted(reaches) ** 2))
    centres = _archipelago(reaches, width, (1 - _HEADING) * width / aspect - below / width)
    corner, extent = _bounds(centres, reaches)
    width, height = max(extent.real, width), extent.imag
    shift = (width - extent.real) / 2 - corner

    islands: list[Island] = []
    discs: list[Disc] = []
    labels: list[Label] = []
    emblems: list[Label] = []
    for number, (settlement, packed) in enumerate(zip(settlements, centres, strict=True)):
        centre = packed + shift
        islands.append(Island(settlement.part, *_point(centre), settlement.radius))
        for character, offset in settlement.places.items():
            discs.append(Disc(character, *_point(centre + offset), radii[character], number))
        form, size = _usual_form(plan, bond, settlement), _EMBLEM * settlement.clearing
        emblems.append(Label(form, *_point(centre), size, number, is_chinese=True))
        labels += _name(
            form, _hint(plan, bond, settlement.part), centre, settlement.clearing, number
        )

    if unnamed:
        line = max(round(_HEADING * width / aspect, 2), 1.2)
        labels.append(Label(_OTHERS, width / 2, height + line / 2, line / 1.5, None, False))
        unnamed = sorted(unnamed, key=lambda each: -radii[each])
        places = rows([radii[each] for each in unnamed], width)
        for character, place in zip(unnamed, places, strict=True):
            at = place + (height + line) * 1j
            discs.append(Disc(character, *_point(at), radii[character], None))
        height = max(disc.y + disc.radius for disc in discs) + _SEA
    return Layout(width, height, islands, discs, labels, emblems)


def _archipelago(reaches: Sequence[float], width: float, height: float) -> list[complex]:
    """The centres of islands that fill an ellipse of about this size, the first in the middle."""
    if not reaches:
        return []
    coast = (
        2 * sum(reaches) / len(reaches)
    )  # `pack` shapes the ellipse of the centres, which lies within.
    return pack(reaches, max(width - coast, coast) / max(height - coast, coast))


def _melted(radii: Iterable[float]) -> float:
    """The radius of one circle with the area of them all."""
    return round(math.sqrt(sum(radius**2 for radius in radii)), 5)


def _point(place: complex) -> tuple[float, float]:
    return round(place.real, 2), round(place.imag, 2)


def _bounds(centres: Sequence[complex], radii: Sequence[float]) -> tuple[complex, complex]:
    """The top left corner and the size of the box around some circles."""
    corners = [
        centre + side * complex(radius, radius)
        for centre, radius in zip(centres, radii, strict=True)
        for side in (-1, 1)
    ] or [0j]
    across, down = [each.real for each in corners], [each.imag for each in corners]
    corner = complex(min(across), min(down))
    return corner, complex(max(across), max(down)) - corner


def _radii(plan: Plan, characters: Sequence[str]) -> dict[str, float]:
    """By how much of the target's usage is in words with the character."""
    usage: defaultdict[str, float] = defaultdict(float)
    for entry, share in plan.syllabus.shares.items():
        for character in entry:
            usage[character] += share
    ranked = sorted(characters, key=lambda each: (-round(usage[each], 12), each))
    return {
        character: next(radius for share, radius in RADII if rank / len(ranked) < share)
        for rank, character in enumerate(ranked)
    }


def _settle(
    part: str, members: Sequence[str], radii: Mapping[str, float], least_clearing: float
) -> _Settlement:
    """The largest discs lie nearest to the name. Those of one size go around it in their order."""
    melted = _melted(radii[member] for member in members)
    clearing = round(max(_NAME_SHARE * melted, least_clearing), 2)
    by_size = sorted(members, key=lambda member: -radii[member])
    free = iter(surround(clearing, [radii[member] for member in by_size]))
    places: dict[str, complex] = {}
    for _, group in groupby(by_size, key=radii.__getitem__):
        equals = list(group)
        around = sorted((next(free) for _ in equals), key=_bearing)
        places.update(zip(equals, around, strict=True))
    radius = _SHORE + max(abs(at) + radii[member] for member, at in places.items())
    return _Settlement(part, clearing, places, round(radius, 2))


def _bearing(place: complex) -> float:
    """The turn begins off the axes, where many discs lie and rounding would pick their side."""
    return round(cmath.phase(place * (3 + 1j)), 5)


def _usual_form(plan: Plan, bond: Bond, settlement: _Settlement) -> str:
    """The part as most of the island writes it, such as 氵 for 水."""
    forms = Counter(
        form
        for member in settlement.places
        for form in parts_in_role(plan, member, bond)
        if plan.network.plain_form(form) == settlement.part
    )
    return max(sorted(forms), key=forms.__getitem__, default=settlement.part)


def _hint(plan: Plan, bond: Bond, part: str) -> str:
    """What the part tells of a character: its reading, or its meaning if that is short."""
    if bond == "sound":
        return plan.glossary.reading(part)
    sense = _first_sense(plan.glossary.gloss(part).meaning)
    return sense if len(sense) <= _LONGEST_MEANING else ""


def _name(form: str, hint: str, centre: complex, clearing: float, island: int) -> Iterator[Label]:
    def line(text: str, down: float, size: float, is_chinese: bool) -> Label:
        at = _point(centre + down * clearing * 1j)
        return Label(text, *at, round(size * clearing, 2), island, is_chinese)

    yield line(form, -0.24 if hint else 0, 1, is_chinese=True)
    if hint:
        yield line(hint, 0.5, min(0.46, 2.8 / len(hint)), is_chinese=False)


def _first_sense(meaning: str) -> str:
    """
    >>> _first_sense("water (side form); river"), _first_sense("to walk, to go")
    ('water', 'walk')
    """
    return re.split(r"[;,(]", meaning)[0].strip().removeprefix("to ")
