import io
import json
import random
from collections import Counter
from itertools import chain, pairwise

import pytest

from hanzi_order.errors import InputError
from hanzi_order.language.characters import characters_of, has_chinese
from hanzi_order.limits import MEGABYTE, TextLimits
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.dispatch import read_file
from hanzi_order.readers.options import ReadOptions
from hanzi_order.readers.texts.outline import ChapterText
from hanzi_order.readers.texts.running_text import read_chapters
from tests.language import stories
from tests.readers.documents import docx_members, epub_members, paragraph, table, zipped
from tests.readers.texts import test_subtitles


@pytest.fixture
def read(lexicon):
    def read(*texts, **options):
        chapters = [ChapterText(f"{number}", text) for number, text in enumerate(texts, 1)]
        return read_chapters(
            chapters, ReadContext("book", lexicon, ReadOptions(**options), lambda _: None)
        )

    return read


@pytest.fixture(scope="module")
def novel(shared, lexicon):
    reports = []
    with (shared / "reference/texts/hongloumeng.txt").open("rb") as file:
        return read_file(file, "novel", lexicon, report=reports.append), reports


def counts(vocabulary):
    return {entry.text: entry.count for entry in vocabulary.entries}


def names(vocabulary):
    return {entry.text for entry in vocabulary.entries if entry.is_name}


def test_words_are_counted_in_order_and_by_chapter(read):
    vocabulary = read("我爱猫，猫爱我。", "The end.", "猫睡觉。")
    assert list(counts(vocabulary).items()) == [("我", 2), ("爱", 2), ("猫", 3), ("睡觉", 1)]
    assert [(section.title, section.counts) for section in vocabulary.sections] == [
        ("1", {"我": 2, "爱": 2, "猫": 2}),
        ("3", {"猫": 1, "睡觉": 1}),
    ]


@pytest.mark.parametrize(
    "sentences",
    [
        ["他问：“你好吗？”", "“很好！”", "我说。"],
        ["「走吧……」", "他走了．", "圆周率是3.14吗?"],
        ["他说：“我来了.", "你呢？”"],
    ],
)
def test_a_sentence_keeps_its_own_punctuation(read, sentences):
    assert ["".join(pieces) for pieces in read("".join(sentences)).text.sentences()] == sentences


@pytest.mark.parametrize("clause", ["我们一起去公园散步，", "我们一起去公园散步"])
def test_a_sentence_with_no_end_is_cut_and_nothing_is_lost(read, clause):
    vocabulary = read(clause * 3000)
    sentences = ["".join(pieces) for pieces in vocabulary.text.sentences()]
    assert "".join(sentences) == clause * 3000
    assert max(map(len, sentences)) < (60 if "，" in clause else 130)
    assert counts(vocabulary) == dict.fromkeys(["我们", "一起", "去", "公园", "散步"], 3000)


@pytest.mark.parametrize(
    "text",
    [
        "我 们 去 公 园 。",
        "我们 去 公园 。",
        "　　我\u200b们去公\xad园。",
        "我(wǒ)们去公（gōng）园（yuán）。",
        "我(wǒ)们(men)去(qù)公(gōng)园(yuán)。",
    ],
)
def test_spacing_and_pinyin_do_not_change_the_words(read, text):
    assert list(counts(read(text))) == ["我们", "去", "公园"]


def test_spaces_between_words_are_kept_as_boundaries(read):
    assert list(counts(read("朋友 骑 在 马 上 休息 。")))[3:5] == ["马", "上"]


def test_look_alike_code_points_are_mended(read):
    assert list(counts(read("\u2ee2上到\u2ed4\u2f1d。"))) == ["马上", "到", "门口"]


def test_traditional_text_is_handed_back_as_written(read):
    vocabulary = read(stories.TAIWANESE)
    assert {"學校", "覺得", "這裡", "頭髮", "後來", "捷運", "妳"} <= counts(vocabulary).keys()
    assert names(vocabulary) == {"林淑芬"}
    assert "".join(chain(*vocabulary.text.sentences())) == stories.TAIWANESE.replace("\n", "")


def test_foreign_lines_are_skipped_and_listed(read):
    vocabulary = read("今日は天気がいいですね\n今天天气好\nNice day\n***\nIt is")
    assert "".join(counts(vocabulary)) == "今天天气好"
    assert [(skipped.text, skipped.reason) for skipped in vocabulary.skipped] == [
        ("今日は天気がいいですね", "a line in Japanese"),
        ("Nice day", "a line with no Chinese, and 1 more"),
    ]


def lines(vocabulary):
    text = vocabulary.text
    return [list(map("".join, text.paragraphs(index))) for index in range(len(text.chapters))]


def test_foreign_lines_and_chapters_keep_their_places(read):
    vocabulary = read("Preface", "***\n他来了。 OK?\n今日はいいですね\n“好！”\n…", "猫", "The end")
    assert lines(vocabulary) == [
        ["Preface", "***", "他来了。 OK?", "今日はいいですね", "“好！”", "…"],
        ["猫", "The end"],
    ]


def test_the_paragraphs_of_any_text_join_up_to_it(read):
    chance = random.Random(1)
    pieces = [*'。！？，“”「」…".\n\n a1', "我们", "去", "公园", "卡拉OK", "ですね", "好" * 50]
    for _ in range(5):
        text = "猫\n" + "".join(chance.choices(pieces, k=3000))
        assert lines(read(text)) == [list(filter(None, map(str.strip, text.splitlines())))]


def test_a_stray_traditional_form_counts_as_the_simplified_word(read):
    text = "他看著这个著名的东西，说什麽？我说什么，他们听着。"
    vocabulary = read(text)
    assert [counts(vocabulary)[word] for word in ("什么", "着", "著名")] == [2, 2, 1]
    assert lines(vocabulary) == [[text]]


@pytest.mark.parametrize("texts", [[], [""], ["Only English."], ["今日は天気がいいですね"]])
def test_a_text_with_no_chinese_is_refused(read, texts):
    with pytest.raises(InputError, match="No Chinese was found in book"):
        read(*texts)


def test_a_japanese_novel_is_refused_though_some_lines_are_all_kanji(read):
    with pytest.raises(InputError, match="it is in Japanese"):
        read("第一章\n吾輩は猫である。\n名前はまだ無い。\nどこで生れたかとんと見当がつかぬ。")


@pytest.mark.parametrize(
    ("data", "limit"),
    [
        ("猫" * 400_000, "1 MB"),
        ("猫来了。" * 30, "100 characters"),
        (zipped(epub_members({"a.html": "<p>" + "猫来了。" * 30})), "100 characters"),
        ("猫\n狗\n马\n牛", "3 different entries"),
    ],
    ids=["bytes", "characters", "characters of a book", "entries"],
)
def test_lower_limits_are_held_with_their_remedy(lexicon, data, limit):
    file = io.BytesIO(data if isinstance(data, bytes) else data.encode())
    with pytest.raises(InputError, match=f"it is too large: .* {limit}. Split it"):
        read_file(file, "it", lexicon, text_limits=TextLimits(MEGABYTE, 100, 3, "Split it."))


def test_the_user_adds_and_undoes_names_in_either_script(read):
    vocabulary = read(
        stories.CAMPUS + "雲朵兒·高山来了。", name=("云朵儿·高山",), not_name=("劉偉",)
    )
    assert names(vocabulary) == {"陈雨桐", "小芳", "王老师", "雲朵兒", "高山"}
    assert counts(vocabulary)["刘伟"] == 4


def test_a_corrected_split_takes_a_name_apart(read):
    vocabulary = read(stories.CAMPUS, split=("小 芳", "王老师", " "))
    assert "小芳" not in counts(vocabulary)
    assert (counts(vocabulary)["芳"], counts(vocabulary)["王老师"]) == (3, 3)


@pytest.mark.parametrize("sample", ["drama.srt", "drama.ass", "story.epub", "handout.docx"])
def test_the_samples_are_read_as_expected(shared, lexicon, sample):
    expected = json.loads((shared / "samples/expected.json").read_bytes())[sample]
    with (shared / "samples" / sample).open("rb") as file:
        words = counts(read_file(file, "file", lexicon))
    assert "".join(dict.fromkeys("".join(words))) == expected["characters"]
    assert set(expected.get("includes", [])) <= words.keys()


def test_a_hard_wrapped_story_has_its_one_name(shared, lexicon):
    path = shared / "reference/texts/kong-yiji.txt"
    with path.open("rb") as file:
        vocabulary = read_file(file, "story", lexicon)
    assert names(vocabulary) == {"孔乙己"}
    unwrapped = path.read_text(encoding="utf-8").replace("\n", "")
    for word in ("孔乙己", "掌柜", "十九"):
        assert counts(vocabulary)[word] == unwrapped.count(word)


def test_a_novels_people_are_names_and_its_words_are_not(novel):
    vocabulary, _ = novel
    people = {"宝玉", "黛玉", "凤姐", "贾母", "王夫人", "袭人", "宝钗", "贾政", "刘姥姥", "晴雯"}
    words = {"老太太", "丫头", "众人", "姑娘", "婆子", "小厮", "和尚", "中秋", "阿弥陀佛", "冷笑"}
    words.add("坏")
    assert people <= names(vocabulary)
    assert words <= counts(vocabulary).keys() - names(vocabulary)


def test_a_novels_chapters_sentences_and_counts_agree(shared, novel):
    vocabulary, _ = novel
    text = (shared / "reference/texts/hongloumeng.txt").read_text(encoding="utf-8")
    pieces = list(chain(*vocabulary.text.sentences()))
    words = [piece for piece in pieces if has_chinese(piece)]
    assert len(vocabulary.sections) == 120
    assert len("".join(words)) == len(characters_of(text))
    assert Counter(words) == counts(vocabulary)
    assert sum(sum(section.counts.values()) for section in vocabulary.sections) == len(words)
    assert "".join("".join(chain(*lines(vocabulary))).split()) == "".join(text.split())


def test_progress_is_reported_in_small_steps(novel):
    _, reports = novel
    assert all(0 <= later - earlier < 0.02 for earlier, later in pairwise([0, *reports, 1]))


ROWS = [["词语", "拼音", "例句"], ["图书馆", "túshūguǎn", "我在图书馆看书。"]]
ROWS += [["踢足球", "tī zúqiú", "他喜欢踢足球。"], ["马", "mǎ", "这是一匹马。"]]
WORDS = [row[0] for row in ROWS[1:]]


@pytest.mark.parametrize(
    "data",
    [
        zipped(docx_members(table(ROWS))),
        zipped(docx_members(paragraph("生词表", "Heading1") + "".join(map(paragraph, WORDS)))),
        ("<table>" + "".join("<tr><td>" + "<td>".join(row) for row in ROWS)).encode(),
        ("<ul><li>" + "<li>".join(WORDS)).encode(),
    ],
    ids=["docx table", "docx list", "html table", "html list"],
)
def test_a_document_that_holds_a_word_list_gives_its_words(lexicon, data):
    assert list(counts(read_file(io.BytesIO(data), "file", lexicon))) == WORDS


def test_a_story_with_a_table_of_new_words_is_still_a_story(lexicon):
    body = "".join(map(paragraph, stories.CAMPUS.splitlines())) + table(ROWS)
    vocabulary = read_file(io.BytesIO(zipped(docx_members(body))), "file", lexicon)
    assert {"长城", "图书馆"} <= counts(vocabulary).keys()
    assert "刘伟" in names(vocabulary)


PAGE = "<html><body><h1>第一章</h1><p>我们去<ruby>公园<rt>园</rt></ruby>&amp;。</p></body></html>"
WHOLE = {
    "txt": {"": f"第一章\n{stories.CAMPUS}第二章\n{stories.FABLE}"},
    "html": {"": PAGE},
    "srt": {"": test_subtitles.SRT},
    "vtt": {"": test_subtitles.VTT},
    "ass": {"": test_subtitles.ASS},
    "epub": epub_members({"a.html": PAGE, "b.html": PAGE}),
    "docx": docx_members(paragraph("春天", "Heading1") + table(ROWS) + paragraph("花开了。")),
}


@pytest.mark.parametrize("kind", WHOLE)
def test_a_damaged_file_is_read_or_refused(lexicon, kind):
    generator = random.Random(kind)
    outcomes = Counter()
    for _ in range(15):
        members = dict(WHOLE[kind])
        member = generator.choice(list(members))
        data = members[member].encode()
        start, end = sorted(generator.sample(range(len(data)), 2))
        members[member] = generator.choice(
            [data[:start], data[:start] + data[end:], data[:end] + data[start:]]
        )
        try:
            vocabulary = read_file(io.BytesIO(members.get("") or zipped(members)), "it", lexicon)
        except InputError:
            outcomes["refused"] += 1
        else:
            assert all(has_chinese(entry.text) for entry in vocabulary.entries)
            outcomes["read"] += 1
    assert outcomes["read"]


def test_a_chapter_that_is_only_its_title_joins_another(lexicon):
    chapters = [
        ChapterText("上 卷", "上卷"),
        ChapterText("春天", "花开了。"),
        ChapterText("夏天", "热。"),
        ChapterText("下卷", "下卷"),
    ]
    vocabulary = read_chapters(
        chapters, ReadContext("book", lexicon, ReadOptions(), lambda _: None)
    )
    assert [section.title for section in vocabulary.sections] == ["春天", "夏天"]
    assert "卷" in "".join(vocabulary.sections[0].counts)


@pytest.mark.parametrize("line", ["line {}", "これは{}です"])
def test_foreign_lines_count_toward_the_limit_on_entries(read, monkeypatch, line):
    monkeypatch.setattr("hanzi_order.limits.MAX_ENTRIES", 50)
    text = "我们回家。\n" * 200 + "\n".join(map(line.format, range(60)))
    with pytest.raises(InputError, match="different entries"):
        read(text, file_format="text")
