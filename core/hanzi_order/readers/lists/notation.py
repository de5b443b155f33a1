"""The words on one line of a list, or in one cell, without what people write around them.

That is numbering, pinyin, glosses and examples, a second script (电脑[電腦]), and the notation of
printed syllabuses: 白（形）, 有（一）点儿, 称1, 爸爸｜爸, 虽然……但是…….
"""

import re
from functools import cached_property
from typing import Literal, NamedTuple

from hanzi_order.language.characters import HAN, has_chinese
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.readers.japanese import KANA
from hanzi_order.readers.lists.spellings import are_same_word, spelled_out
from hanzi_order.readers.raw.encoding import UNREADABLE

LONGEST_WORD = 4
"""Anything longer that the dictionary lacks reads as a clause."""
_LONGEST_PHRASE = 16
_LONGEST_TOKEN = 32

_PART = "\u2e80-\u2fdf\u31c0-\u31ef"
_CHINESE = f"[{HAN}{_PART}]"
_LATIN = "A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u036f\u0400-\u04ff"
_BRACKET_MARK = "\0"  # where a bracket was
_PLAIN_FORMS = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},
    **dict.fromkeys(map(ord, "\u00a0\u3000"), ord(" ")),
    **dict.fromkeys(map(ord, "\0\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff")),
    **dict.fromkeys([*range(0x202A, 0x202F), *range(0xFE00, 0xFE10), *range(0xE0100, 0xE01F0)]),
}
_NOT_PLAIN = re.compile("[^ -~\u0100-\u01ff\u00c0-\u00ff\u4e00-\u9fff]")

_ANY_CHINESE = re.compile(_CHINESE)
_LOOK_ALIKE = re.compile(f"[{_PART}\uf900-\ufaff\U0002f800-\U0002fa1f]")
_BRACKET = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|【[^【】]*】|〔[^〔〕]*〕|〈[^〈〉]*〉")
_DICTIONARY_HEADWORD = re.compile(r"^【([^【】]{2,})】(?!(?:[ ,、]*【[^【】]{2,}】)+$)")
_BESIDE = f"{_LATIN}0-9·{_BRACKET_MARK}{KANA}{UNREADABLE}"
_TOKEN = re.compile(f"(?<![{_BESIDE}])[{_BESIDE}]*+{_CHINESE}[{HAN}{_PART}{_BESIDE}]*")
_KANA_OR_DAMAGE = re.compile(f"[{KANA}{UNREADABLE}]")
# Capitals that touch a word belong to it, as in T恤; small letters are pinyin or a gloss.
_CAPITALS = f"(?<![{_LATIN}])[A-Z]{{1,4}}[0-9]{{0,2}}(?![{_LATIN}])"
_WORD = re.compile(f"(?:[0-9]?{_CAPITALS})?{_CHINESE}+(?:{_CAPITALS}{_CHINESE}*)*")
_DOT = "[.·•‧・]"
_INNER_DOT = re.compile(rf"(?<=[^\W\d]){_DOT}\w")
# These two are compiled when first used, as they are slow to compile and few lines need them.
_SEPARABLE = f"(?<=[{HAN}])(?://|∥)(?=[{HAN}])"  # 帮//忙
_FOREIGN_NAME = (  # 溫妮．葛洛夫, and any pinyin or translation after it
    f"[{HAN}]{{2,7}}(?:{_DOT}[{HAN}]{{1,7}}){{1,2}}(?=$|[ (][^{HAN}]*$)"
)
_LETTERED = re.compile(r"(?<!\w)[A-Z][.)、]")
_LATIN_WORD = re.compile(f"[{_LATIN}]+")
_SEPARATOR = re.compile(r"[,;、\t]|  |\d[.)] ?$")
_SENTENCE_END = re.compile(r"[。｡!?]|^\.(?!\.)")
_ELLIPSIS = re.compile(r"…|⋯|\.\.\.")
_GRAMMAR = re.compile("[我你您他她了吗嗎呢吧的很]")
_PLAIN_WORD = re.compile(f"(?:(?!{_GRAMMAR.pattern})[\u4e00-\u9fff]){{1,{LONGEST_WORD}}}")
_PART_OF_SPEECH = re.compile(
    "(?:[名动動形副量代介连連助叹嘆数數]|形容|助[动動]|[拟擬][声聲])[词詞]?"
)


class ParsedLine(NamedTuple):
    words: tuple[str, ...] = ()
    kind: Literal["words", "phrase", "sentence"] = "words"
    """A phrase is one piece that is speech more than a word. A sentence's `words` are clauses."""
    rest: str = ""
    """What follows the words, if it has Chinese in it: a definition or an example."""
    is_glossed: bool = False
    """Whether pinyin or a translation stands between the words and that rest."""
    label: str = ""
    """What the words are listed under, as 水果 in 水果：苹果、香蕉."""


class _ChinesePiece(NamedTuple):
    text: str
    after: str
    """All that stands between it and the next piece."""


def plain_forms(text: str) -> str:
    """Full-width letters, digits and punctuation as ASCII, and invisible characters dropped."""
    return text.translate(_PLAIN_FORMS) if _NOT_PLAIN.search(text) else text


def is_plain_word(text: str) -> bool:
    """Whether the text is a few common characters and nothing else, as most lines and cells are."""
    return _PLAIN_WORD.fullmatch(text) is not None


def has_grammar(text: str) -> bool:
    """Whether the text has a pronoun or particle, as speech does and a term does not."""
    return _GRAMMAR.search(text) is not None


def is_part_of_speech(text: str) -> bool:
    return _PART_OF_SPEECH.fullmatch(text) is not None


class LineParser:
    """Parses lines. The dictionary is loaded only for a line that is in doubt."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def parse(self, text: str) -> ParsedLine:
        if is_plain_word(text):
            return ParsedLine((text,))
        text = plain_forms(text).strip().replace("。。。", "…")
        if not _ANY_CHINESE.search(text):
            return ParsedLine()
        name = _INNER_DOT.search(text) and re.match(_FOREIGN_NAME, text)
        if name and not has_grammar(name[0]):
            return ParsedLine(tuple(re.split(_DOT, self._mend(name[0]))))
        text = _without_brackets(spelled_out(text, self._lexicon))
        if "//" in text or "∥" in text:
            text = re.sub(_SEPARABLE, "", text)
        before, pieces = self._pieces(text)
        if not pieces:
            return ParsedLine()
        if self._is_label(pieces):
            return ParsedLine(_texts(pieces[1:]), label=pieces[0].text)
        if before and len(_LATIN_WORD.findall(before)) > 2 and not self._is_prose(pieces):
            return self._line(pieces, "")
        end = self._gloss_start(pieces)
        rest = "".join(piece.text + piece.after for piece in pieces[end:])
        return self._line(pieces[:end], rest.replace(_BRACKET_MARK, ""))

    def is_word(self, text: str) -> bool:
        """Whether the text could be a word: one or two characters, or in the dictionary."""
        return len(text) <= 2 or self._lexicon.has_word(text)

    def is_clause(self, text: str) -> bool:
        looks_it = len(text) > LONGEST_WORD or has_grammar(text)
        return looks_it and not self.is_word(text)

    def are_same_word(self, first: str, second: str) -> bool:
        return are_same_word(first, second, self._lexicon)

    @cached_property
    def _parts(self) -> frozenset[str]:
        return frozenset(self._lexicon.characters())

    def _is_odd_part(self, text: str) -> bool:
        """Whether the text is a part such as ⺮, which mending would change or readers skip."""
        odd = len(text) == 1 and (_LOOK_ALIKE.match(text) or not has_chinese(text))
        return bool(odd) and text in self._parts

    def _mend(self, word: str) -> str:
        if _LOOK_ALIKE.search(word) and not self._is_odd_part(word):
            return self._lexicon.mend(word)
        return word

    def _pieces(self, text: str) -> tuple[str, list[_ChinesePiece]]:
        """What precedes the Chinese, and each piece of it."""
        spans = [span for token in _TOKEN.finditer(text) for span in self._words_in(token)]
        starts = [*(start for _, start, _ in spans), len(text)]
        return text[: starts[0]], [
            _ChinesePiece(word, text[end:following])
            for (word, _, end), following in zip(spans, starts[1:], strict=True)
        ]

    def _words_in(self, token: re.Match[str]) -> list[tuple[str, int, int]]:
        if _KANA_OR_DAMAGE.search(token[0]):
            return []
        found = [
            (self._mend(word[0]), *word.span())
            for word in _WORD.finditer(token.string, *token.span())
        ]
        whole = token[0].replace(_BRACKET_MARK, "")
        if found and len(whole) > len(found[0][0]) and len(whole) <= _LONGEST_TOKEN:
            # Only the dictionary can tell that 有(一)点儿, 打call or 朋péng友you is one word.
            unnumbered = whole.strip("0123456789")
            bare = "".join(word for word, _, _ in found)
            for spelling in (self._mend(whole), self._mend(unnumbered), unnumbered.upper(), bare):
                if self._lexicon.has_word(spelling):
                    return [(spelling, *token.span())]
        return [span for span in found if has_chinese(span[0]) or self._is_odd_part(span[0])]

    def _is_label(self, pieces: list[_ChinesePiece]) -> bool:
        first, *listed = pieces
        return (
            first.after.strip() == ":"
            and (len(listed) > 2 or (len(listed) == 2 and "、" in listed[0].after))
            and not any(_opens_gloss(piece.after) for piece in listed[:-1])
            and all(self.is_word(piece.text) for piece in listed)
        )

    def _gloss_start(self, pieces: list[_ChinesePiece]) -> int:
        """How many of the pieces are headwords, before a definition or an example begins."""
        if len(pieces) == 2 and pieces[0].after.strip() in ("—", "——", "–"):
            return 1
        if len(pieces) == 1 or self._alternates_with_glosses(pieces):
            return len(pieces)
        end = next((n for n, piece in enumerate(pieces, 1) if _opens_gloss(piece.after)), None)
        head = pieces[:end]
        if len(head) == 1 or not (self.is_word(head[0].text) or head[0].text in head[1].text):
            return len(head)
        first = 2 if self.are_same_word(head[0].text, head[1].text) else 1
        tail = head[first:]
        if head[first - 1].after.strip(f" \t-–—/|{_BRACKET_MARK}") and not any(
            head[0].text in piece.text and self.is_clause(piece.text) for piece in tail[:1]
        ):
            return len(head)
        explains = self._is_prose(tail) and not all(self.is_word(piece.text) for piece in tail)
        return first if explains or all(map(is_part_of_speech, _texts(tail))) else len(head)

    def _alternates_with_glosses(self, pieces: list[_ChinesePiece]) -> bool:
        """Whether the line runs like "苹果 apple, 香蕉 banana"."""
        gaps = [piece.after for piece in pieces]
        return (
            all(_LATIN_WORD.search(gap) and "CL:" not in gap for gap in gaps)
            and (len(pieces) > 2 or _SEPARATOR.search(gaps[0][-4:]) is not None)
            and not any(is_part_of_speech(text) or self.is_clause(text) for text in _texts(pieces))
        )

    def _is_prose(self, pieces: list[_ChinesePiece]) -> bool:
        if not any(_ends_sentence(piece.after) for piece in pieces):
            return 2 * sum(self.is_clause(piece.text) for piece in pieces) >= len(pieces)
        gaps = [piece.after for piece in pieces[:-1]]
        listed = any(map(_ELLIPSIS.search, gaps)) or (
            len(gaps) > 1 and all(map(_SEPARATOR.search, gaps))
        )
        return not (listed and all(self.is_word(piece.text) for piece in pieces))

    def _line(self, head: list[_ChinesePiece], rest: str) -> ParsedLine:
        if len(head) == 2 and self.are_same_word(head[0].text, head[1].text):
            head = [_ChinesePiece(head[0].text, head[1].after)]
        words = _texts(head)
        is_glossed = _LATIN_WORD.search(head[-1].after) is not None
        if not self._is_prose(head):
            return ParsedLine(words, "words", rest, is_glossed)
        if len(head) > 1:
            return ParsedLine(words, "sentence", rest)
        word, after = head[0]
        if self.is_word(word):
            return ParsedLine(words, "words" if is_glossed else "phrase", rest, is_glossed)
        longest = LONGEST_WORD if _ends_sentence(after) else _LONGEST_PHRASE
        return ParsedLine(words, "phrase" if len(word) <= longest else "sentence", rest)


def _texts(pieces: list[_ChinesePiece]) -> tuple[str, ...]:
    return tuple(piece.text for piece in pieces)


def _opens_gloss(gap: str) -> bool:
    return ":" in gap or "=" in gap or _LATIN_WORD.search(_LETTERED.sub("", gap)) is not None


def _ends_sentence(gap: str) -> bool:
    """Whether the Chinese before the gap ends a sentence; a gloss's own punctuation is no sign."""
    end = _SENTENCE_END.search(gap)
    return end is not None and not _LATIN_WORD.search(gap, 0, end.start())


def _without_brackets(text: str) -> str:
    """Brackets hold notes, unless they hold all the Chinese or open a dictionary's entry."""
    opening = _DICTIONARY_HEADWORD.match(text)
    if opening and not is_part_of_speech(opening[1]):
        text = f"{opening[1]}={text[opening.end() :]}"
    inner, found = _BRACKET.subn(_BRACKET_MARK, text)
    outside = _BRACKET.sub(_BRACKET_MARK, inner) if found else ""
    return outside if _ANY_CHINESE.search(outside) else text
