"""Text for a terminal, where a Chinese character is two columns wide."""

import re
import unicodedata
from collections.abc import Iterator, Sequence


def columns(rows: Sequence[Sequence[str]], alignments: str) -> Iterator[str]:
    """Rows as aligned lines. `alignments` has a < or a > for each column."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = []
        for cell, width, alignment in zip(row, widths, alignments, strict=True):
            padding = " " * (width - _width(cell))
            cells.append(cell + padding if alignment == "<" else padding + cell)
        yield "  ".join(cells).rstrip()


def printable(line: str) -> str:
    """Control codes in a user's text would be commands to the terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", line)


def some(texts: Sequence[str], most: int = 12) -> str:
    rest = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return len(text) + sum(unicodedata.east_asian_width(each) in "WF" for each in text)
