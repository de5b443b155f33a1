"""Web pages, and the pages of an EPUB: the text that a browser shows."""

import re
from collections import Counter

from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.raw.markup import Tag, tokens
from hanzi_order.readers.texts.document import read_document
from hanzi_order.readers.texts.outline import Paragraph
from hanzi_order.vocabulary import Vocabulary

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_CELLS = frozenset({"td", "th"})
_BLOCKS = frozenset(
    {"address", "article", "aside", "blockquote", "body", "br", "caption", "center", "dd", "div"}
    | {"dl", "dt", "figcaption", "figure", "footer", "header", "hr", "li", "main", "ol", "p"}
    | {"pre", "section", "summary", "svg", "table", "tr", "ul", *_HEADINGS}
)
_VOID = frozenset(
    {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"}
)
_NOT_TEXT = frozenset(
    {"audio", "button", "del", "nav", "noscript", "rp", "rt", "rtc", "select", "template", "video"}
    | {"desc", "metadata"}
)
_NOT_TEXT_ROLES = re.compile(r"\b(?:navigation|toc|landmarks|pagebreak|noteref)\b")
_NOT_SHOWN = re.compile(r"display\s*+:\s*+none", re.IGNORECASE)
# The open elements that a start tag ends, as their own end tags are optional.
_ENDS = {
    **dict.fromkeys(_BLOCKS - _VOID, ("p",)),
    **dict.fromkeys(("rb", "rp", "rt"), ("rb", "rp", "rt")),
    **dict.fromkeys(_CELLS, ("p", "td", "th")),
    **dict.fromkeys(("dd", "dt"), ("p", "dd", "dt")),
    "li": ("p", "li"),
    "tr": ("p", "td", "th", "tr"),
}
_SPACE = re.compile(r"[ \t\r\n\f]+")


def read(text: str, context: ReadContext) -> Vocabulary:
    return read_document(paragraphs(text), context)


def paragraphs(page: str) -> list[Paragraph]:
    """A page's blocks of text. A table's row is one, with tabs between its cells."""
    layout = _ParagraphBuilder()
    for token in tokens(page):
        if isinstance(token, str):
            layout.write(token)
        elif token.is_end:
            layout.close(token.name)
        else:
            layout.open(token)
    layout.end_paragraph()
    return layout.paragraphs


class _ParagraphBuilder:
    def __init__(self) -> None:
        self.paragraphs: list[Paragraph] = []
        self._stack = [("", False)]  # the page and each open element, and whether it is hidden
        self._depths: Counter[str] = Counter()
        self._cells: list[list[str]] = [[]]
        self._level = 0

    def write(self, text: str) -> None:
        _, is_hidden = self._stack[-1]
        if not is_hidden:
            self._cells[-1].append(text if self._depths["pre"] else _SPACE.sub(_collapse, text))

    def open(self, tag: Tag) -> None:
        while self._stack[-1][0] in _ENDS.get(tag.name, ()):
            self.close(self._stack[-1][0])
        is_hidden = self._stack[-1][1] or _hides(tag)
        if not is_hidden:
            if tag.name in _CELLS and self._depths["tr"]:
                self._cells.append([])
            elif tag.name == "br" and self._level:
                self._cells[-1].append(" ")
            elif tag.name in _BLOCKS:
                self._break(tag.name)
                self._level = _HEADINGS.get(tag.name, self._level)
        if tag.name not in _VOID:
            self._stack.append((tag.name, is_hidden))
            self._depths[tag.name] += 1

    def close(self, name: str) -> None:
        depth = self._depths[name]
        while depth and self._depths[name] == depth:
            closed, was_hidden = self._stack[-1]
            if closed in _BLOCKS and not was_hidden:
                self._break(closed)
            # SVG sets a line in each text element, or else each character in one of its own.
            if closed == "text" and self._cells[-1] and len(self._cells[-1][-1].strip()) > 1:
                self._break(closed)
            if closed in _HEADINGS:
                self._level = 0
            self._depths[closed] -= 1
            self._stack.pop()

    def end_paragraph(self) -> None:
        first, *others = ("".join(cell) for cell in self._cells)
        self._cells = [[]]
        if others:
            cells = [first, *others] if first.strip() else others
            text = "\t".join(" ".join(cell.split()) for cell in cells)
        else:
            text = first if self._depths["pre"] else first.strip(" ")
        self.paragraphs += [Paragraph(line, self._level) for line in text.splitlines() if line]

    def _break(self, block: str) -> None:
        # A short cell keeps its row whole. A long one is a page that is laid out as a table.
        in_cell = len(self._cells) > 1 and block not in ("tr", "table", *_HEADINGS)
        if in_cell and len(self._cells[-1]) < 24:
            self._cells[-1].append(" ")
        else:
            self.end_paragraph()


def _hides(tag: Tag) -> bool:
    attributes = tag.attributes
    if not attributes or tag.name in ("html", "body"):  # hidden only until a script shows them
        return tag.name in _NOT_TEXT
    is_unshown = "hidden" in attributes or _NOT_SHOWN.search(attributes.get("style", ""))
    roles = f"{attributes.get('role')} {attributes.get('epub:type')}"
    return tag.name in _NOT_TEXT or bool(is_unshown or _NOT_TEXT_ROLES.search(roles))


def _collapse(space: re.Match[str]) -> str:
    """A line break in the source parts foreign words, and means nothing next to Chinese."""
    around = space.string[max(space.start() - 1, 0) : space.end() + 1]
    is_break = "\n" in space[0] or "\r" in space[0]
    return "" if is_break and (not around.isascii() or space[0] == space.string) else " "
