"""“I know this.”"""

from app.state import State
from hanzi_order.study import Mark
from hanzi_order.wording import counted

_TOLD = {"known": "known", "partly": "partly known", "unwanted": "not wanted"}


class Marks:
    def __init__(self, state: State) -> None:
        self._state = state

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
