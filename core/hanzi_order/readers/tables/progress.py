"""How well a word is known, from a card's interval or from what a status column says."""

import re
from collections.abc import Sequence
from functools import lru_cache

from hanzi_order.readers.lists.notation import plain_forms
from hanzi_order.readers.tables.counts import numbers_in, parse_number

PARTLY = 0.5

_STATUSES = {
    1.0: "known|know|learned|learnt|mastered|mature|strong|well known|ignored|done|"
    "yes|y|true|x|✓|✔|✅|☑|√|"
    "是|会|會|会了|會了|认识|認識|掌握|已掌握|已学|已學|已学会|已學會|学会|學會|熟悉|熟练|熟練|已知",
    PARTLY: "learning|relearning|young|weak|medium|seen|familiar|recognized|recognised|studying|"
    "review|reviewing|partly|partial|partly known|in progress|almost|"
    "学习中|學習中|正在学|正在學|模糊|不熟|不熟悉|一般|复习|複習|复习中|複習中",
    0.0: "new|unknown|unseen|unlearned|not known|not learned|not studied|not started|to learn|"
    "todo|no|n|false|-|✗|✘|❌|×|☐|否|不会|不會|不认识|不認識|未掌握|未学|未學|没学|沒學|未知|新|"
    "新词|新詞|生词|生詞|陌生",
}
_KNOWLEDGE = {word: level for level, words in _STATUSES.items() for word in words.split("|")}
YES_OR_NO = re.compile(r"yes|no|true|false|[ynx01是否]|\W", re.IGNORECASE)
_NEGATED = re.compile(r"\b(?:un(?:known|learn)|not\b|don.?t)|^(?:是否)?[不未]", re.IGNORECASE)
_DAYS_IN = {"w": 7, "m": 30, "y": 365}  # by the first letter of a unit
_INTERVAL = re.compile(r"(.*?) ?(d(?:ays?)?|天|w(?:eeks?)?|mo(?:nths?)?|y(?:ears?)?|)$", re.DOTALL)
# LingQ and its kin count from 1 to 5, and call 4 learned.
_LEARNED_GRADE = 4
# Lute and LWT count from 1 to 5 too, call 5 learned, and add "ignored" and "well known".
_LUTE_ALL = frozenset({*range(6), 98, 99})
_LUTE_LETTERS = {"W": "99", "I": "98"}
_GRADE_IN_BRACKETS = re.compile(r"(?<=\w) ?\([0-9]{1,2}\)")


def from_interval(days: float, learned_after: int) -> float:
    """The knowledge of a card that has been studied: 1 from the threshold on, and never 0."""
    if days >= learned_after:
        return 1.0
    return round(0.1 + 0.8 * max(days, 0) / learned_after, 2)


@lru_cache(maxsize=256)
def from_status(cell: str) -> float | None:
    status = _GRADE_IN_BRACKETS.sub("", plain_forms(cell))
    return _KNOWLEDGE.get(status.strip(" .!").lower().replace("_", " "))


class StatusColumn:
    """Reads a column of status words, ticks, grades, percentages or intervals."""

    def __init__(self, name: str, sample: Sequence[str], learned_after: int | None) -> None:
        """`learned_after` is given for a column of intervals."""
        self._learned_after = learned_after
        self._is_negated = _NEGATED.match(name) is not None
        self._full_marks = _full_marks(numbers_in([_LUTE_LETTERS.get(n, n) for n in sample]))
        # Beside ticks, an x is a cross.
        self._x_is_no = any(cell[:1] in tuple("✓✔✅√") for cell in sample)

    def knowledge(self, cell: str) -> float | None:
        """None for a cell that cannot be understood. A blank is a box not ticked."""
        knowledge = self._stated(cell)
        if self._is_negated and knowledge is not None and (not cell or YES_OR_NO.fullmatch(cell)):
            return 1 - knowledge
        return knowledge

    def _stated(self, cell: str) -> float | None:
        if not cell or (self._x_is_no and cell.lower() == "x"):
            return 0.0
        if (stated := from_status(cell)) is not None:
            return stated
        if self._learned_after is not None:
            days = _days(cell)
            return days and from_interval(days, self._learned_after)
        number = parse_number(_LUTE_LETTERS.get(cell, cell).replace(",", "."), ".")
        if number is None or number < 0:
            return None
        return min(1.0, number / (100 if "%" in cell else self._full_marks))


def _full_marks(numbers: Sequence[float]) -> int:
    """The number from which a word is learned, on the scale that a column seems to use."""
    if len(numbers) > 3 and numbers[-1] == sum(numbers[:-1]):  # a spreadsheet's row of totals
        numbers = numbers[:-1]
    top = max(numbers, default=0)
    if top <= 5:
        return 1 if top <= 1 else _LEARNED_GRADE
    return 5 if set(numbers) <= _LUTE_ALL else 100


def _days(cell: str) -> float | None:
    [(text, unit)] = _INTERVAL.findall(cell.lower())[:1]
    number = parse_number(text, None if "," in text else ".")
    return None if number is None else float(number * _DAYS_IN.get(unit[:1], 1))
