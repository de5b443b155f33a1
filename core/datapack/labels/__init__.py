"""The model-labelled tables in this folder, which settle what no rule does."""

from pathlib import Path


def read_labels(name: str) -> list[list[str]]:
    """The rows of a table, without its comments."""
    text = Path(__file__).with_name(f"{name}.tsv").read_text(encoding="utf-8")
    return [line.split("\t") for line in text.splitlines() if line and not line.startswith("#")]
