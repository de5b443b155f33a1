"""One tab's copy of the records, and the changes that it can undo and redo."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from hanzi_order.stored.records import Record, Records, Values, stamped, value_of, winners

MAX_STEPS = 500

Rollbacks = dict[str, tuple[int, Record | None]]
"""For each key, the time of a record to take out, and the earlier record to put in its place."""


@dataclass(frozen=True)
class UndoStep:
    """One change, as the learner thinks of it."""

    label: str
    studies: tuple[str, str] | None = None
    """The ids of the study on screen before and after, if the change was to a study."""
    group: str = ""
    """Changes of one group that follow each other, as a slider makes them, are one step."""
    before: Mapping[str, Record | None] = field(default_factory=dict)
    after: Records = field(default_factory=dict)
    is_merge: bool = False


class Journal:
    def __init__(
        self, records: Records, now: Callable[[], int], save: Callable[[Records, Rollbacks], None]
    ) -> None:
        self.records = records
        self.done: list[UndoStep] = []
        self.undone: list[UndoStep] = []
        self._now = now
        self._save = save
        self._latest = max((record.time for record in records.values()), default=0)

    def write(self, values: Values, step: UndoStep | None = None) -> None:
        """Save a change. With no `step` it is not one to undo."""
        # Later than all that is known, so that the change holds even if the clock was set back.
        self._commit(stamped(values, max(self._now(), self._latest + 1)), step)

    def merge(self, records: Records, step: UndoStep | None = None) -> bool:
        """Save what a merge takes from these records, and tell whether it took any."""
        taken = winners(self.records, records)
        self._commit(taken, step and replace(step, is_merge=True))
        return bool(taken)

    def follow(self, records: Records, rollbacks: Rollbacks) -> None:
        """Take in what another tab has saved."""
        self._roll_back(rollbacks)
        self._take(winners(self.records, records))

    def undo(self) -> UndoStep | None:
        """Take back the last step, except where another tab has changed the same record since."""
        if not self.done:
            return None
        step = self.done[-1]
        keys = [key for key, new in step.after.items() if value_of(self.records, key) == new.value]
        if step.is_merge:
            # Removal records would travel back to the device that the merged records came from,
            # and remove them there. So the records from before the merge return as they were.
            rollbacks = {
                key: (self.records[key].time, step.before[key])
                for key in keys
                if key in self.records
            }
            self._save({}, rollbacks)
            self._roll_back(rollbacks)
        else:
            self.write({key: _value(step.before[key]) for key in keys})
        self.undone.append(self.done.pop())
        return step

    def redo(self) -> UndoStep | None:
        if not self.undone:
            return None
        step = self.undone[-1]
        keys = [k for k, old in step.before.items() if value_of(self.records, k) == _value(old)]
        if step.is_merge:
            self.merge(step.after)
        else:
            self.write({key: step.after[key].value for key in keys})
        self.done.append(self.undone.pop())
        return step

    def _commit(self, records: Records, step: UndoStep | None) -> None:
        if not records:
            return
        self._save(records, {})
        if step:
            self._remember(
                replace(step, before={k: self.records.get(k) for k in records}, after=records)
            )
        self._take(records)

    def _remember(self, step: UndoStep) -> None:
        if step.group and self.done and not self.undone:
            last = self.done[-1]
            if (last.group, last.studies) == (step.group, step.studies):
                before, after = {**step.before, **last.before}, last.after | step.after
                step = replace(step, before=before, after=after)
                self.done.pop()
        self.done = [*self.done[1 - MAX_STEPS :], step]
        self.undone.clear()

    def _take(self, records: Records) -> None:
        self.records.update(records)
        self._latest = max([self._latest, *(record.time for record in records.values())])

    def _roll_back(self, rollbacks: Rollbacks) -> None:
        for key, (time, earlier) in rollbacks.items():
            if key in self.records and self.records[key].time == time:
                del self.records[key]
                if earlier:
                    self.records[key] = earlier


def _value(record: Record | None) -> object:
    return record.value if record else None
