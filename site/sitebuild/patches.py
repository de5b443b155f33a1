"""Edits of other people's code, listed in patches/. One that no longer fits stops the build."""

import tomllib
from dataclasses import dataclass

from sitebuild.errors import BuildError
from sitebuild.paths import BUILD

PATCHES = BUILD / "patches"


@dataclass(frozen=True)
class Patch:
    """Replaces `old`, or everything from `old` to the next `through`, with `new`."""

    file: str
    old: str
    new: str = ""
    through: str = ""

    def apply(self, text: str) -> str:
        if (count := text.count(self.old)) != 1:
            raise BuildError(f"Cannot patch {self.file}: {self.old!r} occurs {count} times.")
        before, _, after = text.partition(self.old)
        if self.through:
            _, found, after = after.partition(self.through)
            if not found:
                raise BuildError(f"Cannot patch {self.file}: {self.through!r} does not follow.")
        return before + self.new + after


def read_patches(name: str) -> list[Patch]:
    table = tomllib.loads((PATCHES / f"{name}.toml").read_text("utf-8"))
    return [Patch(**entry) for entry in table["patch"]]


def patched(text: str, name: str) -> str:
    """The text with every edit of one patch file."""
    for patch in read_patches(name):
        text = patch.apply(text)
    return text
