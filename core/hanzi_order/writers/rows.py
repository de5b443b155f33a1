"""What the exports for study tell on each card."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from hanzi_order.language.sounds import WORDING, nearness
from hanzi_order.planning.examples import examples_for
from hanzi_order.planning.lessons import Lesson
from hanzi_order.planning.plan import Item, Plan
from hanzi_order.planning.sentences import Example
from hanzi_order.wording import ALTERED

_NOT_TEXT = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")
_NO_EXAMPLE = Example("", None)


@dataclass(frozen=True, slots=True)
class Part:
    text: str
    hint: str
    """What it brings to the item, such as "zhāo, for the sound"."""


@dataclass(frozen=True, slots=True)
class Row:
    position: int
    """Its place in the whole plan, from 1."""
    lesson: Lesson
    item: Item
    new_parts: Sequence[Part]
    """The parts that have no card of their own and are taught on this one, simplest first."""
    sentence: str
    """Empty if no sentence holds the item."""
    translation: str
    """Empty for a sentence of the learner's own text."""


def rows_of(plan: Plan, lessons: Sequence[Lesson]) -> list[Row]:
    cards = [
        (plan.outline.positions[c], lesson)
        for lesson in lessons
        for c in plan.outline.cards(lesson)
    ]
    examples = examples_for(plan, (plan.outline.ids[place] for place, _ in cards))
    rows = []
    for place, lesson in cards:
        item = plan.item(place)
        example = examples.get(item.id, _NO_EXAMPLE)
        new = [_explained(plan, part) for part in plan.outline.parts_on_card(item.id)]
        rows.append(Row(place + 1, lesson, item, new, example.text, example.translation or ""))
    return rows


def _explained(plan: Plan, text: str) -> Part:
    item = plan.item(plan.outline.positions[text])
    parts = " + ".join(f"{part.text} {part.hint}".strip() for part in parts_of(plan, item))
    made_of = f"({'a form of' if item.kind == 'variant' else 'from'} {parts})" if parts else ""
    return Part(text, " ".join(filter(None, (item.reading, item.meaning, made_of))))


def parts_of(plan: Plan, item: Item) -> list[Part]:
    shape = plan.syllabus.shapes[item.id]
    parts = []
    for text, role in zip(shape.parts, shape.roles, strict=True):
        gloss = plan.glossary.gloss(text)
        if role == "sound" and gloss.pinyin:
            is_far = nearness(item.pinyin, gloss.pinyin) == "far"
            hint = f"{plan.glossary.reading(text)}, {'once ' * is_far}for the sound"
            hint += f", but {WORDING['far']}" * is_far
        else:
            hint = gloss.meaning.partition(";")[0]
        hint += f", {ALTERED}" * (text in shape.altered)
        parts.append(Part(text, hint))
    return parts


def one_line(text: str) -> str:
    """The text with a space for its tabs, line ends and control codes, which files use as syntax.

    >>> one_line("好\\r\\n人\\x1f")
    '好 人'
    """
    return _NOT_TEXT.sub(" ", text).strip()
