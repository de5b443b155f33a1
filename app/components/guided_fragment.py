"""A fragment that can take the reader to what an action has opened."""

from pathlib import Path

from app.components.fragment import Fragment


class GuidedFragment(Fragment):
    """When `html` changes, an element with `data-reveal` gets the focus and comes into sight."""

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
