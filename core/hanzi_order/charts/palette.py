"""The colours and dashes of every chart, on the page and in a saved file alike."""

from collections.abc import Sequence
from dataclasses import dataclass

DASHES: Sequence[tuple[int, ...]] = (
    (),
    (8, 4),
    (14, 3, 3, 3),
    (4, 4),
    (18, 6),
    (9, 3, 2, 3, 2, 3),
    (2, 3, 2, 9),
    (8, 3, 8, 10),
    (2, 3),
)
"""The lengths of line and gap for each style of series, so that colour is not the only signal."""
DOTTED = len(DASHES) - 1

PALE = 0.35
"""The opacity of dots, which overlap, and of the bars that are not primitives."""


@dataclass(frozen=True)
class Palette:
    """The style sheet's colours, which neither a canvas nor a saved file can read from it."""

    paper: str
    ink: str
    muted: str
    line: str
    accent: str
    others: tuple[str, ...]
    """For the series after the first, which has the accent."""

    @staticmethod
    def of(dark: bool) -> "Palette":
        return DARK if dark else LIGHT

    def of_series(self, style: int) -> str:
        return (self.accent, *self.others, self.ink)[style]


LIGHT = Palette(
    paper="#faf7f1",
    ink="#26211c",
    muted="#6b6257",
    line="#e4ddd1",
    accent="#b03a1e",
    others=("#1f66a8", "#1c7c54", "#8a4fa3", "#96700a", "#0e7c86", "#6b6257", "#a8326e"),
)
DARK = Palette(
    paper="#1a1815",
    ink="#ece6dc",
    muted="#aaa194",
    line="#3a352f",
    accent="#f08a6c",
    others=("#74b3f0", "#62c99a", "#cb9be0", "#e0bb55", "#5fcbd4", "#aaa194", "#f08fbd"),
)
