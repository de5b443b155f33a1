"""The words in which the rest of the code speaks of Chinese."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Script = Literal["simplified", "traditional"]
Unit = Literal["words", "characters"]
Corpus = Literal["spoken", "written"]
Accent = Literal["mainland", "taiwan"]
Notation = Literal["pinyin", "zhuyin"]
NetworkName = Literal["functional", "visual"]

LANGUAGES = {"simplified": "zh-Hans", "traditional": "zh-Hant"}
"""Each script's tag for HTML's `lang`."""
Kind = Literal["primitive", "variant", "compound", "word"]
Role = Literal["meaning", "sound", "form"]


class Shape(NamedTuple):
    """How an item is built: its direct parts, repeats included, and one role for each."""

    kind: Kind
    parts: tuple[str, ...] = ()
    roles: tuple[Role, ...] = ()
    strokes: int = 0
    altered: tuple[str, ...] = ()
    """The parts that cannot be seen whole in it, as 学 cannot in 觉."""


@dataclass(frozen=True, slots=True)
class Gloss:
    """The usual reading, as in "péng you", and a short meaning, or the name of a mere part.

    The meaning names any other common reading in brackets: "still; (huán) to give back".
    """

    pinyin: str
    meaning: str
    is_word: bool
    breaks: tuple[int, ...] = ()
    """In a phrase such as 打电话, the indexes of the syllables that start a new word."""


class GradedSentence(NamedTuple):
    """A shipped sentence, its words in order without punctuation, and its level in `hsk3`.

    Level 0 holds the model-labelled sentences for the first lessons.
    """

    text: str
    words: tuple[str, ...]
    level: int


@dataclass(frozen=True, slots=True)
class Strokes:
    """Each stroke's SVG outline and centre line, in writing order.

    The coordinates are hanzi-writer's: x runs from 0 to 1024, and y from 900 down to -124.
    """

    outlines: tuple[str, ...]
    medians: tuple[tuple[tuple[int, int], ...], ...]
