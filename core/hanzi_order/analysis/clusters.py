"""A plan's characters in families: those that share a sound part, a meaning part or any part."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from hanzi_order.planning.plan import Plan

Bond = Literal["sound", "meaning", "any"]
"""The role that the shared part has in a family's members."""


@dataclass(frozen=True)
class Family:
    part: str
    variants: tuple[str, ...]
    """The other forms in which the members write the part, such as 氵 for 水."""
    members: tuple[str, ...]
    """In the plan's order."""
    known: tuple[str, ...]
    """The target's further characters with this part, which the learner knows already."""

    @property
    def forms(self) -> tuple[str, ...]:
        return self.part, *self.variants

    @property
    def everyone(self) -> tuple[str, ...]:
        return *self.members, *self.known

    @property
    def characters(self) -> frozenset[str]:
        return frozenset((*self.forms, *self.everyone))

    def sample(self, most: int, wanted: Collection[str]) -> list[str]:
        """Everyone, if they fit. If not, the wanted and the soonest, with room left to say so."""
        if len(self.everyone) <= most:
            return list(self.everyone)
        kept = set(sorted(self.everyone, key=lambda each: each not in wanted)[: most - 1])
        return [each for each in self.everyone if each in kept]


def to_learn(families: Iterable[Family]) -> list[Family]:
    """Those with two characters or more, of which at least one is still to be learned."""
    return [family for family in families if family.members and len(family.everyone) > 1]


def families_with(character: str, families: Iterable[Family]) -> list[Family]:
    """First its own family, if it is a part. Then the smallest, which most often shares a sound."""
    own = [family for family in families if character in family.characters]
    return sorted(own, key=lambda each: (character not in each.forms, len(each.everyone)))


def families_of(plan: Plan, bond: Bond) -> list[Family]:
    """One for each part in that role, in the order in which the plan first meets them."""
    known = plan.knowledge.shapes
    others = [item for item in plan.syllabus.tasks.ids if item not in plan.outline.positions]
    written: defaultdict[str, dict[str, None]] = defaultdict(dict)
    users: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for character in [*plan.outline.ids, *filter(known.__contains__, others)]:
        for form in parts_in_role(plan, character, bond):
            part = plan.network.plain_form(form)
            if part != character:
                written[part][form] = users[part][character] = None
    return [
        Family(
            part,
            variants=tuple(form for form in written[part] if form != part),
            members=tuple(each for each in characters if each in plan.outline.positions),
            known=tuple(each for each in characters if each not in plan.outline.positions),
        )
        for part, characters in users.items()
    ]


def biggest_first(families: Iterable[Family]) -> list[Family]:
    return sorted(families, key=lambda family: -len(family.members))


def characters_in(plan: Plan, text: str) -> list[str]:
    """The target's characters that a pick stands for: a character or part itself, or a word's."""
    shapes = plan.syllabus.shapes
    if text in shapes and shapes[text].kind != "word":
        return [text]
    return [character for character in dict.fromkeys(text) if character in shapes]


def parts_in_role(plan: Plan, item: str, bond: Bond) -> Iterator[str]:
    """The direct parts of a compound character that have this role, as it writes them."""
    shape = plan.syllabus.shapes[item]
    if shape.kind == "compound":
        for part, role in zip(shape.parts, shape.roles, strict=True):
            if bond in (role, "any"):
                yield part
