import subprocess
import sys
from pathlib import Path

import pytest

import hanzi_order


def test_every_public_name_exists_and_is_documented():
    manual = (Path(__file__).parents[1] / "docs/library.md").read_text(encoding="utf-8")
    for name in hanzi_order.__all__:
        assert getattr(hanzi_order, name).__name__ == name
        assert f"`{name}" in manual


def test_a_path_is_always_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("top:1").write_text("马", encoding="utf-8")
    assert hanzi_order.plan(Path("top:1")).items[0].id == "马"
    assert hanzi_order.plan("top:1").items[-1].id != "马"


def test_what_was_read_can_be_planned(tmp_path):
    (tmp_path / "t.csv").write_text("a,b\n口,马\n", encoding="utf-8")
    vocabulary = hanzi_order.read(tmp_path / "t.csv", column="b")
    assert [item.id for item in hanzi_order.plan([vocabulary]).items] == ["马"]


def test_a_wrong_setting_is_an_input_error():
    with pytest.raises(hanzi_order.InputError, match="unit cannot be “letters”"):
        hanzi_order.plan("hsk2:1", unit="letters")


def test_planning_loads_no_heavy_package():
    script = "import hanzi_order, sys; hanzi_order.plan('hsk2:1').items; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"bokeh", "jinja2", "networkx", "numpy", "panel", "sqlite3"}.intersection(loaded)
