import importlib
import sys

import pytest

from sitebuild.lazy_imports import make_lazy
from sitebuild.paths import RUNTIME, write


@pytest.fixture
def package(tmp_path, monkeypatch):
    """Makes the package `toy` from sources by module name, rewritten, and imports it."""
    monkeypatch.syspath_prepend(RUNTIME / "python")
    monkeypatch.syspath_prepend(tmp_path)

    def make(**sources):
        for name, source in sources.items():
            write(tmp_path / "toy" / f"{name}.py", make_lazy(source, "toy", lambda _: ["x"]))
        return importlib.import_module("toy")

    yield make
    for name in [name for name in sys.modules if name.partition(".")[0] in ("toy", "lazy")]:
        del sys.modules[name]


def test_an_import_waits_until_its_name_is_used(package):
    toy = package(__init__="from .a import x as y\ndef f(): return y + 1", a="x = 1")
    assert "toy.a" not in sys.modules
    assert toy.f() == 2


def test_a_star_is_lazy_and_so_is_the_list_of_exports(package):
    toy = package(__init__="from . import a\nfrom .a import *\n__all__ = (*a.__all__,)", a="x = 1")
    assert toy.__all__ == ("x",)
    assert "toy.a" not in sys.modules
    assert toy.x == 1


def test_a_name_is_not_shadowed_by_the_module_that_it_comes_from(package):
    toy = package(__init__="from .state import state", state="state = 'inside'")
    importlib.import_module("toy.state")
    assert toy.state == "inside"


def test_a_local_of_the_same_name_stays_local(package):
    toy = package(__init__="from .a import x\ndef f(x): return x\ndef g(): return x", a="x = 1")
    assert (toy.f(5), toy.g()) == (5, 1)


def test_a_submodule_that_a_deferred_import_would_have_loaded_is_there(package):
    toy = package(__init__="from .a import x", a="x = 1")
    assert toy.a.x == 1
    assert not hasattr(toy, "b")


def test_a_module_may_be_called_annotations(package):
    init = "from __future__ import annotations\nfrom . import annotations"
    assert package(__init__=init, annotations="x = 1").annotations.x == 1


def test_a_failure_in_a_deferred_module_is_not_taken_for_a_missing_name(package):
    toy = package(__init__="from .a import x", a="x = None.missing")
    with pytest.raises(ImportError):
        hasattr(toy, "x")
