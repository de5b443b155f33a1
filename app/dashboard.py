"""The answer, its tabs, and whichever views have been opened."""

from importlib import import_module

import panel as pn

from app.components.fragment import Fragment
from app.first_screen import render_answer
from app.rendering import Renderer
from app.state import State
from app.tabs import DIALOGS, TABS
from app.views.base import View, stack


class Dashboard(pn.viewable.Viewer):
    def __init__(self, state: State, render: Renderer) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self._state = state
        self._render = render
        self._views: dict[str, View] = {}
        self._answer = Fragment()
        self._layout = stack(self._answer)
        state.param.watch(lambda *_: self._catch_up(), ["plan", "view", "dark", "today"])
        self._catch_up()

    def __panel__(self) -> pn.Column:
        return self._layout

    def view(self, name: str) -> View:
        if name not in self._views:
            kind = getattr(import_module(f"app.views.{name}"), name.capitalize())
            view: View = kind(self._state, self._render)
            view.catch_up()
            view.__panel__().visible = self._is_open(name)
            self._views[name] = view
            self._layout.append(view)
        return self._views[name]

    def on_show(self, view: str) -> None:
        if view in TABS:
            self.view(view)
            self._state.view = view

    def _catch_up(self) -> None:
        self._answer.html = render_answer(self._render, self._state)
        self.view(self._state.view)
        for name, view in self._views.items():
            if self._is_open(name):
                view.catch_up()
            view.__panel__().visible = self._is_open(name)

    def _is_open(self, name: str) -> bool:
        return name == self._state.view or name in DIALOGS
