"""The worker's end of the page: takes each action to its owner, and answers it."""

import json
import traceback
from collections.abc import Callable
from datetime import date
from typing import Any, Protocol

from app.controls.keeping import Keeping
from app.controls.marks import Marks
from app.controls.questions import Questions
from app.dashboard import Dashboard
from app.rendering import Renderer
from app.session import Session
from app.state import State
from hanzi_order.errors import InputError
from hanzi_order.language.lexicon import Lexicon

_OFFLINE = "This needs a file that could not be downloaded. Connect to the network and try again."


class Host(Protocol):
    """What the worker's script offers."""

    greeting: str

    def post(self, json: str, data: bytes | None = None, /) -> None: ...
    def listen(self, callback: Callable[[str], None], /) -> None: ...
    def load(self, name: str, /) -> Any: ...


class Page:
    """An action such as `{"action": "marks.set", "text": "的"}` calls `Marks.on_set(text="的")`."""

    def __init__(self, host: Host) -> None:
        self._host = host
        self.state = State(Lexicon(lambda name: host.load(name).to_bytes()))
        greeting = json.loads(host.greeting) or {}
        self.on_surroundings(**greeting.get("surroundings", {"today": date.today().isoformat()}))
        self._render = Renderer(self.state)
        self._session = Session(self.state)
        self._session.on_open(**greeting.get("place", {}))
        self._questions = Questions(self.state, self._session.shelf)
        self._keeping = Keeping(self.state, self._session)
        self._marks = Marks(self.state)
        self.dashboard = Dashboard(self.state, self._render)
        self._owners: dict[str, object] = {
            "dashboard": self.dashboard,
            "keeping": self._keeping,
            "marks": self._marks,
            "page": self,
            "questions": self._questions,
            "session": self._session,
        }
        host.listen(self.receive)
        self._answer()

    def receive(self, message: str) -> None:
        arguments = json.loads(message)
        owner, _, verb = arguments.pop("action").partition(".")
        if verb == "scroll":
            self._attempt(owner, verb, arguments)
            self._host.post(json.dumps({"type": "done"}))
            return
        self.on_dismiss()
        self._attempt(owner, verb, arguments)
        self._answer()

    def on_surroundings(self, today: str, dark: bool = False) -> None:
        self.state.param.update(today=date.fromisoformat(today), dark=dark)

    def on_dismiss(self) -> None:
        self.state.param.update(errors=[], note="", can_undo=False)

    def _attempt(self, owner: str, verb: str, arguments: dict[str, Any]) -> None:
        try:
            getattr(self._owners.get(owner) or self.dashboard.view(owner), f"on_{verb}")(
                **arguments
            )
        except InputError as error:
            self.state.errors = [*self.state.errors, str(error)]
        except OSError:
            self.state.errors = [_OFFLINE]
        except Exception as error:
            # The page must hear back whatever happens, or it would wait for ever.
            traceback.print_exc()
            self.state.errors = [f"Something went wrong ({error!r}). Your progress is safe."]

    def _visiting_notice(self) -> str:
        if not self._session.visiting:
            return ""
        uncounted = any(each not in self.state.study.known for each in self._session.own().known)
        return self._render("visiting", uncounted=uncounted)

    def _answer(self) -> None:
        if download := self.state.download:
            self.state.download = None
            kind = "print" if download.to_printer else "download"
            about = {"type": kind, "name": download.name, "mediaType": download.media_type}
            self._host.post(json.dumps(about), download.data)
        regions = {
            "questions": self._questions.render(self._render, self._keeping.with_known),
            "marked": self._marks.render(self._render),
            "notices": self._visiting_notice(),
            "note": self._render("note") if self.state.note else "",
        }
        answer = {"type": "done", "regions": regions, "errors": self.state.errors}
        self._host.post(
            json.dumps(answer | self._session.settle() | {"link": self._keeping.link()})
        )
