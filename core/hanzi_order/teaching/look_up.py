"""What a reader is told of a word that they tap."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from hanzi_order.language.characters import characters_of
from hanzi_order.planning.annotation import Piece, meaning_of
from hanzi_order.planning.lessons import Lesson
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.units import items_in
from hanzi_order.teaching.pages import Page
from hanzi_order.text import Chapter

_MOST_PARTS = 6
_SENTENCE_END = re.compile("[。．！？!?\n]")


@dataclass(frozen=True)
class LookUp:
    word: str
    piece: Piece
    meaning: str
    """What it means as it is read in this place."""
    parts: Sequence[str]
    """A word's characters, or a character's direct parts."""
    again: int
    """How often it comes after this place in its text."""
    lesson: Lesson | None
    """The lesson by which the plan has taught it, if the plan does."""
    run: tuple[str, ...]
    """The word between its neighbours, which can be cut differently. Empty if it has letters."""


def look_up(
    plan: Plan, chapter: Chapter, later: Sequence[Page], pieces: Sequence[Piece], at: int
) -> LookUp:
    """Look up `pieces[at]`, where `pieces` are a page's and `later` the chapter's further pages."""
    piece, text = pieces[at], chapter.text
    word = piece.word or piece.text
    rest = [each.text for each in pieces[at + 1 :]]
    rest += (each for page in later for paragraph in page.paragraphs for each in paragraph)
    again = list(map(text.word_of, rest)).count(word)
    places = [
        plan.outline.positions[item]
        for item in list(items_in([word], plan.target.unit))
        if item in plan.outline.positions
    ]
    return LookUp(
        word=word,
        piece=piece,
        meaning=meaning_of(plan, word, piece.pinyin),
        parts=list(dict.fromkeys(plan.network.shape(word).parts))[:_MOST_PARTS],
        again=again + sum(text.occurrences(word)[chapter.index + 1 :]),
        lesson=plan.outline.lesson_at(max(places)) if places else None,
        run=run_around(pieces, at),
    )


def run_around(pieces: Sequence[Piece], at: int) -> tuple[str, ...]:
    """The word at a place with the word on either side of it, where no gap is between them."""
    if not _can_be_cut(pieces[at]):
        return ()
    return tuple(each.text for each in pieces[max(at - 1, 0) : at + 2] if _can_be_cut(each))


def sentence_around(pieces: Sequence[Piece], at: int) -> str:
    """The sentence that holds the word at a place, as far as the page has it."""
    ends = [n for n, each in enumerate(pieces) if not each.word and _SENTENCE_END.search(each.text)]
    start = max((end + 1 for end in ends if end < at), default=0)
    stop = min((end + 1 for end in ends if end > at), default=len(pieces))
    return "".join(each.text for each in pieces[start:stop]).strip()


def _can_be_cut(piece: Piece) -> bool:
    return piece.word is not None and len(characters_of(piece.text)) == len(piece.text)
