"""A plan as JSON, for other programs. The fields are described in docs/command.md."""

import json
from collections.abc import Sequence
from dataclasses import asdict, fields

from hanzi_order.planning.examples import examples_for
from hanzi_order.planning.plan import Item, Plan
from hanzi_order.study import SavedLesson
from hanzi_order.writers.rows import planned_items


def write(plan: Plan, lessons: Sequence[SavedLesson]) -> bytes:
    names = [field.name for field in fields(Item)]
    items = planned_items(plan, lessons)
    found = examples_for(plan, (item.id for item in items))
    examples = {
        item: {"text": each.text, "translation": each.translation} for item, each in found.items()
    }
    document = {
        "items": [
            {name: getattr(item, name) for name in names} | {"example": examples.get(item.id)}
            for item in items
        ],
        "coverage_of": plan.coverage_of,
        "known_coverage": plan.known_coverage,
        "metrics": [asdict(plan.at(plan.study.settings.budget))],
        "names": list(plan.names),
        "implied": plan.implied,
        "early": plan.early(),
        "skipped": [asdict(each) for each in plan.skipped],
    }
    return f"{json.dumps(document, ensure_ascii=False)}\n".encode()
