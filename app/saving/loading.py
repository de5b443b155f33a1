"""Takes in what the storage holds at a start, migrating it if it is of an earlier version."""

from typing import Any

from app.saving.saved import SavedData
from hanzi_order.stored.checks import DAMAGE
from hanzi_order.stored.migrations.version_1 import migrate_storage
from hanzi_order.stored.plans import lists_in_use
from hanzi_order.wording import counted


def load_storage(
    saved: SavedData,
    records: Any = None,
    lists: list[str] | None = None,
    cache: dict[str, str] | None = None,
    version_1: Any = None,
) -> list[str]:
    """The arguments come from storage/records.js. Returns what the learner must be told."""
    damaged = saved.take_stored(records or {}, {})
    saved.cache = cache or {}
    errors = []
    if damaged:
        errors.append(
            f"{counted(damaged, 'records')} saved in this browser cannot be read. "
            "All else is here. If you have a backup, restore it under “Your data”."
        )
    if version_1:
        errors += _migrate(saved, version_1)
    unused = set(lists or ()) - lists_in_use(saved.journal.records).keys()
    if unused and not errors:
        saved.post(unused=sorted(unused))
    return errors


def _migrate(saved: SavedData, records: Any) -> list[str]:
    """The old storage is emptied only after `migrated`, so an interrupted run starts again."""
    try:
        migrated = migrate_storage(records, saved.lists.files, saved.lists)
    except DAMAGE:
        return [
            "The progress that an earlier version saved in this browser is damaged, and is left "
            "as it is. If you have a backup, restore it under “Your data”."
        ]
    saved.journal.merge(migrated.records)
    saved.reload()
    saved.post(migrated=migrated.new_keys)
    return []
