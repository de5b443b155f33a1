"""Each Chinese character of a file is in an entry, or left out for a reason: in every format."""

import io
import json
import random
import sqlite3
from contextlib import closing

import openpyxl
import pytest

from hanzi_order.language.characters import characters_of
from hanzi_order.readers import formats
from hanzi_order.readers.account import UNEXPLAINED
from hanzi_order.readers.context import ReadContext
from hanzi_order.stored.lists import dump_list, load_list
from tests.readers.documents import docx_members, epub_members, paragraph, pdf, shown, table, zipped
from tests.readers.results import format_of, words

ROUNDS = 3


def each(pattern, rows):
    """A row is a word, a sentence that uses it, and a word from elsewhere."""
    return "".join(pattern.format(n=n, w=w, s=s, x=x) for n, (w, s, x) in enumerate(rows, 10))


def workbook(title, rows):
    book = openpyxl.Workbook()
    for row in [("Word", "Example"), *(row[:2] for row in rows)]:
        book.active.append(row)
    hidden = book.create_sheet("Old")
    hidden.sheet_state = "hidden"
    hidden.append([title, *(row[2] for row in rows)])
    book.save(file := io.BytesIO())
    return file.getvalue()


def package(title, rows):
    model = {"1": {"flds": [{"name": name} for name in ("Word", "Example", "Note")]}}
    with closing(sqlite3.connect(":memory:")) as database:
        database.executescript(
            "CREATE TABLE col (decks, models); CREATE TABLE notes (id, mid, flds, tags);"
            "CREATE TABLE cards (nid, did, odid, type, due, odue, ivl, data, ord, queue)"
        )
        database.execute("INSERT INTO col VALUES ('{}', ?)", [json.dumps(model)])
        for n, row in enumerate(rows):
            database.execute("INSERT INTO notes VALUES (?, 1, ?, ?)", [n, "\x1f".join(row), title])
            database.execute("INSERT INTO cards VALUES (?, 1, 0, 0, 0, 0, 0, '', 0, 0)", [n])
        return zipped({"collection.anki2": database.serialize()})


def word_file(title, rows):
    body = paragraph(title, "toc 1") + table([("Word", "Example", "Note"), *rows])
    return zipped(docx_members(body))


def printed(title, rows):
    cells = [
        (c, x, 350 - 20 * n)
        for n, r in enumerate(rows)
        for c, x in zip(r, (9, 70, 250), strict=True)
    ]
    return pdf([shown(title, 90, 90, 30, "0.7 0.7 -0.7 0.7") + "".join(shown(*c) for c in cells)])


def card(w, s, x):
    entry = f"<entry><headword>{w}</headword><defn>{s}</defn></entry>"
    return f'<card>{entry}<catassign category="{x}"/></card>'


WRITERS = {
    "anki": package,
    "xlsx": workbook,
    "docx": word_file,
    "pdf": printed,
    "epub": lambda t, r: zipped(
        epub_members({"a": f"<nav>{t}</nav>" + each("<p>{s}<rt>{x}</rt>", r)})
    ),
    "pleco-xml": lambda t, r: f"<plecoflash><!--{t}-->{''.join(card(*n) for n in r)}</plecoflash>",
    "anki-text": lambda t, r: f"#tags column:3\n#deck:{t}\n" + each("{w}\t{s}\t{x}\n", r),
    "json": lambda t, r: json.dumps(
        {"title": t, "words": [{"word": w, "a": s, "tag": x} for w, s, x in r]}
    ),
    "vtt": lambda t, r: f"WEBVTT {t}\n\n" + each("00:{n}.000 --> 00:{n}.500\n<v {x}>{s}\n\n", r),
    "srt": lambda t, r: each("{n}\n00:00:{n},000 --> 00:00:{n},500\n<b a={x}>{s}\n\n", r) + t,
    "ass": lambda t, r: f"[Events]\n;{t}\n" + each("Dialogue: 0,0:{n},0:{n},,{x},0,0,0,,{s}\n", r),
    "html": lambda t, r: f"<title>{t}</title>" + each("<p title={x}>{s}", r),
    "lrc": lambda t, r: f"[ti:{t}]\n" + each("[00:{n}.00]{s}{x}\n", r),
    "records": lambda t, r: f"title: {t}\n" + each("- word: {w}\n  example: {s}\n  tag: {x}\n", r),
    "pleco": lambda t, r: f"//{t}\n" + each("{w}\tpin1\t{s}{x}\n", r),
    "table": lambda t, r: f"# {t}\nWord,Example,Tag\n" + each("{w},{s},{x}\n", r),
    "list": lambda t, r: f"# {t}\n" + each("{n}. {w}（{x}）\n例：{s}\n", r),
    "text": lambda t, r: f"# {t}\n" + each("{s}[{w}](/{x})\n", r),
}


def test_every_format_is_covered():
    every = {each.name for each in (*formats.IN_ARCHIVES, *formats.IN_TEXTS, formats.PDF)}
    assert every - {"both"} == set(WRITERS)


@pytest.mark.parametrize("name", WRITERS)
def test_every_character_is_in_an_entry_or_unread_for_a_reason(read, lexicon, name):
    rng = random.Random(name)
    pool = [word for word in lexicon.hsk("hsk2", "simplified")[5] if len(word) == 2]
    unread = ""
    for _ in range(ROUNDS):
        title, *drawn = rng.sample(pool, 1 + 3 * rng.randint(4, 12))
        rows = [(w, f"他的{w}很{y}。", x) for w, x, y in zip(*[iter(drawn)] * 3, strict=True)]
        data, whole = WRITERS[name](title, rows), set(characters_of(title + str(rows)))
        whole |= {"例"} if name == "list" else set()
        first = read(data, thorough=True)
        assert format_of(first) == name
        assert UNEXPLAINED not in first.left_out
        assert load_list(json.loads(json.dumps(dump_list(first)))).left_out == first.left_out
        others = [read(data, **other.options) for other in first.alternatives]
        assert [len(each.entries) for each in others] == [n.entries for n in first.alternatives]
        assert "" in [each.unread for each in (first, *others)]
        for vocabulary in (first, *others):
            assert sorted(vocabulary.unread) == sorted(whole - set(words(vocabulary)))
        unread += first.unread
    assert unread


def test_what_a_reader_drops_unawares_comes_to_light(read, monkeypatch):
    monkeypatch.setattr(ReadContext, "reported", lambda self, lines, step=1: lines[:3])
    vocabulary = read("苹果\n香蕉\n葡萄\n西瓜")
    assert vocabulary.left_out == {UNEXPLAINED: "西瓜"}
    assert vocabulary.doubt
