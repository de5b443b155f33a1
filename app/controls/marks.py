"""“I know this.”"""

from app.rendering import Renderer
from app.state import State
from hanzi_order.study import Mark
from hanzi_order.wording import counted

_TOLD = {"known": "known", "partly": "partly known", "unwanted": "not wanted"}


class Marks:
    def __init__(self, state: State) -> None:
        self._state = state
        self._listed = False

    def render(self, render: Renderer) -> str:
        """The learner's marks and corrections, which are listed only when asked for."""
        study = self._state.study
        count = len(study.marks.keys() | study.corrections.keys())
        groups = {
            told.capitalize(): [
                item for item in reversed(list(study.marks)) if study.marks[item] == mark
            ]
            for mark, told in (_TOLD.items() if self._listed else ())
        }
        groups["Your own parts"] = list(study.corrections)
        return render("marked", count=count, groups=groups, listed=self._listed) if count else ""

    def on_list(self) -> None:
        self._listed = not self._listed

    def on_set(self, text: str, mark: Mark) -> None:
        """Setting an item's mark again takes it away."""
        study = self._state.study
        if study.marks.get(text) == mark:
            self._state.change(study.with_marks({text: None}), f"{text} is no longer marked.")
        else:
            self._state.change(
                study.with_marks({text: mark}), f"{text} is marked as {_TOLD[mark]}."
            )

    def on_learn(self, texts: str) -> None:
        """Mark a lesson's items, one a line, as known."""
        items = texts.split("\n")
        study = self._state.study.with_marks(dict.fromkeys(items, "known"))
        self._state.change(study, f"Well done: {counted(len(items), 'items')} learned.")
