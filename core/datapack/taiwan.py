"""The senses that a word has in Taiwan alone, which a reader of traditional script needs."""

import re

from datapack.labels import read_labels
from datapack.senses import Senses, is_decent, own_senses, summary

_TAIWAN = re.compile(r"\((?:[^()]*, )?Tw(?:, [^()]*)?\)")
_NOT_EVERYDAY = re.compile(
    r"\([^)]*\b(?:old|dated|literary|jocular|curse|geology|chemistry)\b|^\(Tw\) abbr|!"
)
_LONGEST_WORDING = 42


class TaiwanSenses:
    def __init__(self) -> None:
        rows = read_labels("taiwan")
        self._places = {word: place for place, words in rows for word in words.split()}

    def added(self, word: str, senses: Senses, general: Senses) -> Senses:
        """The `general` senses with the first everyday one of Taiwan's, by default second."""
        place = self._places.get(word)
        local = next(filter(_is_everyday_in_taiwan, senses), None)
        if local is None or place == "never":
            return general
        own = own_senses((_unlabelled(local),))
        if not own:
            return general
        rest = tuple(sense for sense in map(_unlabelled, general) if sense not in own)
        if local == senses[0] or not rest:
            return (*own, *rest)
        wording = summary(own, _LONGEST_WORDING).partition(";")[0]
        if wording.endswith("…") or wording in summary(rest).split("; "):
            return general
        wording += " (Taiwan)"
        return (wording, *rest) if place == "first" else (rest[0], wording, *rest[1:])


def _is_everyday_in_taiwan(sense: str) -> bool:
    if not _TAIWAN.search(sense) or _NOT_EVERYDAY.search(sense):
        return False
    return is_decent(_unlabelled(sense))


def _unlabelled(sense: str) -> str:
    return _TAIWAN.sub("", sense).strip()
