"""What a file, a pasted text or a preset holds: the readers' output and the planner's input."""

from collections.abc import Mapping
from dataclasses import dataclass

Sentence = tuple[str, ...]
"""A sentence cut into words. Punctuation and foreign text are kept, so the pieces join to it."""


@dataclass(frozen=True, slots=True)
class Entry:
    """One word or character. A field is None where the source doesn't say."""

    text: str
    count: float | None = None
    knowledge: float | None = None
    """How well it is known, from 0 to 1."""
    is_name: bool = False
    """Whether a running text uses it as the name of a person or place."""

    @property
    def learned(self) -> bool | None:
        return None if self.knowledge is None else self.knowledge >= 1


@dataclass(frozen=True, slots=True)
class Section:
    """A book's chapter, a list's lesson or an exam's level."""

    title: str
    counts: Mapping[str, float]
    """How often each entry occurs in it; 1 each where the source has no counts."""


@dataclass(frozen=True, slots=True)
class Skipped:
    """Something that was left out, and why."""

    text: str
    reason: str


@dataclass(frozen=True, slots=True)
class Guess:
    """A choice that a reader made, which the read option of the same name overrides."""

    option: str
    chosen: tuple[str, ...]
    choices: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """Distinct entries in order of first appearance, with what else their source tells."""

    name: str
    entries: tuple[Entry, ...]
    sections: tuple[Section, ...] = ()
    sentences: tuple[Sentence, ...] = ()
    """Every sentence of a running text; empty for a list."""
    skipped: tuple[Skipped, ...] = ()
    guesses: tuple[Guess, ...] = ()
