"""Advanced SubStation subtitles, and the older SSA: the text of their Dialogue events."""

import re

from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.texts.subtitles import Cue, read_cues, seconds
from hanzi_order.vocabulary import Vocabulary

_USUAL_FIELDS = "layer,start,end,style,name,marginl,marginr,marginv,effect,text"
_OVERRIDE = re.compile(r"(\{[^{}]*+\})")
_DRAWING = re.compile(r"\\p(\d+)")


def read(script: str, context: ReadContext) -> Vocabulary:
    fields, cues = _USUAL_FIELDS.split(","), []
    for line in script.splitlines():
        kind, _, rest = line.partition(":")
        kind = kind.strip().lower()
        if kind == "format":
            named = [field.strip() for field in rest.lower().split(",")]
            fields = named if named[-1] == "text" else fields
        elif kind == "dialogue":
            event = dict(zip(fields, rest.split(",", len(fields) - 1), strict=False))
            if text := _spoken(event.get("text", "")):
                start, end = (seconds(event.get(edge, "")) for edge in ("start", "end"))
                cues.append(Cue(start, max(start, end), text.splitlines()))
    return read_cues(sorted(cues, key=lambda cue: cue.start), context)


def _spoken(text: str) -> str:
    pieces = []
    is_drawing = False
    for index, piece in enumerate(_OVERRIDE.split(text)):
        if index % 2 == 0:
            pieces.append("" if is_drawing else piece)
        elif scales := _DRAWING.findall(piece):
            is_drawing = bool(scales[-1].strip("0"))
    return "".join(pieces).replace("\\N", "\n").replace("\\n", " ").replace("\\h", " ").strip()
