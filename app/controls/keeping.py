"""Taking a plan elsewhere: links, backups and exports."""

from app.address import Addresses
from app.session import Session
from app.state import Download, State
from hanzi_order.stored.backup import read_backup, write_backup
from hanzi_order.stored.link import shareable


class Keeping:
    def __init__(self, state: State, session: Session) -> None:
        self._state = state
        self._session = session
        self._telling_all = Addresses(with_known=True)
        self.with_known = False

    def link(self) -> str | None:
        """None if the lists are too long for a link."""
        addresses = self._telling_all if self.with_known else self._session.addresses
        if addresses.fragment(self._state.study) is None:
            return None
        return addresses.address(self._state.study, self._state.view)

    def on_include_known(self, value: bool) -> None:
        self.with_known = value

    def on_send_file(self) -> None:
        study = shareable(self._state.study, with_known=self.with_known)
        self._hand_over("hanzi-order-plan.json", write_backup(study))
        self._state.note = (
            "This plan is too long for a link, so it is saved as a file. Send that instead: "
            "it opens when it is dropped on this page."
        )

    def on_open_file(self, name: str, text: str) -> None:
        self._session.visit(read_backup(text.encode(), name))

    def on_backup(self) -> None:
        self._hand_over(f"hanzi-order-{self._state.today}.json", write_backup(self._state.study))

    def on_restore(self, name: str, text: str) -> None:
        """The backup's plan replaces this one, and what is known here is kept beside it."""
        backup = read_backup(text.encode(), name)
        self._state.change(backup.knowing(self._session.own()).knowing(backup), f"Restored {name}.")
        self._session.adopt()

    def on_export(self, format: str, lessons: str = "") -> None:
        hand_over_export(self._state, format, lessons)

    def _hand_over(self, name: str, data: bytes) -> None:
        self._state.download = Download(name, "application/json", data)


def hand_over_export(state: State, format: str, lessons: str) -> None:
    """`lessons` is a run such as "1-5", or empty for the whole plan."""
    from hanzi_order.writers.formats import WRITERS, export

    data, writer = export(state.plan, format, lessons=lessons or None), WRITERS[format]
    name = "-".join(["hanzi-order", *(["lessons", lessons.strip()] if lessons else [])])
    state.download = Download(
        name + writer.ending, writer.media_type, data, to_printer=format == "print"
    )
    state.note = writer.advice
