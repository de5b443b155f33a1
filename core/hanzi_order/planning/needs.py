"""What one study needs to teach, given each item's status."""

from collections.abc import Iterable

from hanzi_order.learner import Learner
from hanzi_order.planning.status.knowledge import Knowledge
from hanzi_order.planning.target import Target
from hanzi_order.planning.units import items_in
from hanzi_order.study import Study


class Needs:
    """An entry of the target, or an item that was asked for, is needed as a word. Any other item
    is only a part, and is needed as a shape."""

    def __init__(
        self,
        study: Study,
        learner: Learner,
        target: Target,
        knowledge: Knowledge,
        derivable: Iterable[str],
    ) -> None:
        """`derivable` are the target's numerals, regular forms and 儿 forms."""
        self.knowledge, self._entries = knowledge, target.counts
        self.asked = frozenset(items_in(study.learn_next, target.unit))
        self.unwanted = {item for item, mark in learner.marks.items() if mark == "unwanted"}
        candidates = knowledge.granted.union(derivable) - knowledge.words
        self.derived = frozenset(filter(knowledge.__contains__, candidates))
        """What follows from other words, and so was neither studied nor said to be known."""
        self.familiar = knowledge.words | self.derived
        """All of the target's words that a text shows as plain, and many others."""
        unfinished = (lesson for lesson in study.lessons if lesson.finished_at is None)
        promised = self.asked.union(*(lesson.items for lesson in unfinished))
        listed = {word for word in self.derived if word in target.listed}
        self.implied_but_planned = (promised & self.derived) | {
            word for word in listed if not knowledge.is_regular(word)
        }
        """A list names them, or a saved lesson holds them. They are taught, at little cost."""
        parts = knowledge.shapes - target.counts.keys() - self.asked
        self.known = (self.familiar - self.implied_but_planned) | parts
        """The items that the plan leaves out because they need no teaching."""

    def level(self, item: str) -> float:
        """The share of a planned item's effort that the learner is spared."""
        is_word = item in self._entries or item in self.asked
        return self.knowledge.level(item, "word" if is_word else "shape")
