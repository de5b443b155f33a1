import io
import zipfile
from datetime import date, datetime

import pytest
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from hanzi_order.errors import InputError
from tests.readers.results import counts, guess, knowledge, sections, skipped, words


def workbook(hidden=(), **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def test_cells_keep_their_columns_and_types(read):
    rich = CellRichText("公", TextBlock(InlineFont(b=True), "园"))
    rows = [
        [],
        [None, "第三周生词表"],
        [],
        [None, "词语", "例句", "次数", "Known"],
        [None, rich, None, 1200, True],
        [None, "散步", "我们去散步。", 1.234, False],
    ]
    vocabulary = read(workbook(Words=rows))
    assert words(vocabulary) == "公园 散步"
    assert counts(vocabulary) == [1200, 1.234]
    assert knowledge(vocabulary) == [1, 0]


def test_shared_strings_are_read_without_their_phonetic_guides(read):
    original = zipfile.ZipFile(io.BytesIO(workbook(Words=[["x"]])))
    members = {name: original.read(name).decode() for name in original.namelist()}
    members["xl/_rels/workbook.xml.rels"] = members["xl/_rels/workbook.xml.rels"].replace(
        "</Relationships>",
        '<Relationship Id="s" Type="r/sharedStrings" Target="strings.xml"/></Relationships>',
    )
    members["xl/strings.xml"] = (
        "<sst><si><t>猫_x000D_</t><rPh><t>毛</t></rPh></si><si><r><t>狗</t></r></si></sst>"
    )
    members["xl/worksheets/sheet1.xml"] = (
        '<sheetData><row><c t="s"><v>1</v></c></row><row><c t="s"><v>0</v></c></row></sheetData>'
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    assert words(read(file.getvalue())) == "狗 猫"


@pytest.fixture(scope="module")
def course():
    return workbook(
        Notes=[["请每天复习这些生词。"], ["下周五考试，不要忘记。"]],
        Fruit=[["Pinyin", "Word"], ["pingguo", "苹果"], ["xiangjiao", "香蕉"]],
        Pets=[["猫"], ["狗"]],
        Old=[["马"]],
        Empty=[],
        hidden=["Old"],
    )


def test_each_sheet_of_words_is_a_section(read, course):
    vocabulary = read(course)
    assert sections(vocabulary) == [("Fruit", "苹果 香蕉"), ("Pets", "猫 狗")]
    assert guess(vocabulary, "sheet").chosen == ("Fruit", "Pets")
    assert list(skipped(vocabulary)) == ["Notes", "Old", "Empty"]


def test_an_error_names_its_sheet(read):
    with pytest.raises(InputError, match="upload, sheet “Pets”, row 2: the count"):
        read(workbook(Pets=[["Word", "Count"], ["猫", -3]]))


def test_sheets_and_their_column_can_be_chosen(read, course):
    assert words(read(course, sheet=("pets", "Old"))) == "猫 狗 马"
    assert words(read(course, column="Word")) == "苹果 香蕉"
    with pytest.raises(InputError, match="Choose from: Notes, Fruit, Pets, Old, Empty"):
        read(course, sheet=("Verbs",))
    with pytest.raises(InputError, match="no column “Hanzi”"):
        read(course, column="Hanzi")


def test_a_grid_of_words_is_read_whole(read):
    rows = [["苹果", "香蕉", "西瓜"], ["猫", "狗", "鱼"], ["水"]]
    assert words(read(workbook(Grid=rows))) == "苹果 香蕉 西瓜 猫 狗 鱼 水"


@pytest.mark.parametrize("top", [["生词"], ["Hanzi"], ["汉字"], ["三年级生词表"]])
def test_the_top_of_a_single_column_is_not_a_word(read, top):
    assert words(read(workbook(Words=[top, ["猫"], ["狗"]]))) == "猫 狗"


def test_a_workbook_without_chinese_is_refused(read):
    with pytest.raises(InputError, match="No Chinese"):
        read(workbook(Words=[["cat", 1]]))


@pytest.mark.parametrize("kind", [date, datetime])
def test_dates_are_not_counts(read, kind):
    rows = [
        ["朋友", kind(2024, 3, 1), 7],
        ["电脑", kind(2024, 3, 9), 90],
        ["茶", kind(2024, 2, 1), 4],
    ]
    assert counts(read(workbook(Words=rows))) == [7, 90, 4]


def test_a_sheet_of_instructions_is_left_out_though_its_title_is_short(read):
    notes = [["使用说明"], ["请每天复习十个生词。"]]
    assert words(read(workbook(Notes=notes, Words=[["朋友"], ["电脑"]]))) == "朋友 电脑"


def test_a_short_sheet_with_another_layout_is_one_lesson(read):
    listed = [["Word", "Lesson"], *([word, 1 + n // 3] for n, word in enumerate("猫狗鱼鸟牛羊"))]
    appendix = [["Word", "Category"], ["北京", "city"], ["长江", "river"]]
    vocabulary = read(workbook(Words=listed, Appendix=appendix))
    assert [title for title, _ in sections(vocabulary)] == ["Lesson 1", "Lesson 2", "Appendix"]
    assert sections(vocabulary)[-1] == ("Appendix", "北京 长江")


def test_a_sheet_of_totals_is_no_list(read):
    totals = [
        ["等", "基础", "进阶", "精熟", "流利", "总计"],
        ["级", 1, 2, 3, 4, 5],
        ["数量", 90, 80, 70, 60, 50],
    ]
    assert words(read(workbook(Words=[["词语"], ["猫"], ["狗"]], Totals=totals))) == "猫 狗"


def test_a_sheet_that_sorts_the_same_words_again_does_not_add_to_their_counts(read):
    rows = [["word", "count"], ["猫", 40], ["狗", 9], ["鱼", 5]]
    vocabulary = read(workbook(All=rows, Some=rows[:3]))
    assert counts(vocabulary) == [40, 9, 5]
    assert skipped(vocabulary) == {"Some": "a sheet whose words are all on another"}


def test_a_sheet_for_review_stays_a_lesson(read):
    rows = [["word", "english"], ["猫", "cat"], ["狗", "dog"]]
    assert sections(read(workbook(One=rows, Review=rows[:2]))) == [
        ("One", "猫 狗"),
        ("Review", "猫"),
    ]
