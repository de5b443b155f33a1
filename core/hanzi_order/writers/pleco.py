"""A plan as Pleco's flashcard text: `//category` lines, then headword, pinyin and definition."""

import re
from collections.abc import Iterator, Sequence

from hanzi_order.language.pinyin import numbered
from hanzi_order.planning.lessons import Lesson
from hanzi_order.planning.result import Item, Plan
from hanzi_order.writers.rows import one_line

# The format has no escapes. A slash opens a category and a bracket the traditional form, so in
# headwords and names they give way to their full-width twins.
_SYNTAX = str.maketrans("/[]", "／［］")
_FORMATTING = re.compile("[\uea00-\ueaff]")  # Pleco's private codes for styles and links


def write(plan: Plan, lessons: Sequence[Lesson]) -> bytes:
    return "".join(f"{line}\n" for line in _lines(plan, lessons)).encode()


def _lines(plan: Plan, lessons: Sequence[Lesson]) -> Iterator[str]:
    name = _plain(plan.target.name).translate(_SYNTAX)
    for lesson in lessons:
        yield f"//{name}/Lesson {lesson.number:03}"
        yield from (_card(plan.item(position)) for position in lesson.positions)


def _card(item: Item) -> str:
    pinyin = re.sub("(?<=[1-5]) ", "", numbered(item.pinyin)).replace("ü", "v")
    fields = (item.id.translate(_SYNTAX), pinyin, item.meaning)
    return "\t".join(map(_plain, fields)).rstrip("\t")


def _plain(text: str) -> str:
    return one_line(_FORMATTING.sub(" ", text))
