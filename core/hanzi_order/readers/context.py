"""What a reader is given with a file's contents: its name, the lexicon and the user's options."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self, TypeVar

from hanzi_order.errors import InputError
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.limits import IN_A_PROGRAM, TextLimits
from hanzi_order.readers.account import Account
from hanzi_order.readers.lists.notation import LineParser
from hanzi_order.readers.options import ReadOptions

NONE = "none"
"""The value of an option that turns a guess off."""
ALL = "all"

_Item = TypeVar("_Item")
_CHOICES_SHOWN = 30
_REMEDY = ". Give words in characters, not pinyin; if they became question marks, save it as UTF-8."


class WrongChoiceError(InputError):
    """An option names something that the file doesn't have."""


class NoWordsError(InputError):
    def __init__(self, name: str, cause: str = "", *, is_japanese: bool = False) -> None:
        self.is_japanese = is_japanese
        cause = cause or "it is in Japanese" * is_japanese
        rest = f": {cause}. To take every character in it, set its format to “words”."
        super().__init__(f"No Chinese was found in {name}{rest if cause else _REMEDY}")


@dataclass(frozen=True)
class ReadContext:
    name: str
    lexicon: Lexicon
    options: ReadOptions
    report: Callable[[float], None]
    limits: TextLimits = IN_A_PROGRAM
    thorough: bool = False
    """Whether to work out the other readings of a small file that raises no doubt."""
    whole: str = ""
    """All of the file's text, whatever a reader makes of it."""
    account: Account = field(default_factory=Account)

    @property
    def parser(self) -> LineParser:
        return LineParser(self.lexicon)

    def choosing(self, **options: Any) -> Self:
        return replace(self, options=replace(self.options, **options))

    def during(self, start: float, end: float) -> Self:
        """For a phase that takes the work from one share to another."""
        return replace(self, report=lambda done: self.report(start + (end - start) * done))

    def reported(self, items: Sequence[_Item], step: int = 1) -> Iterator[_Item]:
        """The items, with a report of the share that is done at each step."""
        for start in range(0, len(items), step):
            self.report(start / len(items))
            yield from items[start : start + step]

    def choose(self, what: str, wanted: str, choices: Sequence[str]) -> str:
        """The choice that the user means, whatever its case."""
        for choice in sorted(choices, key=lambda choice: choice != wanted):
            if choice == wanted or choice.casefold() == wanted.strip().casefold():
                return choice
        shown = ", ".join(choices[:_CHOICES_SHOWN]) + ("…" if choices[_CHOICES_SHOWN:] else "")
        remedy = f"Choose from: {shown}." if choices else "Leave that option out."
        raise WrongChoiceError(f"{self.name} has no {what} “{wanted}”. {remedy}")
