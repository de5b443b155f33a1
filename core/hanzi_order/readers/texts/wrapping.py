"""Joining the lines of hard-wrapped prose, whose breaks fall in the middle of words.

Wrapped prose is told from verse, lists and one-line sentences by its right margin: most of its
text is in punctuated lines of one width, and hardly any other line stops without punctuation.
"""

import re
from bisect import bisect_left
from collections.abc import Container, Iterable, Sequence
from itertools import accumulate, pairwise

_NARROWEST = 16  # columns; a line of seven-character verse takes 14
_PUNCTUATION = re.compile("[，,。．！？!?；、：]")
_STOP = re.compile("[。．！？!?]")
_CLOSERS = tuple("”’」』）)》")
_ENDINGS = (*"。．！？!?…", *_CLOSERS)


def unwrap(lines: Sequence[str]) -> str:
    """The text of these lines, one paragraph a line."""
    filled = [index for index, line in enumerate(lines) if line.strip()]
    lines = [lines[index].rstrip() for index in filled]
    after_full = {index + 1 for index in _full_lines(lines)} - {len(lines)}
    if not after_full:
        return "\n".join(lines)
    margin = min(_indent(lines[index]) for index in after_full)
    indented = {index for index, line in enumerate(lines) if _indent(line) > margin}
    after_blank = {n for n, (above, index) in enumerate(pairwise(filled), 1) if index - above > 1}
    continuing = continuing_lines(lines, after_full, (indented, after_blank))
    return "\n".join(join_lines(lines, continuing))


def continuing_lines(
    lines: Sequence[str], after_full: set[int], marks: Iterable[set[int]]
) -> set[int]:
    """The lines that follow a full line and continue its paragraph.

    A full line that ends a sentence may end its paragraph too. `marks` are the lines that have
    each sign of a new paragraph, such as an indent. If the text uses one, its absence decides.
    """
    certain = {index for index in after_full if _runs_on(lines[index - 1], lines[index])}
    openings = set(range(1, len(lines))) - after_full
    for marked in marks:
        is_used = 2 * len(marked & openings) > len(openings) or (marked and not openings)
        if is_used and 10 * len(marked & certain) <= len(certain):
            return after_full - marked
    return certain


def join_lines(lines: Sequence[str], continuing: Container[int]) -> list[str]:
    paragraphs: list[list[str]] = []
    for index, line in enumerate(lines):
        if index in continuing:
            rest = line.lstrip()
            between_foreign_words = lines[index - 1][-1].isascii() and rest[0].isascii()
            paragraphs[-1] += [" " * between_foreign_words, rest]
        else:
            paragraphs.append([line])
    return list(map("".join, paragraphs))


def _full_lines(lines: Sequence[str]) -> set[int]:
    """The lines that reach the right margin; none, if the text is not wrapped."""
    if not any(map(_STOP.search, lines)):
        return set()
    widths = [2 * len(line) - len(line.encode("ascii", "ignore")) for line in lines]
    margin = _margin(widths)
    slack = max(2, margin // 8)
    near = (index for index, width in enumerate(widths) if abs(width - margin) <= slack)
    full = {index for index in near if "\t" not in lines[index].lstrip()}
    unfinished = {index for index, line in enumerate(lines) if line[-1].isalnum()}
    broken = full & unfinished
    punctuated = sum(1 for index in broken if _PUNCTUATION.search(lines[index]))
    is_wrapped = (
        margin >= _NARROWEST
        and len(broken) >= len(full) / 4
        and punctuated >= len(broken) / 3
        and sum(widths[index] for index in broken) > sum(widths[index] for index in unfinished) / 2
    )
    return full if is_wrapped else set()


def _margin(widths: Sequence[int]) -> int:
    """The width of the line that holds the middle character, with the lines sorted by width."""
    ordered = sorted(widths)
    totals = list(accumulate(ordered))
    return ordered[bisect_left(totals, totals[-1] / 2)]


def _runs_on(line: str, following: str) -> bool:
    if _indent(following) > _indent(line):
        return False
    return not line.endswith(_ENDINGS) or following.lstrip().startswith((*_ENDINGS, "，"))


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
