-- The tables of Anki's schema 11. The defaults describe a new card that has never been synced.
CREATE TABLE col (
    id INTEGER PRIMARY KEY, crt INTEGER, mod INTEGER, scm INTEGER, ver INTEGER DEFAULT 11,
    dty INTEGER DEFAULT 0, usn INTEGER DEFAULT 0, ls INTEGER DEFAULT 0,
    conf TEXT, models TEXT, decks TEXT, dconf TEXT, tags TEXT DEFAULT '{}'
);
CREATE TABLE notes (
    id INTEGER PRIMARY KEY, guid TEXT, mid INTEGER, mod INTEGER, usn INTEGER DEFAULT -1,
    tags TEXT, flds TEXT, sfld INTEGER, csum INTEGER, flags INTEGER DEFAULT 0, data TEXT DEFAULT ''
);
CREATE TABLE cards (
    id INTEGER PRIMARY KEY, nid INTEGER, did INTEGER, ord INTEGER DEFAULT 0, mod INTEGER,
    usn INTEGER DEFAULT -1, type INTEGER DEFAULT 0, queue INTEGER DEFAULT 0, due INTEGER,
    ivl INTEGER DEFAULT 0, factor INTEGER DEFAULT 0, reps INTEGER DEFAULT 0,
    lapses INTEGER DEFAULT 0, left INTEGER DEFAULT 0, odue INTEGER DEFAULT 0,
    odid INTEGER DEFAULT 0, flags INTEGER DEFAULT 0, data TEXT DEFAULT ''
);
CREATE TABLE revlog (
    id INTEGER PRIMARY KEY, cid INTEGER, usn INTEGER, ease INTEGER, ivl INTEGER, lastIvl INTEGER,
    factor INTEGER, time INTEGER, type INTEGER
);
CREATE TABLE graves (usn INTEGER, oid INTEGER, type INTEGER);
-- Anki looks up each note's cards as it imports.
CREATE INDEX ix_cards_nid ON cards (nid);
