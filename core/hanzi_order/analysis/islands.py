"""A target's characters divided into islands, each named for a part that all of its members hold.

A character belongs to as many families as it has parts, but a map has one place for it. It goes to
the commonest of its direct parts in the chosen role, with all forms of a part counted as one. Parts
of parts never count, so an island's name can be seen in every character on it.
"""

from collections import Counter, defaultdict
from typing import NamedTuple

from hanzi_order.analysis.clusters import Bond, parts_in_role
from hanzi_order.planning.plan import Plan

LEAST_USERS = 2
"""A part has an island once this many characters go to it."""


class Islands(NamedTuple):
    named: dict[str, list[str]]
    """The characters on each part's island, by the part's plain form."""
    unnamed: list[str]
    """The characters that belong on none of those."""


def islands_of(plan: Plan, bond: Bond) -> Islands:
    """Each character and part of the target lies in one place, whatever the learner knows.

    >>> import hanzi_order
    >>> islands_of(hanzi_order.plan("hsk2:1"), "sound").named["马"]
    ['吗', '妈', '马']
    """
    plain_form, shapes = plan.network.plain_form, plan.syllabus.shapes
    held = {
        character: sorted(set(map(plain_form, parts_in_role(plan, character, bond))))
        for character in sorted(shapes)
        if shapes[character].kind != "word"
    }
    uses = Counter(part for parts in held.values() for part in parts)
    commonest = {each: max(parts, key=uses.__getitem__, default="") for each, parts in held.items()}
    users = Counter(filter(None, commonest.values()))

    places: defaultdict[str, list[str]] = defaultdict(list)
    for character, part in commonest.items():
        # 言 is at home on its own island. But 何 stays with 可, or that sound family would lack it.
        own = plain_form(character)
        choices = (part, own) if bond == "sound" else (own, part)
        places[next((each for each in choices if users[each] >= LEAST_USERS), "")].append(character)
    unnamed = places.pop("", [])
    return Islands(dict(places), unnamed)
