"""The text of a flashcard's field, without its HTML, sounds, readings and cloze hints."""

import re

from hanzi_order.language.characters import HAN, has_chinese
from hanzi_order.readers.lists.notation import is_plain_word
from hanzi_order.readers.raw.markup import resolve_references

# A dictionary's <classifier for coins> or <slang> is no tag.
_LONG_NAMES = "span|font|ruby|strong|strike|small|code|mark|center|table|tbody|details|summary"
_LABEL = f"(?!(?:{_LONG_NAMES})>)[a-z]{{4,}}>"
_NAME, _ATTRIBUTES = "[A-Za-z][A-Za-z0-9]{0,15}", r"[\s/]*|\s[^<>=]*+=[^<>]*+"
_TAG = re.compile(f"<(?!{_LABEL})/?({_NAME})(?:{_ATTRIBUTES})>|<!--[^<>]*>")
_SOUND = re.compile(r"\[sound:[^\[\]]*\]")
# Anki's readings: the space before 友 in "朋[péng] 友[yǒu]" only marks where the reading starts.
_READING = re.compile(rf"\[(?<=[{HAN}].)(?!sound:)[^\[\]{HAN}]*\] (?=[{HAN}]+\[)")
_UNSHOWN = re.compile(
    r"(?is)<(r[pt]|script|style|(?:span|div|p)(?=\s[^<>]*display: ?none))(?:\s[^<>]*+)?>"
    r".*?(?:</(?:\1|ruby)>|\Z)"
)
_BLOCKS = frozenset({"br", "div", "hr", "li", "p", "td", "tr"})
# Anki's cloze deletions: {{c1::answer::hint}}, also nested, or shared as in {{c1,2::…}}.
_INNERMOST = re.compile(r"\{\{c([0-9,]{1,40})::([^{}]*)\}\}")
_DEEPEST = 5
_EDGE = "\0"  # where an inner deletion begins or ends


def shown_text(field: str, card: int | None = None) -> str:
    """A field's plain text. Of a cloze field, the answers of one card (from 1), or of all.

    >>> shown_text("<b>熊猫</b>[sound:熊猫.mp3]"), shown_text("我喜欢{{c1::兔子::动物}}")
    ('熊猫', '兔子')
    """
    if "<" in field:
        field = without_tags(field)
    if "&" in field:
        field = resolve_references(field)
    if "[" in field:
        field = _READING.sub("", _SOUND.sub("", field))
    if "{{c" in field:
        field = asked(field, card)
    return field.strip()


def without_tags(html: str) -> str:
    return _TAG.sub(lambda tag: "\n" * ((tag[1] or "").lower() in _BLOCKS), _UNSHOWN.sub("", html))


def asked(field: str, card: int | None = None) -> str:
    """The cloze answers of one card or of all, or the word that the answers are part of.

    >>> field = "我喜欢{{c1::兔子::动物}}和{{c2::熊猫}}"
    >>> asked(field), asked(field, 2), asked("图书{{c1::馆}}")
    ('兔子、熊猫', '熊猫', '图书馆')
    """
    answers: list[str] = []

    def fill(deletion: re.Match[str]) -> str:
        answer = deletion[2].partition("::")[0]
        if card is None or str(card) in deletion[1].split(","):
            answers.extend(filter(None, answer.split(_EDGE)))
        return f"{_EDGE}{answer}{_EDGE}"

    filled = field
    for _ in range(_DEEPEST):
        filled = _INNERMOST.sub(fill, filled)
    filled = filled.replace(_EDGE, "").strip()
    if is_plain_word(filled):
        return filled
    listed = "、".join(dict.fromkeys(answers))
    # A deletion of the pinyin or the translation asks about the Chinese around it.
    return listed if has_chinese(listed) or not answers else _INNERMOST.sub(" ", field)
