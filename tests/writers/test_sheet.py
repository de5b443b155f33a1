import html
import re
from collections import Counter
from dataclasses import replace
from html.parser import HTMLParser

from hanzi_order import export
from hanzi_order.planning.planner import Planner
from tests.studies import finished
from tests.writers.plans import full_of_markup, plan_of, with_headings


class Sheet(HTMLParser):
    def __init__(self, plan, lessons=None):
        super().__init__()
        self.elements = []
        self.source = export(plan, "print", lessons=lessons).decode()
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.elements.append({"tag": tag, "text": "", **dict(attributes)})

    def handle_data(self, data):
        if self.elements:
            self.elements[-1]["text"] += data.strip()

    def all(self, attribute, **wanted):
        found = (each for each in self.elements if wanted.items() <= each.items())
        return [each[attribute] for each in found if attribute in each]


def test_the_chosen_lessons_show_their_items_in_order(lexicon):
    plan = plan_of(lexicon, "hsk2:1")
    sheet = Sheet(plan, "2-3")
    assert sheet.all("text", tag="h1") == ["Lesson 2", "Lesson 3"]
    items = plan.items[plan.lessons[1].start : plan.lessons[2].stop]
    assert sheet.all("text", tag="h2") == [item.id for item in items]
    assert sheet.all("text", tag="b") == [item.meaning for item in items]
    assert {item.reading for item in items} <= set(sheet.all("text", tag="p"))


def test_a_lesson_has_the_page_s_number_and_the_teacher_s_title(lexicon):
    study = plan_of(lexicon, with_headings({"Pets": "猫", "Food": "鱼"}), lesson_by="section").study
    done = (finished(7, ("人",)),)
    sheet = Sheet(Planner(lexicon).plan(replace(study, lessons=done)))
    assert sheet.all("text", tag="h1") == ["Pets", "Food"]
    assert ", lesson 8 · " in sheet.all("text", tag="p")[0]


def test_a_part_used_once_is_explained_on_the_card_that_needs_it(lexicon):
    sheet = Sheet(plan_of(lexicon, "想", known="心 木 目", parts="shared"))
    assert sheet.all("text", tag="h2") == ["想"]
    assert re.search("New: <span[^>]*>相</span> xiāng", sheet.source)


def test_a_mere_shape_is_told_from_a_word_outside_the_target(lexicon):
    notes = Sheet(plan_of(lexicon, "河", known="水 口 丁")).all("text", tag="p")
    assert {"not a word", "for later words"} <= set(notes)


def test_a_lesson_ends_with_its_words_and_a_test_whose_key_answers_it(lexicon):
    plan = plan_of(lexicon, "hsk2:1", lesson_effort=60)
    sheet = Sheet(plan, 1)
    words = [item for item in plan.items[: plan.lessons[0].stop] if item.target]
    assert sheet.all("text", tag="th") == [item.id for item in words]
    assert sheet.all("text", tag="h3") == ["Word list", "Now you can read", "Test yourself"]
    entries = re.findall("<li>.*", sheet.source)
    lines = [html.unescape(re.sub("<.*?>", "", each)) for each in entries]
    pairs = {item.id: f"{item.reading}, {item.meaning.partition(';')[0]}" for item in words}
    questions, key = lines[:10], lines[10:]
    assert [pairs[each] for each in questions[:5]] == key[:5]
    assert [pairs[each] for each in key[5:]] == questions[5:]
    assert len({*questions[:5], *key[5:]}) == 10


def test_a_lesson_shows_each_characters_strokes_once(lexicon):
    sheet = Sheet(plan_of(lexicon, "人口 人人", known="口"))
    assert sheet.all("aria-label") == ["人 in 2 strokes", "口 in 3 strokes"]
    starts = [median[0] for each in "人口" for median in lexicon.strokes(each).medians]
    assert list(zip(map(int, sheet.all("cx")), map(int, sheet.all("cy")), strict=True)) == starts


def test_each_shape_is_drawn_once_and_nothing_is_fetched(lexicon):
    sheet = Sheet(plan_of(lexicon, "hsk2:1"))
    ids = sheet.all("id")
    assert len(ids) == len(set(ids))
    assert set(sheet.all("href")) <= {f"#{each}" for each in ids}
    assert "url(" not in sheet.source
    assert not sheet.all("src")
    drawn = Counter(sheet.all("d"))
    assert sheet.all("href").count(f"#u{ord('我'):x}") == 3 + 2  # alone, and in 我们
    assert [drawn[outline] for outline in lexicon.strokes("我").outlines] == [1] * 7


def test_a_character_without_stroke_data_still_gets_its_squares(lexicon):
    assert lexicon.strokes("𠂇") is None
    sheet = Sheet(plan_of(lexicon, "𠂇"))
    assert sheet.all("text", tag="text") == ["𠂇"] * 3
    assert sheet.all("href") == ["#squares"]


def test_a_long_word_gets_room_to_be_written_twice(lexicon):
    sheet = Sheet(plan_of(lexicon, "中华人民共和国", known="中 华 人 民 共 和 国"))
    assert sheet.all("href").count("#squares") == 2


def test_traditional_text_carries_its_language(lexicon):
    assert set(Sheet(plan_of(lexicon, "學習")).all("lang")) == {"en", "zh-Hant"}


def test_markup_stays_text(lexicon):
    sheet = Sheet(full_of_markup(lexicon))
    assert not sheet.all("tag", tag="img")
    holding = [
        each["tag"] for each in sheet.elements if '"alert(1)">&amp;{{Hanzi}}' in each["text"]
    ]
    assert set(holding) == {"title", "h2", "p", "span", "th"}
    assert "\x1b" not in sheet.source
