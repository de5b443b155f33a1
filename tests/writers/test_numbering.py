"""The round trip with Anki's own library, and with Pleco's files."""

import io
import re

import pytest
from anki.scheduler.v3 import CardAnswer

import hanzi_order
from hanzi_order.readers.dispatch import read_file
from hanzi_order.stored.lists import dump_list, load_list
from hanzi_order.writers.formats import WRITERS
from tests.writers.learner import give_back, notes, reviews, study, waiting
from tests.writers.plans import plan_of


def cards_of(plan, lessons):
    return [card for lesson in plan.lessons[:lessons] for card in plan.outline.cards(lesson)]


def lesson_tags(collection, words):
    found = notes(collection)
    return {int(tag[-3:]) for word in words for tag in found[word].tags if "::lesson::" in tag}


def new_cards(collection):
    started = {collection.get_note(n).fields[0] for n in collection.find_notes("-is:new")}
    return [word for word in waiting(collection) if word not in started]


def categories(plan, lessons):
    data = hanzi_order.export(plan, "pleco", lessons=lessons).decode()
    return [int(number) for number in re.findall(r"/Lesson (\d+)", data)]


@pytest.mark.parametrize("parts", ["all", "shared"])
def test_three_lessons_some_study_the_deck_back_and_three_more(
    lexicon, collection, bring, tmp_path, parts
):
    first = plan_of(lexicon, "hsk2:1-2", course=True, parts=parts)
    bring(first, "1-3", days_ago=7)
    study(collection, 8)
    study(collection, 4, CardAnswer.GOOD)
    before, left = reviews(collection), new_cards(collection)
    under_way = set(cards_of(first, 3)) - set(left)
    assert len(under_way) == 12

    with give_back(collection, tmp_path / "mine.apkg").open("rb") as file:
        deck = load_list(dump_list(read_file(file, "mine.apkg", lexicon)))
    second = plan_of(lexicon, "hsk2:1-2", known=deck, course=True, parts=parts)
    bring(second, "1-3")

    assert under_way.isdisjoint(second.outline.ids)
    added = [word for word in cards_of(second, 3) if word not in left]
    dealt = new_cards(collection)
    assert added
    assert dealt == [*left, *added]
    for place, word in enumerate(dealt):
        assert set(second.network.with_parts([word])).isdisjoint(dealt[place + 1 :])
    assert lesson_tags(collection, cards_of(second, 3)) == {4, 5, 6}
    assert reviews(collection) == before


def test_pleco_s_categories_follow_those_of_a_file_given_back(lexicon):
    data = hanzi_order.export(plan_of(lexicon, "hsk2:1"), "pleco", lessons="1-3")
    cards = read_file(io.BytesIO(data), "cards.txt", lexicon)
    assert categories(plan_of(lexicon, "hsk2:1", known=cards), "1-2") == [4, 5]


def test_other_people_s_categories_are_not_followed(lexicon):
    cards = read_file(io.BytesIO("//Book/Lesson 12\n人\tren2\tperson\n".encode()), "a.txt", lexicon)
    assert categories(plan_of(lexicon, "hsk2:1", known=cards), "1") == [1]


def follow_the_advice(collection):
    [search] = re.findall("“(.*)”", WRITERS["apkg"].advice)
    spare = collection.decks.id("spare")
    collection.set_deck(collection.find_cards(search), spare)
    collection.decks.remove([spare])


def test_following_the_advice_gives_the_new_order(lexicon, collection, bring):
    first, second = plan_of(lexicon, "hsk2:1"), plan_of(lexicon, "hsk2:1", algorithm="frequency")
    bring(first, days_ago=7)
    study(collection, 5)
    before = reviews(collection)
    bring(second, days_ago=1)
    assert waiting(collection) == first.outline.ids[5:]

    follow_the_advice(collection)
    bring(second)
    assert waiting(collection) == [
        item for item in second.outline.ids if item not in first.outline.ids[:5]
    ]
    assert reviews(collection) == before


def test_the_advice_spares_notes_with_a_second_card_and_cards_that_were_reset(
    lexicon, collection, bring
):
    first, second = plan_of(lexicon, "猫 狗 鱼"), plan_of(lexicon, "猫 狗 鱼 鸟")
    bring(first, days_ago=7)
    study(collection, 3)
    studied = set(collection.find_cards("-is:new"))
    collection.sched.schedule_cards_as_new([min(studied)], reset_counts=True)
    note_type = notes(collection)["猫"].note_type()
    writing = collection.models.new_template("Writing") | {"qfmt": "{{Meaning}}", "afmt": "x"}
    collection.models.add_template(note_type, writing)
    collection.models.update_dict(note_type)
    assert len(collection.find_notes("is:new")) == len(first.outline.ids)
    before = reviews(collection)

    follow_the_advice(collection)
    assert set(collection.find_cards("")) == studied
    bring(second, days_ago=-1, merge_notetypes=True)
    assert set(notes(collection)) == set(second.outline.ids)
    assert reviews(collection) == before
    collection.fix_integrity()
    assert collection.card_count() == 2 * len(second.outline.ids)
