"""“Your data”: backups, and erasing everything."""

from app.controls.navigation import Navigation
from app.saving.journal import UndoStep
from app.state import Download, State
from hanzi_order.learner import NEWCOMER
from hanzi_order.stored import keys
from hanzi_order.stored.backup import Backup, read_backup, write_backup
from hanzi_order.stored.records import winners
from hanzi_order.study import Study
from hanzi_order.wording import counted

BACKED_UP = "backed-up"
"""The preference that holds the time of the last backup."""
REMINDED = "backup-reminded"
PROGRESS = ("mark:", "log:")
"""The kinds of record that a reminder to back up is about."""

_OF_THIS_BROWSER = (keys.PREFERENCE + BACKED_UP, keys.PREFERENCE + REMINDED)
"""Backups leave these out: on another device they would vouch for progress that they lack."""


class Backups:
    def __init__(self, state: State, navigation: Navigation) -> None:
        self._state = state
        self._navigation = navigation
        self.deleted_here: list[str] = []
        """The studies of the last restored backup that have since been deleted in this browser."""

    def download(self) -> None:
        state = self._state
        saved = state.saved.journal.records
        records = {key: each for key, each in saved.items() if key not in _OF_THIS_BROWSER}
        if not state.saved.studies:
            records |= state.saved.records_of(state.study)
        data = write_backup(records, state.saved.lists.files)
        state.download = Download(f"hanzi-order-{state.today}.json", "application/json", data)
        state.prefer(BACKED_UP, state.now)

    def take(self, role: str, name: str, key: str) -> None:
        """Use an uploaded backup as the place where it was dropped suggests."""
        backup = read_backup(self._state.saved.lists.files.get(key) or b"", name)
        # A file of version 1 doesn't tell whether it is one's own backup or someone's plan.
        is_personal = backup.version > 1 and backup.learner != NEWCOMER
        if role == "backup" or (role == "either" and is_personal):
            self._restore(backup, name)
        elif role == "known":
            self._add_knowledge(backup, name)
        else:
            study = backup.study
            assumed = study.seen_by(backup.learner)
            self._navigation.open_link(
                Study(
                    study.targets,
                    study.settings,
                    name=study.name,
                    assumed=assumed,
                    network=study.network,
                    order=study.order,
                )
            )

    def bring_back(self) -> None:
        state = self._state
        if ids := [each for each in self.deleted_here if not state.saved.has(each)]:
            note = f"Brought back {counted(len(ids), 'plans')}."
            state.saved.set_existing(ids, True, UndoStep(note, (state.study.id, ids[-1])))
            state.show_saved(ids[-1])
            state.announce(note)
        self.deleted_here = []

    def erase(self) -> None:
        self._state.saved.erase()
        self._state.show_saved(None)
        self._state.note = "Everything saved in this browser is erased."
        self.deleted_here = []

    def _restore(self, backup: Backup, name: str) -> None:
        state = self._state
        last = keys.last_study_id(backup.records) or state.study.id
        note = f"Restored {name}, and kept all that is newer here."
        changed = state.saved.merge(backup.records, backup, UndoStep(note, (state.study.id, last)))
        self._count_as_backup(backup)
        self.deleted_here = [i for i in keys.study_ids(backup.records) if not state.saved.has(i)]
        state.show_saved(last)
        if changed:
            state.announce(note)
        else:
            state.note = f"{name} holds nothing newer than what is here."

    def _count_as_backup(self, backup: Backup) -> None:
        """A restored file that holds all the progress here is as good as a backup made here."""
        state = self._state
        lacking = winners(backup.records, state.saved.journal.records)
        if backup.version > 1 and not any(key.startswith(PROGRESS) for key in lacking):
            made = max((record.time for record in backup.records.values()), default=0)
            state.prefer(BACKED_UP, max(made, float(state.preference(BACKED_UP, 0))))

    def _add_knowledge(self, backup: Backup, name: str) -> None:
        state = self._state
        note = f"Added what {name} knows."
        if state.study.for_someone_else:
            state.change(note, learner=backup.learner.joined(state.learner))
            return
        state.saved.keep(state.study)
        others = (keys.PLAN, keys.PREFERENCE)
        records = {key: each for key, each in backup.records.items() if not key.startswith(others)}
        if state.saved.merge(records, backup, UndoStep(note)):
            state.announce(note)
        else:
            state.note = f"{name} knows nothing that is not known here."
