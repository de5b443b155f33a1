"""The obscene and insulting words, which film subtitles make common, and no card should offer."""

import re
from collections.abc import Set

from datapack.cedict import Dictionary
from datapack.labels import read_labels

_COARSE = re.compile(
    r"\([^)]*\b(?:vulgar|offensive|obscene|insult|slur|curse word|swear ?word)\b[^)]*\)"
    r"|fuck|porno|masturbat|prostitut|\b(?:shit|bitch|whore|slut|bastard|cunt|asshole|idiot|moron"
    r"|imbecile|penis|vagina|testicles?|semen|orgasm|brothel|sexual intercourse|to make love"
    r"|to have sex|to rape)\b"
)


def coarse_words(dictionary: Dictionary, examined: Set[str]) -> list[str]:
    """Words in both scripts whose first sense is coarse. An exam's word needs a label too."""
    labels: dict[str, set[str]] = {"coarse": set(), "fit": set()}
    for label, words in read_labels("coarse"):
        labels[label].update(words.split())
    headwords = dictionary["simplified"]
    by_rule = {
        word
        for word, entries in headwords.items()
        if all(_COARSE.search(entry.senses[0]) for entry in entries)
    }
    found = (by_rule - examined | labels["coarse"]) - labels["fit"]
    return sorted(
        found | {entry.traditional for word in found for entry in headwords.get(word, ())}
    )
