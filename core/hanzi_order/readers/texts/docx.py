"""Word documents: the body as it reads with every tracked change accepted."""

import re
from collections.abc import Iterator, Mapping
from xml.etree.ElementTree import Element

from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.raw.archive import Archive
from hanzi_order.readers.raw.safe_xml import attribute, local_name, parse_xml
from hanzi_order.readers.raw.unreadable import damaged
from hanzi_order.readers.texts.document import read_document
from hanzi_order.readers.texts.outline import Paragraph

_DOCUMENT = re.compile(r"word/document\d*\.xml")
_NOTES = re.compile(r"word/(?:header|footer|footnotes|endnotes|comments)\d*\.xml")
_STYLES = "word/styles.xml"
_HEADING_STYLE = re.compile(r"(?:heading|标题|標題) ?([1-9])", re.IGNORECASE)
_CONTENTS_STYLE = re.compile(r"toc ?(?:[1-9]|heading)", re.IGNORECASE)
_CONTENTS = -1
# Fallback repeats a text box for older programs; pPr holds tab stops, which are not tabs.
_NOT_TEXT = frozenset({"del", "moveFrom", "rt", "Fallback", "pPr", "rPr"})
_CELLS = ("tc", "sdt")
_MARKS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Word may keep pinyin in a field, EQ \o\ad(\s\up 9(xué),学), which alone holds the character.
_PHONETIC_FIELD = re.compile(r"\\s\\up ?\d*+\([^()]*+\)[,;]([^()]*+)\)")


def load(archive: Archive, context: ReadContext) -> tuple[list[Paragraph], str]:
    main = next(filter(_DOCUMENT.fullmatch, archive.names))
    names = (main, *filter(_NOTES.fullmatch, archive.names))
    parts = [parse_xml(archive.read(name), archive.name) for name in names]
    elements = (element for part in parts for element in part.iter())
    whole = "".join("\n" if each.tag.endswith("}p") else each.text or "" for each in elements)
    try:
        return list(_blocks(parts[0], _style_levels(archive))), whole
    except RecursionError:
        raise damaged(archive.name, "", "Save it again from Word.") from None


read = read_document


def _blocks(parent: Element, styles: Mapping[str, int]) -> Iterator[Paragraph]:
    """A table's row is one paragraph, with tabs between its cells."""
    for element in parent:
        tag = local_name(element.tag)
        if tag == "tr":
            cells = (_blocks(cell, styles) for cell in element if local_name(cell.tag) in _CELLS)
            texts = (" ".join(" ".join(each.text for each in cell).split()) for cell in cells)
            yield Paragraph("\t".join(texts))
        elif tag == "p":
            boxes: list[Element] = []
            text = "".join(_runs(element, boxes))
            style = attribute(element.find("{*}pPr/{*}pStyle"))
            for box in boxes:
                yield from _blocks(box, styles)
            level = _outline_level(element) or styles.get(style) or _named_level(style)
            if level > 0:
                yield Paragraph(" ".join(text.split()), level)
            elif level != _CONTENTS:
                yield from map(Paragraph, text.splitlines())
        elif tag not in _NOT_TEXT:
            yield from _blocks(element, styles)


def _runs(parent: Element, boxes: list[Element]) -> Iterator[str]:
    """A paragraph's own text. Its text boxes are put in `boxes`."""
    for element in parent:
        tag = local_name(element.tag)
        if tag == "t" or tag in _MARKS:
            yield _MARKS.get(tag, element.text or "")
        elif tag == "instrText":
            yield from _PHONETIC_FIELD.findall(element.text or "")
        elif tag == "txbxContent":
            boxes.append(element)
        elif tag not in _NOT_TEXT and not (tag == "r" and _is_hidden(element)):
            yield from _runs(element, boxes)


def _is_hidden(run: Element) -> bool:
    vanish = run.find("{*}rPr/{*}vanish")
    return vanish is not None and attribute(vanish) not in ("0", "false", "off")


def _style_levels(archive: Archive) -> dict[str, int]:
    """The heading level of each style, by its id, which in Chinese editions is a bare number."""
    if _STYLES not in archive.names:
        return {}
    return {
        attribute(style, "styleId"): _named_level(attribute(style.find("{*}name")))
        or _outline_level(style)
        for style in parse_xml(archive.read(_STYLES), archive.name).iterfind("{*}style")
    }


def _named_level(style: str) -> int:
    if heading := _HEADING_STYLE.fullmatch(style):
        return int(heading[1])
    return _CONTENTS if _CONTENTS_STYLE.fullmatch(style) else 0


def _outline_level(element: Element) -> int:
    level = attribute(element.find("{*}pPr/{*}outlineLvl"))
    return int(level) + 1 if re.fullmatch("[0-8]", level) else 0  # 9 means body text
