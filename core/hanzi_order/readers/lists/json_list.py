"""Word lists in JSON: words, rows or records at any depth, or an object from word to count."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import islice
from typing import Any

from hanzi_order.language.characters import characters_of, has_chinese
from hanzi_order.limits import MAX_COLUMNS
from hanzi_order.readers.account import HEADING, LIKELY, POSSIBLE, Account
from hanzi_order.readers.column_names import role_of
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.lists import word_list
from hanzi_order.readers.lists.card_markup import shown_text
from hanzi_order.readers.lists.headings import names_a_lesson
from hanzi_order.readers.raw.unreadable import damaged
from hanzi_order.readers.tables.header import Row
from hanzi_order.readers.tables.table import read_table
from hanzi_order.vocabulary import Vocabulary

_PREAMBLE = re.compile(r"\A(?:\s*+(?://|```).*+)++")
# A string, which stays; or what JavaScript allows and JSON does not: a comment, a last comma.
_STRING_OR_EXTRA = re.compile(r'("(?:[^"\\\n]|\\.)*+"?)|//.*|,(?=(?:\s|//.*+)*+[\]}])')
_DOCUMENT_START = re.compile(r"[^\s,]")
_TITLE_KEYS = re.compile("title|name|标题|標題|名称|名稱", re.IGNORECASE)
_ASIDE = re.compile("(?i)uuid|pinyin|meaning|audio")
_WORD_KEYS = re.compile("notes|children|cards|flashcards|entries")
_TIME_KEYS = ("from", "start", "startTime", "start_time", "begin", "tStartMs")

_SAMPLE = 200  # items of an array

_InLesson = tuple[str, object]
"""A word, row or record, with the title of the lesson that holds it."""


def read(text: str, context: ReadContext) -> Vocabulary:
    wanted = context.options.file_format
    if wanted == "list":
        return word_list.read(text, context)
    if comments := _PREAMBLE.match(text):  # or the code fence of a chat that it came from
        text = text[comments.end() :].rstrip().removesuffix("```")
        context.account.note(comments[0], HEADING)
    try:
        document = _load(text)
        rows = list(rows_of(list(_entries(document, "", context.account))))
    except (ValueError, RecursionError) as error:
        remedy = "Export it again, or read it as a list."
        raise damaged(context.name, f"its JSON cannot be read ({error})", remedy) from error
    if wanted in ("text", "both"):
        from hanzi_order.readers.texts.document import paragraphs_in, read_prose

        lines = (shown_text(_cell(each)) for each in dict.fromkeys(_strings(document)))
        paragraphs = paragraphs_in("\n".join(lines))
        return read_prose(paragraphs, partial(read_table, enumerate(rows, 1)), context)
    keys = {key for row in rows[:1] for key in row if "." not in key}  # A line may list its words.
    if not keys.isdisjoint(_TIME_KEYS) and "word" not in map(role_of, keys):
        from hanzi_order.readers.texts.subtitles import Cue, read_cues

        spoken = (max(row, key=lambda cell: len(characters_of(cell))) for row in rows[1:])
        return read_cues((Cue(n, n, [line]) for n, line in enumerate(spoken)), context)
    return read_table(enumerate(rows, 1), context)


def _load(text: str) -> object:
    """One document, or a list of several that follow one another, as in JSON Lines."""
    try:
        documents = list(_documents(text))
    except json.JSONDecodeError:
        documents = list(_documents(_STRING_OR_EXTRA.sub(lambda match: match[1] or "", text)))
    return documents[0] if len(documents) == 1 else documents


def _documents(text: str) -> Iterator[object]:
    decoder, end = json.JSONDecoder(), 0
    while start := _DOCUMENT_START.search(text, end):
        document, end = decoder.raw_decode(text, start.start())
        yield document


def _entries(node: object, title: str, account: Account) -> Iterator[_InLesson]:
    """The words, rows and records in an array or object, through any lessons around them."""
    if isinstance(node, list):
        has_groups = any(map(_is_group, node[:: len(node) // _SAMPLE + 1]))
        for item in node:
            if isinstance(item, dict) and isinstance(item.get("fields"), list):  # Anki's note
                account.note(_cell(item.get("tags")), "a tag")
                yield title, item["fields"]
            elif has_groups and _is_group(item):
                inner = [e for e in item if not isinstance(e, str)] if type(item) is list else item
                yield from _entries(inner, f"{title} {_title_of(item)}".strip(), account)
            else:
                yield title, item
    elif isinstance(node, dict) and _is_keyed_by_word(node):
        are_records = all(isinstance(value, dict) for value in node.values())
        for word, value in node.items():
            yield title, {"word": word, **value} if are_records else [word, value]
    elif isinstance(node, dict) and node and all(isinstance(n, str) for n in node.values()):
        for key, words in node.items():  # from a meaning to its word, or a lesson to its words
            yield (key, words) if names_a_lesson(key) else (title, [words, key])
    elif isinstance(node, dict):
        yield from _groups(node, title, account)


def _groups(node: Mapping[str, object], title: str, account: Account) -> Iterator[_InLesson]:
    """The entries under those of an object's keys that hold words."""
    held = {key: each for key, each in node.items() if _has_chinese(each)}
    kind = list if any(isinstance(each, list) for each in held.values()) else dict
    # "skipped" is in this program's own JSON, and holds what was not vocabulary.
    groups = [key for key in held if isinstance(held[key], kind) and key != "skipped"]
    fields = [[*n[0]] for n in held.values() if isinstance(n, list) and isinstance(n[0], dict)]
    # Many arrays of like records are all lessons, though one is called "Question Words".
    if not (fields[3:] and fields.count(fields[0]) == len(groups)):
        groups = list(filter(_names_words, groups)) or groups
    for key, each in held.items():
        if key not in groups:
            is_title = _is_title_key(key) and isinstance(each, str)
            reason = HEADING if is_title else f"under the key “{key[:40]}”"
            doubt = LIKELY if "。" in (left := _cell(each)) else POSSIBLE
            account.note(left, reason, doubt * (not is_title))
        elif isinstance(each, dict) and not (_is_group(each) or _is_keyed_by_word(each)):
            yield title, each
        else:
            own = key if len(groups) > 1 and not _WORD_KEYS.fullmatch(key) else ""
            own = (own.isdecimal() and isinstance(each, dict) and _title_of(each)) or own
            yield from _entries(each, f"{title} {own}".strip(), account)


def _names_words(key: str) -> bool:
    """A key of several words, such as "Names of characters", is a lesson's title."""
    return (role_of(key) == "word" and key.count(" ") < 2) or bool(_WORD_KEYS.fullmatch(key))


def _is_keyed_by_word(node: Mapping[str, object]) -> bool:
    """Whether the keys are words, and not the names of lessons as in {"水果": ["苹果", "香蕉"]}."""
    return any(map(has_chinese, node)) and not all(
        (names_a_lesson(key) and _has_chinese(value))
        or (isinstance(value, list) and all(has_chinese(_cell(item)) for item in value))
        for key, value in node.items()
    )


def _is_group(item: object) -> bool:
    """Whether an array or object holds a lesson's words, and is not itself one word's record."""
    if isinstance(item, list):
        nested = [each for each in item if isinstance(each, list | dict) and _has_chinese(each)]
        own = [each for each in item if isinstance(each, str) and has_chinese(each)]
        return bool(nested) and all(map(names_a_lesson, own))
    if not isinstance(item, dict) or not item.keys().isdisjoint(_TIME_KEYS):
        return False
    flat = _flat(item)
    lists = [key for key, each in flat.items() if isinstance(each, list) and _has_chinese(each)]
    own = [key for key, each in flat.items() if isinstance(each, str) and has_chinese(each)]
    roles = {role_of(key.rpartition(".")[2]) for key in lists}
    # A character's record may list the words that it is in, and a lesson's has no reading.
    fields = {role_of(key) for key, each in item.items() if isinstance(each, str)}
    is_titled, is_bare = all(map(_is_title_key, own)), fields.isdisjoint(("reading", "word"))
    has_lessons = any(role_of(key) == "lesson" and any(map(_is_group, flat[key])) for key in lists)
    if has_lessons or any(_names_words(key.rpartition(".")[2]) for key in lists):
        return is_bare or (is_titled and any(map(_is_title_key, item)))
    has_records = is_titled and is_bare and any(dict in map(type, flat[key]) for key in lists)
    is_about_a_word = roles <= {"other", "reading", "meaning"} and (own or not has_records)
    return (has_records or not own) and not is_about_a_word


def _has_chinese(node: object) -> bool:
    return has_chinese(node) if isinstance(node, str) else any(_strings(node))


def _strings(node: object) -> Iterator[str]:
    """Each key and value with Chinese in it, at any depth."""
    if isinstance(node, dict | list | tuple):
        for each in node.items() if isinstance(node, dict) else node:
            yield from _strings(each)
    elif isinstance(node, str) and has_chinese(node):
        yield node


def _is_title_key(key: str) -> bool:
    return role_of(key) == "lesson" or _TITLE_KEYS.search(key) is not None


def _title_of(group: list[object] | dict[str, object]) -> str:
    if isinstance(group, dict):
        group = [n for key, n in group.items() if _is_title_key(key) and not _ASIDE.search(key)]
    return " ".join(str(part) for part in group if isinstance(part, str | int))


def _flat(record: Mapping[Any, Any], *, opens_arrays: bool = False) -> dict[str, Any]:
    """A record with the fields of its inner objects as its own, such as "senses.text"."""
    flat: dict[str, Any] = {}
    gathered = defaultdict(list)
    for key, value in record.items():
        if isinstance(value, dict):
            inner = _flat(value, opens_arrays=opens_arrays)
            flat |= {f"{key}.{name}": each for name, each in inner.items()}
        elif opens_arrays and isinstance(value, list) and dict in map(type, value):
            for item in value:
                for name, each in _flat({key: item}, opens_arrays=True).items():
                    gathered[name].append(each)
        else:
            flat[key] = value
    return flat | gathered


def rows_of(entries: Sequence[_InLesson]) -> Iterator[Row]:
    items = [
        _flat(item, opens_arrays=True) if isinstance(item, dict) else item for _, item in entries
    ]
    every_key = (key for item in items if isinstance(item, dict) for key in item)
    keys = list(islice(dict.fromkeys(every_key), MAX_COLUMNS))
    if keys:
        yield list(map(_cell, keys))
    lesson = ""
    for (title, _), item in zip(entries, items, strict=True):
        if title != lesson:
            lesson = title
            yield [f"//{_cell(title)}"]
        if isinstance(item, dict):
            yield [_cell(item.get(key)) for key in keys]
        else:
            row = dict(enumerate(item if isinstance(item, list) else [item]))
            yield list(map(_cell, _flat(row, opens_arrays=True).values()))


def _cell(value: object) -> str:
    if isinstance(value, str) and value.isprintable():
        return value
    if isinstance(value, (list, dict)):
        parts = value.values() if isinstance(value, dict) else value
        return "; ".join(dict.fromkeys(filter(None, map(_cell, parts))))
    if isinstance(value, float):
        return f"{value:.15e}"
    # JSON can spell half a surrogate pair, which could never be written out again.
    return str(value).encode(errors="replace").decode() if isinstance(value, str | int) else ""
