"""Undo and Redo."""

from app.saving.journal import Outcome
from app.state import State


class Undo:
    def __init__(self, state: State) -> None:
        self._state = state

    def undo(self) -> None:
        if not self._state.saved.journal.done:
            self._state.note = "There is nothing to undo."
            return
        step, outcome = self._state.saved.undo()
        self._show(step.studies and step.studies[0])
        self._tell("Undone", step.label, outcome, offer="redo")

    def redo(self) -> None:
        if not self._state.saved.journal.undone:
            self._state.note = "There is nothing to redo."
            return
        step, outcome = self._state.saved.redo()
        self._show(step.studies and step.studies[1])
        self._tell("Redone", step.label, outcome, offer="undo")

    def _show(self, changed_study: str | None) -> None:
        """Show the study that the step changed, so that nothing is undone out of sight."""
        state = self._state
        if changed_study or state.saved.has(state.study.id):
            state.show_saved(changed_study or state.study.id)

    def _tell(self, done: str, label: str, outcome: Outcome, offer: str) -> None:
        notes = {
            "all": f"{done}: {label}",
            "some": f"{done}, except for what another tab has changed since: {label}",
            "none": f"Another tab has changed this since, so it stays as it is now: {label}",
        }
        self._state.param.update(note=notes[outcome], offer="" if outcome == "none" else offer)
