"""A piece of HTML that takes the page's styles and actions."""

from pathlib import Path
from typing import Any

import param
from panel.custom import JSComponent


class Fragment(JSComponent):
    """Changes are morphed into what is there, so focus, open folds and typed text stay."""

    html = param.String()

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")

    def __init__(self, **params: Any) -> None:
        params |= {"margin": 0, "sizing_mode": "stretch_width"}
        super().__init__(**params)  # type: ignore[no-untyped-call]
