"""SubRip and WebVTT subtitles, and what timed cues of any format say."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from hanzi_order.language.characters import has_chinese
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.japanese import has_kana
from hanzi_order.readers.raw.markup import resolve_references
from hanzi_order.readers.texts.outline import ChapterText
from hanzi_order.readers.texts.running_text import read_chapters
from hanzi_order.vocabulary import Vocabulary

_TIME = r"(?:(\d{1,3}):)?(\d{1,2}):(\d{1,2})(?:[,.:](\d{1,3}))?"
_TIMING = re.compile(rf"[ \t]*+(?P<start>{_TIME})[ \t]*+--?>[ \t]*+(?P<end>{_TIME})")
_RUBY_TEXT = re.compile(r"<r[tp]\b[^<>]*+>[^<]*+")
_TAG = re.compile(r"</?[a-zA-Z\d][^<>]*+>|\{\\[^{}]*+\}")
_FRAME = 0.05  # seconds


class Cue(NamedTuple):
    start: float
    end: float
    lines: Sequence[str]


def seconds(time: str) -> float:
    """A time such as 0:01:02,5 in seconds; 0 for anything else."""
    clock = re.search(_TIME, time)
    if clock is None:
        return 0
    hours, minutes, whole, fraction = clock.groups("0")
    return 3600 * int(hours) + 60 * int(minutes) + float(f"{whole}.{fraction}")


def read(text: str, context: ReadContext) -> Vocabulary:
    """SubRip's blank lines are often missing or doubled, so only its timings part the cues."""
    is_vtt = text[:4096].lstrip().startswith("WEBVTT")
    lines: list[str] = []
    cues = [] if is_vtt else [Cue(0, 0, lines)]
    for line in text.splitlines():
        if timing := _TIMING.match(line):
            if lines and lines[-1].isdecimal():
                lines.pop()
            lines = []
            cues.append(Cue(seconds(timing["start"]), seconds(timing["end"]), lines))
        elif is_vtt and not line:
            lines = []  # What follows is a note, a style or the name of the next cue.
        else:
            shown = resolve_references(_TAG.sub("", _RUBY_TEXT.sub("", line)))
            lines += filter(None, map(str.strip, shown.split("\\N")))
    return read_cues(cues, context)


def read_cues(cues: Iterable[Cue], context: ReadContext) -> Vocabulary:
    """The cues' text as one chapter, with a line for each line on the screen."""
    text = "\n".join(_without_kanji_lines(_screens(cues)))
    return read_chapters([ChapterText(context.name, text)], context)


def _screens(cues: Iterable[Cue]) -> list[list[str]]:
    """A line that stays on the screen is said once: in layers, frame by frame or rolling up."""
    screens: defaultdict[tuple[float, float], list[str]] = defaultdict(list)
    shown: dict[str, tuple[float, float]] = {}
    for cue in cues:
        staying = {n for n in shown.keys() & cue.lines if shown[n][0] <= cue.start <= shown[n][1]}
        screens[cue.start, cue.end] += [line for line in cue.lines if line not in staying]
        shown |= dict.fromkeys(cue.lines, (cue.start, cue.end + _FRAME))
    return list(screens.values())


def _without_kanji_lines(screens: Sequence[list[str]]) -> Iterator[str]:
    """In Chinese and Japanese subtitles, a line in kanji alone is told by its place on screen."""
    shown = [[n for n in lines if has_chinese(n) or has_kana(n)] for lines in screens]
    pairs = [both for both in shown if len(both) == 2]
    places = Counter((has_kana(upper), has_kana(lower)) for upper, lower in pairs)
    upper, lower = places[True, False], places[False, True]
    is_bilingual = 3 * abs(upper - lower) > len(pairs)
    for lines, both in zip(screens, shown, strict=True):
        if is_bilingual and len(both) == 2 and not any(map(has_kana, both)):
            lines.remove(both[0] if upper > lower else both[1])
        yield from lines
