"""All that is told of one item, on its card and by `hanzi-order explain`."""

from dataclasses import dataclass

from hanzi_order.language.glossary import Reading
from hanzi_order.planning.examples import example_for, example_sentences
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.units import pieces_of
from hanzi_order.teaching.look_alikes import learned_before, look_alikes
from hanzi_order.teaching.read_example import ReadExample, read_example
from hanzi_order.teaching.reasons import Reason, reason_for
from hanzi_order.teaching.tree import Node, Tree, node_of, tree_of
from hanzi_order.teaching.uses import characters_with, common_words_with, target_words_with
from hanzi_order.wording import CORPORA

MAX_LOOK_ALIKES = 4
"""For each character."""


@dataclass(frozen=True, slots=True)
class LookAlike:
    """A character that is learned already, and the item's character that it looks like."""

    learned: Node
    like: str


@dataclass(frozen=True)
class Explanation:
    item: Node
    readings: tuple[Reading, ...]
    """Each common one with its own senses, the one to learn first."""
    tone_change: str | None
    """How its 不 or 一 is said."""
    standing: str | None
    """For an item that is planned only for the sake of others, a sentence that says so."""
    corpus: str
    """What the ranks are taken from, such as "everyday speech"."""
    number: int | None
    """Its place in the plan, from 1."""
    lesson: int | None
    reason: Reason
    tree: Tree
    new_parts: tuple[str, ...]
    """The parts that have no card of their own, and are learned on this one."""
    on_card_of: str | None
    """For such a part, the item whose card teaches it."""
    part_of: tuple[str, ...]
    words: tuple[str, ...]
    """The target's words that use it."""
    other_words: tuple[str, ...]
    look_alikes: tuple[LookAlike, ...]
    example: ReadExample | None
    sentence: str | None
    """The best one of the learner's own text, even where a graded one makes a better example."""

    @property
    def summary(self) -> str:
        """What kind of item it is, and how common."""
        item = self.item
        if item.rank is None:
            return f"{item.nature.capitalize()}."
        rank = f"Number {item.rank:,} among the {item.unit} of {self.corpus}"
        return f"{item.nature.capitalize()}. {rank}."


def explain(plan: Plan, text: str) -> Explanation:
    """Explain any word, character or part, whether the plan holds it or not."""
    position = plan.outline.positions.get(text)
    words = dict.fromkeys(target_words_with(plan, text))
    item, example, host = node_of(plan, text), example_for(plan, text), plan.outline.card_of(text)
    return Explanation(
        item=item,
        readings=tuple(plan.glossary.readings(text)),
        tone_change=plan.glossary.tone_change(text),
        standing=_standing(plan, item),
        corpus=CORPORA[plan.target.corpus],
        number=None if position is None else position + 1,
        lesson=None if position is None else plan.outline.lesson_at(position).number,
        reason=reason_for(plan, text),
        tree=tree_of(plan, text),
        new_parts=tuple(plan.outline.parts_on_card(text)),
        on_card_of=None if host == text else host,
        part_of=tuple(characters_with(plan, text)),
        words=tuple(words),
        other_words=tuple(word for word in common_words_with(plan, text) if word not in words),
        look_alikes=_learned_look_alikes(plan, text),
        example=read_example(plan, example) if example else None,
        sentence="".join(example_sentences(plan, [text]).get(text, ())) or None,
    )


def _standing(plan: Plan, item: Node) -> str | None:
    if item.id in plan.target.counts:
        return None
    if not item.stands_alone:
        return "Not a word by itself: you will meet it as a part of characters."
    if item.id in plan.outline.positions:
        return f"Not in {plan.target.name} by itself: it is here for what is built from it."
    return None


def _learned_look_alikes(plan: Plan, text: str) -> tuple[LookAlike, ...]:
    learned, script = learned_before(plan, text), plan.target.script
    return tuple(
        LookAlike(node_of(plan, other), character)
        for character in dict.fromkeys(pieces_of(text))
        for other in look_alikes(character, learned, plan.lexicon, script)[:MAX_LOOK_ALIKES]
    )
