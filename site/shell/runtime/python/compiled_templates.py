"""Jinja's templates as bytecode. The build's trial start fills the folder, and ships it."""

import os
from pathlib import Path, PurePosixPath

from importer import HOME
from jinja2 import FileSystemBytecodeCache


class CompiledTemplates(FileSystemBytecodeCache):
    """Jinja checks each entry against the template's source, and compiles afresh on a mismatch."""

    def __init__(self) -> None:
        folder = Path(os.environ.get("COMPILED_TEMPLATES", HOME / "compiled_templates"))
        folder.mkdir(parents=True, exist_ok=True)
        super().__init__(str(folder), "%s.jinja")

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        # Not the whole path, which differs between the build and the browser.
        return "-".join(PurePosixPath(filename or name).parts[-2:])
