import json
from xml.etree import ElementTree

import pytest

from hanzi_order.cli import main

ORDER = ["白", "勺", "的", "<b>"]
PARTS = {"的": ["白", "勺"], "<b>": ["白"]}
FILES = {
    "char_freq": {"的": 0.5, "白": 0.25},
    "word_freq": {"的": 0.5, "白的": 0.25},
    "char_strokes": {"白": 5},
    **dict.fromkeys(["outlier_decomp", "heisig_decomp"], PARTS),
    **dict.fromkeys(["outlier_target", "heisig_target", "loach_order", "yan_4000_order"], ORDER),
    **dict.fromkeys(["hsk14_word_target", "hsk16_word_target"], ("白的",)),
}


@pytest.fixture
def folder(tmp_path):
    for name, contents in FILES.items():
        (tmp_path / f"{name}.json").write_text(json.dumps(contents))
    return tmp_path


def test_table_1_stands_beside_our_figures_and_the_plots_are_drawn(folder, capsys):
    assert main(["paper", str(folder), "-o", str(folder / "plots"), "--rote"]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    place = lines.index("Loach and Wang Table 1 432 0.760 0.560 1333 0.938 0.770")
    # 白 is paid for at 1.5 and 的 at 3.5.
    assert lines[place + 1] == "Loach and Wang measured 4 0.7500 0.7457 4 0.7500 0.7486"
    assert "after the search 0.74575 0" in lines

    plots = {path.name[7:9]: ElementTree.parse(path) for path in (folder / "plots").iterdir()}
    assert sorted(plots) == ["02", "03", "06", "07", "08", "09", "10"]
    assert set(ORDER) <= set(plots["06"].getroot().itertext())


@pytest.mark.parametrize(
    ("name", "contents", "message"),
    [
        ("char_freq", None, "char_freq.json cannot be opened"),
        ("char_freq", "{", "char_freq.json is not JSON"),
        ("char_freq", '{"的": "often"}', "char_freq.json has the wrong shape"),
        ("outlier_decomp", '["的"]', "outlier_decomp.json has the wrong shape"),
        ("loach_order", '["龘"]', "holds '龘', which is not in the network"),
    ],
)
def test_a_wrong_folder_is_refused(folder, capsys, name, contents, message):
    path = folder / f"{name}.json"
    path.unlink()
    if contents:
        path.write_text(contents, encoding="utf-8")
    assert main(["paper", str(folder), "-o", str(folder / "plots")]) == 2
    assert message in capsys.readouterr().err


def test_an_unwritable_output_is_refused(folder, capsys):
    assert main(["paper", str(folder), "-o", str(folder / "char_freq.json")]) == 2
    assert "Cannot write" in capsys.readouterr().err
