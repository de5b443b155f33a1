"""The answer, its tabs, and whichever views have been opened."""

from collections.abc import Callable
from contextlib import AbstractContextManager

import panel as pn

from app.addresses import TABS
from app.components import Fragment
from app.first_screen import render_answer
from app.rendering import Renderer
from app.state import State
from app.views import Views
from app.views.base import View, stack


class Dashboard(pn.viewable.Viewer):
    def __init__(self, state: State, render: Renderer) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self._state = state
        self._render = render
        self._answer = Fragment()
        self._layout = stack(self._answer)
        self.views = Views(self._add)

    def __panel__(self) -> pn.Column:
        return self._layout

    def catch_up(self, on_its_own: Callable[[], AbstractContextManager[None]]) -> None:
        """Show the state. Hidden tabs are left behind until they are opened again.

        Each part is drawn `on_its_own`, so that one that fails or lacks a file stops no other.
        """
        dialogs = [view for name, view in self.views.opened.items() if name not in TABS]
        for dialog in dialogs:
            with on_its_own():
                dialog.catch_up()
        if self.views.is_covered:
            return
        with on_its_own():
            self._answer.html = render_answer(self._render, self._state)
        with on_its_own():
            self.views.get(self._state.view)
        for name, view in self.views.opened.items():
            if name == self._state.view:
                with on_its_own():
                    view.catch_up()
            view.__panel__().visible = self._is_open(name)

    def _add(self, name: str, kind: type[View]) -> View:
        view = kind(self._state, self._render)
        view.catch_up()
        view.__panel__().visible = self._is_open(name)
        self._layout.append(view)
        return view

    def _is_open(self, name: str) -> bool:
        """A view that is no tab is a dialog, which hides itself while it is empty."""
        return name == self._state.view or name not in TABS
