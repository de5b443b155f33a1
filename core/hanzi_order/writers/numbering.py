"""Positions and lesson numbers that go on from the cards that a learner has already.

Anki deals new cards by position, and never moves one that it has. If a second export began at 1
again, its compounds would be dealt before their parts from the first.
"""

import zlib
from collections.abc import Sequence
from dataclasses import replace

from hanzi_order.planning.lessons import Lesson
from hanzi_order.planning.plan import Plan
from hanzi_order.study import Exported
from hanzi_order.vocabulary import Vocabulary


def numbering(plan: Plan, format: str, lessons: Sequence[Lesson]) -> Exported:
    """What to add to the plan's own numbers in this export, and where the numbers then end."""
    last = plan.study.exported.get(format, Exported(0, 0))
    if not lessons:
        return last
    decks = [source for source in plan.learner.known if isinstance(source, Vocabulary)]
    position = max((deck.last_position for deck in decks), default=0)
    lesson = max((deck.last_lesson for deck in decks), default=0)
    order = zlib.crc32("\n".join(plan.outline.ids).encode(errors="surrogatepass"))
    # Exports of one unchanged plan fit together, in any order and however often each is made.
    if order != last.order or position > last.position or lesson > last.lesson:
        after_deck = lesson + 1 - plan.lessons[0].label_number
        after_export = last.lesson + 1 - lessons[0].label_number
        last = replace(
            last,
            order=order,
            position_shift=max(position, last.position),
            lesson_shift=max(after_deck, after_export, 0),
        )
    return replace(
        last,
        position=max(last.position, lessons[-1].stop + last.position_shift),
        lesson=max(last.lesson, lessons[-1].label_number + last.lesson_shift),
    )
