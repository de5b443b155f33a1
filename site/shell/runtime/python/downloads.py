"""The release's files, as Python sees them."""

import _downloads
from pyodide.ffi import JsBuffer, JsException


def download(kind: str, name: str) -> JsBuffer:
    """A file of the kind "packs" or "data", fetched now unless it has been already."""
    try:
        content = _downloads.take(kind, name)
    except JsException as error:
        raise OSError(error.message) from None
    if content is None:
        raise FileNotFoundError(f"This release has no file {name}.")
    return content


def load_pack(name: str) -> bytes:
    return download("packs", name).to_bytes()


def load_data(name: str) -> bytes:
    return download("data", name).to_bytes()
