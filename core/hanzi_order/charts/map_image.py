"""A map of characters as an SVG image that stands alone, with its title and its key."""

from hanzi_order.charts.map import GLYPH, LAND, LOOKS, CharacterMap, Look, colour_of
from hanzi_order.charts.palette import Palette
from hanzi_order.charts.svg import MARGIN, Canvas

_WIDTH = 1600
_LEAST_WIDTH = 60
"""In the map's units, so that the discs of a short list do not fill the image."""
_KEY_RADIUS, _KEY_WIDTH = 8, 190
_BRUSH = "'LXGW WenKai', 'Kaiti SC', KaiTi, sans-serif"


def map_image(
    chart: CharacterMap, done: int, title: str, subtitle: str, palette: Palette, lang: str
) -> bytes:
    """The map as it looks once `done` more lessons are done."""
    canvas, layout = Canvas(title, subtitle, _WIDTH, palette, lang), chart.layout
    _key(canvas, chart, done)
    scale = (_WIDTH - 2 * MARGIN) / max(layout.width, _LEAST_WIDTH)
    left, top = (_WIDTH - scale * layout.width) / 2, canvas.height
    for number, island in enumerate(layout.islands):
        x, y, colour = left + scale * island.x, top + scale * island.y, colour_of(number, palette)
        canvas.add("circle", cx=x, cy=y, r=scale * island.radius, fill=colour, fill_opacity=LAND)
    looks = [LOOKS[chart.status(disc.character, done)] for disc in layout.discs]
    for disc, look in zip(layout.discs, looks, strict=True):
        x, y, colour = left + scale * disc.x, top + scale * disc.y, colour_of(disc.island, palette)
        _shape(canvas, look, x, y, scale * disc.radius, colour)
    for disc, look in zip(layout.discs, looks, strict=True):
        x, y, size = left + scale * disc.x, top + scale * disc.y, scale * disc.radius * GLYPH
        _centred(canvas, disc.character, x, y, size, getattr(palette, look.text), _BRUSH)
    for label in layout.labels:
        x, y, size = left + scale * label.x, top + scale * label.y, scale * label.size
        font = _BRUSH if label.is_chinese else "sans-serif"
        _centred(canvas, label.text, x, y, size, colour_of(label.island, palette), font)
    canvas.height += round(scale * layout.height) + MARGIN
    return bytes(canvas)


def _key(canvas: Canvas, chart: CharacterMap, done: int) -> None:
    tally, x, y = chart.tally(done), MARGIN + _KEY_RADIUS, canvas.height + _KEY_RADIUS
    for status in [status for status in reversed(list(LOOKS)) if tally[status]]:
        _shape(canvas, LOOKS[status], x, y, _KEY_RADIUS, canvas.palette.accent)
        canvas.text(f"{LOOKS[status].name}: {tally[status]:,}", x + 2 * _KEY_RADIUS, y + 5, 14)
        x += _KEY_WIDTH
    canvas.height += 4 * _KEY_RADIUS


def _shape(canvas: Canvas, look: Look, x: float, y: float, radius: float, colour: str) -> None:
    fill = colour if look.fill == "island" else canvas.palette.ink
    style, half = {"fill": fill, "fill_opacity": look.opacity}, radius * look.size
    if look.shape == "circle":
        canvas.add("circle", cx=x, cy=y, r=half, **style)
    else:
        canvas.add("rect", x=x - half, y=y - half, width=2 * half, height=2 * half, **style)


def _centred(
    canvas: Canvas, text: str, x: float, y: float, size: float, colour: str, font: str
) -> None:
    canvas.text(text, x, y + 0.36 * size, size, text_anchor="middle", fill=colour, font_family=font)
