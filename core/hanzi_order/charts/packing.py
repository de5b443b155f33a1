"""Places circles with no overlap: closely around the first, around a clearing, or in rows.

In `pack` the outermost circles form a ring, the front. Each new circle touches the two neighbours
on it that are nearest to the middle. If it would overlap another there, the front is cut short at
that one and the circle is tried again. Points are complex numbers.

W. Wang, H. Wang, G. Dai and H. Wang, Proceedings of CHI, 517–520, 2006.
"""

import cmath
import math
from collections.abc import Sequence

_ROUNDING = 1e-6
_DIGITS = 5
"""Equal circles make many ties, which the last digits must not break: they vary by machine."""


def pack(radii: Sequence[float], aspect: float = 1) -> list[complex]:
    """The centre of each circle. The whole is about `aspect` times as wide as it is high.

    >>> pack([3, 2, 1])
    [0j, (5+0j), (3.2-2.4j)]
    """
    centres = [0j, complex(sum(radii[:2]))][: len(radii)]
    front = list(range(len(centres)))
    # For each circle on the front, how far out the gap between it and the next one lies.
    remoteness = [0.0] * len(radii)
    for circle in range(2, len(radii)):
        radius = radii[circle]
        start = front.index(min(front, key=remoteness.__getitem__)) + 1
        front = front[start:] + front[:start]  # The gap is between the last and the first.
        while True:
            before, after = front[-1], front[0]
            centre = _touching(
                centres[after], radii[after] + radius, centres[before], radii[before] + radius
            )
            reach = radius - _ROUNDING
            hits = [
                place
                for place, other in enumerate(front)
                if abs(centres[other] - centre) < radii[other] + reach
            ]
            if not hits:
                break
            ahead = sum(radii[each] for each in front[: hits[0]])
            behind = sum(radii[each] for each in front[hits[-1] + 1 :])
            front = front[hits[0] :] if ahead < behind + _ROUNDING else front[: hits[-1] + 1]
        centres.append(centre)
        front.append(circle)
        for one, other in (before, circle), (circle, after):
            gap = centres[one] * radii[other] + centres[other] * radii[one]
            away = math.hypot(gap.real / aspect, gap.imag) / (radii[one] + radii[other])
            remoteness[one] = round(away, _DIGITS)
    return centres


def surround(clearing: float, radii: Sequence[float]) -> list[complex]:
    """Centres around an empty circle at 0: evenly spaced if one ring holds them, or else packed."""
    angles = [2 * math.asin(radius / (clearing + radius)) for radius in radii]
    if sum(angles) > math.tau:
        return pack([clearing, *radii])[1:]
    gap, turn, centres = (math.tau - sum(angles)) / len(radii), -(math.pi + angles[0]) / 2, []
    for radius, angle in zip(radii, angles, strict=True):
        centres.append(cmath.rect(clearing + radius, turn + angle / 2))
        turn += angle + gap
    return centres


def rows(radii: Sequence[float], width: float) -> list[complex]:
    """Centres in centred rows from the top down, like lines of text. The largest must come first.

    >>> rows([2, 1, 1], 6)
    [(2+2j), (5+2j), (3+5j)]
    """
    lines: list[list[float]] = []
    room = 0.0
    for radius in radii:
        if 2 * radius > room + _ROUNDING:
            lines.append([])
            room = width
        lines[-1].append(radius)
        room -= 2 * radius
    centres, top = [], 0.0
    for line in lines:
        left = width / 2 - sum(line)
        for radius in line:
            centres.append(complex(left + radius, top + line[0]))
            left += 2 * radius
        top += 2 * line[0]
    return centres


def _touching(one: complex, to_one: float, other: complex, to_other: float) -> complex:
    """The point at these distances from both, to the left of the way from one to the other."""
    apart = abs(other - one)
    along = (to_one**2 - to_other**2 + apart**2) / (2 * apart)
    aside = math.sqrt(max(to_one**2 - along**2, 0))
    return one + complex(along, aside) * (other - one) / apart
