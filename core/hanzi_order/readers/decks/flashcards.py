"""Notes from any flashcard program to vocabulary: the choice of decks, field and progress."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from hanzi_order.language.characters import has_chinese
from hanzi_order.readers.context import NONE, NoWordsError, ReadContext
from hanzi_order.readers.japanese import are_japanese_words, has_kana
from hanzi_order.readers.lists.builder import VocabularyBuilder, why_no_words
from hanzi_order.readers.lists.card_markup import shown_text
from hanzi_order.readers.lists.glosses import with_glosses
from hanzi_order.readers.lists.headings import in_natural_order, names_a_lesson
from hanzi_order.readers.lists.spellings import other_forms
from hanzi_order.readers.tables.cells import CellReader
from hanzi_order.readers.tables.columns import SCORED_ROWS, Column, Columns
from hanzi_order.vocabulary import Vocabulary

_INTERVAL = "interval"
_DEEPEST_DECK = 20
_OUR_LESSON = re.compile(r"(?:hanzi-order::lesson::|/Lesson )([0-9]{3,6})[a-z]?\b")
"""An Anki tag or a Pleco category, as hanzi-order exports them."""
_MOST_POSITIONS = 10**9
_Fields = Mapping["NoteType", Columns]


class DeckCard(NamedTuple):
    deck: str = ""
    knowledge: float | None = None
    number: int | None = None
    """Which of its note's cards it is, from 1: a cloze card asks for the deletions so numbered."""
    is_suspended: bool = False


class NoteType(NamedTuple):
    name: str
    fields: tuple[str, ...]


class DeckNote(NamedTuple):
    kind: NoteType
    fields: Sequence[str]
    cards: Sequence[DeckCard]
    tags: str = ""
    position: int = 0
    """Where it stands, or once stood, among Anki's new cards."""
    gloss: tuple[str, str] | None = None
    """Its reading and meaning, where the format says which they are."""

    def field(self, column: Column | None) -> str:
        return self.fields[column.index] if column and column.index < len(self.fields) else ""

    def lesson(self, columns: Columns) -> list[str]:
        """From its field of lessons, or else the first of its tags that names one."""
        if columns.lesson and self.field(columns.lesson):
            return [", ".join(n.title(cell) for n in columns.lessons if (cell := self.field(n)))]
        return list(filter(names_a_lesson, self.tags.split()))[:1] if self.tags else []

    def our_lessons(self) -> list[str]:
        """The lessons in its tags and decks, if hanzi-order exported it."""
        return _OUR_LESSON.findall(" ".join([self.tags] + [card.deck for card in self.cards]))


def read_notes(
    notes: Sequence[DeckNote], context: ReadContext, divider: str = "::", decks: Sequence[str] = ()
) -> Vocabulary:
    """A word is as well known as the best known of its cards. `decks` may include empty ones."""
    cells, builder = CellReader(context), VocabularyBuilder(context)
    for deck in () if context.options.deck else decks:
        builder.begin(deck, deck.count(divider))
    # Asked of the whole file: a deck with no scores, beside one that has them, was never studied.
    has_progress = any(card.knowledge is not None for note in notes for card in note.cards)
    last_position, last_lesson = _end_of_our_cards(notes)
    notes = _in_chosen_decks(notes, context, divider, builder)
    several_decks = _has_several_decks(notes)
    fields = _choose_fields(notes, several_decks, context, builder)
    with_progress = has_progress and _uses_progress(context, builder)
    for note, columns in _with_words(notes, fields, context, builder):
        cell = note.field(columns.words[0])
        beside = note.gloss or (note.field(columns.reading), note.field(columns.meaning))
        is_ours = last_lesson and note.our_lessons()
        found, by_deck = False, several_decks and not columns.lesson
        for asked, cards in _questions(cell, note.cards):
            words = cells.words(asked, of_sentences=columns.of_sentences)
            # A cloze note's other fields are about its sentence, and ours hold the dictionary's.
            own = cell if words and asked == cell and not is_ours else ""
            words = words or cells.turned_round(cell, note.field(columns.meaning))
            knowledge = max(card.knowledge or 0.0 for card in cards) if with_progress else None
            lessons = [card.deck for card in cards] if by_deck else note.lesson(columns)
            under_way = with_progress and any(c.knowledge and not c.is_suspended for c in cards)
            for word, gloss in with_glosses(words, own, *beside, columns.has_pinyin):
                builder.add(word, lessons, None, knowledge, gloss, under_way)
                found = True
            if context.options.field is None:
                builder.other_script |= other_forms(words, note.fields, context.lexicon)
        if not found:
            shown = shown_text(cell) or shown_text(" ".join(note.fields))
            builder.skip(shown, f"{why_no_words(cell)} in the field of words")
    vocabulary = builder.vocabulary(is_sorted=True)
    return replace(vocabulary, last_position=last_position, last_lesson=last_lesson)


def _end_of_our_cards(notes: Sequence[DeckNote]) -> tuple[int, int]:
    """The last position and lesson that hanzi-order gave these notes, for the next export."""
    marks = {note.tags for note in notes} | {card.deck for note in notes for card in note.cards}
    if not any(map(_OUR_LESSON.search, marks)):  # Most decks have none of ours.
        return 0, 0
    position = lesson = 0
    for note in notes:
        if found := note.our_lessons():
            position, lesson = max(position, note.position), max(lesson, *map(int, found))
    return min(position, _MOST_POSITIONS), lesson


def _has_several_decks(notes: Sequence[DeckNote]) -> bool:
    """A deck with no Chinese in it doesn't count."""
    first = next((note.cards[0].deck for note in notes if has_chinese("".join(note.fields))), "")
    elsewhere = (note for note in notes for card in note.cards if card.deck != first)
    return any(has_chinese("".join(note.fields)) for note in elsewhere)


def _questions(cell: str, cards: Sequence[DeckCard]) -> Iterator[tuple[str, Sequence[DeckCard]]]:
    """What a note asks, with the cards that ask it. Each cloze card has a question of its own."""
    if "{{c" in cell:
        for card in sorted(cards, key=lambda card: card.number or 0):
            yield shown_text(cell, card.number), [card]
    else:
        yield cell, cards


def _with_words(
    notes: Sequence[DeckNote], fields: _Fields, context: ReadContext, builder: VocabularyBuilder
) -> Iterator[tuple[DeckNote, Columns]]:
    """The notes whose type has a field of words, less those in Japanese; the rest are skipped.

    In a deck of Japanese words, kana in any field give away a word in kanji alone.
    """
    groups = defaultdict(list)
    for note in notes if has_kana(context.whole) else ():
        if columns := fields.get(note.kind):
            groups[note.cards[0].deck, note.kind].append(note.field(columns.words[0]))
    japanese = {group for group, words in groups.items() if are_japanese_words(words)}
    for note in context.reported(notes, 5000):
        deck = note.cards[0].deck
        if not (columns := fields.get(note.kind)):
            text = shown_text("".join(note.fields[:1]) or " ".join(note.fields))
            builder.skip(text, f"{why_no_words(text)} in the field of words")
        elif japanese and (deck, note.kind) in japanese and has_kana("".join(note.fields)):
            builder.skip(shown_text(note.field(columns.words[0])), "Japanese in the field of words")
        else:
            yield note, columns


def _in_chosen_decks(
    notes: Sequence[DeckNote], context: ReadContext, divider: str, builder: VocabularyBuilder
) -> Sequence[DeckNote]:
    used = dict.fromkeys(card.deck for note in notes for card in note.cards if card.deck)
    steps = {deck: deck.split(divider, _DEEPEST_DECK) for deck in in_natural_order(list(used))}
    lineage = {deck: [*accumulate(steps[deck], lambda a, b: a + divider + b)] for deck in steps}
    choices = list(dict.fromkeys(deck for decks in lineage.values() for deck in decks))
    if not choices:
        return notes
    wanted = [context.choose("deck", deck, choices) for deck in context.options.deck]
    builder.guess("deck", wanted or lineage, choices)
    if not wanted:
        return notes
    kept = {deck for deck, decks in lineage.items() if not set(decks).isdisjoint(wanted)}
    narrowed = (note._replace(cards=[c for c in note.cards if c.deck in kept]) for note in notes)
    return [note for note in narrowed if note.cards]


def _choose_fields(
    notes: Sequence[DeckNote], several_decks: bool, context: ReadContext, builder: VocabularyBuilder
) -> _Fields:
    """Each type of note is a table. One that lacks a field that the user chose keeps its guess."""
    by_type = defaultdict(list)
    for note in notes:
        by_type[note.kind].append(note)
    every = list(dict.fromkeys(name for kind in by_type for name in kind.fields))
    given = context.options
    wanted = {"column": given.field and context.choose("field", given.field, every)}
    for option in ("reading_column", "meaning_column"):
        if (name := getattr(given, option)) and not name.isdecimal():
            name = context.choose("field", name, [*every, NONE])
        wanted[option] = name
    wanted["lesson_column"] = given.lesson_column
    fields = {}
    for kind, typed in sorted(by_type.items(), key=lambda item: -len(item[1])):
        header = ["" if name.isdecimal() else name for name in kind.fields]
        labels = {NONE, *map(str.lower, kind.fields), *map(str, range(1, len(header) + 1))}
        own = {option: n if n and n.lower() in labels else None for option, n in wanted.items()}
        own["lesson_column"] = own["lesson_column"] or (NONE if several_decks else None)
        rows = [note.fields[: len(header)] for note in typed[:: len(typed) // SCORED_ROWS + 1]]
        with suppress(NoWordsError):
            chosen = context.choosing(**own, count_column=None, status_column=None)
            fields[kind] = columns = Columns(header, rows, chosen, of_cards=True)
            for column, doubt in columns.unread:
                text = "".join(note.field(column) for note in typed)
                context.account.note(text, f"in field {column.label}", doubt)
            word, *others = (kind.fields[each.index] for each in columns.words + columns.chinese)
            builder.guess("field", [wanted["column"] or word], [*others, word])
            for guess in columns.guesses[1:]:
                if guess.option in wanted and not typed[0].gloss:
                    builder.guess(guess.option, guess.chosen, guess.choices)
    return fields


def _uses_progress(context: ReadContext, builder: VocabularyBuilder) -> bool:
    choices = (_INTERVAL, NONE)
    chosen = context.choose("status", context.options.status_column or _INTERVAL, choices)
    builder.guess("status_column", [chosen], choices)
    if chosen != NONE:
        builder.guess("learned_after", [str(context.options.learned_after)], ())
    return chosen != NONE
