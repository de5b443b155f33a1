"""Conversion into one script: character by character, except in the longest phrase that fits."""

import re
from collections.abc import Mapping


class Converter:
    """Converts by a table of characters and phrases, each as long as what it becomes."""

    def __init__(self, table: Mapping[str, str]) -> None:
        self._table = table
        self._characters = {ord(key): value for key, value in table.items() if len(key) == 1}
        # The greatest length of a phrase, by its first two characters.
        self._longest = {key[:2]: len(key) for key in sorted(table, key=len) if len(key) > 1}
        firsts = "".join(sorted({opening[0] for opening in self._longest}))
        self._may_open = re.compile(f"[{re.escape(firsts)}]" if firsts else "(?!)")

    def __call__(self, text: str) -> str:
        by_character = text.translate(self._characters)
        pieces: list[str] = []
        done = 0
        for match in self._may_open.finditer(text):
            start = match.start()
            if start < done:
                continue
            for length in range(self._longest.get(text[start : start + 2], 0), 1, -1):
                phrase = self._table.get(text[start : start + length])
                if phrase is not None:
                    pieces += by_character[done:start], phrase
                    done = start + len(phrase)
                    break
        return "".join([*pieces, by_character[done:]])
