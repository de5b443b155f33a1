"""Stroke outlines and their order, from hanzi-writer-data."""

import json
import re
from collections.abc import Iterator, Sequence

from datapack.sources import STROKES
from hanzi_order.language.rows import write_strokes
from hanzi_order.language.terms import Strokes

_SHARD_LENGTH = 56_000  # Code points, which compress to about 50 kB.


def read_strokes() -> Iterator[tuple[str, Strokes]]:
    for name, data in STROKES.members():
        if re.fullmatch(r".\.json", name):
            drawing = json.loads(data)
            outlines = (re.sub(r"-?\d+\.\d+", _rounded, path) for path in drawing["strokes"])
            medians = (tuple((round(x), round(y)) for x, y in line) for line in drawing["medians"])
            yield name[0], Strokes(tuple(outlines), tuple(medians))


def stroke_shards(characters: Sequence[str]) -> list[dict[str, str]]:
    """Rows of strokes in the order of `characters`, so that the common ones share files."""
    rows = {character: write_strokes(strokes) for character, strokes in read_strokes()}
    shards: list[dict[str, str]] = []
    room = 0
    for character in dict.fromkeys([*characters, *sorted(rows)]):
        if row := rows.get(character):
            if room < len(row):
                shards.append({})
                room = _SHARD_LENGTH
            shards[-1][character] = row
            room -= len(row)
    return shards


def _rounded(number: re.Match[str]) -> str:
    return str(round(float(number[0])))
