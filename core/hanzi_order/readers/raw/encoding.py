"""Bytes to text, in the encoding that the user names or that chardet is confident of."""

import re

from hanzi_order.errors import InputError
from hanzi_order.language.characters import characters_of

UNREADABLE = "\ufffd"
"""What stands in decoded text for a damaged byte."""

ENCODINGS = {
    "utf-8": "utf-8",
    "gb18030": "gb18030",
    "big5": "cp950",
    "big5-hkscs": "big5hkscs",
    "utf-16le": "utf-16-le",
    "utf-16be": "utf-16-be",
    "utf-32le": "utf-32-le",
    "utf-32be": "utf-32-be",
    # Holds no Chinese, and is here so that Western text is not taken for some.
    "windows-1252": "cp1252",
}
"""Python's codec for each name that users see."""

_ALIASES = {
    **{name.replace("-", ""): name for name in (*ENCODINGS, "utf-16", "utf-32")},
    **dict.fromkeys(("gbk", "gb2312", "cp936"), "gb18030"),
    "cp950": "big5",
    "utf8sig": "utf-8",
}
_NAMES = {codec: name for name, codec in ENCODINGS.items()}
_UTF_8 = ("ascii", "utf-8", "utf-8-sig")
_MARKED = ("utf-16", "utf-32")
# Japanese, Korean and Russian are often valid GB18030. They compete, and are refused if they win.
_FOREIGN = ("shift_jis", "euc_jp", "euc_kr", "cp1251")

# chardet's score is a likeness to prose, and low even for a sound list. So its answer is trusted
# when it also leads the runner-up by a factor, and rests on enough Chinese characters.
_LEAST_SCORE, _LEAD, _FEWEST_CHARACTERS = 0.01, 2, 6
_SAMPLE_BYTES = 200_000


class EncodingError(InputError):
    """A file may be readable in another encoding. `previews` has its first Chinese in each."""

    def __init__(self, cause: str, data: bytes) -> None:
        super().__init__(
            f"{cause} Save it as UTF-8, or set the encoding option to one of: "
            f"{', '.join(ENCODINGS)}."
        )
        self.previews = {
            name: "".join(characters_of(_sample(data, codec))[:8]) for codec, name in _NAMES.items()
        }


def decode(data: bytes, name: str, encoding: str | None = None) -> tuple[str, str]:
    """The text and its encoding. A few damaged bytes become UNREADABLE; many are refused."""
    named = _ALIASES.get(re.sub(r"[-_ ]", "", encoding.lower())) if encoding else ""
    if named is None:
        raise EncodingError(f"{name} cannot be read: there is no encoding “{encoding}”.", data)
    chosen = named if named in ENCODINGS else _detected(data)  # "utf-16" names no byte order.
    if chosen and chosen.startswith(named):
        text = data.decode(ENCODINGS[chosen], "replace").lstrip("\ufeff")
        if not _is_garbled(text, ENCODINGS[chosen], data):
            return text, chosen
    if encoding:
        raise EncodingError(f"{name} cannot be read as {encoding}.", data)
    cause = "it has too little Chinese, is damaged, or is not text"
    raise EncodingError(f"The encoding of {name} is unclear: {cause}.", data)


def _detected(data: bytes) -> str | None:
    import chardet  # In the browser this is a download, which only a text file needs.

    best, *others = chardet.detect_all(
        data,
        ignore_threshold=True,
        max_bytes=_SAMPLE_BYTES,
        compat_names=False,
        include_encodings=(*_NAMES, *_UTF_8, *_MARKED, *_FOREIGN),
        no_match_encoding=None,
    )
    codec = best["encoding"] or ""
    if codec in _UTF_8:
        return "utf-8"
    if codec in _MARKED:
        return codec + ("le" if data[0] == 0xFF else "be")
    needed = max([_LEAST_SCORE, *(_LEAD * other["confidence"] for other in others)])
    if codec not in _NAMES or best["confidence"] < needed:
        return None
    sample = _sample(data, codec)
    if codec.startswith("utf") and set(sample).isdisjoint(" \t\r\n,"):
        return None  # Without a mark, only these show the byte order.
    return None if 0 < len(characters_of(sample)) < _FEWEST_CHARACTERS else _NAMES[codec]


def _sample(data: bytes, codec: str) -> str:
    return data[:_SAMPLE_BYTES].decode(codec, "ignore")


def _is_garbled(text: str, codec: str, data: bytes) -> bool:
    if UNREADABLE not in text:
        return False
    # A file may spell out the mark itself, left by some earlier program: that is no bad byte.
    spelled = UNREADABLE.encode(codec, "ignore")
    damaged = text.count(UNREADABLE) - (data.count(spelled) if spelled else 0)
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return damaged > max(min(3, beyond_ascii / 2), beyond_ascii / 20)
