"""Gathers a list's entries, lessons and skipped lines into a vocabulary."""

import re
from collections.abc import Collection, Iterable

from hanzi_order import limits
from hanzi_order.language.characters import has_chinese
from hanzi_order.readers.account import EXPECTED, HEADING, LIKELY, OTHER_WORDS
from hanzi_order.readers.context import NONE, NoWordsError, ReadContext
from hanzi_order.readers.japanese import has_kana
from hanzi_order.readers.lists.glosses import NO_GLOSS, Gloss
from hanzi_order.readers.lists.headings import in_natural_order, kind_of, lines_like, series_of
from hanzi_order.readers.raw.encoding import UNREADABLE
from hanzi_order.vocabulary import Entry, Guess, Section, Skipped, Vocabulary

MAX_SKIPPED = 1000
_LONGEST_QUOTE = 80
_LONGEST_GLOSS = 2000
_FOREIGN_HEADING = re.compile(r"[-=*_ \t]*+\w[\w '&/,()-]{0,40}[-=*_ \t]*+")
_WORDS_A_HEADING = 3  # at least, on average


class VocabularyBuilder:
    def __init__(self, context: ReadContext) -> None:
        self._name, self._account = context.name, context.account
        self._entries: dict[str, Entry] = {}
        self._sections: dict[str, dict[str, Entry]] = {}
        self._depths: dict[str, int] = {}
        self._foreign_headings: dict[int, str] = {}  # by the number of entries before each
        self._skipped: list[Skipped] = []
        self._skipped_past_limit = 0
        self._guesses: dict[str, Guess] = {}
        self.other_script: dict[str, str] = {}
        self._wanted = context.options.headings
        self._is_like = lines_like(self._wanted or NONE)

    def is_heading(self, line: str, title: str) -> bool:
        """`title` is what the line seems to head, if anything. The user's example overrules it."""
        if not self._wanted or self._wanted == NONE:
            return bool(title) and not self._wanted
        return self._is_like(line) or (bool(title) and kind_of(title) == kind_of(self._wanted))

    def begin(self, title: str, depth: int = 0) -> dict[str, Entry]:
        """The entries under a heading, which may get none. `depth` is its number of # marks."""
        if title not in self._sections:
            self._sections[title], self._depths[title] = {}, depth
            self._account.note(title, HEADING, LIKELY if "。" in title else EXPECTED)
        return self._sections[title]

    def may_begin(self, line: str) -> None:
        """Note a line with no Chinese, which heads a lesson if the list has no other headings."""
        if not self._wanted and _FOREIGN_HEADING.fullmatch(line) and not has_chinese(line):
            self._foreign_headings[len(self._entries)] = line.strip(" \t-=*_")

    def add(
        self,
        word: str,
        sections: Iterable[str] = (),
        count: float | None = None,
        knowledge: float | None = None,
        gloss: Gloss = NO_GLOSS,
        under_way: bool = False,
    ) -> None:
        entry = Entry(word, count, knowledge, False, under_way, gloss[1], gloss[0])
        earlier = self._entries.get(word)
        self._entries[word] = _merged(earlier, entry) if earlier else entry
        for title in filter(None, sections):
            filed = self._sections.get(title) or self.begin(title)
            filed[word] = _merged(filed[word], entry) if word in filed else entry
        if len(self._entries) > limits.MAX_ENTRIES:
            limits.check_entries(self._name, len(self._entries))

    def has(self, word: str) -> bool:
        return word in self._entries

    def skip(self, text: str, reason: str, doubt: float = LIKELY, where: str = "{}") -> None:
        """`where` is a pattern that sets the reason in its place, such as "row 3: {}"."""
        self._account.note(text, reason, EXPECTED if reason.startswith("Japanese") else doubt)
        if len(self._skipped) >= MAX_SKIPPED:
            self._skipped_past_limit += 1
        else:
            self._skipped.append(Skipped(quoted(text), where.replace("{}", reason, 1)))

    def guess(self, option: str, chosen: Iterable[str], choices: Iterable[str]) -> None:
        """Guesses at one option, as in each sheet of a workbook, make one."""
        earlier = self._guesses.get(option, Guess(option, ()))
        chosen = tuple(dict.fromkeys((*earlier.chosen, *chosen)))
        choices = tuple(dict.fromkeys((*earlier.choices, *choices)))
        self._guesses[option] = Guess(option, chosen, choices)

    def vocabulary(self, *, has_headings: bool = False, is_sorted: bool = False) -> Vocabulary:
        """`is_sorted` is for levels and decks, whose words need not come level by level."""
        if not self._entries:
            found = next((each for each in self._skipped if has_chinese(each.text)), None)
            cause = f"“{found.text}” was skipped ({found.reason})" if found else ""
            raise NoWordsError(self._name, cause, is_japanese="Japanese" in cause)
        if self._skipped_past_limit:
            self._skipped.append(Skipped("…", f"{self._skipped_past_limit:,} more, not listed"))
        if not self._sections:
            self._file_under_foreign_headings()
        titles = self._titles()
        if has_headings and (chosen := [self._wanted] if self._wanted else titles[:1]):
            kinds = {kind_of(title): title for title in reversed(self._sections)}
            self.guess("headings", chosen, [*chosen, *list(kinds.values())[:5], NONE])
        titles = self._with_unfiled(in_natural_order(titles) if is_sorted else titles)
        return Vocabulary(
            self._name,
            tuple(self._entries.values()),
            tuple(_section(title, self._sections[title].values()) for title in titles),
            skipped=tuple(self._skipped),
            guesses=tuple(self._guesses.values()),
            other_script=self.other_script,
        )

    def _file_under_foreign_headings(self) -> None:
        entries, title = list(self._entries.values()), ""
        titles = {n: line for n, line in self._foreign_headings.items() if n < len(entries)}
        foreign = sum("no Chinese" in each.reason for each in self._skipped)
        most = len(entries) / _WORDS_A_HEADING
        if 0 in titles and max(2, foreign / 2) <= len(set(titles.values())) <= most:
            self._skipped = [each for each in self._skipped if each.text not in titles.values()]
            for place, each in enumerate(entries):
                title = titles.get(place, title)
                self.begin(title)[each.text] = each

    def _titles(self) -> list[str]:
        """A heading with no words, such as a week of review, counts if it is like those with some.

        The list's title is not, and nor is the heading of a book or part above its lessons.
        """
        filled = [title for title, entries in self._sections.items() if entries]
        series, depths = set(map(series_of, filled)), set(map(self._depths.get, filled))
        titles: list[str] = []
        for title, depth in self._depths.items():
            is_like = series_of(title) in series and bool(titles or filled[1:] or title in filled)
            if is_like or (titles and not kind_of(title) and depth in depths):
                titles.append(title)
        return titles

    def _with_unfiled(self, titles: list[str]) -> list[str]:
        """The titles, with one more for any words outside their sections."""
        filed = set[str]().union(*self._sections.values())
        unfiled = [each for each in self._entries.values() if titles and each.text not in filed]
        for each in unfiled:
            self.begin(OTHER_WORDS)[each.text] = each
        other = [OTHER_WORDS] if unfiled and OTHER_WORDS not in titles else []
        return titles + other if next(iter(self._entries)) in filed else other + titles


def _section(title: str, entries: Collection[Entry]) -> Section:
    counts = {each.text: 1 if each.count is None else each.count for each in entries}
    meanings = {each.text: each.meaning for each in entries if each.meaning}
    readings = {each.text: each.reading for each in entries if each.reading}
    return Section(title, counts, meanings=meanings, readings=readings)


def _merged(earlier: Entry, later: Entry) -> Entry:
    """A word met again adds to its count and gloss, and keeps the better of its knowledge."""
    count = later.count if earlier.count is None else earlier.count + (later.count or 0)
    stated = [each.knowledge for each in (earlier, later) if each.knowledge is not None]
    knowledge = max(stated, default=None)
    under_way = earlier.under_way or later.under_way
    meaning = _joined(earlier.meaning, later.meaning)
    reading = _joined(earlier.reading, later.reading)
    return Entry(earlier.text, count, knowledge, False, under_way, meaning, reading)


def _joined(earlier: str | None, own: str | None) -> str | None:
    if not (earlier and own):
        return earlier or own
    is_full = len(earlier) > _LONGEST_GLOSS  # A word may be listed any number of times.
    return earlier if is_full else "; ".join(dict.fromkeys(f"{earlier}; {own}".split("; ")))


def quoted(text: str) -> str:
    """A line of the user's, short enough for a message."""
    shown = " ".join(text[: 4 * _LONGEST_QUOTE].split())
    return shown if len(shown) <= _LONGEST_QUOTE else f"{shown[:_LONGEST_QUOTE]}…"


def why_no_words(cell: str) -> str:
    """The reason to give for skipping a line or cell in which no word was found."""
    if UNREADABLE in cell:
        return "damaged bytes"
    return "Japanese" if has_kana(cell) else "no Chinese"
