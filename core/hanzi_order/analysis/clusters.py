"""A plan's characters in families: those that share a sound part, a meaning part or any part."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from hanzi_order.language.characters import has_chinese
from hanzi_order.planning.result import Plan
from hanzi_order.planning.search import search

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
    def characters(self) -> frozenset[str]:
        return frozenset((*self.forms, *self.members, *self.known))


def families_of(plan: Plan, bond: Bond) -> list[Family]:
    """The families with something to learn, in the order in which the plan first meets them.

    A family has two characters or more, of which all but one may be known.
    """
    known = plan.knowledge.known | plan.knowledge.shapes
    others = [item for item in plan.syllabus.tasks.ids if item not in plan.positions]
    written: defaultdict[str, dict[str, None]] = defaultdict(dict)
    users: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for character in [*plan.ids, *filter(known.__contains__, others)]:
        for form in _parts_in_role(plan, character, bond):
            part = _plain_form(plan, form)
            if part != character:
                written[part][form] = users[part][character] = None
    families = (
        Family(
            part,
            variants=tuple(form for form in written[part] if form != part),
            members=tuple(each for each in characters if each in plan.positions),
            known=tuple(each for each in characters if each not in plan.positions),
        )
        for part, characters in users.items()
    )
    return [each for each in families if each.members and len(users[each.part]) > 1]


def biggest_first(families: Iterable[Family]) -> list[Family]:
    return sorted(families, key=lambda family: -len(family.members))


def sought(plan: Plan, query: str) -> Collection[str]:
    """The characters that a query names: as it writes them, or else by pinyin or meaning."""
    query = plan.lexicon.mend(query.strip())
    if has_chinese(query) or query in plan.syllabus.shapes:
        return {query, *query, *plan.lexicon.convert(query, plan.target.script)}
    return {plan.ids[position] for position in search(plan, query)}


def _parts_in_role(plan: Plan, item: str, bond: Bond) -> Iterator[str]:
    shape = plan.syllabus.shapes[item]
    if shape.kind == "compound":
        for part, role in zip(shape.parts, shape.roles, strict=True):
            if bond in (role, "any"):
                yield part


def _plain_form(plan: Plan, part: str) -> str:
    """水 for 氵. A learner's own network may not say so, and then the shipped one does."""
    while (shape := plan.syllabus.shapes[part]).kind == "variant":
        part = shape.parts[0]
    if plan.study.settings.network == "own":
        shipped = plan.lexicon.network("functional", plan.target.script).get(part)
        if shipped and shipped.kind == "variant":
            return shipped.parts[0]
    return part
