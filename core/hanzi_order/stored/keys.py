"""The keys of records, and what can be told from records without opening any list.

A key is a kind, and for most kinds a colon and a name: `mark:好`. A study's keys begin with
`plan:ID/`, and those of what it assumes with `plan:ID/assumed/`. See docs/formats.md.
"""

from collections.abc import Mapping
from typing import Any

from hanzi_order.review_log import ids_on
from hanzi_order.stored.records import ANSWERS, Record, Records, Values, value_of

PLAN = "plan:"
ASSUMED = "assumed/"
PREFERENCE = "preference:"
WITHDRAWN = "withdrawn:"
LIST = "list:"
"""Begins a reference to a stored list. Any other reference is a preset's name."""
PRESETS = "presets"
"""Names the one record that holds all the presets of a target, or all the known ones."""
LAST_PLAN = "last-plan"
"""The preference that names the study to open at the next start."""

_NEVER_UNDONE = ("lesson", "work", "deleted")


def plan_prefix(study_id: str) -> str:
    return f"{PLAN}{study_id}/"


def split_key(key: str) -> tuple[str | None, str]:
    """The id of the study that a key belongs to, if any, and the rest of the key.

    >>> split_key("plan:a1/setting:pace"), split_key("mark:好")
    (('a1', 'setting:pace'), (None, 'mark:好'))
    """
    if not key.startswith(PLAN):
        return None, key
    study_id, _, rest = key.removeprefix(PLAN).partition("/")
    return study_id, rest


def kind_of(key: str) -> str:
    return split_key(key)[1].partition(":")[0]


def under(records: Mapping[str, Record], prefix: str) -> Records:
    """The records that begin with a prefix, without it and without removals."""
    return {
        key[len(prefix) :]: record
        for key, record in records.items()
        if key.startswith(prefix) and record.value is not None
    }


def values_under(records: Mapping[str, Record], prefix: str) -> Values:
    return {key: record.value for key, record in under(records, prefix).items()}


def in_order(sources: Mapping[str, Any]) -> list[str]:
    """The references in `target:` or `known:` records, in the order that they were given."""
    positions = {name: each["position"] for name, each in sources.items() if name != PRESETS}
    positions |= sources.get(PRESETS, {})
    return sorted(positions, key=lambda reference: (positions[reference], reference))


def undoing(values: Values, held: Mapping[str, Record]) -> tuple[Values, Values]:
    """The choices that a change makes, and those that take it back.

    What happened is never rewritten, so it is taken back by being withdrawn.
    """
    made: Values = {}
    earlier: Values = {}
    for key, value in values.items():
        study_id, rest = split_key(key)
        kind, _, name = rest.partition(":")
        if key.startswith(ANSWERS):
            new = ids_on(name, value) - ids_on(name, value_of(held, key) or "")
            withdrawals = [WITHDRAWN + each for each in new]
        elif study_id and kind == "event":
            withdrawals = [plan_prefix(study_id) + WITHDRAWN + name]
        else:
            withdrawals = []
            if kind not in _NEVER_UNDONE:
                made[key], earlier[key] = value, value_of(held, key)
        made |= dict.fromkeys(withdrawals)
        earlier |= dict.fromkeys(withdrawals, True)
    return made, earlier


def list_named_by(key: str) -> str | None:
    """The key of the list that a record refers to, if it does."""
    is_source = LIST in key and kind_of(key) in ("known", f"{ASSUMED}known", "target", "order")
    return key.rpartition(LIST)[2] if is_source else None
