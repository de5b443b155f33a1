"""SubRip subtitles: a number, a timing, then lines of text."""

from hanzi_order.readers.cues import TIMING, plain_lines
from hanzi_order.readers.outline import Chapter


def recognise(text: str) -> bool:
    opening = text[:4096].lstrip()
    return not opening.startswith("WEBVTT") and any(map(TIMING.match, opening.splitlines()[:8]))


def chapters(text: str, name: str) -> list[Chapter]:
    # Blank lines are often missing or doubled, so only the timings are trusted to part the cues.
    lines: list[str] = []
    for line in text.splitlines():
        if not TIMING.match(line):
            lines += plain_lines(line)
        elif lines and lines[-1].isdecimal():
            lines.pop()
    return [Chapter(name, "\n".join(lines))]
