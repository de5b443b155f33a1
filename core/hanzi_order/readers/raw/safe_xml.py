"""Untrusted XML: declarations that could make a small file expand are refused."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO, StringIO
from xml.etree.ElementTree import Element, ParseError, fromstring, iterparse

from hanzi_order.errors import InputError
from hanzi_order.readers.raw.unreadable import damaged


def parse_xml(data: bytes | str, name: str) -> Element:
    """The root of a document. `name` is the user's file, for messages."""
    with _guarding(data, name):
        return fromstring(data)


def iter_xml(data: bytes | str, name: str, tag: str) -> Iterator[Element]:
    """Each `tag` element, in any namespace. It is emptied after its turn, to keep memory flat."""
    with _guarding(data, name):
        for _, element in iterparse(BytesIO(data) if isinstance(data, bytes) else StringIO(data)):
            if local_name(element.tag) == tag:
                yield element
                element.clear()


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def attribute(element: Element | None, name: str = "val") -> str:
    """An attribute in any namespace, as strict and transitional documents differ in theirs."""
    attributes = {} if element is None else element.attrib
    return next((value for key, value in attributes.items() if local_name(key) == name), "")


@contextmanager
def _guarding(data: bytes | str, name: str) -> Iterator[None]:
    # Without its zero bytes, a declaration in UTF-16 is spelled as in any other encoding.
    plain = data.replace(b"\0", b"") if isinstance(data, bytes) else data.encode(errors="replace")
    if re.search(rb"<!(?:ENTITY|ATTLIST)", plain):
        raise InputError(
            f"{name} declares XML entities or defaults, which can expand without limit. "
            "Export it again from the program that made it."
        )
    try:
        yield
    except (ParseError, LookupError, ValueError) as error:
        raise damaged(name, f"its XML cannot be read ({error})") from error
