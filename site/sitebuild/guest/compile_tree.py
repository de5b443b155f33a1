"""In Pyodide: replace each source under /tree by its bytecode, without docstrings."""

import py_compile
from pathlib import Path

for source in list(Path("/tree").rglob("*.py")):
    py_compile.compile(
        str(source),
        cfile=f"{source}c",
        dfile=str(source.relative_to("/tree")),
        doraise=True,
        optimize=2,
        # A hash in place of the time makes the same source give the same bytes.
        invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH,
    )
    source.unlink()
