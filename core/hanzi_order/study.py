"""What a learner wants to learn, and how. The page calls a study a "plan"."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self

from hanzi_order.learner import NEWCOMER, Learner, Parts, Source
from hanzi_order.presets import DEFAULT_PRESET
from hanzi_order.settings import Settings
from hanzi_order.vocabulary import Vocabulary


@dataclass(frozen=True, slots=True)
class SavedLesson:
    """A lesson that was started or printed, and so keeps its number and its items."""

    number: int
    items: tuple[str, ...]
    title: str = ""
    finished_at: int | None = None
    """In milliseconds since 1970; None while it is still to be finished."""


@dataclass(frozen=True, slots=True)
class Exported:
    """Where an export ended, so that the next one can continue from there."""

    position: int
    lesson: int
    order: int = 0
    """A checksum of the plan's items. While it holds, further exports keep the two shifts."""
    position_shift: int = 0
    """What was added to the plan's own positions."""
    lesson_shift: int = 0


@dataclass(frozen=True)
class Study:
    targets: tuple[Source, ...] = (DEFAULT_PRESET,)
    settings: Settings = field(default_factory=Settings)
    id: str = ""
    name: str = ""
    """Empty until the learner gives one: the study is then called after its targets."""
    assumed: Learner = NEWCOMER
    """What this study alone counts as known, such as the level that a teacher's link names."""
    for_someone_else: bool = False
    """Such a study ignores the learner, and what is marked in it joins `assumed`."""
    network: Parts | None = None
    """The network for the setting `network="own"`."""
    order: Vocabulary | None = None
    """The order for the algorithms `fixed` and `mended`."""
    lessons: tuple[SavedLesson, ...] = ()
    """By rising number."""
    learn_next: tuple[str, ...] = ()
    """Words that come before all else that is not yet in a saved lesson."""
    left_out: frozenset[str] = frozenset()
    """The ids of the chapters that are no part of the target."""
    exported: Mapping[str, Exported] = field(default_factory=dict)
    """The last export in each format that numbers its cards."""

    def seen_by(self, learner: Learner) -> Learner:
        """What this study counts as known: its own assumption, and then the learner."""
        return self.assumed if self.for_someone_else else self.assumed.joined(learner)

    def with_settings(self, **changes: Any) -> Self:
        return replace(self, settings=replace(self.settings, **changes))
