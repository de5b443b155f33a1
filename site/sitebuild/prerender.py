"""Have the app render its first screens, so that a plan shows long before Python runs."""

import importlib
import pickle
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from sitebuild.bytecode import app_sources
from sitebuild.cache import cached
from sitebuild.paths import DATA, write
from sitebuild.programs import run_module


@dataclass(frozen=True)
class Prerendered:
    context: Mapping[str, object]
    """The app's variables for index.html."""
    screens: Mapping[str, str]
    characters: str
    """Every character that can be shown, commonest first."""


def prerender(*, stale: bool) -> Prerendered:
    sources = [path for _, path in app_sources() if path.suffix != ".js"]
    # In a process of its own, so that it can run beside the other steps.
    folder = cached(
        "first screens",
        [Path(__file__), DATA, *sources],
        lambda folder: run_module("sitebuild.prerender", folder / "fields.pickle"),
        stale=stale,
    )
    return Prerendered(*pickle.loads((folder / "fields.pickle").read_bytes()))


def _render(output: Path) -> None:
    app = importlib.import_module("app.prerender")
    lexicon = importlib.import_module("hanzi_order.language.lexicon").Lexicon()
    fields = app.page_context(lexicon), app.first_screens(lexicon), "".join(lexicon.characters())
    write(output, pickle.dumps(fields))


if __name__ == "__main__":
    _render(Path(sys.argv[1]))
