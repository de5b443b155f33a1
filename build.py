"""Build, serve, test and measure hanzi-order. Needs Python 3.11 or later, and Node.js."""

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")


def run(program: str, *arguments: str) -> None:
    """Run a program from the project's environment or the PATH, and stop if it fails."""
    path = os.pathsep.join([str(BIN), os.environ.get("PATH", "")])
    found = shutil.which(program, path=path)
    if found is None:
        sys.exit(f"build.py: {program} is not installed. See docs/development.md.")
    status = subprocess.call([found, *arguments], cwd=ROOT, env={**os.environ, "PATH": path})
    if status:
        sys.exit(status)


def when_changed(stamp: Path, sources: list[str], step: Callable[[], None]) -> None:
    """Take a step unless `stamp` shows that it was last taken with these very files."""
    digest = hashlib.sha256(b"".join((ROOT / name).read_bytes() for name in sources)).hexdigest()
    if not stamp.exists() or stamp.read_text() != digest:
        step()
        stamp.write_text(digest)


def install_python_packages() -> None:
    if not BIN.exists():
        venv.create(VENV, with_pip=True)
    pip = ("python", "-m", "pip", "install", "--quiet")
    run(*pip, "--require-hashes", "--requirement", "requirements.txt")
    run(*pip, "--no-deps", "--no-build-isolation", "--editable", ".")


def install_node_packages() -> None:
    run("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund")


def set_up(*_: str) -> None:
    """Install the tools and compile the data."""
    when_changed(VENV / "stamp", ["requirements.txt", "pyproject.toml"], install_python_packages)
    when_changed(ROOT / "node_modules" / "stamp", ["package-lock.json"], install_node_packages)
    run("python", "-m", "datapack")


def site(*arguments: str) -> None:
    """Write the static site to _site/."""
    set_up()
    run("python", "-m", "sitebuild", *arguments)


def serve(*arguments: str) -> None:
    """Build the site if needed, and serve it on localhost."""
    site()
    run("python", "-m", "sitebuild.serve", *arguments)


def test(*arguments: str) -> None:
    """Lint, types and all tests, the browser's included. Further arguments go to pytest."""
    site()
    run("python", "-m", "sitebuild.chromium")
    run("ruff", "check")
    run("ruff", "format", "--check")
    run("mypy")
    run("lint-imports")
    run("npm", "run", "--silent", "lint")
    run("pytest", *arguments)


def bench(*arguments: str) -> None:
    """Print the benchmarks, or only those named."""
    site()
    run("python", "-m", "sitebuild.chromium")
    run("python", "-m", "tests.benchmarks", *arguments)


def lock(*_: str) -> None:
    """Pin requirements.in, with hashes, in requirements.txt."""
    options = (
        "--quiet",
        "--universal",
        "--generate-hashes",
        "--no-header",
        "--python-version=3.11",
    )
    run("uv", "pip", "compile", *options, "requirements.in", "--output-file=requirements.txt")


COMMANDS: dict[str, Callable[..., None]] = {
    "serve": serve,
    "test": test,
    "site": site,
    "bench": bench,
    "setup": set_up,
    "lock": lock,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, command in COMMANDS.items():
        commands.add_parser(name, help=command.__doc__)
    options, rest = parser.parse_known_args()
    try:
        COMMANDS[options.command](*rest)
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()
