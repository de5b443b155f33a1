"""The characters and words that are built from an item, less any obscene ones."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

from hanzi_order.language.terms import Unit
from hanzi_order.planning.plan import Plan

COMMON: dict[Unit, int] = {"characters": 4000, "words": 10_000}
"""How far down the frequency lists to look beyond the target."""


def characters_with(plan: Plan, text: str) -> list[str]:
    """The characters that have it as a direct part: the target's, then other common ones."""
    shape = plan.network.shape
    candidates = dict.fromkeys([*plan.syllabus.tasks.ids, *_commonest(plan, "characters")])
    found = (each for each in candidates if text in shape(each).parts)
    return _decent(plan, (each for each in found if shape(each).kind != "word"))


def target_words_with(plan: Plan, text: str) -> list[str]:
    """The target's words that are written with it or, if there are none, with a character that
    holds it. The most frequent come first."""
    words = _words_of(plan)
    found = [word for word in words if text in word and word != text]
    if not found:
        holders = _built_from(plan, text)
        found = [word for word in words if not holders.isdisjoint(word)]
    frequencies = plan.syllabus.frequencies
    return sorted(_decent(plan, found), key=lambda word: (-words[word], -frequencies.get(word, 0)))


def common_words_with(plan: Plan, text: str) -> list[str]:
    """The language's common words that are written with it, commonest first."""
    return _decent(plan, (w for w in _commonest(plan, "words") if text in w and w != text))


def _decent(plan: Plan, texts: Iterable[str]) -> list[str]:
    return [text for text in texts if not plan.lexicon.is_coarse(text)]


def _words_of(plan: Plan) -> dict[str, float]:
    target = plan.target
    if target.unit == "words":
        return {**target.counts, **target.names}
    sources = (target.vocabulary_of(source, plan.lexicon) for source in plan.study.targets)
    return {entry.text: entry.count or 0 for source in sources for entry in source.entries}


def _built_from(plan: Plan, text: str) -> set[str]:
    users: dict[str, list[str]] = defaultdict(list)
    for item, shape in plan.syllabus.shapes.items():
        for part in shape.parts if shape.kind != "word" else ():
            users[part].append(item)
    found: set[str] = set()
    waiting: Iterable[str] = users[text]
    while fresh := set(waiting) - found:
        found |= fresh
        waiting = [user for item in fresh for user in users[item]]
    return found


def _commonest(plan: Plan, unit: Unit) -> Iterator[str]:
    target = plan.target
    return islice(plan.lexicon.frequencies(target.corpus, unit, target.script), COMMON[unit])
