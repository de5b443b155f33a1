"""The one search: any word, in the plan or outside it."""

from app.rendering import Renderer
from app.state import State
from hanzi_order.caching import remember_last
from hanzi_order.planning.search import Finder
from hanzi_order.teaching.reasons import reason_for


class Search:
    def __init__(self, state: State) -> None:
        self._state = state
        self._query = ""
        self._look_for = remember_last(Finder().look_for)

    def find(self, value: str) -> None:
        self._query = value.strip()

    def render(self, render: Renderer) -> str:
        if not self._query:
            return ""
        found = self._look_for(self._state.plan, self._query)
        return render("found", found=found, reason_for=reason_for)
