"""Positions for the members of an ordered set, each of which is a record of its own."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate

from hanzi_order.stored.records import Record, value_of


def held_positions(
    prefix: str, members: Iterable[str], held: Mapping[str, Record]
) -> dict[str, float]:
    values = {member: value_of(held, prefix + member) for member in members}
    return {member: value["position"] for member, value in values.items() if value}


def positions_for(members: Sequence[str], had: Mapping[str, float]) -> dict[str, float]:
    """Rising positions, in which each member keeps the one that it `had` wherever it can.

    To rewrite a member that has not moved would overrule its removal on another device.

    >>> positions_for(["new", "a", "between", "b", "last"], {"a": 0, "b": 1})
    {'last': 2, 'b': 1, 'between': 0.5, 'a': 0, 'new': -1}
    """
    floors = [-math.inf, *accumulate((had.get(each, -math.inf) for each in members), max)]
    positions: dict[str, float] = {}
    following = math.inf, ""
    for member, floor in reversed(list(zip(members, floors, strict=False))):
        ceiling = following[0]
        if member in had and (had[member], member) < following:
            position = had[member]
        elif ceiling == math.inf:
            position = max(floor + 1, len(members) - 1 - len(had))
        else:
            position = (floor + ceiling) / 2 if ceiling - 1 <= floor < ceiling else ceiling - 1
        positions[member], following = position, (position, member)
    return positions
