"""An untrusted zip file, read within limits."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO
from unicodedata import normalize

from hanzi_order import limits
from hanzi_order.errors import InputError
from hanzi_order.readers.raw.unreadable import damaged

_ENCRYPTED = 0x1
# zipfile unpacks the other methods with no bound on a chunk's size, and no format here uses them.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError)


class Archive:
    """The members of a zip file. Only those that are asked for are unpacked."""

    def __init__(self, file: BinaryIO, name: str) -> None:
        self.name = name
        with self._refusing_damage():
            self._zip = zipfile.ZipFile(file)
        self._members = {_usual_name(info.filename): info for info in self._zip.infolist()}
        self.names = tuple(self._members)
        self._packed = self._unpacked = 0

    def read(self, member: str) -> bytes:
        """One member's bytes. All that is read this way counts toward the limit for a text."""
        info = self.info(member)
        self._packed += info.compress_size
        self._unpacked += info.file_size
        limits.check_packing(self.name, self._packed, self._unpacked)
        limits.check_size(self.name, self._unpacked, limits.MAX_TEXT_BYTES, "a text, unpacked,")
        return b"".join(self.chunks(member))

    def chunks(self, member: str) -> Iterator[bytes]:
        """One member's bytes, a piece at a time. The caller sets the limit on their number."""
        info = self.info(member)
        limits.check_packing(self.name, info.compress_size, info.file_size)
        with self._refusing_damage(), self._zip.open(info) as stream:
            while chunk := stream.read(limits.MEGABYTE):
                yield chunk

    def info(self, member: str) -> zipfile.ZipInfo:
        """A member unpacks to at most the size that it declares here."""
        try:
            info = self._members[_usual_name(member)]
        except KeyError:
            raise damaged(self.name, f"it lacks {member}") from None
        if info.flag_bits & _ENCRYPTED:
            raise InputError(f"{self.name} is encrypted. Save a copy without a password.")
        if info.compress_type not in _METHODS:
            raise damaged(self.name, "it is packed in an unusual way")
        return info

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE as error:
            raise damaged(self.name) from error


def _usual_name(member: str) -> str:
    """Some writers part folders with backslashes, and macOS keeps accents apart from letters."""
    return normalize("NFC", member.replace("\\", "/")).removeprefix("./").lstrip("/")
