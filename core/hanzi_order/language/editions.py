"""The editions of the HSK exam's word list."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

Edition = Literal["hsk2", "hsk3", "hsk2025"]


@dataclass(frozen=True)
class Exam:
    """How an edition is named, its highest level, and a phrase that helps to choose it."""

    title: str
    label: str
    """Its name in a menu. The 2021 standard and the current exam are both called "HSK 3.0"."""
    top_level: int
    note: str
    readings: Mapping[str, str]
    """The reading under which it first lists a word, where that is not the usual one."""


def _readings(pairs: str) -> dict[str, str]:
    """From pairs such as "数數shǔ": a character in one or both scripts, and its reading."""
    return {c: reading for forms, reading in re.findall(r"([一-鿿]+)(\S+)", pairs) for c in forms}


# The packages of the lists hold no reliable pinyin, so the readings are model-labelled.
EDITIONS: Mapping[Edition, Exam] = {
    "hsk2": Exam(
        "HSK 2.0",
        "HSK 2.0 (old exam)",
        6,
        "the six-level exam of 2012, which most textbooks follow",
        _readings("过過guo 倒dào 数數shǔ 吐tù 盛chéng 撇piě 哦ò 挨ái 拧擰nǐng"),
    ),
    "hsk3": Exam(
        "HSK 2021",
        "2021 list (no exam)",
        9,
        "the standard of 2021, whose lists are far longer than the exam's",
        _readings("背bēi 数數shǔ 量liáng 待dāi 觉覺jiào 盛chéng"),
    ),
    "hsk2025": Exam(
        "HSK 2025",
        "HSK 3.0 (current exam)",
        9,
        "the syllabus of the current exam, which is sold as HSK 3.0",
        _readings("只zhī 数數shǔ 量liáng 待dāi 盛chéng"),
    ),
}
EXAMINED: Edition = "hsk2025"
"""The edition that the exam follows. Some centres may still offer HSK 2.0."""
