"""The two menus that choose a preset: an edition of the exam, and then a level."""

from hanzi_order.language.editions import EDITIONS, EXAMINED, Edition
from hanzi_order.presets import ADVANCED, Commonest, Levels, Preset

COMMONEST = "top"
"""Stands in the first menu beside the editions."""

_COUNTS = (100, 500, 1000, 3000, 5000, 10_000)
_USUAL_COUNT = 1000


def edition_labels() -> dict[str, str]:
    """The current exam comes first."""
    labels: dict[str, str] = {name: EDITIONS[name].label for name in (EXAMINED, *EDITIONS)}
    return labels | {COMMONEST: "The commonest words"}


def presets_in(edition: str) -> list[Preset]:
    """What the second menu lists. A link can name any other preset."""
    for name in EDITIONS:
        if name == edition:
            return list(_levels(name))
    return list(map(Commonest, _COUNTS))


def exams_in(edition: Edition) -> list[Levels]:
    """What each of an edition's exams asks for: its own level and those below."""
    return [each for each in _levels(edition) if each.first == 1]


def offered_presets() -> list[Preset]:
    return [preset for edition in edition_labels() for preset in presets_in(edition)]


def edition_of(preset: Preset) -> str:
    return str(preset).partition(":")[0]


def level_of(preset: Preset) -> str:
    return str(preset).partition(":")[2]


def level_label(preset: Preset) -> str:
    if isinstance(preset, Commonest):
        return f"{preset.count:,}"
    return preset.title("words").partition(", ")[2].capitalize()


def nearest_preset(edition: str, level: str) -> Preset:
    """The edition's preset for a level that may have been chosen in another edition's menu.

    >>> [str(nearest_preset(*each)) for each in [("hsk2", "1-9"), ("top", "1-3"), ("hsk3", "500")]]
    ['hsk2:1-6', 'top:1000', 'hsk3:1']
    """
    first, _, last = level.partition("-")
    is_count = int(first) > max(exam.top_level for exam in EDITIONS.values())
    for name, exam in EDITIONS.items():
        if name == edition:
            ends = (1, 1) if is_count else (int(first), int(last or first))
            return Levels(name, *(min(end, exam.top_level) for end in ends))
    return Commonest(int(first) if is_count else _USUAL_COUNT)


def _levels(edition: Edition) -> list[Levels]:
    top = EDITIONS[edition].top_level
    steps = [(level, level) for level in range(1, ADVANCED)] + [(ADVANCED, top)] * (top > ADVANCED)
    from_the_start = [Levels(edition, 1, last) for _, last in steps]
    return from_the_start + [Levels(edition, first, last) for first, last in steps[1:]]
