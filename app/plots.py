"""The look that all plots share."""

from dataclasses import dataclass
from typing import Literal

from bokeh.plotting import figure
from panel.pane import Bokeh

Scale = Literal["linear", "log"]

_ON_LIGHT = ("#1f66a8", "#1c7c54", "#8a4fa3", "#96700a", "#0e7c86", "#6b6257")
_ON_DARK = ("#74b3f0", "#62c99a", "#cb9be0", "#e0bb55", "#5fcbd4", "#aaa194")


@dataclass(frozen=True)
class Palette:
    """The page's colours, which a canvas cannot take from the style sheet."""

    ink: str
    muted: str
    line: str
    accent: str
    others: tuple[str, ...]
    """For the series after the first, which has the accent."""

    @classmethod
    def of(cls, dark: bool) -> "Palette":
        if dark:
            return cls("#ece6dc", "#aaa194", "#3a352f", "#f08a6c", _ON_DARK)
        return cls("#26211c", "#6b6257", "#e4ddd1", "#b03a1e", _ON_LIGHT)

    def of_series(self, style: int) -> str:
        return (self.accent, *self.others, self.ink)[style]


def quiet_figure(
    x_label: str, y_label: str, height: int = 380, y_scale: Scale = "linear"
) -> figure:
    """A plot with no tools, so that a finger on it still scrolls the page."""
    plot = figure(
        tools="",
        toolbar_location=None,
        x_axis_label=x_label,
        y_axis_label=y_label,
        y_axis_type=y_scale,
        height=height,
        sizing_mode="stretch_width",
        background_fill_color=None,
        border_fill_color=None,
        outline_line_color=None,
    )
    axes = plot.axis
    axes.axis_label_text_font = axes.major_label_text_font = "system-ui"
    axes.axis_label_text_font_style = "normal"
    axes.major_label_text_font_size = "12px"
    axes.minor_tick_line_color = None
    return plot


def pane(plot: figure) -> Bokeh:
    return Bokeh(plot, margin=0)  # type: ignore[no-untyped-call]


def paint(plot: figure, palette: Palette) -> None:
    plot.grid.grid_line_color = palette.line
    axes = plot.axis
    axes.axis_line_color = axes.major_tick_line_color = palette.muted
    axes.axis_label_text_color = axes.major_label_text_color = palette.muted


def thinned(count: int, most: int = 1500) -> list[int]:
    """The positions to draw of a long curve: its steep start in full, and then ever fewer."""
    if count <= most:
        return list(range(count))
    head = most // 2
    growth = (count / head) ** (1 / (most - head))
    tail = {min(count, round(head * growth**step)) - 1 for step in range(1, most - head + 1)}
    return sorted({*range(head), *tail, count - 1})
