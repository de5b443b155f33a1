"""Turn the learner's guide, the method and the credits into pages of the site."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup
from mdit_py_plugins.anchors import anchors_plugin

from sitebuild.errors import BuildError
from sitebuild.release import Release

PAGES = ("manual", "method", "credits")
"""The other pages of docs/ are specifications, which stay in the repository."""
TAG_OR_CHINESE = re.compile(
    r"<[^>]*>|([\u2e80-\u303f\u31c0-\u9fff\uff01-\uff5e\U00020000-\U0003ffff]+)"
)


@dataclass(frozen=True)
class Article:
    name: str
    title: str
    body: Markup


def read_articles(docs: Path, release: Release) -> Iterator[Article]:
    """The articles, whose pictures go into the release as they are met."""
    links = _Links(docs, release, [name for name in PAGES if (docs / f"{name}.md").exists()])
    markdown = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
    markdown.use(anchors_plugin, max_level=6)  # The ids that GitHub gives to headings.
    for name in links.pages:
        tokens = markdown.parse((docs / f"{name}.md").read_text("utf-8"))
        heading = tokens[1].children if tokens and tokens[0].type == "heading_open" else None
        title = "".join(child.content for child in heading or ()) or name
        for token in tokens:
            links.rewrite(token.children or [], name)
            # Wide tables and code scroll, which a keyboard can do only to what takes focus.
            if token.type == "table_open":
                token.attrSet("tabindex", "0")
        html = markdown.renderer.render(tokens, markdown.options, {})
        html = TAG_OR_CHINESE.sub(_mark_chinese, html).replace("<pre>", '<pre tabindex="0">')
        yield Article(name, title, Markup(html))


@dataclass
class _Links:
    docs: Path
    release: Release
    pages: list[str] = field(default_factory=list)

    def rewrite(self, tokens: Sequence[Token], page: str) -> None:
        for token in tokens:
            if token.type == "image":
                token.attrSet("src", self._picture(str(token.attrs["src"]), page))
            elif token.type == "link_open":
                href = self._target(str(token.attrs.pop("href")))
                if href is not None:
                    token.attrSet("href", href)

    def _picture(self, source: str, page: str) -> str:
        path = self.docs / unquote(source)
        if not path.is_file():
            raise BuildError(f"docs/{page}.md shows {source}, which is not a file of the project.")
        return self.release.add_hashed(f"pictures/{path.name}", path.read_bytes())

    def _target(self, href: str) -> str | None:
        """None for a file of the repository that the site lacks: such a link stays plain text."""
        url = urlsplit(href)
        if url.scheme or not url.path or url.path.endswith(".html"):
            return href
        path = (self.docs / unquote(url.path)).resolve()
        if path.parent != self.docs.resolve() or path.name.removesuffix(".md") not in self.pages:
            return None
        return url._replace(path=f"{path.stem}.html").geturl()


def _mark_chinese(match: re.Match[str]) -> str:
    return f'<span lang="zh">{match[1]}</span>' if match[1] else match[0]
