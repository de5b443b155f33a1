"""Cut the family "Hanzi" into slices, so that a page fetches little more than it shows."""

import io
import itertools
import json
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path, PurePosixPath

from fontTools import subset
from fontTools.ttLib import TTFont

from sitebuild.cache import cached
from sitebuild.paths import NODE_MODULES, write
from sitebuild.release import Release

# Brush forms, as a learner writes them; and a second font for the glyphs that the first lacks.
WENKAI = NODE_MODULES / "@fontsource/lxgw-wenkai/files/lxgw-wenkai-latin-500-normal.woff"
NOTO = NODE_MODULES / "@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf"
PUNCTUATION = "，。、；：？！（）《》〈〉「」『』【】"
# How many glyphs each slice of the common characters holds, commonest first.
COMMON_SLICES = (100,) * 10 + (200,) * 5 + (400,) * 6
RARE_SLICE = 200


@dataclass(frozen=True)
class Slice:
    characters: str
    font: str
    rare: bool = False
    """A rare slice claims the whole run of code points from its first to its last."""

    def unicode_range(self) -> str:
        codes = sorted(map(ord, self.characters))
        runs = [(codes[0], codes[-1])] if self.rare else _runs(codes)
        return ",".join(f"U+{a:X}" if a == b else f"U+{a:X}-{b:X}" for a, b in runs)


def add_fonts(release: Release, characters: str) -> str:
    """Add slices for these characters, which come commonest first. Returns the stylesheet's URL."""
    fonts = font_files()
    slices = plan_slices(PUNCTUATION + characters, json.loads((fonts / "cover.json").read_bytes()))
    rules = []
    for piece, content in zip(slices, _cut_all(slices, fonts), strict=True):
        url = release.add_hashed("fonts/hanzi.woff2", content, optional=piece.rare)
        rules.append(
            f"@font-face{{font-family:Hanzi;font-display:swap;src:url({PurePosixPath(url).name});"
            f"unicode-range:{piece.unicode_range()}}}"
        )
    return release.add_hashed("fonts/hanzi.css", "\n".join(rules).encode())


def plan_slices(characters: str, cover: dict[str, str]) -> list[Slice]:
    """Slices in the order of their rules: where two claim a character, the later one wins.

    That lets the many rare characters go by code point, with no list of them in the stylesheet.
    """
    wanted = dict.fromkeys(characters)
    in_wenkai, in_noto = set(cover["wenkai"]), set(cover["noto"])
    brush = (c for c in wanted if c in in_wenkai)
    common = list(_chunks(brush, COMMON_SLICES))
    rare = _chunks(sorted(brush), itertools.repeat(RARE_SLICE))
    plain = (c for c in wanted if c in in_noto and c not in in_wenkai)
    return [
        *(Slice(chunk, "wenkai", rare=True) for chunk in rare),
        *(Slice(chunk, "noto") for chunk in _chunks(plain, itertools.repeat(RARE_SLICE // 4))),
        *(Slice(chunk, "wenkai") for chunk in common),
    ]


def font_files() -> Path:
    """A folder with wenkai.ttf and noto.ttf, and the characters of each in cover.json."""

    def make(folder: Path) -> None:
        cover = {}
        for name, source in (("wenkai", WENKAI), ("noto", NOTO)):
            font = TTFont(source, lazy=True, recalcTimestamp=False)
            font.flavor = None
            font.save(folder / f"{name}.ttf")
            cover[name] = "".join(map(chr, font.getBestCmap()))
        write(folder / "cover.json", json.dumps(cover))

    return cached("font files", [WENKAI, NOTO], make)


def _cut_all(slices: Sequence[Slice], fonts: Path) -> list[bytes]:
    def make(folder: Path) -> None:
        with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
            for number, content in enumerate(pool.map(_cut, slices, itertools.repeat(fonts))):
                write(folder / str(number), content)

    folder = cached("font slices", [Path(__file__), fonts.name, repr(slices)], make)
    return [(folder / str(number)).read_bytes() for number in range(len(slices))]


def _cut(piece: Slice, fonts: Path) -> bytes:
    options = subset.Options(hinting=False, layout_features=[], name_IDs=[0, 1, 2, 13, 14])
    options.drop_tables += ["BASE", "FFTM", "GDEF", "GPOS", "GSUB", "STAT", "vhea", "vmtx"]
    font = TTFont(fonts / f"{piece.font}.ttf", lazy=True, recalcBBoxes=False, recalcTimestamp=False)
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=piece.characters)
    subsetter.subset(font)
    font.flavor = "woff2"
    buffer = io.BytesIO()
    font.save(buffer)
    return buffer.getvalue()


def _chunks(characters: Iterable[str], sizes: Iterable[int]) -> Iterator[str]:
    rest = iter(characters)
    return itertools.takewhile(bool, ("".join(itertools.islice(rest, size)) for size in sizes))


def _runs(codes: Sequence[int]) -> list[tuple[int, int]]:
    runs: list[tuple[int, int]] = []
    for code in codes:
        first = runs.pop()[0] if runs and runs[-1][1] == code - 1 else code
        runs.append((first, code))
    return runs
