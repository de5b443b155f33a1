"""The format of the compiled data, which `datapack` writes and the lexicon reads.

A file is zlib-compressed UTF-8: a version, then sections of lines. A table is a section of keys
and a section of rows, so that it loads in two splits and a row is parsed only when asked for.
Each large table has a small common file, which answers for the presets, and a tail.
"""

import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import chain
from typing import TypeVar

VERSION = "1"
SUFFIX = ".zlib"
_SECTION_BREAK = "\f"

Value = TypeVar("Value")
Sections = list[list[str]]
Read = Callable[[str], Sections]


def pack(sections: Iterable[Iterable[str]]) -> bytes:
    text = _SECTION_BREAK.join([VERSION, *map("\n".join, sections)])
    return zlib.compress(text.encode(), level=9)


def unpack(data: bytes) -> Sections:
    version, *sections = zlib.decompress(data).decode().split(_SECTION_BREAK)
    if version != VERSION:
        raise RuntimeError(f"The data has format {version}, not {VERSION}: reinstall hanzi-order.")
    return [section.split("\n") if section else [] for section in sections]


def shard_of(key: str, shards: int) -> int:
    return ord(key[0]) % shards if key else 0


class ShardedTable(Mapping[str, Value]):
    """A table whose tail is read a shard at a time, and only for keys that are not common."""

    def __init__(self, read: Read, name: str, parse: Callable[[str], Value], shards: int) -> None:
        self._read, self._name, self._parse, self._shards = read, name, parse, shards
        self._tail: dict[int, dict[str, str]] = {}
        self._parsed: dict[str, Value] = {}

    def __getitem__(self, key: str) -> Value:
        value = self._parsed.get(key)
        if value is None:
            row = self._common.get(key) or self._shard(shard_of(key, self._shards))[key]
            value = self._parsed[key] = self._parse(row)
        return value

    def __iter__(self) -> Iterator[str]:
        return chain(self._common, chain.from_iterable(map(self._shard, range(self._shards))))

    def __len__(self) -> int:
        return len(self._common) + sum(len(self._shard(n)) for n in range(self._shards))

    @cached_property
    def _common(self) -> dict[str, str]:
        return self._rows("common")

    def _shard(self, number: int) -> dict[str, str]:
        if number not in self._tail:
            self._tail[number] = self._rows(f"tail-{number}")
        return self._tail[number]

    def _rows(self, tier: str) -> dict[str, str]:
        keys, rows = self._read(f"{self._name}-{tier}")
        return dict(zip(keys, rows, strict=True))
