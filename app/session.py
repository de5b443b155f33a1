"""Keeps the study in step with the browser's storage and history.

The study on screen is the learner's own, which is saved as it changes, or one from a link, which
they are only visiting: then their marks and corrections are saved, and nothing else is.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from app.address import Addresses, view_in
from app.records import (
    VERSION,
    Records,
    Shelf,
    changes,
    from_records,
    is_personal,
    lists_in,
    to_records,
    updated,
)
from app.state import DEFAULT_VIEW, State
from app.tabs import TABS
from hanzi_order.errors import InputError
from hanzi_order.stored.checks import check_version, unless_damaged
from hanzi_order.stored.link import names_a_study, read_link
from hanzi_order.study import Study
from hanzi_order.vocabulary import Vocabulary

_SAVED = "The progress saved in this browser"
_LEFT_ALONE = (
    "It is left as it is, and nothing new is saved. To start again, erase it under “Your data”."
)


class Session:
    def __init__(self, state: State) -> None:
        self.state = state
        self.shelf = Shelf()
        self.addresses = Addresses(with_known=False)
        self.visiting = False
        self._writable = True
        self._saved: Records = {}
        """What storage holds, as far as this tab knows."""
        self._shown: Records = {}
        """The study as it was after the last action."""
        self._stored_lists: set[str] = set()
        self._undoings: list[Records] = []
        self._erase = False

    def on_open(
        self,
        query: str = "",
        fragment: str = "",
        entry: dict[str, Any] | None = None,
        saved: Records | None = None,
        lists: dict[str, str] | None = None,
    ) -> None:
        """Show an address. `entry` is its history state, which only this tab's own steps have."""
        self._take_lists(lists or {})
        own = self._load(saved or {})
        view = view_in(query)
        if view not in TABS:
            self._report(f"The link's view cannot be “{view}”. Give one of {', '.join(TABS)}.")
        self.state.view = view if view in TABS else DEFAULT_VIEW
        for study, visiting in self._candidates(query, fragment, entry, own):
            try:
                self.state.change(study)
            except InputError as error:
                self._report(str(error))
            else:
                self.visiting = visiting
                break
        self._shown = to_records(self.state.study, self.shelf)
        self._undoings.clear()

    def on_sync(self, changed: Records, lists: dict[str, str]) -> None:
        """Follow another tab in what the learner knows. If it plans otherwise, this is a visit."""
        self._take_lists(lists)
        self._saved = updated(self._saved, changed)
        self.visiting |= bool(_plan_in(changes(self._saved, self._shown)))
        knows = () if self.visiting else ("known",)
        self._show({k: v for k, v in changed.items() if is_personal(k) or k in knows})
        self._shown = to_records(self.state.study, self.shelf)

    def on_undo(self) -> None:
        if self._undoings:
            self._show(self._undoings[-1])
            self._undoings.pop()
            self.state.param.update(note="Undone.", can_undo=bool(self._undoings))
            self._undoings.append({})

    def on_count_own(self) -> None:
        self.state.change(self.state.study.knowing(self.own()))

    def on_keep(self) -> None:
        """Make the visited plan the learner's own, with all that they knew before."""
        self.state.change(self.state.study.knowing(self.own()), "This is now your plan.")
        self.adopt()

    def on_leave(self) -> None:
        self.on_open(saved=self._saved)

    def on_erase(self) -> None:
        self.state.change(Study())
        self.state.note = "Everything saved in this browser is erased."
        self.visiting, self._writable, self._erase = False, True, True
        self._saved, self._shown, self._undoings = {}, to_records(Study(), self.shelf), []
        self._stored_lists.clear()

    def own(self) -> Study:
        """The learner's saved study."""
        return from_records(self._saved, self.shelf) if self._saved else Study()

    def visit(self, study: Study) -> None:
        """Show someone else's plan."""
        self.state.change(self._with_own_marks(study))
        self.visiting = bool(self._saved)
        self._shown = to_records(self.state.study, self.shelf)
        self._undoings.clear()

    def adopt(self) -> None:
        """Have the study on screen saved in place of the learner's own."""
        if self.visiting:
            self.visiting, self._shown = False, dict(self._saved)

    def settle(self) -> dict[str, Any]:
        """What the page must store, and show as its address, after an action."""
        old, new = self._shown, to_records(self.state.study, self.shelf)
        self._shown = new
        changed = changes(old, new)
        if self._undoings and not self._undoings[-1]:
            self._undoings.pop()  # An undoing is not itself to be undone.
        elif changed:
            self._undoings.append({key: old.get(key) for key in changed})
        if self.visiting:
            changed = {key: value for key, value in changed.items() if is_personal(key)}
        elif changed:
            changed = self._to_match_saved(new, changed)
        # A list is stored for a visit too, so that Back and reloading find it.
        fresh = (set(lists_in(new)) - self._stored_lists).union(lists_in(changed))
        self._stored_lists |= fresh
        erase, self._erase = self._erase, False
        self._saved = updated(self._saved, changed)
        save = {
            "erase": erase,
            "records": changed,
            "lists": {k: self.shelf.texts[k] for k in fresh},
        }
        unsaved = {k: v for k, v in new.items() if not is_personal(k) or k not in self._saved}
        return {
            "address": self.addresses.address(self.state.study, self.state.view),
            "changed": old != new,
            "entry": {"records": unsaved, "visiting": self.visiting},
            "save": save if self._writable and any(save.values()) else None,
        }

    def _to_match_saved(self, new: Records, changed: Records) -> Records:
        """The plan that is worked on is the one to come back to, even one reached by Back."""
        if not self._saved:
            return new
        return {k: v for k, v in changes(self._saved, new).items() if not is_personal(k)} | changed

    def _take_lists(self, stored: dict[str, str]) -> None:
        self.shelf.texts |= stored
        self._stored_lists |= stored.keys()

    def _candidates(
        self, query: str, fragment: str, entry: dict[str, Any] | None, own: Study | None
    ) -> Iterator[tuple[Study, bool]]:
        """What to show and whether that is a visit, followed by what to fall back on."""
        if entry:
            # Its lists may be gone from storage, and then the address still holds the plan.
            with suppress(InputError), unless_damaged("This page's history", ""):
                check_version(entry["records"]["version"], VERSION, "This page's history")
                study = self._with_own_marks(from_records(entry["records"], self.shelf))
                if own is None or entry["visiting"]:
                    yield study, own is not None
                else:
                    yield _with_files_of(own, study), False
        bookmark = own and self.addresses.address(own, view_in(query))
        if names_a_study(query, fragment) and query + fragment != bookmark:
            study, faults = read_link(query, fragment)
            self._report(*faults)
            yield self._with_own_marks(study), own is not None
        if own is not None:
            yield own, False
        yield Study(), own is not None

    def _load(self, saved: Records) -> Study | None:
        self._saved, self._writable = {}, True
        if not saved:
            return None
        try:
            with unless_damaged(_SAVED, _LEFT_ALONE):
                check_version(saved["version"], VERSION, _SAVED)
                study = from_records(saved, self.shelf)
        except InputError as error:
            self._writable = False
            self._report(str(error))
            return None
        self._saved = saved
        return study

    def _with_own_marks(self, study: Study) -> Study:
        return study.knowing(replace(self.own(), known=()))

    def _show(self, changed: Records) -> None:
        self.state.change(from_records(updated(self._shown, changed), self.shelf))

    def _report(self, *errors: str) -> None:
        self.state.errors = [*self.state.errors, *errors]


def _plan_in(records: Records) -> Records:
    """The records that say what is planned and how, rather than what is known."""
    return {k: v for k, v in records.items() if not is_personal(k) and k != "known"}


def _with_files_of(own: Study, earlier: Study) -> Study:
    """Back goes to an earlier address. Known files are in none, so they stay as they are."""
    presets = [each for each in earlier.known if not isinstance(each, Vocabulary)]
    files = [each for each in own.known if isinstance(each, Vocabulary)]
    return replace(earlier, known=(*presets, *files))
