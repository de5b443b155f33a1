"""A family as a ring: its part in the middle, and its members around it like a clock's hours.

Every label is a square. The ring is just wide enough that no two squares meet, so a drawing can be
scaled to any width. Lengths are in members' labels.
"""

import math
from dataclasses import dataclass
from itertools import combinations

PART_SIDE = 1.25
GAP = 0.04
LEAST_RADIUS = 1.35
"""Leaves some of each edge in sight."""


@dataclass(frozen=True)
class Ring:
    side: float
    """Of the square that holds it all."""
    points: tuple[tuple[float, float], ...]
    """The middle of each member, rightward and downward from that of the part."""


def ring(members: int) -> Ring:
    """The layout of a family of any size from one up, clockwise from the top."""
    angles = [math.tau * member / members for member in range(members)]
    directions = [(math.sin(angle), -math.cos(angle)) for angle in angles]
    radius = max(
        LEAST_RADIUS,
        *(((PART_SIDE + 1) / 2 + GAP) / _apart(each, (0, 0)) for each in directions),
        *((1 + GAP) / _apart(one, other) for one, other in combinations(directions, 2)),
    )
    points = tuple((round(radius * x, 3), round(radius * y, 3)) for x, y in directions)
    return Ring(round(2 * radius + 1, 3), points)


def _apart(one: tuple[float, float], other: tuple[float, float]) -> float:
    """Two squares don't overlap if they are apart horizontally or vertically."""
    return max(abs(one[0] - other[0]), abs(one[1] - other[1]))
