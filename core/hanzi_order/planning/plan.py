"""A plan: the library's result, and the outline, measures and glossary behind it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from hanzi_order.language.glossary import Glossary
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.language.terms import Kind
from hanzi_order.learner import Learner
from hanzi_order.planning.knowledge import Knowledge
from hanzi_order.planning.lessons import Lesson
from hanzi_order.planning.measures import Measures, Standing
from hanzi_order.planning.ordering import Ordering, is_parts_first, omissions, put_in_order
from hanzi_order.planning.outline import Outline, outline_of
from hanzi_order.planning.syllabus import Syllabus
from hanzi_order.planning.target import Target
from hanzi_order.presets import Levels
from hanzi_order.scheduling.fixed import early_tasks
from hanzi_order.study import Study
from hanzi_order.vocabulary import Skipped


@dataclass(frozen=True, slots=True)
class Item:
    """One thing to learn: a part, a character or a word."""

    id: str
    kind: Kind
    parts: tuple[str, ...]
    """All direct parts, known or not, repeats included."""
    cost: float
    frequency: float
    """Its share of the corpus."""
    target: bool
    """False for an item that is there only as a part."""
    pinyin: str
    reading: str
    """As the learner sees it: pinyin written by the word, or zhuyin."""
    meaning: str
    estimated: bool
    """Whether the corpus lacks it, so that its place rests on an estimate."""
    coverage: float
    """The plan's coverage once it is learned."""
    lesson: int
    progress: float
    """The share of a list's entries, or of a text's running words, once it is learned."""
    card: bool
    """False for a part that is shown on another item's card."""
    section: str | None
    """The title of the heading that it is planned for."""


@dataclass(frozen=True, eq=False, repr=False)
class Plan:
    """What to learn, in order. Whatever is slow to work out waits until it is asked for."""

    study: Study
    learner: Learner
    """The learner, with what the study assumes."""
    lexicon: Lexicon
    target: Target
    knowledge: Knowledge
    ordering: Ordering

    def __repr__(self) -> str:
        return f"<Plan of {len(self.outline.ids):,} items for {self.target.name}>"

    @cached_property
    def outline(self) -> Outline:
        return outline_of(self.ordering, self.study)

    @cached_property
    def measures(self) -> Measures:
        known, pace = self.knowledge.known, self.study.settings.pace
        return Measures(self.target, known, self.outline, self.ordering, pace)

    @cached_property
    def glossary(self) -> Glossary:
        settings = self.study.settings
        editions = [each.edition for each in self.study.targets if isinstance(each, Levels)]
        return Glossary(
            self.lexicon, self.target.script, settings.readings, settings.notation, editions
        )

    @property
    def syllabus(self) -> Syllabus:
        return self.ordering.remainder.syllabus

    def item(self, position: int) -> Item:
        outline, text = self.outline, self.outline.ids[position]
        shape, gloss = self.syllabus.shapes[text], self.glossary.gloss(text)
        return Item(
            id=text,
            kind=shape.kind,
            parts=shape.parts,
            cost=self.ordering.remainder.whole.costs[self.syllabus.positions[text]],
            frequency=self.syllabus.frequencies[text],
            target=text in self.target.counts,
            pinyin=gloss.pinyin,
            reading=self.glossary.reading(text),
            meaning=gloss.meaning,
            estimated=text in self.syllabus.estimates,
            coverage=self.measures.coverage_after(position + 1),
            lesson=outline.lesson_at(position).number,
            progress=self.measures.progress_after(position + 1),
            card=text not in outline.hosts,
            section=outline.section_at(position),
        )

    def with_algorithm(self, algorithm: str) -> "Plan":
        """The same items in another order."""
        study = self.study.with_settings(algorithm=algorithm)
        return replace(self, study=study, ordering=put_in_order(self.ordering.remainder, study))

    # The rest is the public interface, as docs/library.md describes it.

    @cached_property
    def items(self) -> tuple[Item, ...]:
        return tuple(map(self.item, range(len(self.outline.ids))))

    @property
    def lessons(self) -> tuple[Lesson, ...]:
        return self.outline.lessons

    @property
    def coverage_of(self) -> str:
        """What coverage is a share of, such as "of everyday speech"."""
        return self.syllabus.share_of

    @property
    def known_coverage(self) -> float:
        """The coverage before the first item is learned."""
        return self.measures.known_coverage

    def at(self, budget: float) -> Standing:
        """How far the plan gets within an effort."""
        return self.measures.at(budget)

    def early(self) -> dict[str, list[str]]:
        """The items that stand before some of their parts, with those parts."""
        if is_parts_first(self.study.settings):
            return {}
        tasks = self.ordering.remainder.tasks
        early = early_tasks(tasks, self.ordering.order)
        return {tasks.ids[task]: [tasks.ids[part] for part in parts] for task, parts in early}

    @property
    def names(self) -> Mapping[str, float]:
        """The text's names, which are not planned, with their counts."""
        return self.target.names

    @cached_property
    def skipped(self) -> tuple[Skipped, ...]:
        return (*self.target.skipped, *omissions(self.ordering, self.study, self.learner))
