"""A text's paragraphs as one learner meets them: each word's reading, and whether it is known."""

from collections.abc import Iterable
from typing import NamedTuple

from hanzi_order.language.pronunciation import pronounce
from hanzi_order.planning.plan import Plan
from hanzi_order.text import Paragraph, Text


class Piece(NamedTuple):
    """A word, or a gap between words. A gap has None for all but its text."""

    text: str
    word: str | None = None
    """The entry that it counts as."""
    pinyin: str | None = None
    """Its mainland reading in this place."""
    known: bool | None = None


def annotate(plan: Plan, text: Text, paragraphs: Iterable[Paragraph]) -> list[list[Piece]]:
    def pieces(paragraph: Paragraph) -> Iterable[Piece]:
        for piece, pinyin in zip(paragraph, pronounce(paragraph, plan.lexicon), strict=True):
            word = text.word_of(piece)
            yield (
                Piece(piece, word, pinyin, plan.knowledge.can_read(word)) if word else Piece(piece)
            )

    return [list(pieces(paragraph)) for paragraph in paragraphs]


def meaning_of(plan: Plan, word: str, pinyin: str | None) -> str:
    """What a word means when it is read so, or all that it means if the dictionary doesn't say."""
    readings = plan.glossary.readings(word)
    spoken = pinyin and plan.glossary.in_accent(word, pinyin)
    meanings = (each.meaning for each in readings if each.pinyin.lower() == spoken)
    return next(meanings, plan.glossary.gloss(word).meaning)
