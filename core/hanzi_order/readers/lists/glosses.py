"""A list's own reading and meaning of a word, from the text or the columns beside it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise, repeat

from hanzi_order.language.characters import HAN, has_chinese, runs_of
from hanzi_order.readers.column_names import role_of
from hanzi_order.readers.lists.card_markup import shown_text
from hanzi_order.readers.raw.ruby import HAS_TONE, TONE_MARKS

Gloss = tuple[str | None, str | None]
"""A reading and a meaning."""

NO_GLOSS: Gloss = (None, None)

_VOWEL = f"(?:u:(?=[1-5eēéěè])|[aeiouüvɑăĕĭŏŭ{TONE_MARKS}])[\u0300-\u030c]{{0,2}}"
_SYLLABLE = (
    f"(?:(?![fgkh]i)(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])?(?:{_VOWEL}){{1,3}}(?:ng?|r)?[0-5]?"
    r"(?: ?r5?\b(?!\.\w))?|˙?[ㄅ-ㄩ]{1,3}[ˊˇˋ˙]?)"
)
_LONGEST_WORD, _LONGEST_GAP, _MOST_FORMS = 8, 500, 4
_ENDS_IN_PINYIN = re.compile(r"[āēīōūǎěǐǒǔĕĭŏŭ]\w*(?: \w{1,3}| \w*[à-ú]\w*)*\W*$")
_IN_WORDS = re.compile(r"[\])] .{0,40}[a-z]{4}")  # a meaning after its reading: "[dài] pocket"
_FOREIGN = re.compile(f"[^\\W\\d_¹²³{HAN}]")
_PUNCTUATION = " \t\n:：=-－–—,，;；、/|*_…"
# Before a gloss: the word's other script, its part of speech, a bracket that holds no letter.
_MARK = r"[\s:：=–—>→,，;；/|｜*…!！?？。.\])）】〔〕¹²³-]"
_LEAD = re.compile(rf"(?:{_MARK}|[(（\[【]?-*[{HAN}]+|\d(?=\s))*+")
_CLAUSES = f"(?<![(（{HAN}])[{HAN}][{HAN}，]*+(?![^(（]{{0,200}}[)）])"
_NUMBERING = re.compile(r"^[\W\d]*(?:[A-Za-z][.)、\]]\s*|[A-H]\s*$)?")
_NEXT_NUMBER = re.compile(r"\b(?:\d{1,5}|[A-Z])[.、)]\s*$")
_PATTERN = f"[{HAN}][ .。…⋯～~\\dA-Z]+[{HAN}]|[{HAN}]{{4}}[，,] ?[{HAN}]{{4}}"
_NUMERAL = f"^[{HAN}]*\\d+[{HAN}]"
_BETWEEN_READINGS = re.compile(r"\s*(?:[|｜/／,，;；、…⋯]|\.\.\.)[.…⋯]*\s*")
_BRACKETED = re.compile("[(（]([^()（）]*)[)）]")
_TONELESS = "吗嗎嘛呢的得地了吧个個们們着著啦么麼呀"
_PARTICLE = re.compile("[bmly]a|(?:[dglmn]|zh)e|men")
_ENCLOSED = re.compile(r'[(（](?:[^()（）]|\([^()]*\))*[)）]|"[^"]*"')
_NO_MEANING = re.compile(
    r"(?i)\W*(?:(?:[namv]|ad[jv]|pron|prep|conj|v[sit]+)\b\W*)*|\S*[\d_/]\S*|\S*\.\w+"
)


def reading_at_start(word: str, text: str) -> re.Match[str] | None:
    """Pinyin or zhuyin with a syllable for each of the word's characters, perhaps in brackets."""
    return _reading(min(len(word), _LONGEST_WORD) or 1, word.endswith(("儿", "兒"))).match(text)


@cache
def _reading(length: int, has_er: bool) -> re.Pattern[str]:
    more = f"(?:(?:[ '’·.-]|//)?{_SYLLABLE}){{{max(length - 1 - has_er, 0)},{length - 1}}}"
    return re.compile(rf"(?i)[(（\[{{/*]*({_SYLLABLE}{more})(?![\w'’])[)）\]}}/*.?!]*")


def is_pinyin(word: str) -> bool:
    return re.fullmatch(f"(?i)(?:{_SYLLABLE}){{1,4}}", word) is not None


def may_have_pinyin(sample: Sequence[str]) -> bool:
    """Spanish or Vietnamese has the accents of two tones, so "papá" could pass for a reading."""
    marks = HAS_TONE.findall("".join(sample[:200]))
    shared = sum(each in "áéíóúàèìòù" for each in marks)
    return shared <= 2 + 0.8 * len(marks) or len(marks) - shared > 5


def split_gloss(word: str, text: str, has_pinyin: bool = True) -> Gloss:
    """The reading and the meaning in what is written about a word, without any example.

    >>> split_gloss("朋友", " (péngyou) - friend 他是我的朋友。"), split_gloss("长", ": long")
    (('péngyou', 'friend'), (None, 'long'))
    """
    if not _FOREIGN.search(text):
        is_definition = text.lstrip().startswith((":", "：", "=")) and word not in text
        return None, text.strip(_PUNCTUATION) if is_definition and has_chinese(text) else None
    text = _LEAD.sub("", text, count=1)
    found = has_pinyin and reading_at_start(word, text)
    # Without tones, many English words pass for a syllable or two.
    is_neutral = found and word in _TONELESS and _PARTICLE.fullmatch(found[1])
    reading = found[1] if found and (is_neutral or HAS_TONE.search(found[1].lower())) else None
    if found and reading:
        text = text[found.end() :].lstrip(f"{_PUNCTUATION}>→")
    if word in text:
        text = "; ".join(filter(None, (_before_example(word, each) for each in text.split("; "))))
    text = _in_one_line(text.strip(_PUNCTUATION))
    if _ENCLOSED.fullmatch(text):
        text = text[1:-1]
    return reading, None if (reading or "").rstrip("12345") == text else text


def _before_example(word: str, sense: str) -> str:
    examples = (run.start() for run in re.finditer(_CLAUSES, sense) if word in run[0] != word)
    return sense[: next(examples, None)].rstrip()


def glosses_in(line: str, words: Sequence[str], has_pinyin: bool = True) -> Iterator[Gloss]:
    """The gloss of each word in a line: what follows it, or in a reversed list what precedes it."""
    if line == words[0]:
        return iter([NO_GLOSS])
    gaps, end = [], 0
    for word in words:
        start = max(line.find(word[0], end, end + _LONGEST_GAP), end)
        gaps.append(line[end:start])
        end = max(line.find(word[-1], start + len(word) - 1, start + _LONGEST_GAP), start) + 1
    rest = line[end:]
    gaps = [_NUMBERING.sub("", gaps[0]), *(_NEXT_NUMBER.sub("", gap) for gap in gaps[1:])]
    if len(words) == 1 and gaps[0].endswith("(") and rest.startswith("):"):  # nǐ (你): you
        reading = reading_at_start(words[0], gaps[0])
        gaps = [f"{reading[0] if reading else ''} {rest[2:]}"]
    elif not _FOREIGN.search(gaps[0]):
        gaps = [*gaps[1:], rest]
    elif _FOREIGN.search(rest):  # With no reading on either side, it stands in a sentence.
        both = (f"{gaps[0]}{rest}", f"{rest} {gaps[0]}") if len(words) == 1 else ()
        gaps = [each for each in both if split_gloss(words[0], each)[0]][:1] or [""] * len(words)
    return map(split_gloss, words, gaps, repeat(has_pinyin))


def with_glosses(
    words: Sequence[str], own: str, reading: str, meaning: str, has_pinyin: bool = True
) -> Iterable[tuple[str, Gloss]]:
    """The words of a row or card, glossed from their `own` cell, if given, and the other two.

    Forms of one word, such as 爸爸｜爸, share a meaning. The words of a sentence have none, and
    those of a pattern have the pattern's under its name, as 给 has "给…打电话: to call".
    """
    if not own:
        return zip(words, repeat(NO_GLOSS))
    reading = reading and _in_one_line(shown_text(reading).strip("/"))
    meaning = meaning and _in_one_line(shown_text(meaning))
    if meaning and own != words[0] and re.search(_PATTERN if words[1:] else _NUMERAL, own):
        meaning = f"{_in_one_line(shown_text(own))}: {meaning}"
    if words[1:]:
        is_cut = any(a + b in own for a, b in pairwise(words))
        is_sentence = own.count(",") > 1 or re.search("[^。][。！？]”?$", own)
        if is_cut or is_sentence or words[_MOST_FORMS:]:
            return zip(words, repeat(NO_GLOSS))
        forms = _BETWEEN_READINGS.split(reading.strip(" .…。"))
        paired = zip(words, forms if len(forms) == len(words) else repeat(""), strict=False)
        return [(word, (_if_reading(word, form), meaning or None)) for word, form in paired]
    if own != words[0] and _BRACKETED.search(own):  # 电视(机) is read as it is taken.
        is_short = words[0] in _BRACKETED.sub("", own)
        reading = " ".join(_BRACKETED.sub("" if is_short else r"\1", reading).split()) or reading
    if reading and not meaning.startswith((words[0], reading[:2], reading[:2].lower())):
        return [(words[0], (reading, meaning or None))]
    # The back of a card may open with its front, its pinyin and its zhuyin.
    meaning = meaning.removeprefix(f"{words[0]} ").removeprefix("= ")
    is_read = HAS_TONE.search(meaning) or words[0] in _TONELESS
    while is_read and (gloss := split_gloss(words[0], meaning, has_pinyin))[0]:
        reading, meaning = reading or gloss[0], gloss[1] or ""
    beside = NO_GLOSS if reading or own == words[0] else next(glosses_in(shown_text(own), words))
    return [(words[0], (reading or beside[0], meaning or beside[1]))]


def _in_one_line(text: str) -> str:
    """A card may give a sense on each line."""
    if text.isprintable() and "  " not in text:
        return text
    return "; ".join(filter(None, (" ".join(n.split()).strip(";, ") for n in text.split("\n"))))


def _if_reading(word: str, text: str) -> str | None:
    found = reading_at_start(word, text)
    return found[1] if found and found.end() == len(text) else None


def gloss_columns(
    names: Sequence[str], columns: Sequence[Sequence[str]], words: Sequence[str]
) -> tuple[int | None, int | None]:
    """Which of these columns hold the words' readings and meanings, by content and heading."""
    headwords = ["".join(runs_of(shown_text(word))[:1]) for word in words[:50]]
    readings, meanings = [], []
    for index, (name, column) in enumerate(zip(names, columns, strict=True)):
        pairs = [*filter(all, zip(headwords, map(shown_text, column), strict=False))]
        role = role_of(name)
        if role == "reading" and 2 * sum(bool(_IN_WORDS.search(c)) for _, c in pairs) > len(pairs):
            role = "meaning"
        read = [*filter(None, (_if_reading(word, cell.partition("; ")[0]) for word, cell in pairs))]
        # A few English words may each pass for one toneless syllable.
        is_sure = any(map(HAS_TONE.search, read)) or read[20:] or any(w[1:] for w, _ in pairs)
        is_read = is_sure and 2 * len(set(read)) > len(pairs) and may_have_pinyin(column)
        is_sparse = 2 * len(pairs) < len(headwords)
        if role == "reading" or (is_read and role != "meaning"):
            is_latin = 2 * sum(each < "ㄅ" for each in read) > len(pairs)
            readings.append((is_sparse, not is_latin, not any(map(HAS_TONE.search, read)), index))
        elif pairs and (role == "meaning" or (not (role or is_sparse) and _are_meanings(pairs))):
            is_english = re.search(r"(?i)engl|英|(?<![a-z])en\b|^(?:meaning|definition)s?$", name)
            faults = (is_sparse, role is None, not is_english, not _are_meanings(pairs))
            meanings.append((*faults, index))
    return min(readings)[-1] if readings else None, min(meanings)[-1] if meanings else None


def _are_meanings(pairs: Sequence[tuple[str, str]]) -> bool:
    """Whether words' cells are foreign text that varies, as tags and parts of speech do not.

    Nor may they be pinyin, or another spelling with a piece for each character.
    """
    plain = {c for _, c in pairs if _FOREIGN.search(c[:12]) and not _NO_MEANING.fullmatch(c[:80])}
    pinyin = sum(_ENDS_IN_PINYIN.search(cell[-30:]) is not None for _, cell in pairs)
    spelled = sum(len(cell.split()) == len(word) for word, cell in pairs if word[1:])
    longer = sum(len(word) > 1 for word, _ in pairs)
    is_spelled = 2 * pinyin > len(pairs) or spelled > max(15, 0.85 * longer)
    return 2 * len(plain) > len(set(pairs)) and not is_spelled
