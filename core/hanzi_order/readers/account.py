"""Accounts for every Chinese character of a file: it is in an entry, or left out for a reason.

Readers note what they leave out, and how likely it is to have been vocabulary after all. The
notes are then held against the whole file, so what no reader noticed still comes to light.
"""

from collections import defaultdict

from hanzi_order.language.characters import characters_of
from hanzi_order.language.lexicon import Lexicon

EXPECTED, UNLIKELY, POSSIBLE, LIKELY = 0.0, 0.15, 0.3, 1.0
"""The doubt about what is left out: how much each of its characters counts as lost."""

UNEXPLAINED = "not understood"
UNREADABLE_FONT = "some text in a font that cannot be read"
HEADING = "a heading"
BESIDE_A_WORD = "beside a word: its other script, its part of speech or a note"
OTHER_WORDS = "Other words"  # the lesson of the words that are under no heading


class Account:
    def __init__(self) -> None:
        self._notes: defaultdict[tuple[bool, float, str], set[str]] = defaultdict(set)
        self.cut_words = 0
        """How many words were cut out of sentences, and did not stand on their own."""
        self.loss = 0.0
        """How many characters are left out, each weighed by the doubt about it, once settled."""

    def note(self, text: str, reason: str, doubt: float = EXPECTED) -> None:
        self._notes[False, -doubt, reason].update(text)

    def note_rest(self, text: str, reason: str = UNEXPLAINED, doubt: float = LIKELY) -> None:
        """The reason for whatever of the text is in no entry and in no other note."""
        self._notes[True, -doubt, reason].update(text)

    def settle(self, characters: str, entries: str, lexicon: Lexicon) -> dict[str, str]:
        """Those of the file's characters that are in no entry, by reason."""
        read = set(lexicon.mend(entries))
        unread = characters_of("".join(each for each in characters if each not in read))
        left_out: defaultdict[str, str] = defaultdict(str)
        for (_, doubt, reason), written in sorted(self._notes.items(), key=lambda n: n[0][:2]):
            noted = set(lexicon.mend("".join(written)))
            if found := [each for each in unread if each in noted]:
                left_out[reason] += "".join(found)
                self.loss -= doubt * len(found)
                unread = [each for each in unread if each not in noted]
        return dict(left_out)
