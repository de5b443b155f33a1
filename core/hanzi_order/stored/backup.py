"""A whole study as one JSON file. The format is described in docs/formats.md."""

import json
from collections.abc import Callable
from typing import Any, get_args

from hanzi_order.errors import InputError
from hanzi_order.presets import parse_preset
from hanzi_order.settings import Settings
from hanzi_order.stored.checks import check_version, expect, unless_damaged, word
from hanzi_order.stored.lists import dump_list, load_list
from hanzi_order.study import Mark, Parts, Source, Study
from hanzi_order.vocabulary import Vocabulary

FORMAT = "hanzi-order backup"
VERSION = 1


def dump_study(study: Study, dump: Callable[[Vocabulary], Any] = dump_list) -> dict[str, Any]:
    def sources(given: tuple[Source, ...]) -> list[Any]:
        return [dump(each) if isinstance(each, Vocabulary) else str(each) for each in given]

    return {
        "targets": sources(study.targets),
        "known": sources(study.known),
        "settings": study.settings.changed(),
        "marks": dict(study.marks),
        "corrections": _dump_parts(study.corrections),
        "network": study.network and _dump_parts(study.network),
        "order": study.order and dump(study.order),
    }


def load_study(stored: Any, load: Callable[[Any], Vocabulary] = load_list) -> Study:
    def sources(given: Any) -> tuple[Source, ...]:
        return tuple(
            parse_preset(e) if isinstance(e, str) else load(e) for e in expect(given, list)
        )

    network, order = stored.get("network"), stored.get("order")
    return Study(
        targets=sources(stored["targets"]) or Study().targets,
        known=sources(stored["known"]),
        settings=Settings(**stored["settings"]),
        marks=load_marks(stored["marks"]),
        corrections=load_parts(stored["corrections"]),
        network=None if network is None else load_parts(network),
        order=None if order is None else load(order),
    )


def _dump_parts(network: Parts) -> dict[str, list[str]]:
    return {item: list(parts) for item, parts in network.items()}


def load_marks(stored: Any) -> dict[str, Mark]:
    if not set(stored.values()) <= set(get_args(Mark)):
        raise ValueError(stored)
    return {word(item): mark for item, mark in stored.items()}


def load_parts(stored: Any) -> Parts:
    return {word(item): tuple(map(word, expect(parts, list))) for item, parts in stored.items()}


def write_backup(study: Study) -> bytes:
    backup = {"format": FORMAT, "version": VERSION, **dump_study(study)}
    return json.dumps(backup, ensure_ascii=False, separators=(",", ":")).encode()


def is_backup(start: bytes) -> bool:
    """Whether a file's first bytes are those of a backup, also once an editor has saved it."""
    plain = start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return plain.startswith(b"{") and f'"{FORMAT}"'.encode() in plain


def read_backup(data: bytes, name: str) -> Study:
    if not is_backup(data):
        raise InputError(f"{name} is not a backup. Choose a file saved by “Download a backup”.")
    with unless_damaged(name, "Download the backup again."):
        stored = json.loads(data)
        check_version(stored["version"], VERSION, name)
        return load_study(stored)
