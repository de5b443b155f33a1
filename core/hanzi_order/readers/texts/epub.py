"""EPUB 2 and 3: the pages of the spine, in its order, under the titles of the book's contents."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import chain
from unicodedata import normalize
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from hanzi_order.errors import InputError
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.raw.archive import Archive
from hanzi_order.readers.raw.markup import tokens, unescaped
from hanzi_order.readers.raw.safe_xml import parse_xml
from hanzi_order.readers.raw.unreadable import damaged
from hanzi_order.readers.texts import html
from hanzi_order.readers.texts.outline import ChapterText, Paragraph, first_heading, split_chapters
from hanzi_order.readers.texts.running_text import read_chapters
from hanzi_order.readers.texts.wrapping import unwrap

_CONTAINER = "META-INF/container.xml"
_ENCRYPTION = "META-INF/encryption.xml"
_DECLARED_ENCODING = re.compile(rb"""(?:encoding|charset)=["']?(gb|big5)""", re.IGNORECASE)


def load(archive: Archive, context: ReadContext) -> tuple[list[ChapterText], str]:
    book = Book(archive)
    return chapters(book, context.options.headings), "\n".join(book.seen)


read = read_chapters


def chapters(book: "Book", headings: str | None = None) -> list[ChapterText]:
    """As the book's contents list them, unless the user has pointed at a heading."""
    archive, pages = book.archive, book.pages()
    if not book.encrypted().isdisjoint(pages):
        raise InputError(
            f"{archive.name} is encrypted: it is protected by DRM. "
            "Use a copy without DRM, or paste its text."
        )
    titles = book.titles()
    shown = {page: _unless_contents(book.text(page), titles) for page in pages}
    if headings:
        return split_chapters(list(chain(*shown.values())), archive.name, headings)[0]
    found: list[tuple[str, list[str]]] = []
    for page, paragraphs in shown.items():
        listed = titles.get(page, [])
        if len(listed) > 1 or len(titles) < 2:
            title = listed[0] if listed else f"Part {len(found) + 1}"
            found += [(part.title, [part.text]) for part in split_chapters(paragraphs, title)[0]]
            continue
        text = unwrap([paragraph.text for paragraph in paragraphs])
        title = listed[0] if listed else first_heading(paragraphs)
        if text and (title or not found):
            found.append((title or archive.name, [text]))
        elif text:  # Converters cut a long chapter into several pages.
            found[-1][1].append(text)
    return [ChapterText(title, "\n".join(texts)) for title, texts in found if any(texts)]


def _unless_contents(page: str, titles: Mapping[str, list[str]]) -> list[Paragraph]:
    """A page's paragraphs; none if most of them are links or chapters' titles."""
    paragraphs = html.paragraphs(page)
    labels = {*chain(*titles.values()), *(label for href, label in _links(page) if href)}
    listed = sum(" ".join(each.text.split()) in labels for each in paragraphs if not each.level)
    return [] if listed > max(1, 0.6 * len(paragraphs) - 1) else paragraphs


class Book:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self.seen: list[str] = []
        """The text of each member that has been read."""
        self._members = {member.casefold(): member for member in archive.names}
        self._members |= {member: member for member in archive.names}
        rootfile = self._xml(_CONTAINER).find(".//{*}rootfile[@full-path]")
        if rootfile is None:
            raise damaged(self.archive.name, "it names no package document")
        self._path = self._resolve("", rootfile.attrib["full-path"])
        self._package = self._xml(self._path)
        self._items = {item.get("id"): item for item in self._package.iterfind(".//{*}item")}

    def pages(self) -> list[str]:
        """The members to read, in order: the spine, less bitmaps and the table of contents."""
        references = self._package.iterfind(".//{*}reference[@type='toc']")
        contents = {self._href(item) for item in references if "#" not in item.get("href", "")}
        pages = []
        for reference in self._package.iterfind(".//{*}itemref"):
            item = self._items.get(reference.get("idref"))
            if item is None:
                raise damaged(self.archive.name, "its list of files lacks a chapter")
            kind = item.get("media-type", "")
            is_svg = "svg" in kind and self._href(item) in self._members
            if is_svg or not (_is_nav(item) or kind.startswith("image/")):
                pages.append(self._href(item))
        return [page for page in dict.fromkeys(pages) if page not in contents] or pages[:1]

    def encrypted(self) -> set[str]:
        """The encrypted members. Books without DRM list their obfuscated fonts here too."""
        if _ENCRYPTION not in self._members:
            return set()
        references = self._xml(_ENCRYPTION).iterfind(".//{*}CipherReference")
        return {self._resolve("", reference.get("URI", "")) for reference in references}

    def titles(self) -> Mapping[str, list[str]]:
        """What the table of contents calls each page. A book can be read without one."""
        for item in sorted(self._items.values(), key=_is_nav, reverse=True):
            if _is_nav(item) or item.get("media-type") == "application/x-dtbncx+xml":
                path = self._href(item)
                if path not in self._members or path in self.encrypted():
                    break
                titles = defaultdict(list)
                for href, title in _links(self.text(path)):
                    titles[self._resolve(path, href)].append(title)
                return titles
        return {}

    def text(self, member: str) -> str:
        data = self.archive.read(member)
        declared = _DECLARED_ENCODING.search(data[:1024])
        encodings = ["utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"]
        encodings += ["gb18030" if declared[1].lower() == b"gb" else "cp950"] if declared else []
        for encoding in encodings:
            with suppress(UnicodeError):
                text = data.decode(encoding)
                self.seen.append(unescaped(re.sub("<[^<>]*>", "", text)))
                return text
        raise damaged(self.archive.name, f"{member} is not text, and may be encrypted")

    def _href(self, element: Element) -> str:
        return self._resolve(self._path, element.get("href", ""))

    def _resolve(self, base: str, href: str) -> str:
        """The member that a link means, though its case or its escapes may be wrong."""
        folder = posixpath.dirname(base)
        given = unquote(href.partition("#")[0]), href
        paths = [posixpath.normpath(posixpath.join(folder, path)).lstrip("/") for path in given]
        for path in (*paths, normalize("NFC", paths[0]).casefold()):
            if path in self._members:
                return self._members[path]
        return paths[0]

    def _xml(self, member: str) -> Element:
        return parse_xml(self.archive.read(member), self.archive.name)


def _is_nav(item: Element) -> bool:
    return "nav" in item.get("properties", "").split()


def _links(contents: str) -> Iterator[tuple[str, str]]:
    """The address and title of each entry in a navigation document or an NCX."""
    href, label = "", []
    is_contents = True
    for token in tokens(contents):
        if isinstance(token, str):
            label.append(token)
        elif token.is_end:
            if token.name in ("a", "content") and is_contents:
                yield href, " ".join("".join(label).split())
        elif token.name in ("nav", "pagelist", "navlist"):
            is_contents = token.name == "nav" and "toc" in token.attributes.get("epub:type", "toc")
        elif token.name in ("a", "navlabel"):
            href, label = token.attributes.get("href", ""), []
        elif token.name == "content":
            href = token.attributes.get("src", "")
