"""All that a learner has told us: the planner's whole input."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self

from hanzi_order.presets import DEFAULT_PRESET, Preset
from hanzi_order.settings import Settings
from hanzi_order.vocabulary import Vocabulary

Source = Preset | Vocabulary
Mark = Literal["known", "partly", "unwanted"]
Parts = Mapping[str, tuple[str, ...]]
"""Characters with their direct parts. One without parts is learned whole."""


@dataclass(frozen=True)
class Study:
    targets: tuple[Source, ...] = (DEFAULT_PRESET,)
    known: tuple[Source, ...] = ()
    settings: Settings = field(default_factory=Settings)
    marks: Mapping[str, Mark] = field(default_factory=dict)
    """What the learner said of single items. A mark overrules `known`."""
    corrections: Parts = field(default_factory=dict)
    """The learner's changes to whichever network is in use."""
    network: Parts | None = None
    """The network for the setting `network="own"`."""
    order: Vocabulary | None = None
    """The order for the algorithms `fixed` and `mended`."""

    def with_settings(self, **changes: Any) -> Self:
        return replace(self, settings=replace(self.settings, **changes))

    def with_marks(self, marks: Mapping[str, Mark | None]) -> Self:
        """None takes a mark away."""
        merged = {**self.marks, **marks}
        return replace(self, marks={item: mark for item, mark in merged.items() if mark})

    def knowing(self, other: "Study") -> Self:
        """This study with the other's knowledge added: its known sources, marks and corrections."""
        return replace(
            self,
            known=(*self.known, *(each for each in other.known if each not in self.known)),
            marks={**self.marks, **other.marks},
            corrections={**self.corrections, **other.corrections},
        )

    def unlearned(self) -> Self:
        """This study for someone who knows nothing."""
        return replace(self, known=(), marks={}, corrections={})
