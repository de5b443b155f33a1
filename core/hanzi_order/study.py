"""What a learner wants to learn, and how. The page calls a study a "plan"."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from string import ascii_lowercase
from typing import Any, Literal, NamedTuple, Self

from hanzi_order.learner import NEWCOMER, Learner, Parts, Source
from hanzi_order.presets import DEFAULT_PRESET
from hanzi_order.settings import OWN_ORDERS, Settings
from hanzi_order.text import Text
from hanzi_order.vocabulary import Vocabulary

Act = Literal["begun", "finished", "printed", "apkg", "pleco", "kept"]
"""What can happen to a lesson. It is `kept` when a later one, which builds on it, is handed out."""


class LessonEvent(NamedTuple):
    time: int
    """In milliseconds since 1970."""
    id: str
    """Unique to one action in one tab."""
    act: Act


@dataclass(frozen=True)
class SavedLesson:
    """A lesson with all its items. Once it is handed out, it keeps them and its number."""

    number: int
    items: tuple[str, ...]
    title: str = ""
    position: int = 0
    """How many items come before it, in the numbering of Anki's new cards."""
    hosts: Mapping[str, str] | None = None
    """Each part without a card, with the item whose card shows it. Version 2 didn't save these."""
    events: tuple[LessonEvent, ...] = ()
    """Oldest first."""
    letter: str = ""
    """Tells apart the different lessons that two devices have handed out under one number."""

    @cached_property
    def id(self) -> str:
        """The same for the same lesson, on whichever device it was handed out."""
        digest = hashlib.sha256("\n".join(self.items).encode(errors="surrogatepass"))
        return f"{self.number}-{digest.hexdigest()[:10]}"

    @property
    def label(self) -> str:
        return f"{self.number}{self.letter}"

    @property
    def name(self) -> str:
        return self.title or f"Lesson {self.label}"

    @property
    def cards(self) -> list[str]:
        return [item for item in self.items if item not in (self.hosts or ())]

    @property
    def finished_at(self) -> int | None:
        return next((each.time for each in self.events if each.act == "finished"), None)

    def was(self, *acts: Act) -> bool:
        return any(each.act in acts for each in self.events)


def in_sequence(lessons: Iterable[SavedLesson]) -> tuple[SavedLesson, ...]:
    """By number, with a letter for those that share one."""
    ordered = sorted(lessons, key=lambda lesson: (lesson.number, lesson.id))
    sizes, seen = Counter(lesson.number for lesson in ordered), Counter[int]()
    for index, lesson in enumerate(ordered):
        letter = ascii_lowercase[seen[lesson.number] % 26] if sizes[lesson.number] > 1 else ""
        seen[lesson.number] += 1
        ordered[index] = lesson if letter == lesson.letter else replace(lesson, letter=letter)
    return tuple(ordered)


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
    """Those that have been handed out, as `in_sequence` orders them."""
    learn_next: tuple[str, ...] = ()
    """Words that come before all else that is not yet in a saved lesson."""
    left_out: frozenset[str] = frozenset()
    """The ids of the chapters that are no part of the target."""
    positions_taken: int = 0
    """How far the Anki exports of version 2 went, which saved no lessons."""

    @property
    def texts(self) -> list[Text]:
        return [s.text for s in self.targets if isinstance(s, Vocabulary) and s.text]

    def seen_by(self, learner: Learner) -> Learner:
        """What this study counts as known: its own assumption, and then the learner."""
        return self.assumed if self.for_someone_else else learner.on_top_of(self.assumed)

    def with_targets(self, targets: Sequence[Source]) -> Self:
        """The words to learn next were chosen in a book, and leave the study with it."""
        study = replace(self, targets=tuple(targets) or (DEFAULT_PRESET,))
        ids = {text.id for text in study.texts}
        staying = [text for text in self.texts if text.id in ids]
        if len(staying) == len(self.texts):
            return study
        words = {word for text in staying for word in text.counted_words}
        held = words.union(*words) if self.settings.unit == "characters" else words
        return replace(study, learn_next=tuple(filter(held.__contains__, self.learn_next)))

    def successor(self, study_id: str, targets: Sequence[Source]) -> "Study":
        """A new study of other targets, for the same people and with the same settings."""
        fresh = Study(tuple(targets), self.settings, study_id, network=self.network)
        if self.settings.algorithm in OWN_ORDERS:  # That order lists the old targets' words.
            fresh = fresh.with_settings(algorithm=Settings().algorithm)
        return replace(fresh, assumed=self.assumed, for_someone_else=self.for_someone_else)

    def with_settings(self, **changes: Any) -> Self:
        return replace(self, settings=replace(self.settings, **changes))
