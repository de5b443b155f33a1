"""A family as a graph: its part in the middle, and its members around it like the hours of a clock.

Every label is a square. networkx gives the directions, and the ring is then made just wide enough
that no two squares meet, so a drawing can be scaled to any width. Lengths are in members' labels.
"""

import math
from dataclasses import dataclass
from itertools import combinations

import networkx as nx

PART_SIDE = 1.25
GAP = 0.04
LEAST_RADIUS = 1.35
"""Leaves some of each edge in sight."""

_PART = "part"


@dataclass(frozen=True)
class Star:
    side: float
    """Of the square that holds it all."""
    points: tuple[tuple[float, float], ...]
    """The middle of each member, rightward and downward from that of the part."""


def star(members: int) -> Star:
    """The layout of a family of any size from one up, clockwise from the top."""
    graph = nx.star_graph([_PART, *range(members)])
    found = nx.shell_layout(graph, [[_PART], list(graph[_PART])])
    angles = [math.atan2(found[member][1], found[member][0]) for member in range(members)]
    directions = [(math.sin(angle - angles[0]), -math.cos(angle - angles[0])) for angle in angles]
    radius = max(
        LEAST_RADIUS,
        *(((PART_SIDE + 1) / 2 + GAP) / _apart(each, (0, 0)) for each in directions),
        *((1 + GAP) / _apart(one, other) for one, other in combinations(directions, 2)),
    )
    points = tuple((round(radius * x, 3), round(radius * y, 3)) for x, y in directions)
    return Star(round(2 * radius + 1, 3), points)


def _apart(one: tuple[float, float], other: tuple[float, float]) -> float:
    """Two squares are clear of each other if they are so across or down."""
    return max(abs(one[0] - other[0]), abs(one[1] - other[1]))
