"""Word lists and texts, each stored once under a hash of its content.

They are large and never change, so records only refer to them.
"""

import hashlib
import json
from collections.abc import Iterable
from typing import Protocol

from hanzi_order.stored.checks import DAMAGE
from hanzi_order.stored.lists import dump_list, load_list
from hanzi_order.vocabulary import Vocabulary


class Files(Protocol):
    """Bytes by key, as in a dict."""

    def get(self, key: str, /) -> bytes | None: ...
    def __contains__(self, key: str, /) -> bool: ...
    def __setitem__(self, key: str, data: bytes, /) -> None: ...


class ListStore:
    """Parses a list when it is first asked for, so a plan that isn't open costs no time."""

    def __init__(self, files: Files) -> None:
        self.files = files
        self.unreadable: dict[str, str] = {}
        """By key, the names of the lists that were asked for, and are missing or damaged."""
        self._parsed: list[tuple[str, Vocabulary]] = []

    def get(self, key: str, name: str) -> Vocabulary | None:
        """None if the list is missing or damaged."""
        for its_key, vocabulary in self._parsed:
            if its_key == key:
                return vocabulary
        try:
            vocabulary = self.parse(key)
        except DAMAGE:
            self.unreadable[key] = name
            return None
        self.unreadable.pop(key, None)
        self._parsed.append((key, vocabulary))
        return vocabulary

    def parse(self, key: str) -> Vocabulary:
        return load_list(json.loads(self.sound_bytes(key) or b""))

    def sound_bytes(self, key: str) -> bytes | None:
        """None if the list is missing, or doesn't match its hash."""
        data = self.files.get(key)
        return data if data is not None and key_of(data) == key else None

    def add(self, vocabulary: Vocabulary) -> str:
        """The list's key. It is stored unless it has been already."""
        for key, parsed in self._parsed:
            if parsed is vocabulary:
                return key
        key, data = encode_list(vocabulary)
        self.files[key] = data
        self._parsed.append((key, vocabulary))
        return key

    def release_all_but(self, used: Iterable[object]) -> None:
        """Free the memory of other parsed lists. Their bytes stay."""
        identities = set(map(id, used))
        self._parsed = [pair for pair in self._parsed if id(pair[1]) in identities]


def encode_list(vocabulary: Vocabulary) -> tuple[str, bytes]:
    """A list's key and its stored bytes."""
    data = compact_json(dump_list(vocabulary))
    return key_of(data), data


def key_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:20]


def compact_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
