import json
import subprocess
import sys

import pytest

from hanzi_order.cli import main

TABLE = "id,value,cost,requires\nA,0,3,\nB,6,1,A\nC,5,1,\nD,4,1,\n"


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "tasks.csv"
    path.write_text(TABLE)
    return str(path)


def test_json_has_the_order_and_the_metrics_at_each_budget(table, capsys):
    assert main(["schedule", table, "--budget", "2", "--budget", "4", "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out) == {
        "order": ["C", "D", "A", "B"],
        "metrics": [
            {"budget": 2, "count": 2, "final": 9, "integral": 2.5, "ceiling": 4.75},
            {"budget": 4, "count": 2, "final": 9, "integral": 5.75, "ceiling": 7.625},
        ],
    }


def test_the_default_is_a_readable_table(table, capsys):
    assert main(["schedule", table, "--algorithm", "paper", "--budget", "5"]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert lines[1:3] == [["1", "A", "3", "0"], ["2", "B", "4", "6"]]
    assert lines[-1] == ["5", "3", "11", "1.2", "8.65"]


def test_it_reads_standard_input_and_loads_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "hanzi_order", "schedule", "-"]
    done = subprocess.run(
        [*command, "--format", "json"], input=TABLE, capture_output=True, text=True, check=True
    )
    assert json.loads(done.stdout) == {"order": ["C", "D", "A", "B"], "metrics": []}
    assert "hanzi_order.scheduling" in done.stderr
    assert "networkx" not in done.stderr
    assert "hanzi_order.language" not in done.stderr


def test_bad_input_exits_with_2_and_a_message(table, capsys):
    assert main(["schedule", table, "--budget", "-1"]) == 2
    assert main(["schedule", f"{table}.gone"]) == 2
    out, errors = capsys.readouterr()
    assert not out
    assert "The budget is -1" in errors
    assert "tasks.csv.gone" in errors
