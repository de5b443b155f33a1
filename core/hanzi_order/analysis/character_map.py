"""A plan's characters as a map: an island for each community, around the names of its main parts.

The layout depends on the target alone, so the map keeps its shape as the learner goes on.
"""

import cmath
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from hanzi_order.analysis.communities import Community, communities_of
from hanzi_order.charts.map import KNOWN, CharacterMap, Disc, Label, Layout
from hanzi_order.charts.packing import pack
from hanzi_order.planning.plan import Plan

RADII = ((0.015, 2.5), (0.06, 1.9), (0.18, 1.4), (0.45, 1.05), (1, 0.8))
"""The radius of the discs of the most used share of the characters, and of each further share."""

_NAME_SHARE = 0.5
"""The radius of the clearing for an island's name, against that of its discs if melted into one."""
_LEAST_CLEARING = 2.2
_EMBLEM = 1.55
"""The font size, in radii of a clearing, at which one character fills it."""
_SEA = 0.15
"""Around each island."""
_ASPECT = 1.15
_LONGEST_MEANING = 14


def character_map(plan: Plan, layout: Layout) -> CharacterMap:
    known = plan.knowledge.shapes
    lessons = {disc.character: KNOWN for disc in layout.discs if disc.character in known}
    drawn = {disc.character for disc in layout.discs}
    for lesson in plan.lessons:
        items = plan.outline.ids[lesson.start : lesson.stop]
        lessons |= dict.fromkeys(drawn.intersection(items), lesson.number)
    return CharacterMap(layout, lessons)


def lay_out(plan: Plan) -> Layout:
    shapes = plan.syllabus.shapes
    parts = {item: shape.parts for item, shape in shapes.items() if shape.kind != "word"}
    communities, radii = communities_of(parts), _radii(plan, list(parts))
    clearings = [_clearing(community, radii) for community in communities]
    islands = [
        _island(community.members, radii, clearing)
        for community, clearing in zip(communities, clearings, strict=True)
    ]
    reaches = [_SEA + max(abs(at) + radii[c] for c, at in island.items()) for island in islands]
    by_size = sorted(range(len(islands)), key=lambda number: -round(reaches[number], 5))
    packed = dict(zip(by_size, pack([reaches[each] for each in by_size], _ASPECT), strict=True))
    centres = [packed[number] for number in range(len(islands))]
    left = min(centre.real - reach for centre, reach in zip(centres, reaches, strict=True))
    top = min(centre.imag - reach for centre, reach in zip(centres, reaches, strict=True))
    centres = [centre - complex(left, top) for centre in centres]

    discs: list[Disc] = []
    labels: list[Label] = []
    emblems: list[Label] = []
    for number, centre in enumerate(centres):
        for character, offset in islands[number].items():
            at = centre + offset
            x, y = round(at.real, 2), round(at.imag, 2)
            discs.append(Disc(character, x, y, radii[character], number))
        labels += _name(plan, communities[number], centre, clearings[number], number)
        for part in communities[number].main_parts[:1]:
            size = _EMBLEM * clearings[number]
            emblems.append(Label(part, centre.real, centre.imag, size, number, is_chinese=True))
    width = max(centre.real + reach for centre, reach in zip(centres, reaches, strict=True))
    height = max(centre.imag + reach for centre, reach in zip(centres, reaches, strict=True))
    return Layout(width, height, discs, labels, emblems)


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


def _clearing(community: Community, radii: Mapping[str, float]) -> float:
    area = sum(radii[member] ** 2 for member in community.members)
    return round(max(_NAME_SHARE * math.sqrt(area), _LEAST_CLEARING), 2)


def _island(
    members: Sequence[str], radii: Mapping[str, float], clearing: float
) -> dict[str, complex]:
    """The largest discs lie nearest to the name. Those of one size go around it in their order."""
    by_size = sorted(members, key=lambda member: -radii[member])
    places = iter(pack([clearing, *map(radii.__getitem__, by_size)])[1:])
    island: dict[str, complex] = {}
    for _, group in groupby(by_size, key=radii.__getitem__):
        equals = list(group)
        around = sorted((next(places) for _ in equals), key=_bearing)
        island.update(zip(equals, around, strict=True))
    return island


def _bearing(place: complex) -> float:
    """The turn begins off the axes, where many discs lie and rounding would pick their side."""
    return round(cmath.phase(place * (3 + 1j)), 5)


def _name(
    plan: Plan, community: Community, centre: complex, clearing: float, island: int
) -> Iterator[Label]:
    """The main parts, and beneath them the meanings of as many as there is room for."""

    def line(text: str, down: float, size: float, is_chinese: bool = False) -> Label:
        y = centre.imag + down * clearing
        return Label(text, centre.real, y, size * clearing, island, is_chinese)

    parts = community.main_parts
    if not parts:
        yield line("others", 0, 0.45)
        return
    yield line("".join(parts), -0.18, (1.0, 0.72, 0.55)[len(parts) - 1], is_chinese=True)
    senses = list(dict.fromkeys(_first_sense(plan.glossary.gloss(part).meaning) for part in parts))
    while len(text := ", ".join(filter(None, senses))) > _LONGEST_MEANING:
        senses.pop()
    if text:
        yield line(text, 0.52 if len(parts) == 1 else 0.42, min(0.34, 3 / len(text)))


def _first_sense(meaning: str) -> str:
    """
    >>> _first_sense("water (side form); river"), _first_sense("to walk, to go")
    ('water', 'walk')
    """
    return re.split(r"[;,(]", meaning)[0].strip().removeprefix("to ")
