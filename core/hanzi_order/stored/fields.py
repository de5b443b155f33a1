"""A learner and a study as records, and back.

Each thing that can change by itself has a record of its own, so that changes made in two places
both survive a merge.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import astuple, replace
from typing import Any

from hanzi_order.learner import NEWCOMER, Learner, Parts, Source
from hanzi_order.presets import parse_preset
from hanzi_order.review_log import ReviewLog
from hanzi_order.settings import Settings
from hanzi_order.stored.keys import ASSUMED, LIST, in_order, plan_key, under, values_under
from hanzi_order.stored.list_store import ListStore, compact_json, key_of
from hanzi_order.stored.records import Record, Values, value_of
from hanzi_order.study import Exported, SavedLesson, Study
from hanzi_order.vocabulary import Vocabulary


def learner_changes(old: Learner, new: Learner, lists: ListStore, prefix: str = "") -> Values:
    """The records to write. Those of what was removed are None."""
    kinds: dict[str, tuple[Mapping[str, Any], Mapping[str, Any]]] = {
        "known": (_dump_sources(old.known, lists), _dump_sources(new.known, lists)),
        "mark": (old.marks, new.marks),
        "parts": (old.corrections, new.corrections),
        "name": (old.names, new.names),
        "cut": (old.cuts, new.cuts),
        "log": (old.log.pages, new.log.pages),
    }
    return {
        f"{prefix}{kind}:{name}": list(value) if isinstance(value, tuple) else value
        for kind, (before, after) in kinds.items()
        for name, value in _differences(before, after).items()
    }


def study_changes(old: Study | None, new: Study, lists: ListStore) -> Values:
    """The records to write for a changed study, or with no `old` one for a new study."""
    key = plan_key(new.id)
    own = _differences(_dump_study(old, lists) if old else {}, _dump_study(new, lists))
    changes = {f"{key}/{name}": value for name, value in own.items()}
    assumed = old.assumed if old else NEWCOMER
    changes |= learner_changes(assumed, new.assumed, lists, f"{key}/{ASSUMED}")
    return {key: True, **changes} if changes else {}


def content_hash(study: Study, lists: ListStore) -> str:
    """The same for equal studies, whatever their ids. Saved ids hold it, so it must not change."""
    records = study_changes(None, replace(study, id=""), lists)
    return key_of(compact_json(sorted(records.items())))[:10]


def load_learner(records: Mapping[str, Record], lists: ListStore) -> Learner:
    kinds: defaultdict[str, Values] = defaultdict(dict)
    for key, (_, value) in records.items():
        if value is not None:
            kind, _, name = key.partition(":")
            kinds[kind][name] = value
    times = {item: records[f"mark:{item}"].time for item in kinds["mark"]}
    return Learner(
        known=_load_sources(kinds["known"], lists),
        marks={item: kinds["mark"][item] for item in sorted(times, key=times.__getitem__)},
        marked_at=times,
        corrections=_with_tuples(kinds["parts"]),
        names=kinds["name"],
        cuts=_with_tuples(kinds["cut"]),
        log=ReviewLog(kinds["log"]),
    )


def load_study(records: Mapping[str, Record], study_id: str, lists: ListStore) -> Study:
    own = under(records, f"{plan_key(study_id)}/")
    network = value_of(own, "network")
    orders = _load_sources(values_under(own, "order:"), lists)
    lessons = (
        SavedLesson(int(number), tuple(each["items"]), each["title"], each["finished"])
        for number, each in values_under(own, "lesson:").items()
    )
    return Study(
        id=study_id,
        name=value_of(own, "name") or "",
        targets=_load_sources(values_under(own, "target:"), lists) or Study().targets,
        settings=Settings(**values_under(own, "setting:")),
        assumed=load_learner(under(own, ASSUMED), lists),
        for_someone_else=bool(value_of(own, "for-someone-else")),
        network=None if network is None else _with_tuples(network),
        order=next((each for each in orders if isinstance(each, Vocabulary)), None),
        lessons=tuple(sorted(lessons, key=lambda lesson: lesson.number)),
        learn_next=tuple(value_of(own, "learn-next") or ()),
        left_out=frozenset(f"{t}:{n}" for t, n in value_of(own, "left-out") or ()),
        exported={name: Exported(*at) for name, at in values_under(own, "exported:").items()},
    )


def reference_to(source: Source, lists: ListStore) -> str:
    return LIST + lists.add(source) if isinstance(source, Vocabulary) else str(source)


def _dump_study(study: Study, lists: ListStore) -> Values:
    network = study.network
    single = {
        "name": study.name or None,
        "for-someone-else": study.for_someone_else or None,
        "network": None if network is None else {item: list(network[item]) for item in network},
        "learn-next": list(study.learn_next) or None,
        "left-out": sorted([c[:16], int(c[17:])] for c in study.left_out) or None,
    }
    several: dict[str, Mapping[Any, Any]] = {
        "target": _dump_sources(study.targets, lists),
        "order": _dump_sources([study.order] if study.order else [], lists),
        "setting": study.settings.changed(),
        "lesson": {
            each.number: {
                "items": list(each.items),
                "title": each.title,
                "finished": each.finished_at,
            }
            for each in study.lessons
        },
        "exported": {name: list(astuple(at)) for name, at in study.exported.items()},
    }
    return {name: value for name, value in single.items() if value is not None} | {
        f"{kind}:{name}": value
        for kind, values in several.items()
        for name, value in values.items()
    }


def _dump_sources(sources: Iterable[Source], lists: ListStore) -> Values:
    """A list's name is repeated here, so that plans can be listed without opening their books."""
    return {
        reference_to(source, lists): {"position": position}
        | ({"name": source.name} if isinstance(source, Vocabulary) else {})
        for position, source in enumerate(sources)
    }


def _load_sources(sources: Values, lists: ListStore) -> tuple[Source, ...]:
    """An unreadable list is left out, so that all else still opens."""
    loaded = (
        lists.get(each.removeprefix(LIST), sources[each]["name"])
        if each.startswith(LIST)
        else parse_preset(each)
        for each in in_order(sources)
    )
    return tuple(source for source in loaded if source is not None)


def _differences(old: Mapping[str, Any], new: Mapping[str, Any]) -> Values:
    if old is new:
        return {}
    changed = {key: value for key, value in new.items() if old.get(key) != value}
    return changed | dict.fromkeys(old.keys() - new.keys())


def _with_tuples(stored: Values) -> Parts:
    return {item: tuple(parts) for item, parts in stored.items()}
