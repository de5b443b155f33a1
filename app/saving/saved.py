"""All that is saved in this browser, as a learner, studies and preferences."""

import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from app.saving.journal import Journal, Rollbacks, UndoStep
from hanzi_order.learner import Learner
from hanzi_order.stored import fields, keys
from hanzi_order.stored.backup import Backup
from hanzi_order.stored.list_store import Files, ListStore
from hanzi_order.stored.records import Records, stamped, value_of
from hanzi_order.study import Study

Preference = str | float | bool


@dataclass(frozen=True)
class ListedStudy:
    """What can be said of a saved study without opening its files."""

    id: str
    name: str
    targets: list[str]
    lessons_done: int

    @property
    def title(self) -> str:
        return self.name or " and ".join(self.targets[:2]) + "…" * (len(self.targets) > 2)


class SavedData:
    """Turns changed values into records, and hands those to `save` as JSON for storage.js."""

    def __init__(self, files: Files, now: Callable[[], int], save: Callable[[str], None]) -> None:
        self.lists = ListStore(files)
        self.locked = False
        """Set while an action runs that may not change what is saved."""
        self.writes = 0
        """How often this tab has changed what is saved."""
        self.cache: dict[str, str] = {}
        self._now = now
        self._post = save
        self.start_with({})

    def start_with(self, records: Records) -> None:
        self.journal = Journal(records, self._now, self._save)
        self.reload()

    def reload(self) -> None:
        """Read the values again, after the journal has changed by other means than `write`."""
        records = self.journal.records
        self.learner = fields.load_learner(records, self.lists)
        self.preferences: Mapping[str, Preference] = keys.values_under(records, keys.PREFERENCE)
        self._listed: list[ListedStudy] | None = None

    @property
    def studies(self) -> list[ListedStudy]:
        """By title."""
        if self._listed is None:
            records = self.journal.records
            own = {key: record for key, record in records.items() if key.startswith(keys.PLAN)}
            listed = (
                ListedStudy(
                    each,
                    value_of(own, f"{keys.plan_key(each)}/name") or "",
                    keys.target_names(own, each),
                    _lessons_done(own, each),
                )
                for each in keys.study_ids(own)
            )
            self._listed = sorted(listed, key=lambda each: (each.title.casefold(), each.id))
        return self._listed

    def has(self, study_id: str) -> bool:
        return bool(value_of(self.journal.records, keys.plan_key(study_id)))

    def is_unused(self, study_id: str) -> bool:
        """Whether no study has or had this id."""
        return keys.plan_key(study_id) not in self.journal.records

    def study(self, study_id: str) -> Study:
        return fields.load_study(self.journal.records, study_id, self.lists)

    def last_study_id(self) -> str | None:
        return keys.last_study_id(self.journal.records)

    def records_of(self, study: Study) -> Records:
        """The records that saving a new study would write."""
        return stamped(fields.study_changes(None, study, self.lists), self._now())

    def keep(self, study: Study) -> None:
        """Save a study unless it is saved already, and open it at the next start."""
        if not self.has(study.id):
            self.journal.write(fields.study_changes(None, study, self.lists))
            self._listed = None
        self.prefer({keys.LAST_PLAN: study.id})

    def write(self, step: UndoStep, learner: Learner, old: Study | None, new: Study) -> None:
        values = fields.study_changes(old, new, self.lists) if new is not old else {}
        if values:
            self._listed = None
        values |= fields.learner_changes(self.learner, learner, self.lists)
        self.journal.write(values, step)
        self.learner = learner

    def set_existing(self, study_ids: Iterable[str], exist: bool, step: UndoStep) -> None:
        """Delete studies, or bring deleted ones back."""
        self.journal.write({keys.plan_key(each): exist or None for each in study_ids}, step)
        self._listed = None

    def merge(self, records: Records, backup: Backup, step: UndoStep) -> bool:
        """Merge some or all of a backup's records, and tell whether they held anything new."""
        missing = sorted(key for key in keys.lists_in_use(records) if key not in self.lists.files)
        for key in missing:
            if data := backup.lists.files.get(key):
                self.lists.files[key] = data
        # This also mends records that are here already, but whose list was lost.
        self.post(lists=missing)
        changed = self.journal.merge(records, step)
        self.reload()
        return changed

    def prefer(self, preferences: Mapping[str, Preference]) -> None:
        changed = {k: v for k, v in preferences.items() if self.preferences.get(k) != v}
        if changed:
            self.journal.write({keys.PREFERENCE + name: value for name, value in changed.items()})
            self.preferences = {**self.preferences, **changed}

    def put_in_cache(self, name: str, text: str) -> None:
        """Keep something that can be worked out again. It is not merged or backed up."""
        self.cache[name] = text
        self.post(cache={name: text})

    def erase(self) -> None:
        self.writes += 1
        self.post(erase=True)
        self.cache.clear()
        self.start_with({})

    def post(self, **changes: Any) -> None:
        self._post(json.dumps(changes))

    def _save(self, records: Records, rollbacks: Rollbacks) -> None:
        if self.locked:
            raise RuntimeError("This action may not change what is saved.")
        self.writes += 1
        # A list is saved whenever it comes into use, since an unused one may have been dropped.
        earlier = {key: record for key, (_, record) in rollbacks.items() if record}
        used: set[str] = set()
        if any(keys.may_refer_to_list(key) for key in (*records, *earlier)):
            held = self.journal.records
            used = keys.lists_in_use(held | earlier | records) - keys.lists_in_use(held)
        self.post(records=records, rollbacks=rollbacks, lists=sorted(used))


def _lessons_done(records: Records, study_id: str) -> int:
    lessons = keys.values_under(records, f"{keys.plan_key(study_id)}/lesson:")
    return sum(bool(each.get("finished")) for each in lessons.values())
