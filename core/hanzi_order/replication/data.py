"""The paper's S1 files, as networks under the paper's own costs and values."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from hanzi_order.analysis.routes import Route
from hanzi_order.errors import InputError
from hanzi_order.language.terms import Kind
from hanzi_order.planning.syllabus import cost_of
from hanzi_order.scheduling.tasks import Tasks, tie_order

GAMMA = 0.1

Decomposition = Mapping[str, Sequence[str]]


class PaperData:
    """A folder of S1 files. Each is read when first needed."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    @cached_property
    def characters(self) -> Tasks:
        """The network on which the paper compares its order with Yan et al.'s."""
        return self._network(self._list("outlier_target"), self._parts, self._character_values)

    @cached_property
    def heisig(self) -> Route:
        """Heisig and Richardson's book, on its own network and with no charge, as in Table 1."""
        order = self._list("heisig_target")
        tasks = self._network(order, self._decomposition("heisig_decomp"), self._character_values)
        return Route(tasks, self._positions(tasks, "heisig_target"), charge=False)

    def published(self, name: str) -> Route:
        """The order of the characters that a file holds."""
        return Route(self.characters, self._positions(self.characters, name))

    def commonest_words(self, count: int) -> Tasks:
        values = self._word_values
        return self._words(sorted(values, key=values.__getitem__, reverse=True)[:count])

    def listed_words(self, name: str) -> Tasks:
        return self._words(self._list(name))

    @cached_property
    def _parts(self) -> Decomposition:
        return self._decomposition("outlier_decomp")

    @cached_property
    def _character_values(self) -> Mapping[str, float]:
        return self._numbers("char_freq")

    @cached_property
    def _word_values(self) -> Mapping[str, float]:
        return self._numbers("word_freq")

    @cached_property
    def _strokes(self) -> Mapping[str, float]:
        return self._numbers("char_strokes")

    def _words(self, words: Sequence[str]) -> Tasks:
        spelled = {word: list(word) for word in words if len(word) > 1}
        return self._network(words, {**self._parts, **spelled}, self._word_values)

    def _network(
        self, target: Iterable[str], decomposition: Decomposition, values: Mapping[str, float]
    ) -> Tasks:
        parts: dict[str, Sequence[str]] = {}
        wanted = list(target)
        for item in wanted:
            if item not in parts:
                parts[item] = decomposition.get(item, ())
                wanted += parts[item]
        ids = tie_order({item: values.get(item, 0.0) for item in parts})
        position = {item: place for place, item in enumerate(ids)}
        return Tasks(
            ids=ids,
            values=[values.get(item, 0.0) for item in ids],
            costs=[self._cost(item, len(parts[item])) for item in ids],
            parts=[[position[part] for part in dict.fromkeys(parts[item])] for item in ids],
        )

    def _cost(self, item: str, part_count: int) -> float:
        # The files store no kinds. A word costs what a compound of as many parts does.
        kind: Kind = "compound" if part_count > 1 else "variant" if part_count else "primitive"
        return cost_of(kind, part_count, int(self._strokes.get(item, 0)), GAMMA)

    def _positions(self, tasks: Tasks, name: str) -> list[int]:
        position = {item: place for place, item in enumerate(tasks.ids)}
        try:
            return [position[item] for item in self._list(name)]
        except KeyError as error:
            raise self._refusal(name, f"holds {error}, which is not in the network") from None

    def _decomposition(self, name: str) -> Decomposition:
        parts = self._load(name, lambda data: _is_object_of(data, _is_list_of_text))
        # Heisig and Richardson's lists two characters as parts of themselves.
        return {item: [part for part in parts[item] if part != item] for item in parts}

    def _numbers(self, name: str) -> Mapping[str, float]:
        return dict(self._load(name, lambda data: _is_object_of(data, _is_number)))

    def _list(self, name: str) -> Sequence[str]:
        return list(self._load(name, _is_list_of_text))

    def _load(self, name: str, has_shape: Callable[[object], bool]) -> Any:
        try:
            data = json.loads((self.folder / f"{name}.json").read_bytes())
        except OSError as error:
            raise self._refusal(name, f"cannot be opened: {error.strerror}") from None
        except (ValueError, RecursionError):
            raise self._refusal(name, "is not JSON") from None
        if not data or not has_shape(data):
            raise self._refusal(name, "has the wrong shape")
        return data

    def _refusal(self, name: str, problem: str) -> InputError:
        return InputError(
            f"{self.folder / name}.json {problem}. "
            "Give the folder that holds the paper's S1 files, unpacked and unchanged."
        )


def _is_object_of(data: object, fits: Callable[[object], bool]) -> bool:
    return isinstance(data, dict) and all(map(fits, data.values()))


def _is_list_of_text(data: object) -> bool:
    return isinstance(data, list) and all(isinstance(item, str) for item in data)


def _is_number(data: object) -> bool:
    return isinstance(data, int | float) and 0 <= data < 1e15
