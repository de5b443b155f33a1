"""“I know this.”"""

from dataclasses import replace

from app.rendering import Renderer
from app.state import State
from hanzi_order.errors import InputError
from hanzi_order.learner import Mark
from hanzi_order.planning.status import changes

_LABELS = {"known": "known", "partly": "partly known", "unwanted": "not wanted"}


class Marks:
    def __init__(self, state: State) -> None:
        self._state = state
        self._listed = False

    def render(self, render: Renderer) -> str:
        """The learner's marks and corrections, which are listed only when asked for."""
        learner = self._state.learner
        count = len(learner.paused.union(learner.marks, learner.corrections))
        groups = {
            label.capitalize(): [
                item for item in reversed(list(learner.marks)) if learner.marks[item] == mark
            ]
            for mark, label in (_LABELS.items() if self._listed else ())
        }
        groups["Reviews paused"] = sorted(learner.paused)
        groups["Your own parts"] = list(learner.corrections)
        return render("marked", count=count, groups=groups, listed=self._listed) if count else ""

    def toggle_list(self) -> None:
        self._listed = not self._listed

    def set(self, text: str, mark: Mark) -> None:
        """Setting an item's mark again takes it away, even if a link brought it."""
        if mark not in _LABELS:
            raise InputError(f"There is no mark “{mark}”.")
        state = self._state
        study = state.study
        if state.learner.marks.get(text, study.assumed.marks.get(text)) == mark:
            state.change(
                f"{text} is no longer marked.",
                learner=changes.marked(state.learner, [text], None),
                study=replace(study, assumed=changes.marked(study.assumed, [text], None)),
            )
        else:
            learner = changes.marked(state.learner, [text], mark)
            back = " Your lessons teach it again." * (
                mark == "partly" and text in learner.log.items
            )
            state.change(f"{text} is marked as {_LABELS[mark]}.{back}", learner=learner)

    def resume(self, text: str) -> None:
        learner = changes.paused(self._state.learner, text, is_paused=False)
        self._state.change(f"{text} is in your reviews again.", learner=learner)
