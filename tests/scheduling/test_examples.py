import doctest
from pathlib import Path

PAGE = Path(__file__).resolve().parents[2] / "docs" / "scheduling.md"


def test_the_bus_network_of_the_manual_comes_out_as_printed():
    failed, tried = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert tried
    assert not failed
