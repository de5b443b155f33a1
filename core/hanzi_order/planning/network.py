"""The network that a plan uses: a shipped one or the learner's own, with their corrections."""

from collections.abc import Iterable
from copy import copy

from hanzi_order.errors import InputError
from hanzi_order.language.characters import characters_of
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.language.terms import Kind, Role, Script, Shape
from hanzi_order.learner import Parts
from hanzi_order.scheduling.cycles import describe_cycle, find_cycle

_WHOLE = Shape("primitive")
_MEANING: tuple[Role] = ("meaning",)


class Network:
    """Gives the parts of any word or character. An unknown character is a primitive."""

    def __init__(
        self, lexicon: Lexicon, script: Script, name: str, own: Parts | None, corrections: Parts
    ) -> None:
        if name == "own" and own is None:
            raise InputError(
                "Your own network needs a file: a JSON object from character to parts."
            )
        self._shipped = lexicon.network("visual" if name == "visual" else "functional", script)
        self._own = own if name == "own" else None
        self._corrections = corrections
        self._words: Parts = {}
        self._shapes: dict[str, Shape] = {}
        self._refuse_cycles()

    def with_words(self, words: Parts) -> "Network":
        """A copy in which these words are built from shorter words."""
        network = copy(self)
        network._words, network._shapes = words, {}
        return network

    def shape(self, item: str) -> Shape:
        shape = self._shapes.get(item)
        if shape is None:
            shape = self._shapes[item] = self._look_up(item)
        return shape

    def plain_form(self, part: str) -> str:
        """水 for 氵. A learner's own network may not say so, and then the shipped one does."""
        while (shape := self.shape(part)).kind == "variant":
            part = shape.parts[0]
        shipped = self._shipped.get(part, _WHOLE)
        return shipped.parts[0] if self._own is not None and shipped.kind == "variant" else part

    def with_parts(self, items: Iterable[str]) -> dict[str, Shape]:
        """The items and their parts at every depth."""
        found: dict[str, Shape] = {}
        waiting = list(items)
        for item in waiting:
            if item not in found:
                found[item] = shape = self.shape(item)
                waiting += shape.parts
        return found

    def _look_up(self, item: str) -> Shape:
        if item in self._corrections:
            return self._split(item, self._corrections)
        if parts := self._words.get(item):
            return Shape("word", parts, _MEANING * len(parts))
        if len(item) > 1 and (characters := characters_of(item)):
            return Shape("word", tuple(characters), _MEANING * len(characters))
        if self._own is not None:
            return self._split(item, self._own)
        return self._shipped.get(item, _WHOLE)

    def _split(self, item: str, network: Parts) -> Shape:
        """The learner's parts, with the strokes and such roles as the shipped network knows."""
        parts = network.get(item, ())
        shipped = self._shipped.get(item, _WHOLE)
        roles = dict(zip(shipped.parts, shipped.roles, strict=True))
        kind: Kind = "compound" if len(parts) > 1 else "variant" if parts else "primitive"
        return Shape(kind, parts, tuple(roles.get(part, "form") for part in parts), shipped.strokes)

    def _refuse_cycles(self) -> None:
        changed = self.with_parts([*self._corrections, *(self._own or ())])
        if cycle := find_cycle({item: shape.parts for item, shape in changed.items()}):
            raise InputError(
                f"These parts make a cycle, so none can be learned first: "
                f"{describe_cycle(cycle)}. Change the parts of one of them."
            )
