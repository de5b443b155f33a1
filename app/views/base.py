"""What every view has in common."""

from typing import Any

import panel as pn

from app.rendering import Renderer
from app.state import State


class View(pn.viewable.Viewer):
    """Shows the state. Its handlers are listed in `app.actions`."""

    def __init__(self, state: State, render: Renderer) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self.state = state
        self.render = render
        self._shown: tuple[object, ...] = ()
        self._layout = stack(*self.build())

    def __panel__(self) -> pn.Column:
        return self._layout

    def build(self) -> list[Any]:
        """Make the view's components, top to bottom."""
        raise NotImplementedError

    def refresh(self) -> None:
        """Fill the components from the state."""
        raise NotImplementedError

    @property
    def covers_page(self) -> bool:
        """Whether it is a dialog under which the page waits, so that each step in it is quick."""
        return False

    def depends_on(self) -> tuple[object, ...]:
        """The parts of the state that the view shows."""
        return self.state.plan, self.state.dark, self.state.today

    @property
    def is_behind(self) -> bool:
        return self._shown != self.depends_on()

    def catch_up(self) -> None:
        """Refresh, unless the view shows all this already."""
        if self._shown != (current := self.depends_on()):
            self.refresh()
            self._shown = current

    def forget(self) -> None:
        """Have the next `catch_up` refresh the view."""
        self._shown = ()


class Pane(View):
    """One of the plan's three views, which all point at the same word."""

    def show_picked(self, text: str) -> None:
        """Point at this item, or at nothing if the view lacks it. Often it does so already."""
        raise NotImplementedError


def stack(*components: Any) -> pn.Column:
    return pn.Column(*components, margin=0, sizing_mode="stretch_width")
