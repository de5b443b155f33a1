"""Compile Python for the browser. Bytecode is bound to a version, so Pyodide itself does it."""

import shutil
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from sitebuild.cache import Input, cached
from sitebuild.packages import write_packages
from sitebuild.patches import PATCHES
from sitebuild.paths import APP, BUILD, CORE, DATA, LOCKS, PYODIDE, RUNTIME, files_under, write
from sitebuild.programs import run_in_pyodide

COMPILER = (Path(__file__), BUILD / "guest" / "compile_tree.py", PYODIDE / "package.json")


def compile_stdlib() -> Path:
    """A folder with the standard library, as files in tree/ and as tree.zip."""

    def make(folder: Path) -> None:
        with zipfile.ZipFile(PYODIDE / "python_stdlib.zip") as archive:
            archive.extractall(folder / "tree")
        run_in_pyodide("compile_tree.py", tree=folder / "tree")
        shutil.make_archive(str(folder / "tree"), "zip", folder / "tree")

    return cached("standard library", COMPILER, make)


def compile_packages(stdlib: Path) -> Path:
    def make(folder: Path) -> None:
        write_packages(folder)
        run_in_pyodide("compile_tree.py", stdlib / "tree.zip", tree=folder)

    recipe = (BUILD / "packages.py", BUILD / "lazy_imports.py", PATCHES / "packages.toml")
    return cached("packages", (*COMPILER, *LOCKS, *recipe), make)


def compile_app(stdlib: Path) -> Path:
    """The app and the core, with the templates and scripts that lie among their modules."""
    return _compile("app", app_sources(), stdlib)


def compile_runtime(stdlib: Path) -> Path:
    """The importer and what else must be there before the first pack is opened."""
    return _compile("runtime", files_under(RUNTIME / "python"), stdlib)


def app_sources() -> Iterator[tuple[str, Path]]:
    for package in (APP, CORE):
        for name, path in files_under(package):
            if DATA not in path.parents:
                yield f"{package.name}/{name}", path


def _compile(step: str, sources: Iterable[tuple[str, Path]], stdlib: Path) -> Path:
    files = {name: path.read_bytes() for name, path in sources}

    def make(folder: Path) -> None:
        for name, content in files.items():
            write(folder / name, content)
        run_in_pyodide("compile_tree.py", stdlib / "tree.zip", tree=folder)

    inputs: list[Input] = [*COMPILER, *files, *files.values()]
    return cached(step, inputs, make)
