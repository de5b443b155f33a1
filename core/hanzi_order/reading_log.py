"""Where a learner is in each text, and which words they have looked up."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from hanzi_order.text import Chapter, Text


class Place(NamedTuple):
    """In a text, a chapter's index. In a chapter, the number of characters before the open page."""

    at: int
    furthest: int
    """How far the learner had read by then. In a merge, the place that knew of more wins."""
    time: int
    """In milliseconds since 1970."""


class LookedUp(NamedTuple):
    word: str
    chapter: str
    """The chapter's id."""
    sentence: str
    time: int


_START = Place(0, 0, 0)


@dataclass(frozen=True)
class ReadingLog:
    places: Mapping[str, Place] = field(default_factory=dict)
    """By the id of a text, and by the id of each of its chapters."""
    look_ups: Mapping[str, LookedUp] = field(default_factory=dict)

    def open_chapter(self, texts: Sequence[Text]) -> Chapter | None:
        """The chapter that the learner is in, in whichever of the texts was read last."""
        begun = [t for t in texts if t.id in self.places and self.places[t.id].at < len(t.chapters)]
        text = max(begun, key=lambda each: self.places[each.id].time, default=None)
        return Chapter(text, self.places[text.id].at) if text else None

    def offset_in(self, chapter: Chapter) -> int:
        return self.places.get(chapter.id, _START).at

    def opened(self, chapter: Chapter, now: int, *, read: bool = False) -> Self:
        """With this as the open chapter. Only one that is `read` counts toward the furthest."""
        furthest = max(self.places.get(chapter.text.id, _START).furthest, chapter.index * read)
        # Later than any other text's place, even if a clock was once set ahead.
        time = max(now, *(place.time + 1 for place in (_START, *self.places.values())))
        place = Place(chapter.index, furthest, time)
        return replace(self, places={**self.places, chapter.text.id: place})

    def turned_to(self, chapter: Chapter, offset: int, now: int) -> Self:
        place = Place(offset, max(self.places.get(chapter.id, _START).furthest, offset), now)
        log = self.opened(chapter, now, read=True)
        return replace(log, places={**log.places, chapter.id: place})

    def with_look_up(self, look_up: LookedUp) -> Self:
        """A word is kept once for each sentence that it was looked up in."""
        about = "\n".join(look_up[:3]).encode(errors="surrogatepass")
        key = hashlib.sha256(about).hexdigest()[:16]
        if key in self.look_ups:
            return self
        return replace(self, look_ups={**self.look_ups, key: look_up})

    def looked_up_in(self, text: Text) -> set[str]:
        return {each.word for each in self.look_ups.values() if each.chapter.startswith(text.id)}
