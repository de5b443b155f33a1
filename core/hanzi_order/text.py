"""A book kept whole: its chapters, paragraphs, sentences and words.

A novel has millions of words and few different ones. So each different piece gets a number, and a
chapter is an array of those numbers, compressed until it is first needed. The array is a `str`
with one code point for each number, because Python then searches, splits, counts and replaces in
it at the speed of C, with no object for each word.
"""

import hashlib
import re
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, filterfalse
from typing import Self

Sentence = tuple[str, ...]
"""A sentence cut into words. Punctuation and foreign text are kept, so the pieces join to it."""

Paragraph = tuple[str, ...]
"""A paragraph's words and the gaps between them, which join up to it."""

Passage = Sentence | str
"""A sentence, or what stands between two: space, line ends and foreign lines."""

# The first two gaps of every text. An edge has no characters, and stands on both sides of each
# sentence. A line end stands between paragraphs, and never inside a sentence.
_FIRST_GAPS = ("", "\n")
_EDGE, _LINE_END = "\0", "\1"
_MOST_SEARCHED = 100  # words


@dataclass(frozen=True, slots=True)
class PackedChapter:
    title: str
    sentence_count: int
    size: int
    """The length of `data` once it is decompressed."""
    data: bytes
    """The pieces' numbers, encoded as UTF-8 code points and compressed with zlib."""

    @classmethod
    def of(cls, title: str, codes: str, level: int = zlib.Z_DEFAULT_COMPRESSION) -> Self:
        encoded = _encode(codes)
        return cls(title, codes.count(_EDGE) // 2, len(encoded), zlib.compress(encoded, level))

    def unpack(self) -> str:
        encoded = zlib.decompressobj().decompress(self.data, self.size + 1)
        return encoded.decode(errors="surrogatepass")


@dataclass(frozen=True, eq=False, repr=False)
class Text:
    """A chapter is given by its index, which is also that of its section in the vocabulary.

    >>> text = Text.of([("One", [("猫", "来", "了", "。"), "\\nThe end"])], str.isalpha)
    >>> text.paragraphs(0)
    [('猫', '来', '了', '。'), ('The end',)]
    >>> list(text.sentences_with(["猫"]))
    [('猫', '来', '了', '。')]
    """

    id: str
    """A hash of the characters alone, so it stays the same when the words are cut differently."""
    gaps: tuple[str, ...]
    """The different pieces that are not words. They are numbered from 0, and the words next."""
    words: tuple[str, ...]
    """The different words, as they are written."""
    chapters: tuple[PackedChapter, ...]
    variants: Mapping[str, str] = field(default_factory=dict)
    """Written words that count as another, such as 什麽 for 什么 in a simplified text.

    Only `paragraphs` and `recut` deal in words as they are written.
    """

    @classmethod
    def of(
        cls, chapters: Iterable[tuple[str, Iterable[Passage]]], is_word: Callable[[str], bool]
    ) -> Self:
        """Pack titled chapters. `is_word` tells a sentence's words from its other pieces."""
        codes = _Codes(zip(_FIRST_GAPS, (_EDGE, _LINE_END), strict=True))
        between: set[str] = set(_FIRST_GAPS)
        drafts = [(title, _draft(passages, codes, between)) for title, passages in chapters]
        words = dict.fromkeys(piece for piece in codes if piece not in between and is_word(piece))
        gaps = [piece for piece in codes if piece not in words]
        numbers = {piece: number for number, piece in enumerate([*gaps, *words])}
        renumbering, pieces = [numbers[piece] for piece in codes], list(codes)
        digest = hashlib.sha256()
        for _, draft in drafts:
            digest.update(_encode("".join(draft.translate(pieces).split()) + "\n"))
        packed = (PackedChapter.of(title, draft.translate(renumbering)) for title, draft in drafts)
        return cls(digest.hexdigest()[:16], tuple(gaps), tuple(words), tuple(packed))

    @property
    def sentence_count(self) -> int:
        return sum(chapter.sentence_count for chapter in self.chapters)

    @cached_property
    def counted_words(self) -> frozenset[str]:
        """The different words, with each variant as the word that it counts as."""
        return frozenset(self.variants.get(word, word) for word in self.words)

    def word_of(self, piece: str) -> str | None:
        """The word that a piece of a paragraph counts as, or None for a gap."""
        return self.variants.get(piece, piece) if piece in self._codes else None

    def paragraphs(self, chapter: int) -> list[Paragraph]:
        lines = self._unpacked(chapter).replace(_EDGE, "").split(_LINE_END)
        written = self.gaps + self.words
        return [tuple(map(written.__getitem__, map(ord, line))) for line in lines if line]

    def counts(self, chapter: int | None = None) -> dict[str, int]:
        """How often each word occurs in a chapter or in all, in order of first appearance."""
        codes = "".join(self._each_unpacked()) if chapter is None else self._unpacked(chapter)
        first_word, pieces = chr(len(self.gaps)), self._pieces
        counts: dict[str, int] = {}
        for code, count in Counter(codes).items():
            if code >= first_word:
                word = pieces[code]
                counts[word] = counts.get(word, 0) + count
        return counts

    def occurrences(self, word: str) -> list[int]:
        """How often a word occurs in each chapter."""
        wanted = self._codes_of([word])
        return [sum(map(codes.count, wanted)) for codes in self._each_unpacked()]

    def sentences(self, chapters: Iterable[int] | None = None) -> Iterator[Sentence]:
        for codes in self._each_unpacked(chapters):
            yield from map(self._pieces_of, _sentences_in(codes))

    def sentences_with(
        self, words: Iterable[str], chapters: Iterable[int] | None = None
    ) -> Iterator[Sentence]:
        """The sentences that hold any of the words, in order. Only those are decoded."""
        wanted = self._codes_of(words)
        if not wanted:
            return
        for codes in self._each_unpacked(chapters):
            yield from map(self._pieces_of, _sentences_holding(wanted, codes))

    def count_sentences_without(self, words: Iterable[str]) -> list[int]:
        """For each chapter, the number of sentences that hold none of the words."""
        lacks_them = self._codes_of(words).isdisjoint
        return [sum(map(lacks_them, _sentences_in(codes))) for codes in self._each_unpacked()]

    def recut(self, cuts: Iterable[Sequence[str]]) -> tuple[Self, Counter[str]]:
        """The text with each cut made in turn, and how that changes each word's count.

        A cut is made wherever whole words spell the same characters as its own words do.
        """
        codes = dict(self._codes)
        changes: Counter[str] = Counter()
        changed: dict[int, str] = {}
        for cut in cuts:
            others = [way for way in _spellings("".join(cut), codes) if way != tuple(cut)]
            for word in cut if others else ():
                codes.setdefault(word, chr(len(self.gaps) + len(codes)))
            for way in others:
                old, new = ("".join(map(codes.__getitem__, words)) for words in (way, cut))
                for index, original in enumerate(self._each_unpacked()):
                    chapter = changed.get(index, original)
                    if count := chapter.count(old):
                        changed[index] = chapter.replace(old, new)
                        for words, change in ((way, -count), (cut, count)):
                            for word in words:
                                changes[self.variants.get(word, word)] += change
        if not changed:
            return self, changes
        # The result is never stored, so compressing it would only cost time.
        chapters = tuple(
            PackedChapter.of(each.title, changed[index], level=0) if index in changed else each
            for index, each in enumerate(self.chapters)
        )
        return replace(self, words=tuple(codes), chapters=chapters), changes

    @cached_property
    def checksum(self) -> int:
        """A CRC-32 of all that the text holds."""
        pieces = chain(self.gaps, self.words, *self.variants.items())
        checksum = zlib.crc32(_encode("\0".join(pieces)))
        for each in self.chapters:
            heading = _encode(f"{each.title} {each.sentence_count} {each.size}")
            checksum = zlib.crc32(heading + each.data, checksum)
        return checksum

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.id, self.checksum) == (other.id, other.checksum)

    def __hash__(self) -> int:
        return hash(self.id)

    def __repr__(self) -> str:
        return f"<Text {self.id}: {len(self.chapters)} chapters, {len(self.words)} different words>"

    def _unpacked(self, chapter: int) -> str:
        if chapter not in self._unpacked_chapters:
            self._unpacked_chapters[chapter] = self.chapters[chapter].unpack()
        return self._unpacked_chapters[chapter]

    def _each_unpacked(self, chapters: Iterable[int] | None = None) -> Iterator[str]:
        return map(self._unpacked, range(len(self.chapters)) if chapters is None else chapters)

    def _pieces_of(self, codes: str) -> tuple[str, ...]:
        return tuple(map(self._pieces.__getitem__, codes))

    def _codes_of(self, words: Iterable[str]) -> set[str]:
        wanted = words if isinstance(words, Set) else set(words)
        codes = set(filter(None, map(self._codes.get, wanted)))
        for variant, word in self.variants.items():
            if word in wanted:
                codes.add(self._codes[variant])
        return codes

    @cached_property
    def _unpacked_chapters(self) -> dict[int, str]:
        """Kept once unpacked: at two bytes a word, the longest novel takes a few megabytes."""
        return {}

    @cached_property
    def _pieces(self) -> dict[str, str]:
        pieces = enumerate(self.gaps + self.words)
        return {chr(number): self.variants.get(piece, piece) for number, piece in pieces}

    @cached_property
    def _codes(self) -> dict[str, str]:
        return {word: chr(number) for number, word in enumerate(self.words, len(self.gaps))}


@dataclass(frozen=True, slots=True)
class Chapter:
    text: Text
    index: int

    @property
    def id(self) -> str:
        """Names the chapter in a study's `left_out`, in records and on the page."""
        return f"{self.text.id}:{self.index}"

    @property
    def title(self) -> str:
        return self.text.chapters[self.index].title

    @property
    def sentence_count(self) -> int:
        return self.text.chapters[self.index].sentence_count

    def paragraphs(self) -> list[Paragraph]:
        return self.text.paragraphs(self.index)

    def counts(self) -> dict[str, int]:
        return self.text.counts(self.index)


def chapters_in(text: Text) -> list[Chapter]:
    return [Chapter(text, index) for index in range(len(text.chapters))]


class _Codes(dict[str, str]):
    """Gives each piece the next code point when it is first looked up."""

    def __missing__(self, piece: str) -> str:
        code = self[piece] = chr(len(self))
        return code


def _draft(passages: Iterable[Passage], codes: _Codes, between: set[str]) -> str:
    """A chapter in provisional codes. The pieces that stand between sentences join `between`."""
    parts = []
    for passage in passages:
        if isinstance(passage, str):
            pieces = list(filter(None, re.split("(\n)", passage)))
            between.update(pieces)
            parts.append("".join(map(codes.__getitem__, pieces)))
        else:
            parts.append(f"{_EDGE}{''.join(map(codes.__getitem__, passage))}{_EDGE}")
    return "".join(parts)


def _sentences_in(codes: str) -> list[str]:
    return codes.split(_EDGE)[1::2]


def _sentences_holding(wanted: set[str], codes: str) -> Iterator[str]:
    """A few words are quickest searched for. With many, most sentences hold one anyway."""
    if len(wanted) > _MOST_SEARCHED:
        yield from filterfalse(wanted.isdisjoint, _sentences_in(codes))
        return
    pattern, end = re.compile(f"[{''.join(map(re.escape, wanted))}]"), 0
    while found := pattern.search(codes, end):
        start, end = codes.rfind(_EDGE, 0, found.start()), codes.index(_EDGE, found.start())
        yield codes[start + 1 : end]


def _spellings(run: str, words: Mapping[str, str]) -> Iterator[tuple[str, ...]]:
    """Every way to spell a run of characters with these words."""
    if run in words:
        yield (run,)
    for end in range(1, len(run)):
        if run[:end] in words:
            yield from ((run[:end], *rest) for rest in _spellings(run[end:], words))


def _encode(text: str) -> bytes:
    """The numbers from 0xD800 to 0xDFFF are surrogates, which plain UTF-8 refuses."""
    return text.encode(errors="surrogatepass")
