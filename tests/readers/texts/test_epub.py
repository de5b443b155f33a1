import io

import pytest

from hanzi_order.errors import InputError
from hanzi_order.readers.dispatch import read_file
from hanzi_order.readers.texts import epub
from tests.readers.documents import archive, epub_members, zipped

PAGES = {"z.xhtml": "<p>花开了。</p>", "b.xhtml": "<p>鸟来了。</p>", "a.xhtml": "<p>天热了。</p>"}
NAV = """<nav epub:type="toc"><h1>目录</h1><ol><li><a href="../z.xhtml#top">春天</a></li>
<li><a href="../a.xhtml"><b>夏</b>天</a></li></ol></nav>
<nav epub:type="landmarks"><a href="../b.xhtml">正文</a></nav>"""
NCX = """<ncx><docTitle><text>四季</text></docTitle><navMap>
<navPoint><navLabel><text>春天</text></navLabel><content src="../z.xhtml"/></navPoint>
<navPoint><navLabel><text>夏天</text></navLabel><content src="../a.xhtml"/></navPoint>
</navMap></ncx>"""


def chapters(members):
    return epub.chapters(epub.Book(archive(members)))


def read(members):
    return [(chapter.title, chapter.text) for chapter in chapters(members)]


def encryption(member):
    return (
        '<encryption xmlns:e="http://www.w3.org/2001/04/xmlenc#"><e:EncryptedData><e:CipherData>'
        f'<e:CipherReference URI="{member}"/></e:CipherData></e:EncryptedData></encryption>'
    )


@pytest.mark.parametrize(
    ("kind", "contents", "spine"),
    [
        ('properties="nav"', NAV, '<itemref idref="toc"/>'),
        ('media-type="application/x-dtbncx+xml"', NCX, ""),
    ],
)
def test_chapters_follow_the_spine_under_the_titles_of_the_contents(kind, contents, spine):
    members = epub_members(PAGES, f'<item id="toc" href="meta/toc" {kind}/>', spine)
    assert read(members | {"book/meta/toc": contents}) == [
        ("春天", "花开了。\n鸟来了。"),
        ("夏天", "天热了。"),
    ]


def test_a_book_in_one_page_is_cut_at_its_headings():
    page = "<h2>春天</h2><p>花开了。</p><h2>夏天</h2><p>天热了。</p>"
    assert [title for title, _ in read(epub_members({"all.html": page}))] == ["春天", "夏天"]


def test_the_guides_table_of_contents_is_not_text():
    pages = {"toc.html": "<p>目录</p>", "a.html": "<p>天热了。</p>"}
    members = epub_members(pages, guide='<reference type="toc" href="toc.html"/>')
    assert read(members) == [("Part 1", "天热了。")]


@pytest.mark.parametrize(
    ("href", "member"),
    [("%E6%98%A5%201.html", "book/春 1.html"), ("../Text/A.html", "text/a.html")],
)
def test_an_address_finds_its_member(href, member):
    members = epub_members({href: ""})
    del members[f"book/{href}"]
    assert read(members | {member: "<p>花&nbsp;开&hellip;</p>"}) == [("Part 1", "花\xa0开…")]


@pytest.mark.parametrize("encoding", ["utf-16", "gbk", "big5"])
def test_a_page_is_read_in_its_own_encoding(encoding):
    page = f'<?xml version="1.0" encoding="{encoding}"?><p>春天</p>'.encode(encoding)
    assert read(epub_members({"a.html": page})) == [("Part 1", "春天")]


def test_drm_is_refused():
    with pytest.raises(InputError, match=r"book is encrypted.*DRM"):
        read(epub_members(PAGES) | {"META-INF/encryption.xml": encryption("book/a.xhtml")})


def test_an_obfuscated_font_is_no_obstacle():
    members = epub_members(PAGES)
    assert read(members | {"META-INF/encryption.xml": encryption("book/f.otf")}) == read(members)


def test_a_missing_chapter_is_refused_and_not_passed_over():
    members = epub_members(PAGES)
    del members["book/b.xhtml"]
    with pytest.raises(InputError, match=r"lacks book/b\.xhtml"):
        read(members)


@pytest.mark.parametrize(
    "drawn",
    [
        "<text>春天来了。</text><text><tspan>花开了。</tspan></text>",
        "<text>春天来了。</text>" + "".join(f"<text>{each}</text>\n" for each in "花开了。"),
    ],
)
def test_a_page_in_svg_gives_its_text(drawn):
    members = epub_members(
        {"end.xhtml": "<p>完了。</p>"},
        manifest='<item id="s" href="a.svg" media-type="image/svg+xml"/>',
        spine='<itemref idref="s"/>',
    )
    page = f"<svg><title>封面</title><desc>图画</desc>{drawn}</svg>"
    found = chapters(members | {"book/a.svg": page})
    assert [each.text for each in found] == ["春天来了。\n花开了。", "完了。"]


@pytest.mark.parametrize(("in_manifest", "in_archive"), [("é", "e\u0301"), ("e\u0301", "é")])
def test_a_name_is_found_however_its_accents_and_folders_are_written(in_manifest, in_archive):
    members = epub_members({f"{in_manifest}.xhtml": "<p>春天</p>"})
    respelled = {
        name.replace(in_manifest, in_archive).replace("/", "\\"): content
        for name, content in members.items()
    }
    assert chapters(respelled)[0].text == "春天"


@pytest.mark.parametrize("entry", ['<p><a href="{}">{}</a></p>', "<p>{1}</p>"])
def test_a_contents_page_that_is_not_marked_as_one_is_no_chapter(entry):
    page = "<h1>目录</h1>" + entry.format("z.xhtml", "春天") + entry.format("a.xhtml", "夏天")
    manifest = '<item id="toc" href="meta/toc" properties="nav"/>'
    members = epub_members({"contents.xhtml": page, **PAGES}, manifest)
    assert [title for title, _ in read(members | {"book/meta/toc": NAV})] == ["春天", "夏天"]


def with_contents(pages, contents=NCX):
    members = epub_members(
        pages, '<item id="toc" href="meta/toc" media-type="application/x-dtbncx+xml"/>'
    )
    return members | {"book/meta/toc": contents}


@pytest.mark.parametrize("title", ["封面", "版权信息"])
def test_a_cover_joins_the_first_chapter(lexicon, title):
    book = io.BytesIO(zipped(with_contents(PAGES, NCX.replace("春天", title))))
    vocabulary = read_file(book, "book.epub", lexicon)
    assert [(each.title, "花" in "".join(each.counts)) for each in vocabulary.sections] == [
        ("夏天", True)
    ]
