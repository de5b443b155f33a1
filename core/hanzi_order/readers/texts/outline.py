"""A document's paragraphs, cut into chapters at its headings."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise
from operator import eq
from typing import NamedTuple

from hanzi_order.language.characters import characters_of
from hanzi_order.readers.context import NONE, WrongChoiceError
from hanzi_order.readers.lists.headings import lines_like, numbers_in, series_of
from hanzi_order.readers.texts.wrapping import unwrap

_DIGITS = "一二三四五六七八九十两兩零〇○百千廿卅壹贰貳叁參肆伍陆陸柒捌玖拾"
_NUMBER = rf"[\d{_DIGITS}]{{1,8}}"
_BOOK_TITLE = r"(?:《[^《》]{1,20}》\s*|[^\W第]{1,12}\s+)"
# Ways to number a chapter. A book is cut at the first that it uses twice.
_LABELS = (
    rf"(?:第{_NUMBER}[卷部篇][^第]{{0,20}}|{_BOOK_TITLE})??"
    rf"(?:第\s*|^(?={_NUMBER}[章回](?:[\s:：]|$)))({_NUMBER}\s*[章回课課])",
    r"((?i:chapter|chap\.?|ch\.|lesson|episode)"
    r"(?:(?i:\s+no)?[\s._#-]*\d{1,4}|\s+(?:[IVXLC]{1,8}|[A-Za-z-]{3,12}))(?![A-Za-z\d]))",
    rf"(第\s*{_NUMBER}\s*[集话話幕节節]|章{_NUMBER}(?=\s|$))",
    rf"(第\s*{_NUMBER}\s*(?:部[分份]|[卷部篇])|卷之?{_NUMBER}|(?i:part)\s+\d{{1,3}}(?!\w))",
    rf"[(（]?([{_DIGITS}]{{1,4}})[)）]?$",
    rf"([{_DIGITS}]{{1,4}})、(?= ?\w{{1,20}}$)",
    r"([IVXLⅠ-Ⅻ]{1,7})(?:[.、．]|$|\s(?=[^\0-\x7f]))",
    r"[(（]?(\d{1,4})(?:[.、．)）]|\s|$)(?=\s*[^\d\s，。？][^，。？]{0,20}$|$)",
    rf"([^\W\d]{{2,6}}?\s?{_NUMBER}(?=[\s:：]|$)|[\w· ]{{2,14}}[(（\[]{_NUMBER}[)）\]]$)",
)
_ORNAMENT = r"(?:[【\[]|[=*☆★◆◇■□●◎§]{1,20}[、\s]*)?"
_NUMBERED = tuple(re.compile(rf"{_ORNAMENT}{label}") for label in _LABELS)
# What download sites put before a heading: the name of a menu, or a running number.
_SITE_PREFIX = re.compile(
    r"^\s*(?:(?:章[节節]|《》)目[录錄]|正文卷?|(?:VIP|最新|全部|免[费費])章[节節]|VIP卷|\d{1,4}[.、])"
    rf"[\s:：]*(?=第\s*{_NUMBER}\s*[章回卷集话話节節]|{_NUMBER}[章回])"
)
_UNNUMBERED = re.compile(
    r"(序[言章幕]?|楔子|引[子言]|前言|尾[声聲]|[后後][记記]|番外)(?=[\s:：]|$)"
)
_TITLE_APART = re.compile(r"[\s:：.．、·—\-】\]]")
_STOP = re.compile("[。．！？；]")
_SAID = re.compile(r"[。．！？，]|\w{30}")
_CONTENTS = re.compile(r"目\s*[录錄次][:：]?")
_LONGEST_HEADING = 80
# Short, with a letter or digit, and without the dots that lead to a page number in the contents.
_MAY_BE_HEADING = re.compile(rf"(?=.{{1,{_LONGEST_HEADING}}}$)(?!.*(?:[.·…] ?){{4,}}\s*\d+$)\W*\w")

_Labels = Mapping[int, str]
"""Where each heading stands, with the part of it that a table of contents repeats."""


class ChapterText(NamedTuple):
    title: str
    text: str
    """Plain text, with a newline between paragraphs and none inside them."""


class Paragraph(NamedTuple):
    text: str
    level: int = 0
    """A marked heading's level, 1 being the highest; 0 for anything else."""


def split_chapters(
    paragraphs: Sequence[Paragraph], name: str, like: str | None = None
) -> tuple[list[ChapterText], list[str]]:
    """The chapters, each with its heading as its first line; and a heading of each kind found.

    A table of contents is left out, and what precedes the first heading joins the first chapter.
    `like` is a heading that the user has pointed at. The first of the kinds is the one in use.
    """
    paragraphs = [each._replace(text=_SITE_PREFIX.sub("", each.text)) for each in paragraphs]
    stripped = enumerate(paragraph.text.strip() for paragraph in paragraphs)
    short = {index: line for index, line in stripped if _MAY_BE_HEADING.match(line)}
    kinds = _kinds_of_heading(paragraphs, short)
    like = like or next(iter(kinds))
    if like not in kinds:
        is_like = lines_like(like, rf"[\w ]{{1,{len(like) + 8}}}$")  # short, and unpunctuated
        kinds[like] = {index: line for index, line in short.items() if is_like(line)}
        if not kinds[like]:
            raise WrongChoiceError(f"{name} has no line like “{like}”. Copy one of its headings.")
    return _cut(paragraphs, kinds[like], name), list(dict.fromkeys([like, *kinds]))


def _cut(paragraphs: Sequence[Paragraph], labels: _Labels, name: str) -> list[ChapterText]:
    contents = _table_of_contents(paragraphs, labels)
    chapters: list[ChapterText] = []
    title, label, has_body = "", "", False
    lines: list[str] = []
    for index, (text, level) in enumerate(paragraphs):
        if index in contents or (contents and _CONTENTS.fullmatch(text.strip())):
            continue
        line = " ".join(text.split()) if index in labels else ""
        # A running head is the chapter's title again, perhaps cut short.
        is_repeat = line and all(map(eq, characters_of(line), characters_of(title)))
        if line and not (is_repeat and labels[index] == label):
            if title and has_body:
                chapters.append(ChapterText(title, unwrap(lines)))
                lines = []
            title, label, has_body = line, labels[index], False
        elif text.strip() and not level:
            has_body = True
        lines.append(text)
    return [*chapters, ChapterText(title or first_heading(paragraphs) or name, unwrap(lines))]


def first_heading(paragraphs: Sequence[Paragraph]) -> str:
    return next((" ".join(text.split()) for text, level in paragraphs if level), "")


def _kinds_of_heading(paragraphs: Sequence[Paragraph], short: _Labels) -> dict[str, _Labels]:
    """The ways to cut a text, likeliest first, each under its first heading. One is not to cut."""
    levels = Counter(paragraphs[index].level for index in short)
    tops = sorted(level for level, count in levels.items() if level and count > 1)
    by_level = ({n: short[n] for n in short if 0 < paragraphs[n].level <= top} for top in tops)
    marked = min(by_level, key=lambda each: _is_lopsided(each, paragraphs), default={})
    numbered = [_labelled(short, pattern) for pattern in _NUMBERED]
    numbered[0] = _in_turn(_with_usual_unit(numbered[0], short))
    # Only an outright "chapter" counts for more than marks, or a "part" above marked questions.
    rank = 4 if any(line[0].isdecimal() for line in marked.values()) else 2
    unnumbered = _labelled(short, _UNNUMBERED)
    likely: dict[str, _Labels] = {}
    unlikely: dict[str, _Labels] = {}
    for place, labels in enumerate([*numbered[:rank], marked, *numbered[rank:]]):
        if len(labels) > 1:
            is_likely = place < 2 or labels is marked or _span_the_text(labels, paragraphs)
            whole = labels if labels is marked else _at_one_level(labels, unnumbered, paragraphs)
            (likely if is_likely else unlikely).setdefault(short[min(labels)], whole)
    likely = dict(sorted(likely.items(), key=lambda kind: _is_lopsided(kind[1], paragraphs)))
    return likely | {NONE: {}} | unlikely | likely


def _is_lopsided(labels: _Labels, paragraphs: Sequence[Paragraph]) -> bool:
    """Whether one part would be most of the text, as after a preface and before a postscript."""
    edges = [0, *labels, len(paragraphs)]
    return max(end - start for start, end in pairwise(edges)) > 0.8 * len(paragraphs)


def _at_one_level(numbered: _Labels, others: _Labels, paragraphs: Sequence[Paragraph]) -> _Labels:
    """Both kinds of heading, less any that is marked as a section, such as a chapter's 引言."""
    level = max(paragraphs[index].level for index in list(numbered)[:2]) or math.inf
    every = sorted({**numbered, **others}.items())
    return {index: label for index, label in every if paragraphs[index].level <= level}


def _with_usual_unit(labels: _Labels, lines: _Labels) -> dict[int, str]:
    """Among chapters headed 第一章, a line that begins 第一回合 is none."""
    units = {index: label[-1].replace("課", "课") for index, label in labels.items()}
    uses: Counter[str] = Counter()
    for index, unit in units.items():
        uses[unit] += 3 if re.search(rf"{labels[index][-1]}(?:\W|$)", lines[index]) else 1
    usual = max(uses, key=uses.__getitem__, default="")
    return {index: label for index, label in labels.items() if units[index] == usual}


def _in_turn(labels: _Labels) -> dict[int, str]:
    """A 第一章 between chapters 3 and 4 is only quoted."""
    numbers = [sum(numbers_in(label)[:1]) for label in labels.values()]
    around = zip(list(labels)[1:], numbers, numbers[1:], numbers[2:], strict=False)
    strays = {index for index, a, b, c in around if 0 < b < a - 1 and c == a + 1}
    return {index: label for index, label in labels.items() if index not in strays}


def _span_the_text(labels: _Labels, paragraphs: Sequence[Paragraph]) -> bool:
    """Whether lines may head the whole text's chapters, and are not a numbered list within it."""
    sizes = [len(each.text) for each in paragraphs if not each.text.isascii()]
    before = sum(len(each.text) for each in paragraphs[: min(labels)])
    numbers = [number for label in labels.values() for number in numbers_in(label)[:1]]
    in_turn = sum(after in (1, number, number + 1) for number, after in pairwise(numbers))
    return (
        3 * before <= sum(sizes)
        and len(set(map(series_of, filter(numbers_in, labels.values())))) <= len(labels) / 2
        and in_turn >= 0.7 * (len(numbers) - 1)
        and (len(numbers) > 9 or min(numbers, default=1) <= 1 or not before)
    )


def _labelled(lines: _Labels, pattern: re.Pattern[str]) -> dict[int, str]:
    """A line that runs on from its number to a comma counts only if no other has that number."""
    found = {n: m for n, line in lines.items() if (m := pattern.match(line)) and _is_title(m)}
    labels = {index: "".join(match[1].split()) for index, match in found.items()}
    doubtful = {n for n, m in found.items() if re.match(r"\w.*[，,]", lines[n][m.end() :])}
    sure = {label for index, label in labels.items() if index not in doubtful}
    return {n: label for n, label in labels.items() if n not in doubtful or label not in sure}


def _is_title(label: re.Match[str]) -> bool:
    """Tells 第三回　大闹天宫 from a sentence that begins with 第三回."""
    rest = label.string[label.end() :]
    if _TITLE_APART.match(rest):
        return not rest.endswith(("。", "．", "，")) or len(rest) == 1
    return len(rest) <= 20 and not (_STOP.search(rest.rstrip("？！")) or rest.endswith("，"))


def _table_of_contents(paragraphs: Sequence[Paragraph], labels: Mapping[int, str]) -> set[int]:
    """The headings that stand in a row, with no sentence between them, and come again later."""
    last_use = {label: index for index, label in labels.items()}
    filled = [n for n, each in enumerate(paragraphs) if n in labels or _SAID.search(each.text)]
    contents: set[int] = set()
    opening = None  # the first label of the table that is being passed
    for index, following in pairwise(filled):
        label = labels.get(index)
        comes_again = label is not None and last_use[label] > index
        if comes_again and (following in labels or opening not in (None, label)):
            contents.add(index)
            opening = opening or label
        else:
            opening = None
    return contents
