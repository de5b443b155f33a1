"""The page, as the app sees it from its worker."""

from collections.abc import Callable

import _page
from downloads import download
from pyodide.ffi import JsBuffer, create_proxy, to_js

greeting: str = _page.greeting
"""JSON that the page sent before the app ran."""


def post(message: str, data: bytes | None = None) -> None:
    """Send JSON to the page, which gets it once all earlier changes are painted."""
    _page.post(message, None if data is None else to_js(data))


def listen(callback: Callable[[str], object]) -> None:
    """Have `callback` called with the JSON of each message from the page."""
    _page.listen(create_proxy(callback))


def load(name: str) -> JsBuffer:
    """One of the core's data files. Raises OSError when it cannot be had."""
    return download("data", name)
