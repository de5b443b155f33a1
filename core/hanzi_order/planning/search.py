"""Finds a plan's items by character, pinyin or meaning."""

import re
import unicodedata

from hanzi_order.language import pinyin
from hanzi_order.language.characters import has_chinese
from hanzi_order.planning.result import Plan


def search(plan: Plan, query: str) -> list[int]:
    """The positions of the items that match, in the plan's order.

    Chinese matches an item or one of its parts. Anything else matches the start of a word of the
    meaning, or of a syllable of the pinyin, whatever tones and spaces are typed.
    """
    query = unicodedata.normalize("NFC", query.strip())
    shapes = plan.syllabus.shapes
    if has_chinese(query) or query in shapes:
        forms = {query, plan.lexicon.convert(query, plan.target.script)}
        return [
            position
            for position, item in enumerate(plan.ids)
            if any(form in item or form in shapes[item].parts for form in forms)
        ]
    in_meaning = re.compile(rf"(?<!\w){re.escape(query)}", re.IGNORECASE)
    letters = re.sub(r"[\s\d']", "", pinyin.plain(query))
    in_pinyin = re.compile(rf"(?<!\w){' ?'.join(map(re.escape, letters))}")
    return [
        position
        for position, gloss in enumerate(map(plan.gloss, plan.ids))
        if in_meaning.search(gloss.meaning)
        or (letters and in_pinyin.search(pinyin.plain(gloss.pinyin)))
    ]
