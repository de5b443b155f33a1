"""The cells of a table's column or a deck's field: which hold the headwords, and what they hold."""

import re
from collections.abc import Sequence
from functools import cached_property

from hanzi_order.language.characters import cut_like, has_chinese, runs_of
from hanzi_order.language.segmentation import Segmenter
from hanzi_order.readers.account import EXPECTED, LIKELY, POSSIBLE
from hanzi_order.readers.column_names import role_of
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.japanese import has_kana
from hanzi_order.readers.lists.card_markup import shown_text
from hanzi_order.readers.lists.headings import heading
from hanzi_order.readers.lists.notation import (
    LONGEST_WORD,
    ParsedLine,
    has_grammar,
    is_part_of_speech,
    is_plain_word,
)
from hanzi_order.readers.tables.counts import is_number

WORDLIKE = 0.4
"""The score from which a column is one of words."""

_SAYING = re.compile(r"\w{4,7}[，,]\w{4,7}")
_NOTE = re.compile(r"[\W\d]*(?:[a-zà-ǜ]|CL|[A-Z][a-z)])|[(（\[].*[)）\]]$|$")  # or a translation
_STORY = 6  # sentences in a cell, on average


class CellReader:
    def __init__(self, context: ReadContext) -> None:
        self._context, self._lexicon, self.parser = context, context.lexicon, context.parser

    def parse(self, cell: str) -> ParsedLine:
        return self.parser.parse(shown_text(cell))

    def words(self, cell: str, *, of_sentences: bool = False) -> Sequence[str]:
        """The vocabulary in a cell. A sentence gives its words."""
        if is_plain_word(cell) and not of_sentences:
            return [cell]
        text = shown_text(cell)
        line = self.parser.parse(text)
        if of_sentences and line.words == (text,) and self._lexicon.has_word(text):
            return line.words
        is_said = text.endswith("。") or (text[:1].isdecimal() and text.endswith(("！", "？")))
        is_said = is_said and not all(map(self._lexicon.has_word, line.words))
        is_saying = _SAYING.fullmatch(text) and not has_grammar(text)
        if line.words and (of_sentences or is_said or (line.kind == "sentence" and not is_saying)):
            return [word for each in (*line.words, *runs_of(line.rest)) for word in self.cut(each)]
        # Two-character words are often spaced out to line up with longer ones.
        spaced = len(line.words) > 1 and text.split() == list(line.words)
        if spaced and self._lexicon.has_word(joined := "".join(line.words)):
            return [joined]
        return line.words

    def cut(self, clause: str) -> list[str]:
        pieces = self._segmenter.cut(self._lexicon.convert(clause, "simplified"))
        words = list(filter(has_chinese, cut_like(pieces, clause)))
        self._context.account.cut_words += len(words)
        return words

    def score(self, column: Sequence[str]) -> float:
        """How much a column is like headwords, from 0 to 1: short, bare, and each one different."""
        filled = [cell for cell in column if cell]
        if not filled:
            return 0.0
        variety = len(set(filled)) / len(filled)
        return sum(map(self._score, filled)) / len(column) * (0.5 + 0.5 * variety)

    def has_other_words(self, column: Sequence[str], words: Sequence[str]) -> bool:
        """Whether a column has words of its own, where definitions would be in part phrases."""
        found = [cell.lstrip("0123456789.、 ") for cell in self._unrelated(column, words)]
        return bool(found) and self.score(found) > 0.8 * self.score([*filter(None, words[:100])])

    def doubt_about(
        self, name: str, column: Sequence[str], words: Sequence[str], is_glossed: bool
    ) -> float:
        """How likely a column that is not read is to hold words too.

        Beside words that have their reading and meaning, it is about them, unless as full of words.
        """
        role = role_of(name)
        if "".join(column[:50]).count("。") > _STORY * len(column[:50]) and role in (None, "word"):
            return LIKELY
        if role not in (None, "word") or not self._unrelated(column, words):
            return EXPECTED
        is_likely = (role or not name) and self.has_other_words(column, words)
        if is_glossed and not (is_likely and 2 * sum(map(is_plain_word, column)) > len(words)):
            return EXPECTED
        return LIKELY if is_likely else POSSIBLE

    def _unrelated(self, column: Sequence[str], words: Sequence[str]) -> list[str]:
        """A column's Chinese cells, unless they are tags, or mostly about the word beside them."""
        pairs = [pair for pair in zip(words, column, strict=False) if has_chinese(pair[1])][:100]
        pairs = [(shown_text(word), shown_text(cell)) for word, cell in pairs]
        is_few = len(pairs) < 10
        related = sum(
            bool(_NOTE.match(cell) or is_part_of_speech(cell))
            or self.parser.are_same_word(word, cell)
            # An example may split its word, but plain words that begin alike are only sorted so.
            or (has_chinese(word) and (word if is_few or is_plain_word(cell) else word[0]) in cell)
            for word, cell in pairs
        )
        cells = [cell for _, cell in pairs]
        are_tags = len(set(cells)) <= 0.7 * len({word for word, _ in pairs})
        return [] if are_tags or 2 * related >= len(pairs) else cells

    def turned_round(self, front: str, back: str) -> Sequence[str]:
        """The word of a row or card that was typed the other way round, with its meaning first."""
        line = self.parse(back if front and not has_kana(front) else "")
        return line.words if has_chinese(shown_text(back)[:1]) and line.kind == "words" else ()

    def are_sentences(self, column: Sequence[str]) -> bool:
        signs = [self._sentence_signs(cell) for cell in column if has_chinese(cell)]
        return sum(signs) > len(signs)

    def _sentence_signs(self, cell: str) -> int:
        """Two for a sentence, with or without its full stop, and one for what may be a term."""
        line = self.parse(cell)
        if line.kind != "phrase":
            return 2 * (line.kind == "sentence")
        return 1 + (len(line.words[0]) > LONGEST_WORD and has_grammar(line.words[0]))

    def _score(self, cell: str) -> float:
        text = shown_text(cell)
        line = self.parser.parse(text)
        if not line.words or is_number(text):
            return 0.0
        if line.kind == "sentence" or is_part_of_speech(text) or heading(text):
            return 0.2
        if line.kind == "phrase":
            return 0.35
        return 1.0 if text.startswith(line.words[0]) and not line.rest else 0.7

    @cached_property
    def _segmenter(self) -> Segmenter:
        """It takes a while to prepare, and most lists have no sentence to cut."""
        return Segmenter(self._lexicon, self._lexicon.convert(self._context.whole, "simplified"))
