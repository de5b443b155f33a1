"""A piece of HTML that takes the page's styles and actions."""

from pathlib import Path

import param
from panel.custom import JSComponent


class Fragment(JSComponent):
    """Changes are morphed into what is there, so focus, open folds and typed text stay."""

    html = param.String()

    margin = param.Parameter(0)
    sizing_mode = param.String("stretch_width")

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
