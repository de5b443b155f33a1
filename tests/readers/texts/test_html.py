import pytest

from hanzi_order.readers.texts import html
from hanzi_order.readers.texts.outline import split_chapters
from tests.readers.results import format_of


def lines(page):
    return [paragraph.text for paragraph in html.paragraphs(page)]


@pytest.mark.parametrize(
    "page",
    [
        "<p>公<b>园</b></p>",
        "<P>公\r\n   园</P>",
        "<p>\n<span>公</span>\n<span>园</span>\n</p>",
        "<p>&#20844;&#x56ED;</p>",
        "<head><title>标题</title><style>p{font:宋体}</style><body>公园",
        "<title/><script src='a.js'/><p>公园</p>",
        "<script>if (a<b) write('<p>广告</p>')</SCRIPT>公园",
        "<!-- <p>注释</p> --><p title='大 > 小'>公园<img alt=照片></p>",
        "<ruby>公<rp>（</rp><rt>工</rt><rp>）</rp>园<rt>元</ruby>",
        "<ruby><rb>公<rt>工<rb>园<rt>元</ruby>",
        "<nav><ul><li>首页<li>关于</ul></nav><p>公园",
        "<p hidden>秘密<p>公<span style='display: none'>广告</span>园",
        '<p>公<a epub:type="noteref">注</a><span epub:type="pagebreak">五</span>园</p>',
        "<p>公<del>司</del>园</i></p>",
        "<p><![CDATA[公园]]></p>",
        "<body style='display:none'><p>公园</p></body>",
        "<p>公园</p><a href='cut",
        f"<p>公&#{'9' * 5000}园</p>",
    ],
    ids=lambda page: page[:30],
)
def test_only_what_a_browser_shows_is_text(page):
    assert lines(page) == ["公园"]


def test_blocks_and_breaks_part_words():
    page = "<div>马<p>上</p>下<br>午</div><ul><li>大<li>家</ul><pre>学\n生</pre>"
    assert lines(page) == list("马上下午大家学生")


def test_escaped_markup_stays_text():
    assert lines("<p>&lt;b&gt;大 < 小&amp;lt;</p>") == ["<b>大 < 小&lt;"]


def test_a_row_is_one_line_of_cells():
    page = "<table><tr><th>词<th>意思<tr>\n<td><p>马</p></td> <td></td><td>horse<br>steed</table>"
    assert lines(page) == ["词\t意思", "马\t\thorse steed"]


def test_headings_begin_chapters():
    page = "<h1>故事</h1><h2>春<br>天</h2><p>花开了。<h2><b>夏天</b></h2><p>天热了。"
    found = [
        (chapter.title, chapter.text)
        for chapter in split_chapters(html.paragraphs(page), "page")[0]
    ]
    assert found == [("春 天", "故事\n春 天\n花开了。"), ("夏天", "夏天\n天热了。")]


@pytest.mark.parametrize("opening", ["<div>", "<b></i>", "<a ", "<a b='", "<!--", "<![", "<"])
def test_a_page_that_never_closes_anything_is_read(opening):
    assert lines("<p>公园</p>" + opening * 20_000)[0] == "公园"


def test_a_page_is_recognised_and_a_list_with_a_tag_is_not(read):
    assert format_of(read('<?xml version="1.0"?>\n<!DOCTYPE html><p>公园')) == "html"
    assert format_of(read("公园\t<div>park</div>")) == "table"
