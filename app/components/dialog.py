"""A modal dialog above the page."""

from pathlib import Path

import param

from app.components.fragment import Fragment


class Dialog(Fragment):
    """Open while it has `html`. When the user closes it, the script sends `VIEW.close`.

    The HTML has a heading with the id `VIEW-title`. A new `page` starts again from the top.
    """

    view = param.String()
    page = param.String()

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
