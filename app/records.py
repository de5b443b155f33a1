"""A study as the browser stores it. The format is described in docs/formats.md.

Each mark and correction is a record of its own, so two tabs never write over each other's. Lists
are large and never change, so they are stored once, apart, and the records refer to them.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping
from typing import Any

from hanzi_order.stored.backup import dump_study, load_study
from hanzi_order.stored.lists import dump_list, load_list
from hanzi_order.study import Study
from hanzi_order.vocabulary import Vocabulary

VERSION = 1
MARK = "mark:"
CORRECTION = "parts:"

Records = dict[str, Any]
"""In a set of changes, None deletes a record."""


class Shelf:
    """The lists that this tab has met, by a key that comes from their content."""

    def __init__(self) -> None:
        self.texts: dict[str, str] = {}
        self._lists: dict[str, Vocabulary] = {}
        self._keys: dict[int, tuple[str, Vocabulary]] = {}

    def vocabulary(self, key: str) -> Vocabulary:
        if key not in self._lists:
            self._hold(key, load_list(json.loads(self.texts[key])))
        return self._lists[key]

    def key(self, vocabulary: Vocabulary) -> str:
        if id(vocabulary) not in self._keys:
            key, text = shelved(vocabulary)
            self.texts[key] = text
            self._hold(key, vocabulary)
        return self._keys[id(vocabulary)][0]

    def _hold(self, key: str, vocabulary: Vocabulary) -> None:
        # Holding the object keeps its id from being given to another.
        self._keys[id(vocabulary)] = key, vocabulary
        self._lists.setdefault(key, vocabulary)


def shelved(vocabulary: Vocabulary) -> tuple[str, str]:
    """A list's key and its stored text."""
    text = json.dumps(dump_list(vocabulary), ensure_ascii=False, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()[:20], text


def to_records(study: Study, shelf: Shelf) -> Records:
    stored = dump_study(study, lambda vocabulary: {"list": shelf.key(vocabulary)})
    marks, corrections = stored.pop("marks"), stored.pop("corrections")
    return {
        "version": VERSION,
        **{key: value for key, value in stored.items() if value is not None},
        **{MARK + item: mark for item, mark in marks.items()},
        **{CORRECTION + item: parts for item, parts in corrections.items()},
    }


def from_records(records: Mapping[str, Any], shelf: Shelf) -> Study:
    def under(prefix: str) -> Records:
        return {k.removeprefix(prefix): v for k, v in records.items() if k.startswith(prefix)}

    stored = {**records, "marks": under(MARK), "corrections": under(CORRECTION)}
    return load_study(stored, lambda reference: shelf.vocabulary(reference["list"]))


def is_personal(key: str) -> bool:
    """Marks and corrections hold for whichever plan is open, someone else's too."""
    return key.startswith((MARK, CORRECTION))


def changes(old: Records, new: Records) -> Records:
    return {key: new.get(key) for key in old.keys() | new.keys() if old.get(key) != new.get(key)}


def updated(records: Records, changed: Records) -> Records:
    return {key: value for key, value in (records | changed).items() if value is not None}


def lists_in(records: Records) -> Iterator[str]:
    sources = [*records.get("targets", ()), *records.get("known", ()), records.get("order")]
    return (source["list"] for source in sources if isinstance(source, dict))
