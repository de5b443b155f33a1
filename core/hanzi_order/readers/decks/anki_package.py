"""Anki's .apkg and .colpkg: a zip of media and one SQLite collection, which alone is unpacked.

Schema 11 keeps decks and note types as JSON in the table `col`; schema 18 gives them tables.
"""

import json
import re
import sqlite3
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from io import BytesIO
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from hanzi_order import limits
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.decks.flashcards import DeckCard, DeckNote, NoteType, read_notes
from hanzi_order.readers.raw.archive import Archive
from hanzi_order.readers.raw.unreadable import damaged
from hanzi_order.readers.tables.progress import from_interval

_ZSTD = "collection.anki21b"
# Newest first: beside a newer one, collection.anki2 is a decoy that asks the user to update.
_COLLECTIONS = (_ZSTD, "collection.anki21", "collection.anki2")
_SEPARATOR = "\x1f"
_NEW, _RELEARNING = 0, 3
_SUSPENDED = -1
_FIRST_POSITION = re.compile(r'"pos":\s*([0-9]{1,12})')
_STEPS = 10_000
_REMEDY = "In Anki, run Check Database and export it again."
_DAMAGE = (sqlite3.Error, ValueError, LookupError, TypeError, AttributeError, RecursionError)

_Names = tuple[dict[int, str], dict[int, tuple[str, ...]]]  # of decks, and of note types' fields


def load(archive: Archive, context: ReadContext) -> tuple[list[DeckNote], str]:
    with TemporaryDirectory() as folder:
        path = Path(folder, "collection")
        with path.open("wb") as file:
            file.writelines(_collection(archive))
        try:
            with closing(_connect(path)) as database:
                notes = _notes(database, context.options.learned_after)
        except _DAMAGE as error:
            raise damaged(context.name, "its collection cannot be read", _REMEDY) from error
    fields = (field for note in notes for field in (*note.fields, note.tags) if not field.isascii())
    return notes, "\n".join(fields)


read = read_notes


def _collection(archive: Archive) -> Iterator[bytes]:
    member = next(member for member in _COLLECTIONS if member in archive.names)
    name, info, chunks, size = archive.name, archive.info(member), archive.chunks(member), 0
    what = "a collection, unpacked,"
    limits.check_size(name, info.file_size, limits.MAX_COLLECTION_BYTES, what)
    for chunk in _decompress(b"".join(chunks), name) if member == _ZSTD else chunks:
        size += len(chunk)
        limits.check_packing(name, info.compress_size, size)
        limits.check_size(name, size, limits.MAX_COLLECTION_BYTES, what)
        yield chunk


def _decompress(data: bytes, name: str) -> Iterator[bytes]:
    if sys.version_info >= (3, 14):
        from compression import zstd
    else:
        from backports import zstd

    try:
        with zstd.ZstdFile(BytesIO(data)) as file:
            while chunk := file.read(limits.MEGABYTE):
                yield chunk
    except (zstd.ZstdError, EOFError) as error:
        raise damaged(name, "", _REMEDY) from error


def _connect(path: Path) -> sqlite3.Connection:
    database = sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)
    database.text_factory = lambda data: data.decode(errors="replace")
    database.create_collation("unicase", lambda a, b: 0)  # Anki's; no query here sorts by it.
    # A view or a damaged index could make a query endless. A sound one takes under a step a byte.
    rounds, allowed = count(), 100 + 10 * path.stat().st_size // _STEPS
    database.set_progress_handler(lambda: next(rounds) > allowed, _STEPS)
    return database


def _notes(database: sqlite3.Connection, learned_after: int) -> list[DeckNote]:
    """In the order in which their cards were to be first shown, or else that of their making."""
    tables = {name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE rootpage")}
    if not {"cards", "col", "notes"} <= tables:
        raise LookupError("not a collection")
    decks, names = _schema_18(database) if {"decks", "fields"} <= tables else _schema_11(database)
    cards = defaultdict(list)
    positions: dict[int, int] = {}
    # A card that is on loan to a filtered deck keeps its home in odid and odue.
    for note, deck, home, state, due, home_due, interval, data, ordinal, queue in database.execute(
        "SELECT nid, did, odid, type, due, odue, ivl, data, ord, queue FROM cards"
    ):
        knowledge = _knowledge(state, float(interval), learned_after)
        home_name = decks.get(home or deck, "")
        cards[note].append(DeckCard(home_name, knowledge, int(ordinal) + 1, queue == _SUSPENDED))
        if state == _NEW:
            positions.setdefault(note, int(home_due if home else due))
        elif first := _FIRST_POSITION.search(str(data)):
            positions.setdefault(note, int(first[1]))
    notes = {}
    rows = database.execute("SELECT id, mid, flds, tags FROM notes ORDER BY id")
    for note, note_type, text, tags in rows:
        if note in cards:
            fields = str(text).split(_SEPARATOR)[: limits.MAX_COLUMNS]
            known_names = names.get(note_type) or tuple(str(n + 1) for n in range(len(fields)))
            kind = NoteType(str(note_type), known_names[: limits.MAX_COLUMNS])
            notes[note] = DeckNote(kind, fields, cards[note], str(tags), positions.get(note, 0))
    order = sorted(notes, key=positions.__getitem__) if notes.keys() <= positions.keys() else notes
    return [notes[note] for note in order]


def _knowledge(state: int, interval: float, learned_after: int) -> float:
    if state == _NEW:
        return 0.0
    # A card that was just forgotten may keep a long interval for when it has been learned again.
    return from_interval(0 if state == _RELEARNING else interval, learned_after)


def _schema_18(database: sqlite3.Connection) -> _Names:
    decks = {
        deck: str(name).replace(_SEPARATOR, "::")
        for deck, name in database.execute("SELECT id, name FROM decks")
    }
    names = defaultdict(list)
    for note_type, name in database.execute("SELECT ntid, name FROM fields ORDER BY ntid, ord"):
        names[note_type].append(str(name))
    return decks, {note_type: tuple(fields) for note_type, fields in names.items()}


def _schema_11(database: sqlite3.Connection) -> _Names:
    decks, models = map(json.loads, database.execute("SELECT decks, models FROM col").fetchone())
    return (
        {int(key): str(deck["name"]) for key, deck in decks.items()},
        {int(key): tuple(str(f["name"]) for f in model["flds"]) for key, model in models.items()},
    )
