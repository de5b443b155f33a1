import pytest

from hanzi_order.errors import InputError
from hanzi_order.readers.texts import docx
from hanzi_order.readers.texts.outline import split_chapters
from tests.readers.documents import archive, docx_members, paragraph, run, table


def read(body, styles=""):
    paragraphs, _ = docx.load(archive(docx_members(body, styles)), context=None)
    chapters = split_chapters(paragraphs, "book")[0]
    return [(chapter.title, chapter.text) for chapter in chapters]


def field(code):
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f"<w:r><w:instrText>{code}</w:instrText></w:r>"
        '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
    )


@pytest.mark.parametrize(
    "second",
    [
        run("园"),
        f"<w:del><w:r><w:delText>司</w:delText><w:br/></w:r></w:del><w:ins>{run('园')}</w:ins>",
        f"<w:moveFrom>{run('司')}</w:moveFrom><w:moveTo>{run('园')}</w:moveTo>",
        f"<w:r><w:ruby><w:rt>{run('元')}</w:rt><w:rubyBase>{run('园')}</w:rubyBase></w:ruby></w:r>",
        field('HYPERLINK "地图"') + run("园"),
        field(r'EQ \* jc2 \* "Font:宋体" \o\ad(\s\up 9(yuán),园)'),
        "<w:r><w:rPr><w:vanish/></w:rPr><w:t>答案</w:t></w:r>" + run("园"),
        f"<Choice>{run('园')}</Choice><Fallback>{run('园')}</Fallback>",
        "<w:sdt>" * 50 + run("园") + "</w:sdt>" * 50,
    ],
    ids=range(9),
)
def test_runs_are_joined_and_only_what_word_shows_is_text(second):
    assert read(f"<w:p>{run('公')}{second}</w:p>") == [("book", "公园")]


def test_paragraphs_breaks_and_tabs_part_words():
    body = (
        paragraph("马")
        + "<w:p><w:r><w:t>上</w:t><w:br/><w:t>下</w:t><w:tab/><w:t>午</w:t></w:r></w:p>"
    )
    assert read(body) == [("book", "马\n上\n下\t午")]


def test_a_row_is_one_line_of_cells():
    assert read(table([["词", "意思"], ["马", "a horse"]])) == [("book", "词\t意思\n马\ta horse")]


def test_heading_styles_begin_chapters_and_the_contents_are_left_out():
    styles = (
        '<w:style w:styleId="1"><w:name w:val="heading 1"/></w:style>'
        '<w:style w:styleId="10"><w:name w:val="toc 1"/></w:style>'
    )
    body = [("春天 1", "10"), ("春天", "1"), ("花开了。", None), ("夏天", "1"), ("天热了。", None)]
    assert read("".join(paragraph(*each) for each in body), styles) == [
        ("春天", "春天\n花开了。"),
        ("夏天", "夏天\n天热了。"),
    ]


def test_endless_nesting_is_damage():
    with pytest.raises(InputError, match="damaged"):
        read("<w:sdt>" * 5000 + "</w:sdt>" * 5000)
