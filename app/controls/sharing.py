"""Handing a plan to someone else, as a link or as a file."""

from dataclasses import replace

from app.addresses import DEFAULT_VIEW, PLAN_VIEWS, LinkWriter
from app.state import Download, State
from hanzi_order.learner import Learner
from hanzi_order.stored.backup import write_study
from hanzi_order.stored.link import shareable


class Sharing:
    def __init__(self, state: State) -> None:
        self._state = state
        self._links = LinkWriter()
        self.with_known = False

    def link(self) -> str | None:
        """None if the lists are too long for a link."""
        view = self._state.view if self._state.view in PLAN_VIEWS else DEFAULT_VIEW
        return self._links.link(self._state.study, self._known(), view)

    def include_known(self, value: bool) -> None:
        self.with_known = value

    def send_file(self) -> None:
        state = self._state
        study = replace(shareable(state.study, self._known()), id=state.new_study().id)
        data = write_study(study, state.now)
        state.download = Download("hanzi-order-plan.json", "application/json", data)
        state.note = (
            "This plan is too long for a link, so it is saved as a file. Send that instead: "
            "it opens when it is dropped on this page."
        )

    def _known(self) -> Learner:
        return self._state.plan.learner if self.with_known else self._state.study.assumed
