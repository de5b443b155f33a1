"""The quick check: a few screens of words, and then a proposal to confirm."""

from dataclasses import replace
from typing import Any

from app.components import Dialog
from app.views.base import View
from hanzi_order.teaching.placement import MAX_SCREENS, Check, with_placement
from hanzi_order.wording import counted

SHOWN = 48
"""How many of the proposed words are shown at first, and how many more each time."""


class PlacementView(View):
    def build(self) -> list[Any]:
        self._check: Check | None = None
        self._proposal: list[str] = []
        self._length = 0
        """How much of the proposal the slider keeps."""
        self._listed = SHOWN
        self._dropped: frozenset[str] = frozenset()
        self._dialog = Dialog(view="placement")
        return [self._dialog]

    def refresh(self) -> None:
        """A check stands apart from the plan until it is confirmed."""

    def open(self) -> None:
        self._go_to(Check.of(self.state.plan.target, self.state.lexicon))

    def close(self) -> None:
        self._check = None
        self._dialog.html = ""

    def answer(self, screen: str, **ticked: str) -> None:
        # A double click must not answer the next screen too.
        if self._check and self._check.asking and int(screen) == len(self._check.screens):
            self._go_to(self._check.answered(ticked))

    def back(self) -> None:
        if (check := self._check) and check.screens:
            ticked = frozenset(word for word, known in check.screens[-1].items() if known)
            self._go_to(replace(check, screens=check.screens[:-1]), ticked)

    def trim(self, value: str) -> None:
        self._length = int(value)
        self._show_proposal()

    def keep(self, text: str, value: bool) -> None:
        self._dropped = self._dropped - {text} if value else self._dropped | {text}
        self._show_proposal()

    def more(self) -> None:
        self._listed += SHOWN
        self._show_proposal()

    def confirm(self) -> None:
        if self._check:
            words = self._kept()
            note = f"The quick check counts {counted(len(words), self._unit)} as known."
            self.state.change(note, learner=with_placement(self.state.learner, words))
            self.close()

    @property
    def _unit(self) -> str:
        return self.state.plan.target.unit

    def _go_to(self, check: Check, ticked: frozenset[str] = frozenset()) -> None:
        self._check = check
        self._dialog.page = str(len(check.screens))
        if check.asking:
            self._dialog.html = self.render(
                "placement", check=check, ticked=ticked, most=MAX_SCREENS, unit=self._unit
            )
            return
        self._proposal = check.proposal()
        self._length, self._listed = len(self._proposal), SHOWN
        self._dropped = frozenset()
        self._show_proposal()

    def _kept(self) -> list[str]:
        return [word for word in self._proposal[: self._length] if word not in self._dropped]

    def _show_proposal(self) -> None:
        if self._check:
            self._dialog.html = self.render(
                "placement_proposal",
                proposed=len(self._proposal),
                length=self._length,
                hardest=self._proposal[: self._length][::-1][: self._listed],
                dropped=self._dropped,
                kept=len(self._kept()),
                unit=self._unit,
            )
