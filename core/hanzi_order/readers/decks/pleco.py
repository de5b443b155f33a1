"""Pleco's exports: XML, which has each card's score, and text, which is `//category` lines and
lines of `simplified[traditional]`, pinyin and definition."""

import re
from xml.etree.ElementTree import Element

from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.decks.flashcards import DeckCard, DeckNote, NoteType, read_notes
from hanzi_order.readers.raw.safe_xml import iter_xml
from hanzi_order.readers.tables.counts import parse_number
from hanzi_order.readers.tables.progress import from_interval
from hanzi_order.vocabulary import Vocabulary

_NOTE_TYPE = NoteType("Pleco", ("simplified", "traditional"))

_POINTS_A_DAY = 100  # Pleco's default. The export doesn't say whether the user has changed it.
_LINE_BREAK = re.compile(r"\ueab1(?<!\ueab1.)\ueab1*+(?=[^\s<])")
# A style, or the start of a link with its target, up to the text that it shows.
_MARKUP = re.compile(r"[\uea00-\uefff](?:(?<=\uead1)[^\uead0\t\n<]{0,200}+\uead0)?")
_XML = re.compile(r"<plecoflash[\s>]")
_CARD = re.compile(r"[^\t ,;!-/]+\t(?:[A-Za-z][a-zü:]{0,6}[1-5][^\t]*|)(?:\t[^\t]*)?")
_BARE = re.compile(r"[^\t ,;，、]+(?:\t[^\t0-9][^\t]*(?:\t.*)?|\t\t.*|\t)?")
_BOTH_SCRIPTS = re.compile(r"([^\[\]]+)\[([^\[\]a-z]+)\]")


def recognise(text: str, context: ReadContext) -> bool:
    if _XML.search(text, 0, 4096):
        return True
    lines = [line.strip(" ") for line in text[:8192].split("\n")[:50] if line.strip()]
    cards = [line for line in lines if not line.startswith("//")]
    if len(cards) == len(lines):
        return bool(cards) and all(map(_CARD.fullmatch, cards[:-1] or cards))
    headwords = [line.partition("\t")[0] for line in cards if _BARE.fullmatch(line)]
    words = sum(context.parser.parse(text).kind != "sentence" for text in headwords)
    return not any(map(str.isascii, headwords[:1])) and words >= 0.8 * len(cards) > 0


def read(text: str, context: ReadContext) -> Vocabulary:
    text = _MARKUP.sub(" ", _LINE_BREAK.sub("; ", text))
    if _XML.search(text, 0, 4096):
        found = iter_xml(text.lstrip(), context.name, "card")
        days = context.options.learned_after
        return read_notes([_note(card, days) for card in found], context, "/")
    notes, categories = [], []
    cards = [DeckCard()]
    for line in map(str.strip, text.split("\n")):
        if line.startswith("//"):
            categories.append(line[2:].strip())
            cards = [DeckCard(categories[-1])]
        elif line:
            headword, pinyin, definition, *_ = f"{line}\t\t".split("\t")
            both = "[" in headword and _BOTH_SCRIPTS.fullmatch(headword.strip())
            fields = _with_both_scripts(*both.groups()) if both else (headword, headword)
            notes.append(DeckNote(_NOTE_TYPE, fields, cards, gloss=(pinyin, definition)))
    return read_notes(notes, context, "/", categories)


def _with_both_scripts(simplified: str, traditional: str) -> tuple[str, str]:
    """Either may be missing, and a dash stands for a character that is the same in both."""
    if len(simplified) == len(traditional):
        pairs = zip(simplified, traditional, strict=True)
        traditional = "".join(same if other in "-－" else other for same, other in pairs)
    return simplified or traditional, traditional or simplified


def _note(card: Element, learned_after: int) -> DeckNote:
    headwords = {
        headword.get("charset", "sc"): "".join(headword.itertext()).strip()
        for headword in card.iterfind("{*}entry/{*}headword")
    }
    scores = [_knowledge(score, learned_after) for score in card.iterfind("{*}scoreinfo")]
    categories = [each.get("category", "") for each in card.iterfind("{*}catassign")] or [""]
    return DeckNote(
        _NOTE_TYPE,
        _with_both_scripts(headwords.get("sc", ""), headwords.get("tc", "")),
        [DeckCard(category, max(scores, default=None)) for category in categories],
        gloss=(card.findtext(".//{*}pron", ""), card.findtext(".//{*}defn", "")),
    )


def _knowledge(score: Element, learned_after: int) -> float:
    if score.get("reviewed") == "0":
        return 0.0
    points = parse_number(score.get("score", ""), ".") or 0
    return from_interval(points / _POINTS_A_DAY, learned_after)
