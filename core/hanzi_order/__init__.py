"""What to learn next in Chinese: parts first, the most reading for the least effort.

The names in `__all__` are the library's whole public surface; docs/library.md describes them.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from hanzi_order.errors import InputError
    from hanzi_order.planning.plan import Item, Plan
    from hanzi_order.scheduling.graphs import Schedule, schedule
    from hanzi_order.sources import plan, read
    from hanzi_order.vocabulary import Entry, Vocabulary
    from hanzi_order.writers.formats import export

__all__ = [
    "Entry",
    "InputError",
    "Item",
    "Plan",
    "Schedule",
    "Vocabulary",
    "export",
    "plan",
    "read",
    "schedule",
]

# Imported on first use, so that scheduling tasks doesn't wait for everything Chinese to load.
_HOMES = {
    "errors": ("InputError",),
    "planning.plan": ("Item", "Plan"),
    "scheduling.graphs": ("Schedule", "schedule"),
    "sources": ("plan", "read"),
    "vocabulary": ("Entry", "Vocabulary"),
    "writers.formats": ("export",),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
