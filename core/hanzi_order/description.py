"""Says in a few short sentences how a file was read, so that a wrong guess is seen at once.

The page and the command share them. They rest only on what is stored with a vocabulary.
"""

import re
from collections.abc import Iterator, Sequence

from hanzi_order.language.characters import has_chinese
from hanzi_order.readers.account import OTHER_WORDS, UNEXPLAINED, UNREADABLE_FONT
from hanzi_order.readers.column_names import role_of
from hanzi_order.readers.context import ALL, NONE
from hanzi_order.readers.formats import EVERY_WORD
from hanzi_order.readers.lists.notation import LONGEST_WORD, has_grammar
from hanzi_order.vocabulary import Guess, Vocabulary
from hanzi_order.wording import counted, in_a_list

LONGEST = 200  # characters
_QUOTE_LENGTHS = (30, 20, 12, 8)
_SAMPLED_LINES = 300
_MANY_CHARACTERS, _LONGEST_REASON = 20, 40
_NEARLY_ALL = 0.9
_MANY_WORDS, _LONG_TEXT = 50, 20_000  # entries and characters, from which parts are to be expected
_SENTENCE_MARK = re.compile("[，。！？；,.!?;…]")
# Of the readers' reasons for skipping, those that cost a word. A title or an example costs none.
_LOST_LINE = re.compile("of words$|^a sentence|Japanese|^no Chinese|^damaged bytes$")


def describe(file: Vocabulary) -> str:
    """Each guess that shapes the result. Empty for a plain list, or a text without headings."""
    for length in _QUOTE_LENGTHS:
        said = " ".join(_Description(file, length).sentences())
        if len(said) <= LONGEST:
            break
    return said


def unreadable_parts(file: Vocabulary) -> str:
    """A warning of text that the file shows and could not give up; empty if there is none."""
    reasons = [each.reason for each in file.skipped]
    if UNREADABLE_FONT in reasons:
        return "Some text is in a font that cannot be read, so words may be missing."
    if any(each.startswith("no text") for each in reasons):
        return "Pages that are only a picture were not read."
    if any(each.startswith("damaged bytes:") for each in reasons):
        return "The file is damaged, so words may be missing."
    return ""


def why_nothing_is_known(vocabulary: Vocabulary) -> str | None:
    """Why a file that was given as known counts for nothing, and what to do; None if it counts."""
    if any(entry.knowledge != 0 for entry in vocabulary.entries):
        return None
    formats = [guess.chosen for guess in vocabulary.guesses if guess.option == "file_format"]
    remedy = "set its “Column of status” to none"
    if formats == [("anki",)]:
        return (
            f"No card in {vocabulary.name} has been studied, so none of it counts as known. "
            "Export it from Anki again with “Include scheduling information”. "
            f"To take the whole deck as known, {remedy}."
        )
    return (
        f"No word in {vocabulary.name} is marked as studied, so none of it counts as known. "
        f"To take them all as known, {remedy}."
    )


class _Description:
    def __init__(self, file: Vocabulary, longest_quote: int) -> None:
        self._file, self._longest_quote = file, longest_quote
        self._guesses = {each.option: each for each in file.guesses}

    def sentences(self) -> list[str]:
        details = self._source() + "".join(f", {each}" for each in self._lessons_and_counts())
        remarks = [
            unreadable_parts(self._file),
            self._way(),
            self._status(),
            self._meanings(),
            self._no_counts(),
            self._no_parts(),
            self._phrases(),
            self._lost_lines() or self._lost_characters(),
        ]
        words = counted(sum(not entry.is_name for entry in self._file.entries), "words")
        return [f"{words}{details}.", *filter(None, remarks)] if details or any(remarks) else []

    def _source(self) -> str:
        """Where the words come from, if there was a choice."""
        said = ""
        # Pleco has a field for each script, and fills both where a file has one.
        is_one_script = self._chosen("field") == ["simplified"] and not self._file.other_script
        for option in () if is_one_script else ("column", "field"):
            if self._guess(option).choices[1:] and (chosen := self._chosen(option)):
                said = f" from {'all columns' if ALL in chosen else self._named(chosen, option)}"
        sheets, every = self._chosen("sheet"), self._guess("sheet").choices
        if len(sheets) < len(every):
            some = f"{len(sheets)} of {len(every)} sheets"
            said += f" on {some}" if sheets[1:] else f" on the sheet {self._quoted(sheets[0])}"
        return said

    def _lessons_and_counts(self) -> Iterator[str]:
        file = self._file
        if file.sections[1:]:
            parts = counted(len(file.sections), "chapters" if file.is_text else "lessons")
            yield f"in {parts} such as {self._quoted(self._end_of(_smallest_title(file)))}"
        if columns := self._chosen("count_column"):
            yield f"with counts from {self._named(columns)}"

    def _way(self) -> str:
        form = self._guess("file_format")
        if form.chosen == (EVERY_WORD,):
            return "Every Chinese word in the file was taken."
        if "list" in form.choices and "table" in form.choices and _lacks_stops(self._file):
            return "It was read as running text, not as a list."
        return ""

    def _status(self) -> str:
        entries = self._file.entries
        if all(entry.knowledge is None for entry in entries):
            return ""
        learned = f"{sum(bool(entry.learned) for entry in entries):,} learned"
        columns = self._chosen("status_column")
        if "field" in self._guesses or not columns:
            return f"The cards show {learned}."
        return f"Status from {self._named(columns)}: {learned}."

    def _meanings(self) -> str:
        glossed = [entry for entry in self._file.entries if entry.meaning]
        if not glossed:
            # In a long table, a column that could be lessons repeats too much to be meanings.
            tags = self._guess("lesson_column").choices if self._file.entries[_MANY_WORDS:] else ()
            unused = set(self._unused("meaning_column")).difference(tags)
            could_be = any(role_of(label) in (None, "meaning") for label in unused)
            return "No meanings were taken." if could_be else ""
        first = glossed[0]
        sample = f"{self._shortened(first.text)} means {self._quoted(first.meaning or '')}."
        if len(glossed) < _NEARLY_ALL * len(self._file.entries):
            return f"Meanings for only {len(glossed):,}: {sample}"
        return sample

    def _no_counts(self) -> str:
        """A column that looks like the counts which the result lacks."""
        for label in () if self._chosen("count_column") else self._unused("count_column"):
            is_unheaded = label.isdecimal() and label != "1"  # The first holds row numbers.
            if is_unheaded or role_of(label) in ("count", "frequency"):
                return f"No counts were taken from {self._named([label])}."
        return ""

    def _no_parts(self) -> str:
        """Said of a file that has room for lessons or chapters, so not of a bare list of words."""
        file = self._file
        if file.sections[1:] or self._chosen("lesson_column"):
            return ""
        if file.text:
            is_long = "headings" in self._guesses and file.text.chapters[0].size > _LONG_TEXT
            return "No chapters were found." if is_long else ""
        unused = self._unused("lesson_column")
        if named := [label for label in unused if role_of(label) == "lesson"]:
            return f"No lessons were taken from {self._named(named[:1])}."
        has_room = any(role_of(label) is None for label in unused) or file.skipped[1:]
        return "No lessons were found." if has_room and file.entries[_MANY_WORDS:] else ""

    def _unused(self, option: str) -> list[str]:
        """The columns that could serve for an option, and serve for none."""
        used = {NONE, *(label for each in self._file.guesses for label in each.chosen)}
        return [label for label in self._guess(option).choices if label not in used]

    def _phrases(self) -> str:
        """Each is planned as one item, and may be a piece of a note that was taken for a word."""
        texts = [] if self._file.is_text else [entry.text for entry in self._file.entries]
        phrases = [text for text in texts if len(text) > LONGEST_WORD and has_grammar(text)]
        if len(phrases) <= len(texts) / 50:
            return ""
        sample = self._quoted(max(phrases, key=len))
        return f"{counted(len(phrases), 'phrases')} kept whole, such as {sample}."

    def _lost_lines(self) -> str:
        file = self._file
        lost = [each for each in file.skipped if _LOST_LINE.search(each.reason)]
        # Where hardly any word has an example, a line that seemed one may be a longer term.
        examples = [each for each in file.skipped if each.reason == "an example"]
        lost += examples if 50 * len(examples) < len(file.entries) else []
        lost = [each for each in lost if any(map(str.isalpha, each.text))]
        # A few lines with no Chinese are titles or notes.
        if lost[3:] or any(has_chinese(each.text) for each in lost):
            # A text, or a very long list, names only the first of its skipped lines.
            has_more = any(" more" in each.reason for each in (*lost, file.skipped[-1]))
            lines = "Lines" if has_more else counted(len(lost), "lines")
            sample = next((each for each in lost if has_chinese(each.text)), lost[0])
            return f"{lines} left out, such as {self._quoted(sample.text)}."
        return ""

    def _lost_characters(self) -> str:
        """Any that were not understood, or else many, however good the reason."""
        file = self._file
        if characters := file.left_out.get(UNEXPLAINED):
            return f"{counted(len(characters), 'characters')} left out, such as {characters[:3]}."
        other_script = set("".join(file.other_script.values()))
        lost = ((len(set(text) - other_script), why) for why, text in file.left_out.items())
        most, reason = max(lost, default=(0, ""))
        if most < _MANY_CHARACTERS or 3 * most < len(set("".join(n.text for n in file.entries))):
            return ""
        where = self._shortened(reason.partition(":")[0], _LONGEST_REASON)
        return f"{most:,} more characters were left out ({where})."

    def _guess(self, option: str) -> Guess:
        return self._guesses.get(option, Guess(option, ()))

    def _chosen(self, option: str) -> list[str]:
        return [each for each in self._guess(option).chosen if each != NONE]

    def _named(self, labels: Sequence[str], kind: str = "column") -> str:
        """Each sheet of a workbook, and each type of note in a deck, may have its own."""
        names = [f"{kind} {each}" if each.isdecimal() else self._quoted(each) for each in labels]
        return in_a_list([names[0], f"{len(names) - 1} more"] if names[2:] else names)

    def _end_of(self, title: str) -> str:
        """Decks within decks differ only at the end of their long names."""
        return re.split("::|/", title)[-1] if len(title) > self._longest_quote else title

    def _quoted(self, text: str) -> str:
        return f"“{self._shortened(text)}”"

    def _shortened(self, text: str, longest: int = 0) -> str:
        text, longest = " ".join(text.split()), longest or self._longest_quote
        return text if len(text) <= longest else f"{text[:longest]}…"


def _smallest_title(file: Vocabulary) -> str:
    """A line that was wrongly taken for a heading is likeliest to head the smallest part."""
    if file.text:  # Counting the words of a novel's chapters would take long.
        return min(file.text.chapters, key=lambda chapter: chapter.size).title
    headed = [each for each in file.sections if each.counts and each.title != OTHER_WORDS]
    return min(headed or file.sections, key=lambda each: len(each.counts)).title


def _lacks_stops(file: Vocabulary) -> bool:
    """Whether a text has several lines of Chinese, and most of them have no punctuation."""
    if file.text is None:
        return False
    sizes = [chapter.size for chapter in file.text.chapters]
    longest = sizes.index(max(sizes))
    lines = filter(has_chinese, map("".join, file.text.paragraphs(longest)[:_SAMPLED_LINES]))
    are_bare = [_SENTENCE_MARK.search(line) is None for line in lines]
    return sum(are_bare) > max(2, len(are_bare) / 2)
