"""The one notice above the plan: the most urgent of those that apply."""

from collections.abc import Iterator

from app.controls.backups import REMINDED, Backups
from app.controls.names import Names
from app.rendering import Renderer
from app.saving.journal import UndoStep
from app.saving.saved import UNSAFE_SINCE
from app.state import State
from hanzi_order.presets import Levels
from hanzi_order.stored.migrations.version_1 import MIGRATED_PREFIX
from hanzi_order.teaching.review.days import DAY

_REMIND_AFTER = {False: 3 * DAY, True: 30 * DAY}
"""By whether storage is persistent. Safari erases other storage after seven unused days."""


class Notices:
    def __init__(self, state: State, backups: Backups, names: Names) -> None:
        self._state = state
        self._backups = backups
        self._names = names

    def render(self, render: Renderer) -> str:
        name = self._most_urgent()
        if name is None:
            doubts = self._names.doubts()
            return render("doubtful_names", doubts=doubts) if doubts else ""
        return render("notice", name=name, deleted=self._deleted())

    def dismiss(self, name: str) -> None:
        if name == "deleted":
            self._backups.last_restored = []
        elif name == "damaged":
            note = "Removed the damaged files from your plans."
            self._state.saved.forget_damaged_lists(UndoStep(note))
            self._state.announce(note)
        elif name == "backup":
            self._state.prefer(REMINDED, self._state.now)
        else:
            self._state.prefer(f"seen-{name}", True)

    def _most_urgent(self) -> str | None:
        state = self._state
        if self._deleted():
            return "deleted"
        if state.saved.lists.unreadable:
            return "damaged"
        if not state.saved.has(state.study.id):
            return "link" if state.saved.studies() else None
        changes = self._changes() if state.study.id.startswith(MIGRATED_PREFIX) else ()
        for name in changes:
            if not state.preference(f"seen-{name}", False):
                return name
        return "backup" if self._needs_backup() else None

    def _changes(self) -> Iterator[str]:
        """What a learner with a plan from version 1 of the storage is told, once each."""
        sources = (*self._state.study.targets, *self._state.learner.known)
        if any(isinstance(each, Levels) and each.edition == "hsk2" for each in sources):
            yield "hsk2"
        if not self._state.study.settings.course:
            yield "course"

    def _deleted(self) -> list[str]:
        """The studies of the last restored backup that have since been deleted here."""
        return [each for each in self._backups.last_restored if not self._state.saved.has(each)]

    def _needs_backup(self) -> bool:
        """A time that lies ahead came from a wrong clock, and puts nothing off."""
        state = self._state
        since, reminded = (float(state.preference(name, 0)) for name in (UNSAFE_SINCE, REMINDED))
        wait = _REMIND_AFTER[state.persistent]
        return bool(since) and not any(-DAY < state.now - time < wait for time in (since, reminded))
