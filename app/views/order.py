"""The plan as a list that can be searched and marked."""

from collections.abc import Sequence
from typing import Any

from app.components import Fragment, LongList
from app.first_screen import MAX_ROWS, render_heading, render_rows
from app.order_rows import rows_showing
from app.views.base import View


class OrderView(View):
    def build(self) -> list[Any]:
        self._query = ""
        self._sought_in: tuple[object, ...] = ()
        self._positions: Sequence[int] = ()
        self._rows = range(20)
        self._heading = Fragment()
        self._list = LongList(action="order.scroll")
        return [self._heading, self._list]

    def refresh(self) -> None:
        plan, study = self.state.plan, self.state.study
        if self._sought_in != (study.id, study.targets):  # An old query would hide the new plan.
            self._query, self._sought_in = "", (study.id, study.targets)
        found, elsewhere = (
            self._found() if self._query.strip() else (plan.outline.card_positions, {})
        )
        self._positions = found[:MAX_ROWS]
        if self._rows.start >= len(self._positions):
            self._rows = range(len(self._rows))
        self._heading.html = render_heading(
            self.render, self.state, self._query, len(found), elsewhere
        )
        ids = "\n".join([plan.outline.ids[position] for position in self._positions])
        self._list.param.update(ids=ids, html=self._rendered_rows())

    def search(self, value: str) -> None:
        self._query = value
        self.refresh()

    def scroll(self, start: int, stop: int) -> None:
        self._rows = range(start, stop)
        self._list.html = self._rendered_rows()

    def _found(self) -> tuple[Sequence[int], dict[str, str]]:
        """The rows that match, and the matching words without a row, each with the reason."""
        from hanzi_order.planning.search import search, search_elsewhere
        from hanzi_order.teaching.reasons import reason_for

        plan = self.state.plan
        words = search_elsewhere(plan, self._query)
        reasons = {word: str(reason_for(plan, word)) for word in words}
        typed = self._query.strip()
        if (host := plan.outline.card_of(typed)) != typed:
            reasons[typed] = f"Learned on the card of {host}."
        return rows_showing(plan.outline, search(plan, self._query)), reasons

    def _rendered_rows(self) -> str:
        return render_rows(self.render, self.state, self._positions, self._rows)
