"""Backups and browser storage of version 1, which held one learner and one study as a whole.

Version 1 kept no times. Its records get times from before any real one, so that they never replace
a later change, and so that migrating twice gives the same records.
"""

import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from hanzi_order.learner import Learner, Source
from hanzi_order.presets import parse_preset
from hanzi_order.settings import Settings
from hanzi_order.stored.checks import expect, load_marks, load_parts
from hanzi_order.stored.fields import reference_to
from hanzi_order.stored.keys import ASSUMED, PLAN, plan_prefix
from hanzi_order.stored.list_store import Files, ListStore, compact_json, key_of
from hanzi_order.stored.lists import load_list
from hanzi_order.stored.migrations.version_2 import upgraded
from hanzi_order.stored.records import Records, Values, stamped
from hanzi_order.study import Study
from hanzi_order.vocabulary import Vocabulary

MIGRATED_PREFIX = "v1-"
"""Begins the id of a migrated study."""

BACKUP_TIME = 1
STORAGE_TIME = 2
"""A browser's own storage is at least as recent as a backup that is restored into it."""


@dataclass(frozen=True)
class MigratedStorage:
    records: Records
    new_keys: dict[str, str]
    """Each list's new key, by its key in version 1."""


def migrate_backup(stored: Any, lists: ListStore) -> Records:
    return _migrate(stored, load_list, lists, BACKUP_TIME)


def migrate_storage(records: Mapping[str, Any], old: Files, lists: ListStore) -> MigratedStorage:
    new_keys = {}

    @cache
    def load(key: str) -> Vocabulary:
        vocabulary = load_list(json.loads(old.get(key) or b""))
        new_keys[key] = lists.add(vocabulary)
        return vocabulary

    def under(prefix: str) -> dict[str, Any]:
        return {k.removeprefix(prefix): v for k, v in records.items() if k.startswith(prefix)}

    stored = {**records, "marks": under("mark:"), "corrections": under("parts:")}
    migrated = _migrate(stored, lambda reference: load(reference["list"]), lists, STORAGE_TIME)
    return MigratedStorage(migrated, new_keys)


def _migrate(
    stored: Any, load: Callable[[Any], Vocabulary], lists: ListStore, time: int
) -> Records:
    def sources(given: Any) -> tuple[Source, ...]:
        listed = expect(given, list)
        return tuple(parse_preset(each) if isinstance(each, str) else load(each) for each in listed)

    network, order = stored.get("network"), stored.get("order")
    learner = Learner(
        known=sources(stored["known"]),
        marks=load_marks(stored["marks"]),
        corrections=load_parts(stored["corrections"]),
    )
    study = Study(
        targets=sources(stored["targets"]) or Study().targets,
        settings=Settings(**stored["settings"]),
        network=None if network is None else load_parts(network),
        order=None if order is None else load(order),
    )
    # The id comes from the content: one study is one plan wherever it is migrated, and a study
    # with other settings is another plan.
    study = replace(study, id=MIGRATED_PREFIX + content_hash(study, lists))
    values = {PLAN + study.id: True, **_old_values(study, lists), **_old_learner(learner, lists)}
    return upgraded(stamped(values, time, {}))


def content_hash(study: Study, lists: ListStore) -> str:
    """The same for equal studies from version 1 or from links, whatever their ids.

    Saved ids hold it, so it stays the hash of the records that version 2 wrote.
    """
    values = {PLAN: True, **_old_values(replace(study, id=""), lists)}
    return key_of(compact_json(sorted(values.items())))[:10]


def _old_values(study: Study, lists: ListStore) -> Values:
    values = _old_sources("target", study.targets, lists)
    values |= _old_sources("order", [study.order] if study.order else [], lists)
    values |= {f"setting:{name}": value for name, value in study.settings.changed().items()}
    values |= _old_learner(study.assumed, lists, ASSUMED)
    if study.name:
        values["name"] = study.name
    if study.network is not None:
        values["network"] = {item: list(parts) for item, parts in study.network.items()}
    return {plan_prefix(study.id) + key: value for key, value in values.items()}


def _old_learner(learner: Learner, lists: ListStore, prefix: str = "") -> Values:
    values = _old_sources("known", learner.known, lists)
    values |= {f"mark:{item}": mark for item, mark in learner.marks.items()}
    values |= {f"parts:{item}": list(parts) for item, parts in learner.corrections.items()}
    return {prefix + key: value for key, value in values.items()}


def _old_sources(kind: str, sources: Iterable[Source], lists: ListStore) -> Values:
    return {
        f"{kind}:{reference_to(source, lists)}": {"position": position}
        | ({"name": source.name} if isinstance(source, Vocabulary) else {})
        for position, source in enumerate(sources)
    }
