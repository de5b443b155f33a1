"""Everything that a target needs of a learner who knows nothing, with its costs and values."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from hanzi_order.language.lexicon import Lexicon
from hanzi_order.language.numerals import is_numeral
from hanzi_order.language.terms import Kind, Shape
from hanzi_order.planning.course.bundles import Bundles, bundles_for
from hanzi_order.planning.network import Network
from hanzi_order.planning.target import Target
from hanzi_order.scheduling.tasks import Tasks
from hanzi_order.settings import Settings
from hanzi_order.wording import CORPORA

CORPUS_WEIGHT = 5000
"""The corpus counts as a text of this many words beside the target. Of two words that a story
has once each, the commoner then comes first, and the story's own counts still lead."""

FORM_COST = 0.2
"""In a course, the effort of a regular form such as 这个 once its words are known."""
RARE = 5e-6
"""The corpus frequency below which a word is rare: about the 10,000th commonest."""


@dataclass(frozen=True, eq=False)
class Syllabus:
    target: Target
    network: Network
    shapes: Mapping[str, Shape]
    frequencies: Mapping[str, float]
    """Each item's corpus frequency; 0 where the corpus lacks it."""
    estimates: Mapping[str, float]
    """Stand-in frequencies, for the order alone, of listed words that the corpus lacks."""
    numerals: frozenset[str]
    """Regular numerals, which cost nothing beyond their digits."""
    forms: Mapping[str, Sequence[str]]
    """A course's regular forms with their words, shortest first. They cost next to nothing."""
    tasks: Tasks
    """Commonest first and then by id, which is how ties are to be broken."""
    positions: Mapping[str, int]
    bundles: Bundles
    shares: Mapping[str, float]
    """What each item adds to coverage."""
    share_of: str
    """What coverage is a share of, in words to follow a percentage."""
    corpus_weight: float
    """How much of its corpus frequency an item is worth, beside its count."""

    @cached_property
    def entries(self) -> frozenset[int]:
        """The positions of the target's own entries."""
        return frozenset(self.locate(self.target.counts))

    @cached_property
    def everything(self) -> frozenset[int]:
        return frozenset(self.positions.values())

    @property
    def users(self) -> Sequence[Sequence[int]]:
        """Each item's direct users. In a course there are bundles among them."""
        return self.bundles.users

    @cached_property
    def task_shares(self) -> Sequence[float]:
        """`shares` by position."""
        return [self.shares.get(item, 0.0) for item in self.tasks.ids]

    @cached_property
    def bundles_by_section(self) -> Sequence[Sequence[int]]:
        """The numbers of the bundles that each section completes, and then of none."""
        sections, members = self.target.sections, self.bundles.members
        waiting = self.target.counts.keys() & chain.from_iterable(each.needs for each in members)
        first: dict[str, int] = {}
        for number, section in enumerate(sections):
            if not waiting:
                break
            found = section.counts.keys() & waiting
            first |= dict.fromkeys(found, number)
            waiting -= found
        numbers: list[list[int]] = [[] for _ in range(len(sections) + 1)]
        for number, bundle in enumerate(members):
            numbers[max((first.get(item, 0) for item in bundle.needs), default=0)].append(number)
        return numbers

    def locate(self, items: Iterable[str]) -> set[int]:
        """Task indices of the items; unknown items are skipped."""
        return set(map(self.positions.__getitem__, filter(self.positions.__contains__, items)))

    @cached_property
    def rare(self) -> list[str]:
        """The entries that occur once in the target and are rare elsewhere too."""
        counts = self.target.counts
        return [item for item in counts if counts[item] == 1 and self.frequencies[item] < RARE]

    def value_within(self, counts: Mapping[str, float], item: str) -> float:
        """An item's value while the learner works on the section that has these counts."""
        count = counts.get(item)
        if count is None:
            return 0.0
        own = self.target.counted or not self.corpus_weight
        return own * count + self.corpus_weight * self.estimates.get(item, self.frequencies[item])


def build_syllabus(
    target: Target,
    extra: Iterable[str],
    forms: Collection[str],
    network: Network,
    lexicon: Lexicon,
    settings: Settings,
) -> Syllabus:
    """`extra` items are no entries, but may be asked for."""
    shapes = network.with_parts([*target.counts, *extra])
    corpus = lexicon.frequencies(target.corpus, target.unit, target.script)
    frequencies = {item: corpus.get(item, 0.0) for item in shapes}
    ids = sorted(sorted(shapes), key=frequencies.__getitem__, reverse=True)
    positions = {item: position for position, item in enumerate(ids)}
    numerals = frozenset(item for item in target.counts if len(item) > 1 and is_numeral(item))
    by_corpus = settings.frequency != "target"
    estimates = _estimates(target, frequencies) if by_corpus else {}

    values: Mapping[str, float]
    if not by_corpus:
        values = _own_counts(target)
    elif settings.convention == "paper":
        values, estimates = frequencies, {}
    else:
        values = {
            item: count + CORPUS_WEIGHT * estimates.get(item, frequencies[item])
            for item, count in target.counts.items()
        }
    costs = {
        item: 0.0
        if item in numerals
        else cost_of(shape.kind, len(shape.parts), shape.strokes, settings.gamma)
        for item, shape in shapes.items()
    }
    costs |= dict.fromkeys(forms, FORM_COST)
    tasks = Tasks(
        ids,
        [values.get(item, 0.0) for item in ids],
        [costs[item] for item in ids],
        [[positions[part] for part in dict.fromkeys(shapes[item].parts)] for item in ids],
    )
    bundles = bundles_for(target, lexicon, ids, CORPUS_WEIGHT) if settings.course else ()
    shares, share_of = _shares(target, frequencies, settings)
    return Syllabus(
        target=target,
        network=network,
        shapes=shapes,
        frequencies=frequencies,
        estimates=estimates,
        numerals=numerals,
        forms={form: shapes[form].parts for form in sorted(forms, key=len)},
        bundles=Bundles(tasks, positions, bundles, _word_value(target, settings)),
        tasks=tasks,
        positions=positions,
        shares=shares,
        share_of=share_of,
        corpus_weight=CORPUS_WEIGHT if by_corpus else 0,
    )


def cost_of(kind: Kind, part_count: int, strokes: int, gamma: float) -> float:
    """The effort of an item whose parts are known, by the model of Loach and Wang (2016).

    >>> cost_of("primitive", 0, 3, 0.1), cost_of("compound", 3, 9, 0.1)
    (1.3, 2.0)
    """
    if kind == "primitive":
        return round(1 + gamma * strokes, 9)
    if kind == "variant":
        return 1.0
    return part_count - 1.0


def _word_value(target: Target, settings: Settings) -> float:
    """What one running word is worth, where values are not counts of them."""
    if settings.frequency == "target":
        return 1 if target.counted else len(target.counts) / CORPUS_WEIGHT
    return 1 / CORPUS_WEIGHT if settings.convention == "paper" else 1


def _own_counts(target: Target) -> Mapping[str, float]:
    return target.counts if target.counted else dict.fromkeys(target.counts, 1.0)


def _estimates(target: Target, frequencies: Mapping[str, float]) -> dict[str, float]:
    """Rank a word that the corpus lacks with the rarer quarter of its level or list."""
    estimates: dict[str, float] = {}
    has_uncounted_words = target.unit == "words" and not all(target.counts.values())
    for section in target.sections if has_uncounted_words else ():
        lacking = [w for w in section.counts if not frequencies[w] and not target.counts[w]]
        found = (
            sorted(filter(None, map(frequencies.__getitem__, section.counts))) if lacking else []
        )
        for word in lacking if found else ():
            estimates.setdefault(word, found[len(found) // 4])
    return estimates


def _shares(
    target: Target, frequencies: Mapping[str, float], settings: Settings
) -> tuple[Mapping[str, float], str]:
    """Coverage is of the target's own counts, or else of the corpus; never of estimates."""
    if not target.counted and settings.frequency != "target":
        counting = frequencies if settings.convention == "paper" else target.counts
        shares = {item: frequencies[item] for item in counting}
        if any(shares.values()):
            corpus = CORPORA[target.corpus]
            within = "the characters in " * (target.unit == "characters")
            return shares, f"of {within}{corpus}"
    counts = _own_counts(target)
    total = math.fsum(counts.values())
    whole = "in this text" if target.counted else "on this list"
    return {item: count / total for item, count in counts.items()}, f"of the {target.unit} {whole}"
