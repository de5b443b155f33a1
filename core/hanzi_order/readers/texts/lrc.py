"""Lines that are marked with a time: LRC lyrics, and a transcript copied from a video's page."""

import re
from itertools import groupby

from hanzi_order.language.characters import HAN
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.texts.subtitles import Cue, read_cues
from hanzi_order.vocabulary import Vocabulary

_TIME = r"(?:\d{1,2}:)?\d{1,3}:\d\d(?:[.:]\d{1,3})?"
_TIMED = re.compile(rf"\[{_TIME}\]|{_TIME}(?:,{_TIME})?$")
_OPENING_TIME = re.compile(rf"^\[{_TIME}\]")
_ROLE = "[词詞曲]|[制製]作人?|[演翻原]唱|[混录錄]音[师師室]?|出品|[监監][制製]|[编編][辑輯]|吉他"
_CREDIT = rf"(?<![^\] ])\w{{0,4}}(?:{_ROLE}) ?[:：].*"
_NOT_SUNG = rf"^.*(?:www\.|https?:|出品$).*|(?<=\])[{HAN}]+ ?- ?[{HAN}]+$"  # a site, the title
_MARKUP = re.compile(rf"{_NOT_SUNG}|[\[<]{_TIME}[\]>]|^\[[a-z#]{{1,8}}:.*|{_CREDIT}")


def recognise(text: str, context: ReadContext) -> bool:
    lines = list(filter(None, map(str.strip, text[:4096].splitlines())))
    timed = sum(_TIMED.match(line) is not None for line in lines)
    return timed > max(1, len(lines) / 4)


def read(text: str, context: ReadContext) -> Vocabulary:
    """Lines that share a time are shown together, as a line and its translation are."""
    screens = groupby(text.splitlines(), key=_OPENING_TIME.findall)
    sung = ([_MARKUP.sub("", line) for line in lines] for _, lines in screens)
    # The file gives no ends, so the screens are just numbered.
    return read_cues((Cue(n, n, lines) for n, lines in enumerate(sung)), context)
