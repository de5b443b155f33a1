"""The open view, and whichever others have been opened. Those of the place Plan share a layout."""

from collections.abc import Callable
from contextlib import AbstractContextManager

import panel as pn

from app.addresses import FIRST_VIEW, PANES, VIEWS
from app.components import Fragment, PaneLayout
from app.first_screen import render_answer
from app.rendering import Renderer
from app.state import State
from app.views import Views
from app.views.base import Pane, View, stack

OnItsOwn = Callable[[], AbstractContextManager[None]]
"""Runs a block so that its failure, or its lack of a file, stops no other."""

_WHOLE_PAGE_VIEWS = VIEWS.keys() - PANES.keys()


class Dashboard(pn.viewable.Viewer):
    def __init__(self, state: State, render: Renderer) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self._state = state
        self._render = render
        self.answer = Fragment()
        self._slots = {name: stack() for name in PANES}
        self._panes = PaneLayout(
            html=render.from_values("panes", shown="", order=""), **self._slots
        )
        self._plan = stack(self.answer, self._panes)
        self._layout = stack(self._plan)
        self.views = Views(self._add)

    def __panel__(self) -> pn.Column:
        return self._layout

    def catch_up(self, on_its_own: OnItsOwn) -> None:
        """Show the state. Hidden views are left behind, and so are the plots beside the order."""
        state, views = self._state, self.views
        for name, view in list(views.opened.items()):
            if name not in VIEWS:  # It is a dialog, which hides itself while it is empty.
                with on_its_own():
                    view.catch_up()
        if views.is_covered:
            return
        panes = self._panes_in_sight()
        if panes:
            with on_its_own():
                self.answer.html = render_answer(self._render, state)
        for name in self._drawn_at_once():
            with on_its_own():
                views.get(name).catch_up()
        self._plan.visible, self._panes.shown = bool(panes), state.view
        with on_its_own():
            self._show_picked()  # Only a view that is in sight can move to it.
        for name in views.opened.keys() & _WHOLE_PAGE_VIEWS:
            views.opened[name].__panel__().visible = name == state.view

    def draw_a_plot(self) -> bool:
        """Bring one plot beside the order up to date, and tell whether one was behind.

        The page asks for this when it is at rest, so that no start or mark waits for a plot.
        """
        for name in self._panes_in_sight():
            if name not in self.views.opened or self.views.get(name).is_behind:
                self.views.get(name).catch_up()
                self._show_picked()
                return True
        return False

    def _panes_in_sight(self) -> list[str]:
        view = self._state.view
        if view not in PANES:
            return ["order"] * (view == FIRST_VIEW)
        return list(PANES) if self._state.wide else [view]

    def _drawn_at_once(self) -> list[str]:
        """Your data is no view of Panel's: its file input must stand in the page itself."""
        view = self._state.view
        panes = [name for name in self._panes_in_sight() if name in ("order", view)]
        return panes or [view] * (view != "data")

    def _show_picked(self) -> None:
        for pane in map(self.views.opened.get, self._panes_in_sight()):
            if isinstance(pane, Pane) and not pane.is_behind:
                pane.show_picked(self._state.picked)

    def _add(self, name: str, kind: type[View]) -> View:
        view = kind(self._state, self._render)
        view.catch_up()
        if name in _WHOLE_PAGE_VIEWS:
            view.__panel__().visible = name == self._state.view
        self._slots.get(name, self._layout).append(view)
        return view
