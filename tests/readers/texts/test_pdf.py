"""Pages drawn by hand, and a list written by ReportLab. Chromium's are in tests/browser."""

import io
import subprocess
import sys
import textwrap

import pypdf
import pytest

from hanzi_order import limits
from hanzi_order.errors import InputError
from tests.readers.documents import pdf, shown
from tests.readers.results import SAMPLES, counts, format_of, sections, skipped, words

STORY = [
    "昨天下午，我和朋友一起去图书馆看书。图书馆里很安静，大家都在认真学习，没有人说话。",
    "我们看了两个小时，觉得有点儿累，就到公园散步。",
    "天黑以后，我们才回家。妈妈已经做好了晚饭，大家一边吃一边聊天，都很高兴。",
]


def set_lines(paragraphs=STORY, width=24, x=30, top=350, indent=2, gap=0):
    """Each line as (text, x, y)."""
    lines = []
    for paragraph in paragraphs:
        for line in textwrap.wrap(paragraph, width, initial_indent=" " * indent):
            lines.append((line.strip(), x + 10 * (len(line) - len(line.lstrip())), top))
            top -= 20
        top -= gap
    return lines


def drawing(lines):
    return "".join(shown(*line) for line in lines)


def paragraphs(vocabulary):
    text = vocabulary.text
    return ["".join(each) for n in range(len(text.chapters)) for each in text.paragraphs(n)]


@pytest.mark.parametrize("width", [9, 18, 20, 23, 24])
@pytest.mark.parametrize(("indent", "gap"), [(2, 0), (0, 10)])
def test_wrapped_lines_become_their_paragraphs(read, width, indent, gap):
    vocabulary = read(pdf([drawing(set_lines(width=width, indent=indent, gap=gap))]))
    assert (format_of(vocabulary), paragraphs(vocabulary)) == ("pdf", STORY)


def test_a_paragraph_runs_on_into_the_next_column(read):
    lines = set_lines(width=11)
    right = [(text, x + 130, y + 120) for text, x, y in lines[6:]]
    assert paragraphs(read(pdf([drawing(lines[:6] + right)]))) == STORY


@pytest.mark.parametrize("number", ["{}", "- {} -", "第 {} 页", "{} / 5", "Page {} of 5"])
@pytest.mark.parametrize("size", [8, 10])
def test_running_heads_and_page_numbers_do_not_part_a_word(read, number, size):
    pages = [
        shown(f"快乐汉语 {n}", 30, 380, size)
        + shown(text, x, 350)
        + shown(number.format(n), 140, 20)
        for n, (text, x, _) in enumerate(set_lines(indent=0), 1)
    ]
    vocabulary = read(pdf(pages))
    assert paragraphs(vocabulary) == STORY
    assert skipped(vocabulary) == {"快乐汉语 1": "a running head or foot"}


def test_a_last_line_that_recurs_is_no_running_foot(read):
    page = drawing(set_lines(top=150))
    assert paragraphs(read(pdf([page, page]))) == STORY * 2


@pytest.mark.parametrize(("reading", "size"), [("tú shū guǎn", 10), ("de", 5), ("ㄊㄨˊ", 5)])
def test_readings_between_the_lines_are_dropped(read, reading, size):
    page = "".join(
        shown(reading, x, y + 10, size) + shown(text, x, y) for text, x, y in set_lines()
    )
    assert paragraphs(read(pdf([page]))) == STORY


@pytest.mark.parametrize(
    "draw",
    [
        lambda c, x, y: shown(c, x * 1.04, y),
        lambda c, x, y: shown(c, x + 0.4, y - 0.4) + shown(c, x, y),
        lambda c, x, y: shown(c, y - 100, 400 - x),
        lambda c, x, y: shown(c, 400 - y, x + 50, direction="0 1 -1 0"),
    ],
    ids=["justified", "shadowed", "vertical", "turned"],
)
def test_characters_that_are_placed_one_by_one_make_the_same_text(read, draw):
    page = "".join(draw(c, x + 10 * n, y) for text, x, y in set_lines() for n, c in enumerate(text))
    assert paragraphs(read(pdf([page]))) == STORY


def test_a_slanted_watermark_is_left_out(read):
    mark = shown("内部资料", 80, 200, 30, direction="0.7 0.7 -0.7 0.7")
    assert paragraphs(read(pdf([mark + drawing(set_lines())]))) == STORY


def test_a_text_that_was_wrapped_before_it_was_printed_is_joined_too(read):
    wrapped = textwrap.wrap("".join(STORY), 28)
    page = drawing(set_lines(wrapped, indent=0, gap=10))
    assert paragraphs(read(pdf([page]))) == ["".join(STORY)]


@pytest.mark.parametrize("titles", [["第⼀章 看书", "第⼆章 回家"], ["看书", "回家"]])
def test_headings_begin_chapters(read, lexicon, titles):
    pages = [shown(title, 30, 375, 16) + drawing(set_lines()) for title in titles]
    assert [title for title, _ in sections(read(pdf(pages)))] == list(map(lexicon.mend, titles))


@pytest.mark.parametrize(
    ("drawn", "meant"), [("这个窗⼾", "这 个 窗户"), ("這個窗⼾", "這 個 窗戶")]
)
def test_a_radical_becomes_the_character_of_the_texts_script(read, drawn, meant):
    assert words(read(pdf([shown(f"{drawn}，{drawn}。", 30, 300)]))) == meant


def test_a_table_keeps_its_columns_through_empty_and_wrapped_cells(read):
    cells = [
        *(("Lesson", 30, 350), ("Word", 80, 350), ("Meaning", 130, 350), ("Count", 240, 350)),
        *(("1", 30, 330), ("朋友", 80, 330), ("friend,", 130, 335), ("pal", 130, 323)),
        ("9", 240, 330),
        *(("电子邮", 80, 305), ("件", 80, 293), ("email", 130, 300), ("7", 240, 300)),
        *(("2", 30, 270), ("飞机", 80, 270), ("4", 240, 270)),
    ]  # fmt: skip
    vocabulary = read(pdf([drawing(cells)]))
    assert sections(vocabulary) == [("Lesson 1", "朋友 电子邮件"), ("Lesson 2", "飞机")]
    assert counts(vocabulary) == [9, 7, 4]


@pytest.mark.parametrize("separator", ["、", " "])
def test_a_list_that_runs_over_several_lines_keeps_its_words(read, lexicon, separator):
    listed = [word for word in lexicon.hsk("hsk2", "simplified")[3] if len(word) == 2][:40]
    lines = textwrap.wrap(separator.join(listed), 23 if separator == "、" else 31)
    page = drawing((line, 30, 350 - 20 * n) for n, line in enumerate(lines))
    assert words(read(pdf([page]))).split() == listed


def test_a_list_from_another_writer_gives_the_entries_of_its_plain_text(read):
    printed, plain = (
        read((SAMPLES / "pdf" / f"list.{end}").read_bytes()) for end in ("pdf", "tsv")
    )
    assert len(plain.entries) == 12
    assert (printed.entries, printed.sections) == (plain.entries, plain.sections)


def test_the_guess_of_list_or_text_can_be_overruled(read):
    page = drawing([("猫狗", 30, 300), ("电脑", 30, 280), ("飞机", 30, 260)])
    assert words(read(pdf([page]))) == "猫狗 电脑 飞机"
    assert words(read(pdf([page]), file_format="text")) == "猫 狗 电脑 飞机"


def test_pages_with_no_text_are_reported(read):
    vocabulary = read(pdf(["", drawing(set_lines()), ""]))
    assert skipped(vocabulary) == {"pages 1, 3": "no text: a scan or a picture"}


def locked(password, cipher="RC4-128"):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf([drawing(set_lines())])))
    writer.encrypt(password, "owner", algorithm=cipher)
    writer.write(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("cipher", ["RC4-40", "RC4-128", "AES-128", "AES-256"])
def test_a_lock_that_needs_no_password_is_opened(read, cipher):
    assert paragraphs(read(locked("", cipher))) == STORY


def in_font(encoding, codec, text="我們去學校，他們在家。"):
    return pdf([f"BT /F 10 Tf 30 300 Td <{text.encode(codec).hex()}> Tj ET"], encoding)


@pytest.mark.parametrize(
    ("encoding", "codec"),
    [
        *((name, "gbk") for name in ("GBK-EUC-H", "GBKp-EUC-H", "GBK2K-H", "GBK-EUC-V")),
        *((name, "big5") for name in ("ETen-B5-H", "ETenms-B5-H", "B5pc-H", "ETen-B5-V")),
        *((name, "utf-16-be") for name in ("UniGB-UCS2-H", "UniCNS-UTF16-H")),
    ],
)
def test_fonts_in_the_standard_encodings_are_read(read, encoding, codec):
    assert words(read(in_font(encoding, codec))) == "我們 去 學校 他們 在家"


def test_words_that_are_spaced_out_under_their_pinyin_make_sentences(read):
    spaced = [("Wǒ", "我"), ("xiǎng", "想"), ("qù", "去"), ("shāng", "商"), ("diàn", "店。")]
    page = "".join(
        shown(reading, 30 + 28 * n, y + 12, 8) + shown(word, 30 + 28 * n, y)
        for y in (300, 260, 220)
        for n, (reading, word) in enumerate(spaced)
    )
    assert paragraphs(read(pdf([page]))) == ["我想去商店。"] * 3


def test_a_centred_heading_that_wraps_is_one_title(read):
    titles = [("我和朋友一起去市中心的图书", "馆看书"), ("我们天黑以后才一起回家吃晚", "饭")]
    pages = [
        shown(first, 60, 360, 13) + shown(second, 130, 342, 13) + drawing(set_lines(top=300))
        for first, second in titles
    ]
    assert [title for title, _ in sections(read(pdf(pages)))] == list(map("".join, titles))


REFUSALS = {
    "scan": (lambda: pdf(["0 0 9 9 re f"]), "it is a scan"),
    "stamped scan": (lambda: pdf([shown("扫描全能王 创建", 200, 10)] * 2), "it is a scan"),
    "watermarked scan": (lambda: pdf([shown("更多电子书请访问本站", 90, 200)] * 3), "it is a scan"),
    "English": (lambda: pdf([shown("Hello there", 30, 300)]), "No Chinese.*a scan or in a font"),
    "shapes alone": (lambda: pdf([drawing(set_lines())], "Identity-H"), "fonts don't say"),
    "password": (lambda: locked("secret"), "is locked, with a password"),
    "one huge stream": (lambda: pdf([" " * 9 * limits.MEGABYTE]), "far more than its size"),
}


@pytest.mark.parametrize(("make", "cause"), REFUSALS.values(), ids=REFUSALS)
def test_a_pdf_that_cannot_be_read_is_refused_with_the_cause(read, make, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        read(make())
    assert "upload" in str(refusal.value)


@pytest.mark.parametrize(
    ("limit", "message"), [("MAX_TEXT_BYTES", "a text, unpacked"), ("MAX_PDF_BYTES", "a PDF, unp")]
)
def test_a_stream_that_many_pages_share_counts_each_time(read, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 20_000)
    page = shown("我们去学校。" * 200, 30, 300)
    assert read(pdf([page])).entries
    with pytest.raises(InputError, match=message):
        read(pdf([page] * 10))


def test_pdfminer_is_imported_for_a_pdf_alone():
    script = "import sys, hanzi_order as h; h.read(sys.argv[1]); print('pdfminer' in sys.modules)"
    command = [sys.executable, "-c", script, SAMPLES / "handout.docx"]
    assert subprocess.check_output(command, text=True).strip() == "False"


def test_a_picture_books_only_line_is_no_running_foot(read):
    pages = [shown(line, 30, 20) for line in ("小猫在哪儿？", "小猫在哪儿？", "在桌子下面")]
    assert "".join(paragraphs(read(pdf(pages)))) == "小猫在哪儿？小猫在哪儿？在桌子下面"


def test_a_foot_of_two_lines_is_left_out_whole(read):
    pages = [
        drawing(set_lines([text])) + shown("语言学校版权所有", 30, 36) + shown(str(n), 140, 22)
        for n, text in enumerate([STORY[0] * 3, STORY[2] * 3], 1)
    ]
    assert paragraphs(read(pdf(pages))) == [STORY[0] * 3, STORY[2] * 3]


def test_a_letter_spaced_line_that_is_mostly_punctuation_is_still_full(read):
    story = [STORY[0] * 2 + "“啊？”“好！”“走……”“嗯。”他们去图书馆看书，晚上才回家。" * 2]
    lines = set_lines(story, width=12, indent=0)
    page = "".join(shown(c, x + 14 * n, y) for text, x, y in lines for n, c in enumerate(text))
    assert words(read(pdf([page]))) == words(read(story[0]))


def test_a_letter_spaced_list_keeps_its_words(read):
    listed = ["朋友", "图书馆", "电脑", "飞机", "老师"]
    cells = [(c, 30 + 15 * n, 350 - 20 * y) for y, w in enumerate(listed) for n, c in enumerate(w)]
    assert words(read(pdf([drawing(cells)]))).split() == listed


def test_a_centred_word_close_to_its_pinyin_has_a_cell_of_its_own(read):
    rows = [("māo", "小猫"), ("gǒu", "小狗"), ("yú", "金鱼"), ("fàng shǔ jià", "放暑假")]
    page = "".join(
        shown(reading, 60 - 2.5 * len(reading), y) + shown(word, 110 - 5 * len(word), y)
        + shown("名", 150, y)
        for (reading, word), y in zip(rows, range(350, 0, -20), strict=False)
    )  # fmt: skip
    assert words(read(pdf([page]))) == "小猫 小狗 金鱼 放暑假"


def test_bytes_before_the_signature_are_passed_over(read):
    data = b"HTTP/1.1 200 OK\r\n\r\n" + pdf([drawing(set_lines())])
    assert paragraphs(read(data)) == STORY
    assert format_of(read("文件的开头是\n%PDF-1.4\n这几个字，后面才是内容。")) == "text"


def test_the_last_row_of_a_roomy_table_is_no_running_foot(read):
    listed = ["朋友", "电脑", "飞机", "老师", "学校", "医院", "地图", "感冒", "结婚", "可爱"]
    rows = (shown(w, 30, 290 - 30 * n) + shown("x", 99, 290 - 30 * n) for n, w in enumerate(listed))
    assert words(read(pdf(["".join(rows)]))).split() == listed


def test_a_glyph_is_the_character_that_the_page_says_it_is(read):
    """macOS names the radical ⼜ as the glyph of 口, and corrects that in the page's marks."""
    mouth = f"/Span << /ActualText <FEFF53E3> >> BDC {shown('又', 40, 300)} EMC\n"
    assert words(read(pdf([shown("门", 30, 300) + mouth + shown("又", 30, 280)]))) == "门口 又"


def test_a_narrow_cell_of_a_wide_table_may_wrap(read):
    rows = [("1", "爱心", "aixin", "love"), ("2", "安排", "anpai", "plan")]
    page = ""
    for row, y in zip(rows, (350, 290), strict=True):
        page += "".join(shown(cell, 20 + 50 * place, y) for place, cell in enumerate(row))
        page += drawing(
            (part, 230, y - 13 * n) for n, part in enumerate(("这些孩", "子需要", row[1]))
        )
    vocabulary = read(pdf([page]))
    assert (words(vocabulary), skipped(vocabulary)) == ("爱心 安排", {})


def test_a_heading_atop_a_page_does_not_continue_the_page_before(read):
    text = [STORY[0][:22] + STORY[0][:23] + "。"]
    pages = [shown(numeral, 140, 370) + drawing(set_lines(text)) for numeral in ("I", "II", "III")]
    assert [title for title, _ in sections(read(pdf(pages)))] == ["I", "II", "III"]


def test_the_first_word_does_not_wrap_a_numbered_heading(read):
    rows = [("德国", "Germany"), ("经济", "economy"), ("日本", "Japan"), ("医生", "doctor")]
    page = shown("1", 20, 300) + shown("Lesson 4", 50, 300) + "".join(
        shown(word, 34, y) + shown("n.", 140, y) + shown(meaning, 180, y)
        for (word, meaning), y in zip(rows, range(282, 0, -15), strict=False)
    )  # fmt: skip
    assert words(read(pdf([page]))) == "德国 经济 日本 医生"


def test_a_chapters_number_in_large_type_is_no_page_number(read):
    pages = [shown(n, 30, 380, 16) + drawing(set_lines()) + shown(n, 140, 20) for n in "12"]
    vocabulary = read(pdf(pages))
    assert paragraphs(vocabulary) == ["1", *STORY, "2", *STORY]
    assert [section.title for section in vocabulary.sections] == ["1", "2"]


def test_a_last_line_that_no_other_page_repeats_is_no_running_foot(read):
    lasts = ["之后他们又去了医院", "第二天老师来到学校", "晚上妈妈打来了电话", "最后大家都去了机场"]
    vocabulary = read(pdf([drawing([*set_lines(top=200), (last, 50, 10)]) for last in lasts]))
    assert [each for each in paragraphs(vocabulary) if each not in STORY] == lasts


def test_a_chapters_number_joins_the_title_below_it(read):
    tops = [shown(n, 30, 380, 20) + shown(title, 30, 360, 14) for n, title in ("1春", "2夏")]
    vocabulary = read(pdf([top + drawing(set_lines(top=330)) for top in tops]))
    assert [section.title for section in vocabulary.sections] == ["1春", "2夏"]


def test_a_meaning_in_small_type_is_no_pinyin(read):
    rows = {"今天": "today", "人们": "people", "晚上": "night", "朋友": "friend"}
    page = "".join(
        shown(word, 30, y, 16) + shown("ˇ", 90, y + 9) + shown(meaning, 150, y + 9)
        for (word, meaning), y in zip(rows.items(), range(300, 0, -35), strict=False)
    )
    assert {entry.text: entry.meaning for entry in read(pdf([page])).entries} == rows


def test_a_meaning_may_wrap_by_a_whole_roomy_row(read):
    rows = [("1", "往", "wǎng", "toward"), ("2", "离", "lí", "distance"), ("3", "猫", "māo", "cat")]
    page = "".join(
        drawing((cell, 20 + 50 * place, y) for place, cell in enumerate(row))
        + shown("between two", 170, y - 26) * (row[1] == "离")
        for row, y in zip(rows, (300, 274, 222), strict=True)
    )
    assert read(pdf([page])).entries[1].meaning == "distance between two"
