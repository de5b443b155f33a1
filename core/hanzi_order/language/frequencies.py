"""A frequency list, of which the long tail is read only for an entry that is not common."""

from collections.abc import ItemsView, Iterator, Mapping, ValuesView
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count, repeat
from typing import TypeVar, overload

from hanzi_order.language.pack import Read

Default = TypeVar("Default")


@dataclass(frozen=True)
class _Tier:
    """One file of a frequency list: a range of ranks, and some entries from outside it."""

    first_rank: int
    listed: dict[str, float]
    total: int
    others: dict[str, int]
    """Each one's place in the two columns below, whose cells are parsed only when asked for."""
    other_counts: list[str]  # A count of 0 says that the corpus lacks the entry.
    other_ranks: list[str]

    @cached_property
    def ranks(self) -> dict[str, int]:
        return dict(zip(self.listed, count(self.first_rank)))

    def share(self, text: str) -> float | None:
        if text in self.others and text not in self.listed:
            return int(self.other_counts[self.others[text]]) / self.total
        return self.listed.get(text)

    def rank(self, text: str) -> int | None:
        if text in self.others and text not in self.listed:
            return int(self.other_ranks[self.others[text]]) or None
        return self.ranks.get(text)


class Frequencies(Mapping[str, float]):
    """Each entry's share of the corpus, commonest first.

    A variant spelling such as 裏面 has the share and rank of the usual 裡面. It can be looked up
    but is not listed, so that nothing is counted twice.
    """

    def __init__(self, read: Read, name: str) -> None:
        self._read, self._name = read, name

    @overload
    def get(self, key: str, /) -> float | None: ...
    @overload
    def get(self, key: str, /, default: float | Default) -> float | Default: ...
    def get(self, key: str, /, default: object = None) -> object:
        return self._common.listed.get(key) or self._tier_of(key).share(key) or default

    def __getitem__(self, key: str) -> float:
        share = self.get(key)
        if share is None:
            raise KeyError(key)
        return share

    def __contains__(self, key: object) -> bool:
        return isinstance(key, str) and self.get(key) is not None

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(self._runs())

    def __len__(self) -> int:
        return sum(map(len, self._runs()))

    def items(self) -> ItemsView[str, float]:
        return _Items(self)

    def values(self) -> ValuesView[float]:
        return _Values(self)

    def rank(self, text: str) -> int | None:
        return self._tier_of(text).rank(text)

    def _tier_of(self, text: str) -> _Tier:
        common = self._common
        return common if text in common.listed or text in common.others else self._tail

    def _runs(self) -> Iterator[dict[str, float]]:
        yield self._common.listed
        yield self._tail.listed

    @cached_property
    def _common(self) -> _Tier:
        return self._load("common")

    @cached_property
    def _tail(self) -> _Tier:
        return self._load("tail")

    def _load(self, tier: str) -> _Tier:
        (total, first_rank), groups, others, counts, ranks = self._read(f"{self._name}-{tier}")
        size = int(total)
        listed: dict[str, float] = {}
        for group in groups:  # A count, then the entries that have it.
            times, *texts = group.split(" ")
            listed.update(zip(texts, repeat(int(times) / size)))
        return _Tier(int(first_rank), listed, size, dict(zip(others, count())), counts, ranks)


# The standard views would look each entry up again, which doubles the time to read a whole list.
class _Items(ItemsView[str, float]):
    _mapping: Frequencies

    def __iter__(self) -> Iterator[tuple[str, float]]:
        return chain.from_iterable(run.items() for run in self._mapping._runs())


class _Values(ValuesView[float]):
    _mapping: Frequencies

    def __iter__(self) -> Iterator[float]:
        return chain.from_iterable(run.values() for run in self._mapping._runs())
