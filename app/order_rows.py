"""What each row of the order shows. A part without a card is shown on its user's row."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from hanzi_order.language.literal import first_sense
from hanzi_order.language.terms import Shape
from hanzi_order.planning.outline import Outline
from hanzi_order.planning.plan import Plan
from hanzi_order.wording import part_tag


@dataclass(frozen=True, slots=True)
class OrderRow:
    """It needs the outline and not the syllabus, which a return visit has yet to make."""

    index: int
    """Its place in the list, which may hold only some of the plan."""
    text: str
    reading: str
    meaning: str
    shape: Shape
    progress: float
    heading: str
    """The lesson and section that it opens, if it differs from the row above."""
    tags: tuple[str, ...]
    new_parts: dict[str, str]
    """The parts that have no row of their own, the largest first, each with a word for it."""


def rows_showing(outline: Outline, positions: Iterable[int]) -> Sequence[int]:
    return sorted({outline.positions[outline.card_of(outline.ids[at])] for at in positions})


def order_row(plan: Plan, listed: Sequence[int], index: int) -> OrderRow:
    outline, glossary, position = plan.outline, plan.glossary, listed[index]
    text, heading = outline.ids[position], _heading(outline, position)
    parts = reversed(outline.parts_on_card(text))
    return OrderRow(
        index=index,
        text=text,
        reading=glossary.reading(text),
        meaning=glossary.gloss(text).meaning,
        shape=plan.network.shape(text),
        progress=plan.measures.progress_after(position + 1),
        heading="" if index and _heading(outline, listed[index - 1]) == heading else heading,
        tags=_tags(plan, position, text),
        new_parts={part: first_sense(glossary.gloss(part).meaning) for part in parts},
    )


def _heading(outline: Outline, position: int) -> str:
    lesson, section = outline.lesson_at(position), outline.section_at(position)
    return f"{lesson.name} · {section}" if section and not lesson.title else lesson.name


def _tags(plan: Plan, position: int, text: str) -> tuple[str, ...]:
    parts, is_implied = plan.network.shape(text).parts, text in plan.needs.implied_but_planned
    tags = {
        part_tag(plan.glossary.gloss(text).is_word): text not in plan.target.counts,
        "before its parts": any(plan.outline.positions.get(part, 0) > position for part in parts),
        "probably known": is_implied,
        "partly known": bool(plan.needs.level(text)) and not is_implied,
        "place estimated": text in plan.outline.estimated,
    }
    return tuple(tag for tag, holds in tags.items() if holds)
