"""Parting each large table into a small common file and a tail."""

from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import groupby

from datapack.corpora import Counts
from hanzi_order.language.pack import Sections, shard_of

File = tuple[str, Sections]


def table(rows: Mapping[str, str]) -> Sections:
    return [list(rows), list(rows.values())]


def table_files(
    name: str, rows: Mapping[str, str], common: Set[str], shards: int
) -> Iterator[File]:
    yield f"{name}-common", table({key: row for key, row in rows.items() if key in common})
    tail: list[dict[str, str]] = [{} for _ in range(shards)]
    for key, row in rows.items():
        if key not in common:
            tail[shard_of(key, shards)][key] = row
    for number, shard in enumerate(tail):
        yield f"{name}-tail-{number}", table(shard)


def frequency_files(name: str, counts: Counts, head: int, common: Set[str]) -> Iterator[File]:
    """The common file lists the `head`, and answers for the rest of `common`, if only with a 0."""
    ranks = {text: rank for rank, text in enumerate(counts.ranked, start=1)}

    def sections(first: int, listed: list[str], others: Iterable[str]) -> Sections:
        groups = groupby(listed, counts.listed.__getitem__)
        keys = sorted(others)
        usual = [key if key in ranks else counts.spellings.get(key, key) for key in keys]
        return [
            [str(counts.total), str(first)],
            [" ".join([str(times), *texts]) for times, texts in groups],
            keys,
            [str(counts.listed.get(key) or counts.unlisted.get(key, 0)) for key in usual],
            [str(ranks.get(key, 0)) for key in usual],
        ]

    first, rest = counts.ranked[:head], counts.ranked[head:]
    others = (counts.spellings.keys() | counts.unlisted.keys()) - ranks.keys() - common
    yield f"{name}-common", sections(1, first, common - set(first))
    yield f"{name}-tail", sections(len(first) + 1, rest, others)
