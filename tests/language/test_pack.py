import zlib

import pytest

from hanzi_order.language import rows
from hanzi_order.language.pack import ShardedTable, pack, unpack
from hanzi_order.language.terms import Gloss, Shape, Strokes


def test_version_1_is_read_as_it_was_written():
    frozen = zlib.compress("1\f想\n心\fc\t相心\tsm\t13\np\t\t\t4\f".encode())
    keys, shapes, empty = unpack(frozen)
    assert (keys, empty) == (["想", "心"], [])
    assert [*map(rows.read_shape, shapes)] == [
        Shape("compound", ("相", "心"), ("sound", "meaning"), 13),
        Shape("primitive", strokes=4),
    ]
    assert unpack(pack([keys, shapes, empty])) == [keys, shapes, empty]


def test_another_version_is_refused():
    with pytest.raises(RuntimeError, match="format 2"):
        unpack(zlib.compress(b"2\fanything"))


@pytest.mark.parametrize("gloss", [Gloss("shuǐ", "water", True), Gloss("", "a hook", False)])
def test_a_gloss_survives_its_row(gloss):
    assert rows.read_gloss(rows.write_gloss(gloss)) == gloss


def test_strokes_survive_their_row_whatever_the_size_and_sign_of_a_step():
    strokes = Strokes(
        ("M 0 -1 Q 1 1 1024 -124 L 1023 900 Z", "M 5 5 C 4 6 3 7 -2 8 Z"),
        (((0, 0), (1000, -100)), ((7, 7),)),
    )
    row = rows.write_strokes(strokes)
    assert rows.read_strokes(unpack(pack([[row]]))[0][0]) == strokes


def test_a_table_reads_only_the_shard_of_a_rare_key():
    files = {"t-common": [["a"], ["1"]], "t-tail-0": [["b"], ["2"]], "t-tail-1": [["c"], ["3"]]}
    asked = []
    table = ShardedTable(lambda name: asked.append(name) or files[name], "t", int, shards=2)
    assert (table["a"], asked) == (1, ["t-common"])
    assert (table["c"], table.get("e"), asked) == (3, None, ["t-common", "t-tail-1"])
    assert (dict(table), len(table)) == ({"a": 1, "b": 2, "c": 3}, 3)
