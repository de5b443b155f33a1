"""A list as people type it, and how it is told from running text."""

import re
from collections import Counter
from collections.abc import Sequence

from hanzi_order.language.characters import characters_of
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.readers.account import BESIDE_A_WORD, EXPECTED, LIKELY, POSSIBLE, UNLIKELY
from hanzi_order.readers.context import NONE, ReadContext
from hanzi_order.readers.lists.builder import VocabularyBuilder, why_no_words
from hanzi_order.readers.lists.card_markup import shown_text
from hanzi_order.readers.lists.glosses import NO_GLOSS, glosses_in, may_have_pinyin
from hanzi_order.readers.lists.headings import is_title, may_be_heading
from hanzi_order.readers.lists.list_layout import EXAMPLE, ListLayout
from hanzi_order.readers.lists.notation import LONGEST_WORD, LineParser, ParsedLine, is_plain_word
from hanzi_order.readers.lists.reflow import is_character_list, sample_of, with_a_line_for_each_word
from hanzi_order.readers.lists.spellings import other_forms
from hanzi_order.readers.tables.cells import CellReader
from hanzi_order.vocabulary import Vocabulary

_LONGEST_EXAMPLE = 50
_EXAMPLES_A_WORD = 3
_LONGEST_POEM = 300  # lines; a longer list of idioms is mostly of rare ones
_LOOKED_UP_A_LINE = 4  # words whose other script is looked for, each in the whole line

_GLOSSED = re.compile(r"[a-zà-ǜ]{2}[^\u4e00-\u9fff]{6,200}$")
_FUNCTION_WORD = re.compile("[我你您他她了吗嗎呢吧的很是不没沒有在这這那么麼一去也都就再]")


def recognise(text: str, context: ReadContext) -> bool:
    """Whether its words outnumber its clauses, not counting each word's own example."""
    if is_character_list(text):
        return True
    parser, layout = context.parser, ListLayout(sample_of(text))
    lines = layout.without_notes
    bodies = (layout.split(line, parser)[1] for line in lines)
    parsed = [line for line in map(parser.parse, bodies) if line.words]
    leads = Counter(line.words[0] for line in parsed if line.rest)
    words: list[str] = []
    against = examples = 0
    terms = _long_terms(parsed, context.lexicon)
    for line in parsed:
        said = "".join(line.words)
        if line in terms or (line.kind == "words" and not _is_speech(line, leads)):
            words += line.words
            examples = _EXAMPLES_A_WORD
        elif examples and words[-1] in said and len(said) <= _LONGEST_EXAMPLE:
            examples -= 1
        else:
            against += len(line.words) + len(said + line.rest) // 20
    if not words:
        return not parsed and len(characters_of("".join(lines))) <= LONGEST_WORD * len(lines)
    if len(words) == 1 and len(parsed) > 1:
        return False
    return len(words) > against and not _is_verse(words, parser)


def read(text: str, context: ReadContext) -> Vocabulary:
    parser = context.parser
    builder, cells = VocabularyBuilder(context), CellReader(context)
    text = with_a_line_for_each_word(text, context)
    sample = sample_of(text)
    layout, has_pinyin = ListLayout(sample), may_have_pinyin(sample)
    has_glosses, wanted = context.options.meaning_column != NONE, context.options.headings
    section, previous, first = "", "", "\n" in text.strip()
    for raw in context.reported(list(filter(str.strip, text.splitlines())), 10_000):
        if previous and not wanted and is_plain_word(raw) and not may_be_heading(raw):
            previous = raw
            builder.add(raw, [section])
            continue
        if previous and (note := layout.labelled_note(raw)):
            role, said = note
            gloss = (said if role == "reading" else None, said if role == "meaning" else None)
            builder.add(previous, [section], gloss=gloss if has_glosses else NO_GLOSS)
            context.account.note(raw, BESIDE_A_WORD, UNLIKELY * (role == "other"))
            continue
        title, body = layout.split(raw, parser)
        if builder.is_heading(raw, title):
            section, body = (title, body) if title else (raw.strip(), "")
            builder.begin(section, len(raw) - len(raw.lstrip("#")))
        line = parser.parse(body)
        if reason := _reason_to_skip(body, line, previous, first=first):
            builder.skip(raw, *reason)
            builder.may_begin(raw)
            continue
        context.account.note(raw, BESIDE_A_WORD)
        if line.kind == "sentence":
            for word in cells.words(body):
                builder.add(word, [section])
        elif line.words:
            section, previous, first = line.label or section, line.words[-1], False
            glosses = glosses_in(shown_text(body if title else raw), line.words, has_pinyin)
            for word, gloss in zip(line.words, glosses, strict=True):
                builder.add(word, [section], gloss=gloss if has_glosses else NO_GLOSS)
            for word in line.words[:_LOOKED_UP_A_LINE]:
                builder.other_script |= other_forms([word], [raw], context.lexicon)
            if line.rest:
                doubt = _doubt_about(line.rest, previous, raw)
                builder.skip(line.rest, "a definition or example", doubt, f"{{}} of {previous}")
    return builder.vocabulary(has_headings=True, is_sorted=layout.lessons_follow_words)


def _doubt_about(rest: str, word: str, line: str) -> float:
    """What follows a word may be more words, unless it uses that word or is marked as a note."""
    is_marked = "CL" in line or line.partition(word[-1])[2].lstrip()[:1] in ":：=—】"
    is_note = is_marked or word in rest or len(characters_of(rest)) == 1  # a part of speech
    return EXPECTED if is_note else UNLIKELY if re.search("[,。]", rest) else POSSIBLE


def _long_terms(lines: Sequence[ParsedLine], lexicon: Lexicon) -> set[ParsedLine]:
    """Dishes, diseases and the like that the dictionary lacks, among others that it has."""
    single = [line for line in lines if len(line.words) == 1]
    phrases = {line for line in single if line.kind == "phrase"}
    terms = {line for line in phrases if not _FUNCTION_WORD.search(line.words[0])}
    if len(single) < len(lines) or len(terms) <= 0.8 * len(phrases):
        return set()
    listed = sum(lexicon.has_word(word) for word in {line.words[0] for line in single})
    return terms if 4 * listed >= len(single) else set()


def _is_speech(line: ParsedLine, leads: Counter[str]) -> bool:
    """Whether what looks like a word and its definition is prose, or a speaker and their words."""
    if not line.rest:
        return False
    lead = line.words[0]
    if line.is_glossed:
        # A foreign word within a sentence is followed by more of it, and by little else.
        runs_on = len(characters_of(line.rest)) > max(10, len(line.rest) / 2) and "," in line.rest
        return runs_on and lead not in line.rest
    if lead in line.rest:
        return False
    return leads[lead] > 1 or leads.total() == 1 or bool(re.search("[我你您!?]", line.rest))


def _is_verse(words: Sequence[str], parser: LineParser) -> bool:
    """Lines of four characters are idioms if the dictionary has them, and verse if it doesn't."""
    unknown = sum(len(word) == LONGEST_WORD and not parser.is_word(word) for word in words)
    return unknown > (0.9 if words[_LONGEST_POEM:] else 0.7) * len(words)


def _reason_to_skip(
    body: str, line: ParsedLine, previous: str, *, first: bool
) -> tuple[str, float] | None:
    if not line.words:
        return (why_no_words(body), LIKELY) if body else None
    if (first or may_be_heading(body)) and is_title(body, first=first):
        return "a title", EXPECTED
    said = "".join(line.words)
    uses_previous = previous and previous in said and len(said) > LONGEST_WORD
    if EXAMPLE.match(body) or (line.kind != "words" and uses_previous):
        # Several clauses may as well be a story's paragraph, under its heading.
        return "an example", UNLIKELY if line.words[1:] and not EXAMPLE.match(body) else EXPECTED
    # One with pinyin or a translation is there to be learned, and any other may be a remark.
    is_remark = line.kind == "sentence" and not _GLOSSED.search(body)
    return ("a sentence, not a word", LIKELY) if is_remark else None
