"""What each row of the order shows. A part without a card is shown on its user's row."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from hanzi_order.language.literal import first_sense
from hanzi_order.planning.plan import Item, Plan
from hanzi_order.wording import part_tag


@dataclass(frozen=True, slots=True)
class OrderRow:
    index: int
    """Its place in the list, which may hold only some of the plan."""
    item: Item
    heading: str
    """The lesson and section that it opens, if it differs from the row above."""
    tags: tuple[str, ...]
    new_parts: dict[str, str]
    """The parts that have no row of their own, the largest first, each with a word for it."""


def rows_showing(plan: Plan, positions: Iterable[int]) -> Sequence[int]:
    return sorted(
        {
            plan.outline.positions[plan.outline.card_of(plan.outline.ids[position])]
            for position in positions
        }
    )


def order_row(plan: Plan, listed: Sequence[int], index: int) -> OrderRow:
    position = listed[index]
    item, heading = plan.item(position), _heading(plan, position)
    if index and _heading(plan, listed[index - 1]) == heading:
        heading = ""
    parts = reversed(plan.outline.parts_on_card(item.id))
    new_parts = {part: first_sense(plan.glossary.gloss(part).meaning) for part in parts}
    return OrderRow(index, item, heading, _tags(plan, position, item), new_parts)


def _heading(plan: Plan, position: int) -> str:
    lesson, section = plan.outline.lesson_at(position), plan.outline.section_at(position)
    return f"{lesson.name} · {section}" if section and not lesson.title else lesson.name


def _tags(plan: Plan, position: int, item: Item) -> tuple[str, ...]:
    tags = {
        part_tag(plan.glossary.gloss(item.id).is_word): not item.target,
        "before its parts": any(
            plan.outline.positions.get(part, 0) > position for part in item.parts
        ),
        "partly known": bool(plan.knowledge.levels.get(item.id)),
        "place estimated": item.estimated,
    }
    return tuple(tag for tag, holds in tags.items() if holds)
