"""Run the other programs that the build needs."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from sitebuild.errors import BuildError
from sitebuild.paths import BUILD, ROOT


def run(*command: str | Path, **variables: str) -> str:
    """Return a program's output, or stop the build with it."""
    environment = {**os.environ, "PYTHONUTF8": "1", **variables}
    done = subprocess.run(
        command, cwd=ROOT, env=environment, capture_output=True, encoding="utf-8", errors="replace"
    )
    if done.returncode:
        raise BuildError(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout + done.stderr


def run_module(module: str, *arguments: str | Path, **variables: str) -> str:
    return run(sys.executable, "-m", module, *arguments, **variables)


def run_node(script: str, *arguments: str | Path) -> str:
    node = shutil.which("node")
    if node is None:
        raise BuildError("Node.js is not installed. The site needs version 20 or later to build.")
    return run(node, BUILD / "node" / script, *arguments)


def run_in_pyodide(script: str, stdlib: Path | None = None, **mounts: Path) -> None:
    """Run a script of guest/ in the browser's own Python, with each folder mounted at /NAME."""
    folders = [f"{name}={folder}" for name, folder in mounts.items()]
    run_node("run_python.js", BUILD / "guest" / script, stdlib or "", *folders)
