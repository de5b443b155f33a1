"""The one way in which a result is kept from one action to the next."""

from collections.abc import Callable
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


def remember_last(function: Callable[P, T]) -> Callable[P, T]:
    """Cache a function's last result for as long as its arguments stay equal.

    `functools.lru_cache` needs arguments that can be hashed, and ours hold dicts and whole books.
    Equality is quick here, since an unchanged value is nearly always the same object.

    >>> in_order = remember_last(sorted)
    >>> in_order([2, 1]) is in_order([2, 1])
    True
    """
    last: list[tuple[object, T]] = []

    def remembering(*arguments: P.args, **keywords: P.kwargs) -> T:
        if not last or last[0][0] != (arguments, keywords):
            last[:] = [((arguments, keywords), function(*arguments, **keywords))]
        return last[0][1]

    return remembering
