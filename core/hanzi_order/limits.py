"""The largest input that hanzi-order accepts, and the errors for anything larger."""

from dataclasses import dataclass

from hanzi_order.errors import InputError

MEGABYTE = 1 << 20
MAX_TEXT_BYTES = 50 * MEGABYTE
MAX_PACKAGE_BYTES = 2048 * MEGABYTE
MAX_COLLECTION_BYTES = 500 * MEGABYTE
MAX_PDF_BYTES = 500 * MEGABYTE
MAX_ENTRIES = 500_000
MAX_COLUMNS = 200
"""Of a table, or fields of a record or note. Any further ones are not looked at."""

# Real books and decks pack to a twentieth at best. A small file is harmless whatever its ratio.
_MAX_PACKING_RATIO = 200
_HARMLESS_BYTES = 8 * MEGABYTE


@dataclass(frozen=True)
class TextLimits:
    """The most of a text or list that is read. The page takes less, as a tab has less memory."""

    size: int
    """In bytes, where it is not packed."""
    characters: int
    entries: int
    remedy: str

    def check(self, name: str, *, size: int = 0, characters: int = 0, entries: int = 0) -> None:
        for found, most, limit in (
            (size, self.size, f"{self.size // MEGABYTE} MB"),
            (characters, self.characters, f"{self.characters:,} characters"),
            (entries, self.entries, f"{self.entries:,} different entries"),
        ):
            if found > most:
                raise InputError(
                    f"{name} is too large: the limit for a text or list is {limit}. {self.remedy}"
                )


IN_A_PROGRAM = TextLimits(
    MAX_TEXT_BYTES, MAX_TEXT_BYTES, MAX_ENTRIES, "Split it, or export a part of it."
)
ON_THE_PAGE = TextLimits(
    30 * MEGABYTE,
    10_000_000,
    120_000,
    "Split it, or use the hanzi-order command, which reads larger files than this page.",
)


def check_size(name: str, size: int, limit: int, what: str) -> None:
    if size > limit:
        raise InputError(
            f"{name} is too large: the limit for {what} is {limit // MEGABYTE:,} MB. "
            "Split it, or export a part of it."
        )


def most_unpacked(packed: int) -> int:
    return max(_HARMLESS_BYTES, packed * _MAX_PACKING_RATIO)


def check_packing(name: str, packed: int, unpacked: int) -> None:
    if unpacked > most_unpacked(packed):
        raise InputError(
            f"{name} unpacks to far more than its size, which no real book or deck does. "
            "Export or download it again."
        )


def check_entries(name: str, count: int) -> None:
    if count > MAX_ENTRIES:
        raise InputError(
            f"{name} has more than {MAX_ENTRIES:,} different entries, which is the limit. "
            "Split it, or keep its commonest words."
        )
