"""A plan as a table for the terminal."""

from collections.abc import Iterator, Sequence

from hanzi_order.planning import summary
from hanzi_order.planning.plan import Item, Plan
from hanzi_order.study import SavedLesson
from hanzi_order.wording import part_tag, percent
from hanzi_order.writers.columns import columns, printable, some
from hanzi_order.writers.rows import planned_items

_HEADER = ("#", "Lesson", "Item", "Reading", "Parts", "Known", "Meaning")


def write(plan: Plan, lessons: Sequence[SavedLesson]) -> bytes:
    sentences = (summary.standing_today, summary.size, summary.landmark, summary.nearness)
    rows = [_row(plan, item) for item in planned_items(plan, lessons)]
    lines = [
        plan.target.name,
        *filter(None, (sentence(plan) for sentence in sentences)),
        *summary.notes(plan),
        *(f"Lesson {each.label}: {each.title}" for each in lessons if each.title),
        "",
        *(columns([_HEADER, *rows], ">><<<><") if rows else ()),
        *_notes(plan),
    ]
    return "".join(f"{printable(line)}\n" for line in lines).encode()


def _row(plan: Plan, item: Item) -> tuple[str, ...]:
    position = plan.outline.positions[item.id]
    notes = [] if item.target else [part_tag(plan.glossary.gloss(item.id).is_word)]
    notes += [f"on the card of {plan.outline.card_of(item.id)}"] * (not item.card)
    notes += ["frequency estimated"] * item.estimated
    return (
        str(position + 1),
        plan.outline.lesson_at(position).label,
        item.id,
        item.reading,
        " ".join(item.parts),
        percent(item.progress),
        "".join(f"[{note}] " for note in notes) + item.meaning,
    )


def _notes(plan: Plan) -> Iterator[str]:
    if plan.names:
        yield f"Names, not planned: {some(list(plan.names))}"
    if implied := plan.implied:
        yield f"Counted as known, as they follow from what you know: {some(implied)}"
    if early := [f"{item} ({' '.join(parts)})" for item, parts in plan.early().items()]:
        yield f"Before their parts: {some(early)}"
        if plan.study.settings.algorithm == "fixed":
            yield "The algorithm “mended” gives the nearest order with parts first."
    for reason, texts in summary.skipped_by_reason(plan.skipped).items():
        yield f"Skipped ({reason}): {some(texts)}"
