"""Lines of a list that name a lesson or the list itself, and the order of their numbers."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from hanzi_order.language.characters import HAN
from hanzi_order.readers.lists.notation import plain_forms

_ANY_NUMBER = r"(?:\d{1,4}|[〇零一二三四五六七八九十百千两兩]{1,8}|\b[IVXLⅠ-Ⅻ]{1,7}\b)"

_LONGEST = 200
_NUMBER = r"(?:[0-9]{1,3}|[〇零一二三四五六七八九十百两兩]{1,5})"
_DIGITS = "一二三四五六七八九"
_SMALL_NUMBER = re.compile(f"[0-9]{{1,9}}|[{_DIGITS}]?十[{_DIGITS}]?|[{_DIGITS}]")
_VOCABULARY = "(?:生[词詞字]|[单單][词詞]|[词詞][汇彙匯语語]|[汉漢]字)"

_MARKED = re.compile(r"(?://+|#+(?![#0-9]))(.*)")
_DATE = re.compile(r"20\d\d([/.-])\d\d?\1\d\d?|\d\d?([/.-])\d\d?\2(?:20)?\d\d")
_LESSON = re.compile(
    rf"""[\W_]{{0,12}}(?P<title>
        (?: (?-i:[A-Z])[a-z]{{0,12}}\ ?\d?[\ ,:-]+
          | \w{{0,6}}(?:[册冊]|教程|[课課]本|[汉漢华華][语語]|中文|年[级級])\ ? ){{0,3}}?
        (?: 第\ ?{_NUMBER}\ ?(?:[课課章周週级級册冊节節讲講组組]|[单單]元|部分)
          | 第\ ?[0-9]{{1,3}}\ ?天
          | (?:[0-9]{{4}}年)?[0-9]{{1,2}}月[0-9]{{1,2}}[日号號]
          | (?:[单單]元|[课課]文)\ ?{_NUMBER}
          | {_NUMBER}[级級](?={_VOCABULARY})
          | 新?hsk\ ?\({_NUMBER}[级級]\)
          | (?:lesson|unit|chapter|week|day|level|part|book|(?:new\ |新)?hsk(?:\ level)?
              |lektion|kapitel|leçon|chapitre|lecci[oó]n|lição|lezione|unidad|bài|phần|урок)
            [\ _-]?(?:{_NUMBER}(?:[-.–][0-9]{{1,2}})?[级級]?
                 |(?:one|two|three|four|five|six|seven|eight|nine|ten)\b)
        )(?:{_VOCABULARY}表?)?
    )(?:(?![{HAN}])|(?<=[0-9]))(?P<rest>.*)""",
    re.VERBOSE | re.IGNORECASE,
)
_LIST_NAME = re.compile(rf"(?:{_VOCABULARY}(?:表|本|列表|清[单單])|..[词詞字]表)(?![{HAN}])")
# Alone on the first line these head a column. 中文 may well be a first word.
_TITLE = re.compile(
    rf"(?:.+{_VOCABULARY}|生[词詞字]|[单單][词詞]|[词詞][汇彙语語条條]|[汉漢]字|[简簡繁][体體]字?)[\W\d]*"
)
_FORM = re.compile(r"(?:(?:姓名|名字|班[级級]|[学學][号號]|日期) ?:[ _]*)+")  # atop a worksheet
_COLUMN_HEADINGS = re.compile(rf"序[号號][,;\s]+{_VOCABULARY}")
_HEADING_SIGN = re.compile("[第单單课課级級表本]")


class Heading(NamedTuple):
    title: str
    rest: str = ""
    """The part of the title that may be vocabulary instead, as in "Lesson 1: 朋友"."""
    short_title: str = ""
    """The title without that part."""


def heading(line: str) -> Heading | None:
    """The heading that a line is, if it is one.

    >>> heading("第一课：你好")
    Heading(title='第一课：你好', rest='你好', short_title='第一课')
    """
    title = line.strip()
    plain = plain_forms(title)
    if marked := _MARKED.fullmatch(plain):
        return Heading(title.lstrip("#/＃／").rstrip("# ").strip()) if marked[1] else None
    if lesson := _LESSON.match(plain):
        rest = lesson["rest"].lstrip(" \t:.,、-–—=*)]】")
        return Heading(title.strip(" \t:：-–—=*[]【】"), rest, lesson["title"])
    if len(plain) > _LONGEST:
        return None
    if _DATE.fullmatch(plain):
        return Heading(title)
    if plain.endswith(":") and any(map(str.isalnum, plain)):
        return Heading(title.rstrip(":： "), plain[:-1])
    return None


def lines_like(example: str, otherwise: str = "") -> Callable[[str], bool]:
    """A test for the lines that are like a heading: the same up to its number, and just after.

    `otherwise` is the pattern to use for a heading with no number or ornament.

    >>> [lines_like("场景 2：车站")(line) for line in ("场景十：家", "场景很美")]
    [True, False]
    """
    example = plain_forms(example).strip().lstrip("# ")[:_LONGEST]
    if number := re.search(_ANY_NUMBER, example):
        before, after = example[: number.start()].strip(), example[number.end() :]
        numeral = r"\d{1,4}" if number[0].isdecimal() and not before else _ANY_NUMBER
        unit = re.escape(after[0]) if after[:1].strip() else r"(?:\s|$)" if before or after else "$"
        pattern = rf"{re.escape(before)}\s*{numeral}\s*{unit}"
    elif ornament := re.match(r"\W", example):
        pattern = re.escape(ornament[0])
    else:
        pattern = otherwise or f"{re.escape(example)}$"
    like = f"(?=.{{1,{_LONGEST // 2}}}$)(?:{pattern})"
    return lambda line: re.match(like, plain_forms(line).strip().lstrip("# ")) is not None


def names_a_lesson(cell: str) -> bool:
    return bool(_LESSON.match(plain_forms(cell)) or re.fullmatch(f"{_NUMBER}[级級]", cell))


def may_be_heading(text: str) -> bool:
    """Whether it has a character that a heading in Chinese or a list's name would need."""
    return _HEADING_SIGN.search(text) is not None


def is_title(line: str, *, first: bool) -> bool:
    """Whether a line names the list, as 三年级生词表 does. More forms count in the first line."""
    plain = plain_forms(line).strip()
    found = _LIST_NAME.search(plain)
    if len(plain) > _LONGEST or not (first or (found and found[0] != plain)):
        return False
    if first and (_FORM.fullmatch(plain) or _COLUMN_HEADINGS.match(plain)):
        return True
    alone = found is not None and not re.search("[,、;a-z]", plain[found.end() :])
    return alone or (first and not re.search("[,、;]", plain) and bool(_TITLE.fullmatch(plain)))


def in_natural_order(titles: Sequence[str]) -> list[str]:
    """By their numbers: HSK 2 before HSK 10, and "book 1, 第三课" before "book 1, extra"."""
    series = {each: place for place, each in enumerate(dict.fromkeys(map(series_of, titles)))}
    series["高等"] = len(series)  # HSK's levels 7 to 9
    ends = {each: [] if numbers_in(each.split(", ")[-1]) else [10**9] for each in titles}
    return sorted(titles, key=lambda each: (series[series_of(each)], numbers_in(each) + ends[each]))


def series_of(title: str) -> str:
    """What stands before a title's first number; all of a title that has none."""
    return _SMALL_NUMBER.split(title, maxsplit=1)[0]


def kind_of(title: str) -> str:
    """What the titles of one series share. Those with no number are all of one kind."""
    return "" if series_of(title) == title else f"{series_of(title)}#"


def numbers_in(title: str) -> list[int]:
    return list(map(_value_of, _SMALL_NUMBER.findall(title)))


def _value_of(numeral: str) -> int:
    if numeral.isascii():
        return int(numeral)
    tens, ten, units = numeral.rpartition("十")
    return 10 * bool(ten) * (_DIGITS.index(tens) + 1) + bool(units) * (_DIGITS.index(units) + 1)
