"""Cutting a dictionary's senses down to a learner's short meaning."""

import re
from collections.abc import Iterable, Sequence

from hanzi_order.language.characters import HAN, has_chinese

LONGEST = 60
_ENOUGH = 44
_MOST_SYNONYMS = 4

_WORD = rf"[{HAN}\w，·]*[{HAN}][{HAN}\w，·]*"
_REFERENCE = re.compile(rf"(?:({_WORD})\|)?({_WORD})(?:\[([^\]]*)\])?")
_POINTER = re.compile(
    r"(?:\([^)]*\) ?)*(?:(?:[\w-]+ ){0,3}(?:variant|form|equivalent) of|see|same as|abbr\. (?:for|of)"
    r"|also written|used in|(?:also )?called|short for) (?=[^ ]*[^\x00-\u024f])",
    re.IGNORECASE,
)
_NOTE = re.compile(
    r"\(?(?:CL:|(?:\w+ ){0,2}pr\. |see also |cf\.? |Kangxi radical|also written|opposite:"
    r"|(?:[\w-]+ ){0,2}surname [A-Z]|radical (?:in Chinese|number))",
)
_VULGAR = re.compile(r"vulgar|fuck|\bshit|penis|vagina|\bcunt|prostitut|sexual|have sex|\bdick\b")
_MARGINAL = re.compile(
    r"\([^)]*\b(?:slang|archaic|old|literary|classical|dialect|Cantonese|Tw|HK|derog|euphemism"
    r"|Buddhism|TCM|obsolete|onom|Japanese|neologism|Internet|chess)\b[^)]*\)",
    re.IGNORECASE,
)
_LABEL = re.compile(
    r"\((?:bound form|idiom|coll\.|fig\.|lit\.|loanword[^)]*|literary|old|formal|Tw|proverb"
    r"|archaic|written|orig\.[^)]*|esp\.[^)]*|e\.g\.[^)]*|as in [^)]*|abbr\.[^)]*|CL:[^)]*"
    r"|[^)]*\bpr\. [^)]*|(?:[\w-]+ )?variant of[^)]*)\)|^(?:lit|fig)\. "
)
_ASIDE = re.compile(r"\((?:[^()]|\([^()]*\))*\)")
_WORDING = {"sb": "someone", "sth": "something", "classifier": "measure word"}


def pointer(sense: str) -> tuple[str, str] | None:
    """The traditional headword and the pinyin to which a sense such as "variant of" refers."""
    lead = _POINTER.match(sense)
    target = lead and _REFERENCE.match(sense, lead.end())
    return (target[1] or target[2], target[3] or "") if target else None


def own_senses(senses: Iterable[str]) -> list[str]:
    """The senses that say something themselves, tidied. Marginal ones count only if all are."""
    tiers: list[list[str]] = [[], [], []]
    for sense in senses:
        if text := _tidy(sense):
            tier = 2 if _VULGAR.search(sense) else 1 if _MARGINAL.search(sense) else 0
            tiers[tier].append(text)
    return next(filter(None, tiers), [])


def summary(senses: Sequence[str], longest: int = LONGEST) -> str:
    """The first senses that fit. Each gets one wording before any gets a second."""
    wordings = [[_shorten(w, longest) for w in _split(sense, ";")] for sense in senses]
    places = [(n, k) for n, sense in enumerate(wordings) for k in range(len(sense))]
    chosen: dict[str, tuple[int, int]] = {}
    for n, k in sorted(places, key=lambda place: (place[0] + 2.5 * place[1], place)):
        wording, length = wordings[n][k], len("; ".join(chosen))
        if chosen and (length >= _ENOUGH or len(chosen) == _MOST_SYNONYMS):
            break
        if not chosen or (length + len(wording) + 2 <= longest and not wording.endswith("…")):
            chosen.setdefault(wording, (n, k))
    return "; ".join(sorted(chosen, key=chosen.__getitem__))


def _tidy(sense: str) -> str:
    if _NOTE.match(sense):
        return ""
    if lead := _POINTER.match(sense):
        sense = "".join(re.split(r"\][,;:] ", sense[lead.end() :], maxsplit=1)[1:])
    sense = _ASIDE.sub(lambda aside: "" if has_chinese(aside[0]) else aside[0], sense)
    sense = re.sub(r"\[[^\]]*\]", "", _LABEL.sub("", sense))
    sense = re.sub(rf"(?:{_WORD}\|)?{_WORD}", "\0", sense) if has_chinese(sense) else sense
    sense = re.sub(r"\b(?:sb|sth|classifier)\b", lambda word: _WORDING[word[0]], sense)
    wordings = (_without_references(wording) for wording in _split(sense, ";"))
    return "; ".join(filter(None, wordings))


def _without_references(wording: str) -> str:
    """A wording without its Chinese words, each marked by a NUL, or the clauses that need them."""
    wording = re.sub(r"(?<=[a-z]) \0(?=[ ,]|$)", _keep_after_name, wording)
    clauses = []
    for clause in _split(wording, ","):
        if "\0" in clause or _NOTE.match(clause):
            break
        clauses.append(clause)
    return re.sub(r"^(?:lit|fig)\. ", "", " ".join(", ".join(clauses).split())).strip(" ,:")


def _keep_after_name(reference: re.Match[str]) -> str:
    """In "county in Hebei 河北" the Chinese only repeats the name, and can go alone."""
    follows_name = re.search(
        r"[A-Z][\w']+(?: [a-z]+)?(?<!of)(?<!for)(?<!in)$", reference.string[: reference.start()]
    )
    return "" if follows_name else reference[0]


def _split(text: str, separator: str) -> list[str]:
    """The pieces between separators that stand outside brackets."""
    pieces = re.split(rf"{separator} (?![^(]*\))", text)
    return [piece.strip() for piece in pieces if piece.strip()]


def _shorten(wording: str, longest: int) -> str:
    """A wording without its long asides, then without its last clauses, and at worst cut off."""
    if len(wording) > longest * 2 // 3:
        bare = " ".join(_ASIDE.sub("", wording).split()).replace(" ,", ",")
        wording = bare or wording[1:-1]
    clauses = _split(wording, ",")
    while len(clauses) > 1 and len(", ".join(clauses)) > longest:
        clauses.pop()
    wording = ", ".join(clauses)
    if len(wording) > longest:
        wording = wording[:longest].rsplit(" ", 1)[0].rstrip(",:") + "…"
    return wording
