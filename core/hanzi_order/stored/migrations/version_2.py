"""Records of version 2, in which the later of two always won.

What changed has a new kind of key, so `upgraded` can be given any mixture of old and new records.
Each new record follows from the old ones alone, and keeps their stamps: two devices that migrate
the same data get the same records.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import accumulate
from typing import Any

from hanzi_order.review_log import Answer
from hanzi_order.stored.keys import ASSUMED, LIST, PREFERENCE, PRESETS, plan_prefix, split_key
from hanzi_order.stored.records import ANSWERS, PLACE, Record, Records, gains
from hanzi_order.study import SavedLesson

WRITER = "v2"
"""Stands for every tab of version 2."""
BOOKMARK = f"{PREFERENCE}bookmark-"

_Pairs = Iterator[tuple[str, Record]]


def upgraded(records: Mapping[str, Record]) -> Records:
    old = {key: record for key, record in records.items() if _is_old(key, record.value)}
    result = {key: record for key, record in records.items() if key not in old}
    for pairs in (_one_by_one(old), _presets(old), _lessons(old)):
        for key, record in pairs:
            result |= gains(result, {key: record})
    return result


def answers_on_old(page: str) -> Iterator[Answer]:
    for line in page.split("\n")[:-1]:
        time, item, rating, offset, part = line.split("\t")
        yield Answer(int(time), item, int(rating), int(offset), part == "1", kind="")


def _is_old(key: str, value: Any) -> bool:
    kind, _, name = split_key(key)[1].removeprefix(ASSUMED).partition(":")
    match kind:
        case "known" | "target":
            return name != PRESETS and not name.startswith(LIST)
        case "mark":
            return bool(value == "partly")
        case "lesson":
            return name.isdecimal()
        case "left-out":
            return not name
    return kind in ("", "log", "learn-next", "exported") or key.startswith(BOOKMARK)


def _one_by_one(old: Records) -> _Pairs:
    for key, (stamp, value) in old.items():
        study_id, rest = split_key(key)
        prefix = "" if study_id is None else plan_prefix(study_id)
        if rest.startswith(f"{ASSUMED}log:"):
            # Someone else's answers. They made items known, and any real mark overrules that.
            for answer in answers_on_old(value or ""):
                yield f"{prefix}{ASSUMED}mark:{answer.item}", Record(0, "known")
        elif value is not None:
            yield from (
                (prefix + name, Record(stamp, new)) for name, new in _new(rest, value, stamp)
            )
        elif not rest:
            deletion = {"seen": {WRITER: stamp}, "purged": True}
            yield f"{prefix}deleted:{WRITER}-{stamp}", Record(stamp, deletion)


def _new(key: str, value: Any, stamp: int) -> Iterator[tuple[str, Any]]:
    kind, _, name = key.removeprefix(ASSUMED).partition(":")
    if not kind and value:
        yield f"work:{WRITER}", True
    elif kind == "mark":
        yield key, {"after": stamp}
    elif kind == "log":
        answers = enumerate(answers_on_old(value))
        yield ANSWERS + name, "".join(answer.line(number) for number, answer in answers)
    elif kind == "learn-next":
        yield from (
            (f"next:{item}", {"position": at, "texts": []}) for at, item in enumerate(value)
        )
    elif kind == "left-out":
        yield from ((f"left-out:{text_id}:{index}", True) for text_id, index in value)
    elif key == "exported:apkg":
        yield "positions-taken", value[0]
    elif key.startswith(BOOKMARK):
        numbers = str(value).split()
        if len(numbers) == 3 and all(map(str.isdecimal, numbers)):
            text_id, (time, index, offset) = key.removeprefix(BOOKMARK), map(int, numbers)
            yield f"{PLACE}{text_id}", [index, index, time]
            yield f"{PLACE}{text_id}:{index}", [offset, offset, time]


def _presets(old: Records) -> _Pairs:
    """Each preset was a record. Together they become one choice, as late as the latest of them."""
    groups: defaultdict[str, dict[str, Record]] = defaultdict(dict)
    for key, record in old.items():
        kind, _, name = split_key(key)[1].removeprefix(ASSUMED).partition(":")
        if kind in ("known", "target"):
            groups[key.removesuffix(name)][name] = record
    for prefix, group in groups.items():
        positions = {name: each.value["position"] for name, each in group.items() if each.value}
        yield prefix + PRESETS, Record(max(each.stamp for each in group.values()), positions)


def _lessons(old: Records) -> _Pairs:
    """Version 2 didn't note why a lesson was saved. One with a studied item was begun."""
    pages = [each.value for key, each in old.items() if key.startswith("log:") and each.value]
    studies: defaultdict[str, dict[int, Record]] = defaultdict(dict)
    for key, record in old.items():
        study_id, rest = split_key(key)
        if study_id and rest.startswith("lesson:") and record.value:
            studies[plan_prefix(study_id)][int(rest.removeprefix("lesson:"))] = record
    studied = (
        {answer.item for page in pages for answer in answers_on_old(page)} if studies else set()
    )
    for prefix, lessons in studies.items():
        numbers = sorted(lessons)
        positions = accumulate((len(lessons[n].value["items"]) for n in numbers), initial=0)
        for number, position in zip(numbers, positions, strict=False):
            stamp, value = lessons[number]
            items, finished = value["items"], value["finished"]
            lesson_id = SavedLesson(number, tuple(items)).id
            lesson = {"items": items, "title": value["title"], "position": position, "hosts": None}
            # The stamp 0 lets the same lesson from version 3, which has its hosts, win a merge.
            yield f"{prefix}lesson:{lesson_id}", Record(0, lesson)
            act = "finished" if finished else "printed" if studied.isdisjoint(items) else "begun"
            event = {"act": act, "time": finished or 0}
            yield f"{prefix}event:{lesson_id}:{WRITER}-{act}", Record(stamp, event)
