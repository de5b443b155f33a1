"""The few ways in which a file can be read, and the choice among them by what each gives.

A reading's score is the share of the file that it accounts for, times the share of its entries
that are words. The readers' first guess stands if it scores well. Otherwise the other readings
are tried, one that is far better takes its place, and the learner is asked.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from hanzi_order.errors import InputError
from hanzi_order.language.characters import HAN
from hanzi_order.readers.account import Account
from hanzi_order.readers.context import ALL, NONE, NoWordsError, ReadContext
from hanzi_order.readers.formats import EVERY_WORD
from hanzi_order.readers.lists.notation import has_grammar
from hanzi_order.vocabulary import Alternative, Vocabulary

_GOOD = 0.9
_FAR_BETTER = 0.3
_CUT_INTO_WORDS = 0.8  # Any file gives real words when it is cut into them, so that proves less.
_FEW, _MANY = 4, 50  # characters lost: so few overrule no guess, and so many always raise a doubt
_USES_IN_PROSE = 3  # of each word, on average
_PARAGRAPH = 20  # different characters
_SAMPLE = 300  # entries or lines
_SMALL, _LARGE = 20_000, 200_000  # characters
_MOST_OFFERED = 3
_LISTED_WORD = rf"[\W\d]*[{HAN}]{{1,4}}(?:\s*$|\t|[^\w，。]+[a-zA-Zà-ǜ])"
_LEFT_OUT = "Some of its Chinese was left out."
_UNSURE = "It can be read in more than one way."
_EVERYTHING = {"file_format": EVERY_WORD}
_WAYS = {EVERY_WORD: "every Chinese word in it", "both": "from the text and its word list"}

Read = Callable[[ReadContext], Vocabulary]


class _Scored(NamedTuple):
    changes: dict[str, Any]
    vocabulary: Vocabulary
    score: float
    doubt: str
    is_cut: bool


def best_reading(read: Read, context: ReadContext) -> Vocabulary:
    """What the user has chosen is never overruled."""
    options = context.options
    is_chosen = any((options.file_format, options.column, options.field, *options.sheet))
    try:
        first = _scored(read, {}, context)
    except NoWordsError as error:
        if is_chosen or error.is_japanese:
            raise
        first = _scored(read, _EVERYTHING, context)
        first = first._replace(doubt="Its layout was not understood.")
    doubt = "" if is_chosen or options.deck else first.doubt
    if not (doubt or (context.thorough and len(context.whole) <= _SMALL)):
        return first.vocabulary
    others = _others(read, first, replace(context, report=lambda share: None))
    unread = len(first.vocabulary.unread)
    fuller = [n for n in others if n.vocabulary.text or len(n.vocabulary.unread) <= unread]
    entries = first.vocabulary.entries
    if sum(bool(entry.meaning) for entry in entries) > max(_FEW, 0.8 * len(entries)):
        fuller = [each for each in fuller if each.changes == {"file_format": "both"}]
    best = max(fuller, key=lambda each: each.score, default=first)
    # A list that must be cut into words anyway has nothing on a text that leaves less out.
    is_text = bool(best.vocabulary.text) and not first.vocabulary.text and first.is_cut
    # Nor has one that leaves out a paragraph's worth, as of a worksheet, if few lines are listed.
    is_lossy = doubt == _LEFT_OUT and unread >= _PARAGRAPH
    is_prose = is_text or (is_lossy and bool(best.vocabulary.text) and not best.doubt)
    if doubt and best.score > first.score + _FAR_BETTER * (not is_prose):
        others = [first, *(each for each in others if each is not best)]
        is_plain = best.changes == {"file_format": "text"} and (is_text or first.score < 1 - _GOOD)
        doubt = "" if is_plain else _UNSURE
    else:
        is_close = any(each.score > first.score for each in others)
        best, doubt = first, doubt if is_close or doubt != _UNSURE else ""
    # However well the others score, the one that leaves nothing out is on offer, as the last.
    every = [each for each in others if each.changes == _EVERYTHING]
    others = [each for each in others if each not in every]
    others.sort(key=lambda each: (-round(each.score, 1), not each.vocabulary.sections[1:]))
    offered = others[: _MOST_OFFERED - len(every)] + every
    alternatives = tuple(as_alternative(each.vocabulary, each.changes) for each in offered)
    return replace(best.vocabulary, alternatives=alternatives, doubt=doubt if offered else "")


def as_alternative(vocabulary: Vocabulary, changes: dict[str, Any]) -> Alternative:
    chosen = {guess.option: ", ".join(guess.chosen) for guess in vocabulary.guesses}
    if chosen["file_format"] == EVERY_WORD or vocabulary.text:
        way = _WAYS.get(chosen["file_format"], "from the whole text")
    elif chosen.get("column") == ALL:
        way = "from all columns"
    else:
        named = [f"{each} {chosen[each]}" for each in ("column", "field") if chosen.get(each)]
        way = f"from {named[0]}" if named else "from its list"
    if changes.keys().isdisjoint(("column", "field", "sheet")):  # Or it would be chosen anew.
        changes = {"file_format": chosen["file_format"], **changes}
    first = tuple(entry.text for entry in vocabulary.entries[:12])
    return Alternative(changes, way, len(vocabulary.entries), len(vocabulary.sections), first)


def _others(read: Read, first: _Scored, context: ReadContext) -> list[_Scored]:
    """The readings that give something else than the first, and than one another."""
    changes = list(_changes(first.vocabulary, context))
    changes.sort(key=lambda each: not (first.is_cut and each == {"file_format": "text"}))
    found = {_result(first.vocabulary): first}
    for change in changes if len(context.whole) < _LARGE else changes[:-1][:2] + changes[-1:]:
        with suppress(InputError):
            other = _scored(read, first.changes | change, context)
            if len(other.vocabulary.sections) <= len(other.vocabulary.entries) / 2 + 1:
                found.setdefault(_result(other.vocabulary), other)
    return list(found.values())[1:]


def _changes(first: Vocabulary, context: ReadContext) -> Iterator[dict[str, Any]]:
    """The options worth trying, likeliest first. Every word comes last."""
    guesses = {guess.option: guess for guess in first.guesses}
    about_lessons = ("lesson_column", "headings") if context.thorough else ()
    for option in ("column", "field", "file_format", *about_lessons):
        if guess := guesses.get(option):
            tried = {*guess.chosen, EVERY_WORD}
            if guess.chosen == ("json",):  # It is read as a list only on request, when damaged.
                tried.add("list")
            others = [each for each in guess.choices if each not in tried]
            others.sort(key=lambda each: (each not in (ALL, "both"), each == NONE))
            yield from ({option: each} for each in others[:4])
    if sheets := guesses.get("sheet"):
        yield {"sheet": sheets.choices}
    yield _EVERYTHING


def _result(vocabulary: Vocabulary) -> tuple[object, ...]:
    is_every_word = vocabulary.guesses[0].chosen == (EVERY_WORD,)
    words = frozenset(entry.text for entry in vocabulary.entries)
    return words, max(len(vocabulary.sections), 1), is_every_word, vocabulary.text is None


def _scored(read: Read, changes: dict[str, Any], context: ReadContext) -> _Scored:
    context = replace(context.choosing(**changes), account=Account())
    vocabulary = read(context)
    loss, cut = context.account.loss, context.account.cut_words
    words = [entry.text for entry in vocabulary.entries]
    form = vocabulary.guesses[0]
    is_cut = bool(vocabulary.text) or form.chosen == (EVERY_WORD,) or 2 * cut > len(words)
    size = len(set("".join(words)))
    score, doubt = size / (size + loss), ""
    if loss >= _MANY or (score < _GOOD and loss >= 1):
        doubt = _LEFT_OUT
        score = max(score, 1.01 - _FAR_BETTER) if loss < _FEW else score
    if is_cut:
        # Of equals, a text tells more than its bare words, and one with its glossary more again.
        score *= _CUT_INTO_WORDS - 0.01 * ((form.chosen != ("both",)) + (not vocabulary.text))
        used = {each.option for each in vocabulary.guesses if each.chosen != (NONE,)}
        is_table = vocabulary.other_script or used & {"reading_column", "lesson_column", "deck"}
        may_be_text = cut > _USES_IN_PROSE * len(words) and not is_table
        has_plain_layouts = vocabulary.text and "table" in form.choices
        if may_be_text or (has_plain_layouts and _looks_listed(context.whole)):
            doubt = doubt or _UNSURE
    else:
        sample = words[:: len(words) // _SAMPLE + 1]
        # A long entry with no grammar in it may well be a term that the dictionary lacks.
        clauses = sum(0.5 + has_grammar(w) / 2 for w in sample if context.parser.is_clause(w))
        score *= 1 - clauses / len(sample)
        if clauses > max(2, len(sample) / 5):
            doubt = doubt or "Many of its entries are not in the dictionary."
    return _Scored(changes, vocabulary, score, doubt, is_cut)


def _looks_listed(text: str) -> bool:
    """Whether many lines are a word, alone or before its gloss."""
    lines = [line for line in text[:_LARGE].split("\n") if not line.isascii() and line.strip()]
    sample = lines[:: len(lines) // _SAMPLE + 1]
    return sum(re.match(_LISTED_WORD, line) is not None for line in sample) > 4 + len(sample) / 4
