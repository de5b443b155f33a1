"""The rows of the order, and what each shows. A part without a card has no row.

This needs the outline and not the syllabus, which a return visit has yet to make.
"""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from typing import NamedTuple

from hanzi_order.language.terms import Shape
from hanzi_order.planning.lessons import Lesson
from hanzi_order.planning.outline import Outline
from hanzi_order.planning.plan import Plan
from hanzi_order.wording import part_tag

MAX_ROWS = 150_000
"""Browsers cannot lay out a taller list."""


class Heading(NamedTuple):
    lesson: Lesson
    title: str


class OrderRows:
    """Where each row lies, among the headings of lessons and sections."""

    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self.positions = outline.card_positions[:MAX_ROWS]
        starts = [each.start for each in outline.lessons] + [end for end, _ in outline.sections]
        firsts = sorted({bisect_left(self.positions, start) for start in starts})
        self.headed = [i for i in firsts if i < len(self.positions) and self._opens_heading(i)]
        """The indices of the rows that have a heading above them."""

    def item(self, index: int) -> str:
        return self._outline.ids[self.positions[index]]

    def heading(self, index: int) -> Heading | None:
        return self._heading_over(index) if self._opens_heading(index) else None

    def headings_up_to(self, index: int) -> int:
        """How many headings stand above a row, its own included."""
        return bisect_right(self.headed, index)

    def as_text(self) -> str:
        """Each row's item on a line, after a tab if the row has a heading."""
        lines = [self._outline.ids[position] for position in self.positions]
        for index in self.headed:
            lines[index] = f"\t{lines[index]}"
        return "\n".join(lines)

    def _opens_heading(self, index: int) -> bool:
        return not index or self._heading_over(index) != self._heading_over(index - 1)

    def _heading_over(self, index: int) -> Heading:
        position = self.positions[index]
        lesson, section = self._outline.lesson_at(position), self._outline.section_at(position)
        has_both = section and not lesson.title
        return Heading(lesson, f"{lesson.name} · {section}" if has_both else lesson.name)


@dataclass(frozen=True, slots=True)
class OrderRow:
    reading: str
    meaning: str
    shape: Shape
    tags: tuple[str, ...]


def order_row(plan: Plan, text: str) -> OrderRow:
    gloss, shape = plan.glossary.gloss(text), plan.network.shape(text)
    positions, is_implied = plan.outline.positions, text in plan.needs.implied_but_planned
    tags = {
        part_tag(gloss.is_word): text not in plan.target.counts,
        "before its parts": any(positions.get(part, 0) > positions[text] for part in shape.parts),
        "probably known": is_implied,
        "partly known": bool(plan.needs.level(text)) and not is_implied,
        "frequency guessed": text in plan.outline.estimated,
    }
    held = tuple(tag for tag, holds in tags.items() if holds)
    return OrderRow(plan.glossary.reading(text), gloss.meaning, shape, held)
