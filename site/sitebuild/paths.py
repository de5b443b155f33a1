"""Where the build finds its inputs."""

from collections.abc import Iterator
from pathlib import Path

BUILD = Path(__file__).resolve().parent
ROOT = BUILD.parents[1]
APP = ROOT / "app"
CORE = ROOT / "core" / "hanzi_order"
DATA = CORE / "data"
DOCS = ROOT / "docs"
SHELL = ROOT / "site" / "shell"
RUNTIME = SHELL / "runtime"
NODE_MODULES = ROOT / "node_modules"
PYODIDE = NODE_MODULES / "pyodide"
CACHE = ROOT / ".cache" / "site"
SITE = ROOT / "_site"
LOCKS = (ROOT / "requirements.txt", ROOT / "package-lock.json")


def files_under(folder: Path) -> Iterator[tuple[str, Path]]:
    """Each file with its relative name, in a fixed order, without hidden and cached ones."""
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder)
        hidden = any(part.startswith(".") or part == "__pycache__" for part in name.parts)
        if path.is_file() and not hidden:
            yield name.as_posix(), path


def write(path: Path, content: bytes | str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
