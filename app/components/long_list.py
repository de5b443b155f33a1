"""A list of any length, of which only the rows near the screen exist."""

from pathlib import Path

import param

from app.components.fragment import Fragment


class LongList(Fragment):
    """`html` holds a run of rows. The script sends `action` with the `first` row that it needs."""

    ids = param.String(doc="Every row's item, one a line, shown while its row is on the way.")
    action = param.String()

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
