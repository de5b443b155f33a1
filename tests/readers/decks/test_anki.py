"""Every package and export here is written by Anki's own library."""

import io
import os
import zipfile

import pytest
from anki.collection import Collection, ExportAnkiPackageOptions

from hanzi_order.description import why_nothing_is_known
from hanzi_order.errors import InputError
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.decks.flashcards import DeckCard, DeckNote, NoteType, read_notes
from hanzi_order.readers.dispatch import read_file
from hanzi_order.readers.options import ReadOptions
from tests.readers.results import SAMPLES, guess, knowledge, sections, skipped, words

NEW, LEARNING, REVIEW, RELEARNING = range(4)
WORDS = "天气 下雨 雪 太阳 风 兔子"
PACKAGES = ["modern.apkg", "legacy.apkg", "modern.colpkg", "legacy.colpkg"]


def add(collection, note_type, deck, fields, state=NEW, interval=0):
    note = collection.new_note(collection.models.by_name(note_type))
    note.fields[: len(fields)] = fields
    note.tags = ["标签"]
    collection.add_note(note, collection.decks.id(deck))
    card = note.cards()[0]
    card.type, card.queue, card.ivl = state, min(state, REVIEW), interval
    collection.update_card(card)


def fill(collection):
    models = collection.models
    model = models.new("Vocabulary")
    for name in ("Example", "Meaning", "Simplified", "Traditional"):
        models.add_field(model, models.new_field(name))
    for front in ("Simplified", "Meaning"):
        template = models.new_template(front)
        template["qfmt"], template["afmt"] = f"{{{{{front}}}}}", "{{Example}}"
        models.add_template(model, template)
    models.add(model)
    second, tenth = "中文::Lesson 2", "中文::Lesson 10"
    for deck, fields, state, interval in [
        (tenth, ["今天天气很好。", "weather", "<b>天</b>气[sound:声音.mp3]", "天氣"], REVIEW, 21),
        (tenth, ["明天会下雨。", "rain", "下[xià] 雨[yǔ]", "下雨"], REVIEW, 7),
        (second, ["雪很白。", 'snow;\n"ice"', "<ruby>雪<rt>xuě</rt></ruby>", "雪"], NEW, 0),
        (second, ["太阳出来了。", "sun", "&#22826;阳&nbsp;", "太陽"], LEARNING, 0),
        (second, ["风很大。", "wind", "风", "風"], RELEARNING, 90),
    ]:
        add(collection, "Vocabulary", deck, fields, state, interval)
    add(collection, "Cloze", "动物", ["我喜欢{{c1::兔子::动物}}。"], REVIEW, 400)
    add(collection, "Basic", "Other", ["Hund", "dog"])
    add(collection, "Basic", "Other", ["食べる", "to eat"])


def lend_to_a_filtered_deck(collection):
    filtered = collection.sched.get_or_create_filtered_deck(0)
    filtered.config.search_terms[0].search = "snow"
    collection.sched.add_or_update_filtered_deck(filtered)


@pytest.fixture(scope="module")
def exports(tmp_path_factory):
    folder = tmp_path_factory.mktemp("anki")
    collection = Collection(str(folder / "collection.anki2"))
    fill(collection)
    for name, extras in (("full.txt", True), ("bare.txt", False)):
        collection.export_note_csv(
            out_path=str(folder / name),
            limit=None,
            with_html=True,
            with_tags=extras,
            with_deck=extras,
            with_notetype=True,
            with_guid=extras,
        )
    lend_to_a_filtered_deck(collection)
    options = ExportAnkiPackageOptions(with_scheduling=False)
    path = str(folder / "unscheduled.apkg")
    collection.export_anki_package(out_path=path, options=options, limit=None)
    for name, legacy in (("modern", False), ("legacy", True)):
        options = ExportAnkiPackageOptions(with_scheduling=True, legacy=legacy)
        collection.export_anki_package(
            out_path=str(folder / f"{name}.apkg"), options=options, limit=None
        )
        collection.export_collection_package(str(folder / f"{name}.colpkg"), False, legacy)
        collection.reopen()
    collection.close()
    return {path.name: path.read_bytes() for path in folder.glob("[!c]*.*")}


@pytest.mark.parametrize("name", PACKAGES)
def test_a_package_gives_its_words_progress_and_decks(read, exports, name):
    vocabulary = read(exports[name])
    assert words(vocabulary) == WORDS
    assert knowledge(vocabulary) == [1, 0.37, 0, 0.1, 0.1, 1]
    assert dict(sections(vocabulary)) == {
        "中文::Lesson 2": "雪 太阳 风",
        "中文::Lesson 10": "天气 下雨",
        "动物": "兔子",
    }
    assert [title for title, _ in sections(vocabulary)][:2] == ["中文::Lesson 2", "中文::Lesson 10"]
    assert skipped(vocabulary) == {
        "Hund": "no Chinese in the field of words",
        "食べる": "Japanese in the field of words",
    }


@pytest.mark.parametrize("name", ["full.txt", "bare.txt"])
def test_a_text_export_gives_its_words_and_no_progress(read, exports, name):
    vocabulary = read(exports[name])
    assert sorted(words(vocabulary).split()) == sorted(WORDS.split())
    assert set(knowledge(vocabulary)) == {None}


@pytest.mark.parametrize("name", ["modern.apkg", "legacy.apkg", "full.txt"])
def test_a_chosen_deck_includes_its_subdecks(read, exports, name):
    assert words(read(exports[name], deck=("中文",))) == "天气 下雨 雪 太阳 风"
    assert words(read(exports[name], deck=("中文::lesson 10", "动物"))) == "天气 下雨 兔子"
    with pytest.raises(InputError, match=r"no deck “HSK”. Choose from: .*中文::Lesson 2"):
        read(exports[name], deck=("HSK",))


def test_the_field_can_be_chosen(read, exports):
    package = exports["modern.apkg"]
    assert guess(read(package), "field").chosen == ("Simplified", "Text")
    assert words(read(package, field="Traditional")) == "天氣 下雨 雪 太陽 風 兔子"
    assert words(read(package, field="Example", deck=("中文::Lesson 10",))).startswith("今天 天气")
    with pytest.raises(InputError, match=r"no field “Hanzi”. Choose from: Example, Meaning"):
        read(package, field="Hanzi")


def test_the_threshold_can_be_moved_and_progress_ignored(read, exports):
    package = exports["modern.apkg"]
    assert knowledge(read(package, learned_after=7))[:3] == [1, 1, 0]
    assert 0 < knowledge(read(package, learned_after=22))[0] < 1
    assert set(knowledge(read(package, status_column="none"))) == {None}
    with pytest.raises(InputError, match="Give 1 or more"):
        read(package, learned_after=0)


def test_a_package_without_scheduling_is_explained(read, exports):
    notice = why_nothing_is_known(read(exports["unscheduled.apkg"]))
    assert "Include scheduling information" in notice


def test_a_suspended_card_is_not_under_way(read, tmp_path):
    collection = Collection(str(tmp_path / "collection.anki2"))
    for word in "猫狗":
        add(collection, "Basic", "Pets", [word], REVIEW, 3)
    collection.sched.suspend_cards(collection.find_cards("狗"))
    collection.export_collection_package(str(tmp_path / "all.colpkg"), False, False)
    entries = read((tmp_path / "all.colpkg").read_bytes()).entries
    assert [(each.text, each.under_way) for each in entries] == [("猫", True), ("狗", False)]


def test_new_cards_come_in_their_queue_order(read, tmp_path):
    collection = Collection(str(tmp_path / "collection.anki2"))
    for word in "猫狗鱼":
        add(collection, "Basic", "Pets", [word])
    collection.sched.reposition_new_cards(collection.find_cards("猫"), 9, 1, False, False)
    collection.export_collection_package(str(tmp_path / "all.colpkg"), False, False)
    assert words(read((tmp_path / "all.colpkg").read_bytes())) == "狗 鱼 猫"


def test_a_written_header_names_the_separator_and_the_fields(read):
    text = "#separator:Pipe\n#columns:Sense|Word\n# 注释\n灶间|厨房\n货币|钱\n"
    assert words(read(text)) == "厨房 钱"
    assert words(read(text, field="Sense")) == "灶间 货币"


def test_a_text_export_survives_a_spreadsheet_that_changes_its_separator(read):
    text = (SAMPLES / "anki-notes.txt").read_text(encoding="utf-8").replace("\t", ",")
    assert words(read(text)) == "熊猫 猫 兔子"


def test_media_is_never_read(lexicon):
    class Metered(io.BytesIO):
        taken = 0

        def read(self, size=-1):
            data = super().read(size)
            self.taken += len(data)
            return data

    file = Metered((SAMPLES / "anki-modern.apkg").read_bytes())
    with zipfile.ZipFile(file, "a") as package:
        package.writestr("0", os.urandom(5_000_000))
    assert words(read_file(file, "deck", lexicon)) == "天气 下雨 雪 太阳"
    assert file.taken < 100_000


@pytest.mark.parametrize(
    "field",
    [
        "电{{c1::脑::器官}}",
        "{{c1::电}}{{c2::脑}}",
        "电脑<span style='display: none'><b>名</b>词</span>",
    ],
)
def test_a_word_is_whole_and_bare_whatever_its_markup(read, field):
    assert words(read(f"#html:true\n{field}\tcomputer")) == "电脑"


def test_the_tags_of_one_deck_may_name_its_lessons(read):
    notes = "#separator:tab\n#tags column:3\n猫\tcat\tHSK HSK2\n我\tI\tHSK1 easy\n狗\tdog\tHSK2"
    assert sections(read(notes)) == [("HSK1", "我"), ("HSK2", "猫 狗")]


FIELDS = "#separator:tab\n#columns:Hanzi\tEnglish\tGerman\tLesson\n" + "\n".join(
    ["猫\tcat\tKatze\t1", "狗\tdog\tHund\t1", "鱼\tfish\tFisch\t2"]
)


def test_a_field_gives_the_lessons_of_a_single_deck(read):
    assert sections(read(FIELDS)) == [("Lesson 1", "猫 狗"), ("Lesson 2", "鱼")]
    assert sections(read(FIELDS, lesson_column="none")) == []


def test_the_field_of_meanings_can_be_chosen(read):
    assert read(FIELDS).entries[0].meaning == "cat"
    assert read(FIELDS, meaning_column="German").entries[0].meaning == "Katze"
    with pytest.raises(InputError, match=r"no field “French”.*German"):
        read(FIELDS, meaning_column="French")


def test_decks_are_the_lessons_unless_a_field_is_chosen(read):
    text = "#deck column:3\n#columns:Hanzi\tWeek\tDeck\n猫\t1\tA\n狗\t2\tA\n鱼\t2\tB"
    assert sections(read(text)) == [("A", "猫 狗"), ("B", "鱼")]
    assert sections(read(text, lesson_column="Week")) == [("Week 1", "猫"), ("Week 2", "狗 鱼")]


def test_a_field_is_named_in_any_case_or_by_its_number(read):
    assert read(FIELDS, meaning_column="3").entries[0].meaning == "Katze"
    assert sections(read(FIELDS, lesson_column="german"))[0] == ("Katze", "猫")


def test_a_deck_with_no_chinese_does_not_take_the_lessons_of_another(read):
    text = "#deck column:3\n#columns:Hanzi\tWeek\tDeck\n猫\t1\tA\n狗\t2\tA\nHund\t2\tB"
    assert sections(read(text)) == [("Week 1", "猫"), ("Week 2", "狗")]


def test_a_note_may_have_more_fields_than_its_type_names(lexicon):
    note = DeckNote(NoteType("Basic", ("Front", "Back")), ["猫", "cat", "狗"], [DeckCard()])
    context = ReadContext("deck", lexicon, ReadOptions(), lambda share: None)
    assert words(read_notes([note], context)) == "猫"
