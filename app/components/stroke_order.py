"""The `<stroke-order>` element, which writes a character stroke by stroke."""

import json
from pathlib import Path

from app.components.fragment import Fragment
from hanzi_order.language.lexicon import Lexicon


class StrokeOrder(Fragment):
    """Shows nothing itself: its script defines the element for the whole page."""

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def drawing_of(character: str, lexicon: Lexicon) -> str:
    """The strokes as hanzi-writer takes them; empty where there are none to be had."""
    try:
        strokes = lexicon.strokes(character)
    except OSError:  # Strokes are fetched as they are needed, so offline some are missing.
        return ""
    if strokes is None:
        return ""
    drawing = {"strokes": strokes.outlines, "medians": strokes.medians}
    return json.dumps(drawing, separators=(",", ":"))
