"""One tab's copy of the records, and the changes that it can undo and redo."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from hanzi_order.stored.keys import undoing
from hanzi_order.stored.migrations.version_2 import upgraded
from hanzi_order.stored.record_checks import read_records
from hanzi_order.stored.records import Record, Records, Values, gains, stamped, value_of

MAX_STEPS = 500

Swaps = dict[str, tuple[Any, Record | None]]
"""For each key, what storage should hold now, and the record to put in its place.

Storage makes a swap only if it does hold that. Otherwise it hands back what it holds, to be merged
here, so that there is no second rule of merging in JavaScript.
"""
Outcome = Literal["all", "some", "none"]
"""How much of a step could be taken back, or made again. Another tab may have changed the rest."""


@dataclass(frozen=True)
class UndoStep:
    """One change, as the learner thinks of it."""

    label: str
    studies: tuple[str, str] | None = None
    """The ids of the study on screen before and after, if the change was to a study."""
    group: str = ""
    """Changes of one group that follow each other, as a slider makes them, are one step."""
    added: tuple[str, ...] = ()
    """The ids of the studies that it added, and below of those that it brought back or deleted."""
    brought_back: tuple[str, ...] = ()
    deleted: tuple[str, ...] = ()
    before: Values = field(default_factory=dict)
    after: Values = field(default_factory=dict)
    merged: Swaps = field(default_factory=dict)


class Journal:
    def __init__(self, now: Callable[[], int], save: Callable[[Swaps], None]) -> None:
        self.records: Records = {}
        self.done: list[UndoStep] = []
        self.undone: list[UndoStep] = []
        self._now = now
        self._save = save

    def write(self, values: Values, step: UndoStep | None = None) -> None:
        """Save a change. With no `step` it is not one to undo."""
        after, before = undoing(values, self.records) if step else ({}, {})
        self._commit(stamped(values, self._now(), self.records))
        if step and (after or step.added or step.brought_back or step.deleted):
            self._remember(replace(step, before=before, after=after))

    def merge(self, records: Records, step: UndoStep | None = None) -> bool:
        """Save what a merge gains from these records, and tell whether it gained anything."""
        swaps = self._commit(gains(self.records, records))
        if step and swaps:
            self._remember(replace(step, merged=swaps))
        return bool(swaps)

    def take_stored(
        self, stored: Mapping[str, Any], replaced: Mapping[str, Any]
    ) -> tuple[Swaps, int]:
        """Merge what storage holds, where another tab may have put it in place of `replaced`.

        Returns the swaps by which storage gains what this tab has besides, or is migrated, and the
        number of damaged records.
        """
        for key, earlier in replaced.items():
            if key in self.records and list(self.records[key]) == earlier:
                del self.records[key]
        sound, damaged = read_records({key: each for key, each in stored.items() if each})
        current = upgraded(sound)
        self.records |= gains(self.records, current)
        stale = (key for key in {*stored, *current} if self.records.get(key) != sound.get(key))
        return {key: (stored.get(key), self.records.get(key)) for key in stale}, len(damaged)

    def undo(self) -> tuple[UndoStep, Outcome]:
        step = self.done[-1]
        outcome = self._rewrite(step.after, step.before)
        # Removals would travel back to the device that merged records came from, and remove them
        # there. So the records from before a merge return as they were.
        self._commit(
            {k: old for k, (old, new) in step.merged.items() if self.records.get(k) == new}
        )
        self.done = self.done[:-1]
        self.undone += [step] * (outcome != "none")
        return step, outcome

    def redo(self) -> tuple[UndoStep, Outcome]:
        step = self.undone[-1]
        outcome = self._rewrite(step.before, step.after)
        self.merge({key: new for key, (_, new) in step.merged.items() if new})
        self.undone.pop()
        self.done = self.done + [step] * (outcome != "none")
        return step, outcome

    def _rewrite(self, expected: Values, wanted: Values) -> Outcome:
        keys = [key for key in wanted if value_of(self.records, key) == expected[key]]
        self.write({key: wanted[key] for key in keys})
        return "all" if len(keys) == len(wanted) else "some" if keys else "none"

    def _commit(self, records: Mapping[str, Record | None]) -> Swaps:
        swaps: Swaps = {key: (self.records.get(key), new) for key, new in records.items()}
        if swaps:
            self._save(swaps)
        for key, record in records.items():
            if record is None:
                del self.records[key]
            else:
                self.records[key] = record
        return swaps

    def _remember(self, step: UndoStep) -> None:
        if step.group and self.done and not self.undone:
            last = self.done[-1]
            if (last.group, last.studies) == (step.group, step.studies):
                step = replace(
                    step, before=step.before | last.before, after=last.after | step.after
                )
                self.done.pop()
        self.done = [*self.done[1 - MAX_STEPS :], step]
        self.undone.clear()
