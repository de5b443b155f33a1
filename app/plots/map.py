"""The map of characters as one Bokeh plot.

Python gives each glyph its look, and map.js fills its source: what is drawn depends on the zoom and
on the slider, which must not wait for Python.
"""

import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

import param
from bokeh.core.properties import field, value
from bokeh.models import Circle, ColumnDataSource, Rect, Segment, Text

from app.plots.frame import Frame, bare_plot, script
from hanzi_order.charts.map import GLYPH, LAND, LOOKS, CharacterMap, Layout, colour_of
from hanzi_order.charts.palette import Palette

_FONTS = {"chinese": "Hanzi, 'Kaiti SC', KaiTi, system-ui", "english": "system-ui"}


class MapFrame(Frame):
    drawing = param.String(doc="JSON of the layout, with the looks and colours.")
    lessons = param.String(doc="JSON of each disc's lesson, and of the numbers of those lessons.")
    selection = param.String("{}", doc="JSON of the picked characters, and those linked to them.")
    caption = param.String(doc="HTML about what is picked.")

    _esm = script("map.js")


class MapPlot:
    def __init__(self, layout: Layout, palette: Palette, html: str, action: str) -> None:
        self.layout, self.palette = layout, palette
        self._plot = bare_plot(sizing_mode="stretch_width", min_border=0)
        self._add_glyphs()
        drawing = {
            **vars(layout),
            "glyph": GLYPH,
            "looks": {status: asdict(look) for status, look in LOOKS.items()},
            "palette": asdict(palette),
            "colours": [colour_of(island, palette) for island in range(len(layout.islands))],
            "grey": colour_of(None, palette),
        }
        self.frame = MapFrame(self._plot, html=html, action=action, drawing=_json(drawing))

    def show(self, chart: CharacterMap, numbers: Sequence[int]) -> None:
        """`numbers` are those that the learner sees on the lessons."""
        of_discs = [chart.lessons.get(disc.character) for disc in self.layout.discs]
        self.frame.lessons = _json({"ofDiscs": of_discs, "numbers": numbers})

    def select(self, picked: Iterable[str], linked: Iterable[str], caption: str, fly: bool) -> None:
        """Mark the picked characters and join them to the linked. `fly` brings them into sight."""
        selection = {"picked": list(picked), "linked": list(linked), "fly": fly}
        self.frame.param.update(selection=_json(selection), caption=caption)

    def _add_glyphs(self) -> None:
        ink = self.palette.ink
        land = Circle(radius="radius", fill_color=field("colour"), fill_alpha=LAND, line_color=None)
        self._add("islands", "x y radius colour", land)
        self._add("links", "x0 y0 x1 y1", Segment(line_color=ink, line_alpha=0.25))
        for status, look in LOOKS.items():
            style: dict[str, Any] = {"fill_color": field("colour"), "fill_alpha": look.opacity}
            shape = (
                Circle(radius="radius", line_color=None, **style)
                if look.shape == "circle"
                else Rect(width="side", height="side", line_color=None, **style)
            )
            self._add(status, "x y radius side colour", shape)
        ring = Circle(radius="radius", fill_color=None, line_color=ink)
        self._add("rings", "x y radius", ring)
        for name, font in _FONTS.items():
            self._add_text(name, font)
        pin = Circle(radius="radius", fill_color=self.palette.paper, line_color=ink, line_width=2.5)
        self._add("pins", "x y radius", pin)
        self._add_text("pinned", _FONTS["chinese"])

    def _add_text(self, name: str, font: str) -> None:
        text = Text(text_font=value(font), text_align="center", text_baseline="middle")
        text.update(text_font_size=field("size"), text_color=field("colour"))
        self._add(name, "x y text size colour", text)

    def _add(self, name: str, columns: str, glyph: Any) -> None:
        empty: dict[str, Any] = {column: [] for column in columns.split()}
        self._plot.add_glyph(ColumnDataSource(empty, name=name, syncable=False), glyph)


def _json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))
