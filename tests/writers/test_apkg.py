"""Every deck here is imported by Anki's own library."""

import html
import json
import re
import time
from pathlib import Path
from types import SimpleNamespace

import pytest
from anki.collection import Collection

from hanzi_order import export
from hanzi_order.writers import apkg
from hanzi_order.writers.formats import WRITERS
from tests.writers.learner import import_deck, study, waiting
from tests.writers.plans import full_of_markup, plan_of, text

VERSION_1 = Path(__file__).with_name("anki-1.json")


@pytest.fixture
def collection(tmp_path):
    collection = Collection(str(tmp_path / "collection.anki2"))
    yield collection
    collection.close()


@pytest.fixture
def bring(collection, tmp_path, monkeypatch):
    """Exports a plan and imports it."""

    def bring(plan, lessons=None, days_ago=0):
        with monkeypatch.context() as patch:
            patch.setattr(
                apkg, "time", SimpleNamespace(time=lambda: time.time() - 86400 * days_ago)
            )
            (tmp_path / "deck.apkg").write_bytes(export(plan, "apkg", lessons=lessons))
        return import_deck(collection, tmp_path / "deck.apkg")

    return bring


def notes(collection):
    found = [collection.get_note(each) for each in collection.find_notes("")]
    by_headword = {note.fields[0]: note for note in found}
    assert len(by_headword) == len(found)
    return by_headword


def reviews(collection):
    return (
        collection.db.all("SELECT * FROM revlog"),
        collection.db.all("SELECT * FROM cards WHERE reps"),
    )


def test_anki_deals_the_new_cards_of_one_deck_in_the_plans_order(lexicon, collection, bring):
    plan = plan_of(lexicon, "hsk2:1")
    bring(plan)
    assert [deck.name for deck in collection.decks.all_names_and_ids()] == [
        "Default",
        "hanzi-order",
    ]
    assert waiting(collection) == plan.ids
    assert collection.fix_integrity()[1]


def test_later_lessons_follow_earlier_ones(lexicon, collection, bring):
    plan = plan_of(lexicon, "hsk2:1")
    bring(plan, "1-2", days_ago=1)
    bring(plan, "3-4")
    assert waiting(collection) == plan.ids[: plan.lessons[3].stop]


def test_a_note_holds_its_fields_and_tags(lexicon, collection, bring):
    plan = plan_of(lexicon, text("他 想 你 。"), known="他 你")
    bring(plan)
    note = notes(collection)["想"]
    assert note.fields[:3] == ["想", "xiǎng", plan.gloss("想").meaning]
    assert re.sub("<.*?>", "", note["Parts"]) == "相 xiāng, for the sound心 heart"
    assert note["Sentence"] == "他<b>想</b>你。"
    assert note.tags == ["hanzi-order::kind::compound", "hanzi-order::lesson::001"]
    assert "hanzi-order::part-only" in notes(collection)["相"].tags
    [card] = note.cards()
    assert 'lang="zh-Hans">想<' in card.question()
    assert "xiǎng" not in card.question()
    assert all(field in card.answer() for field in note.fields)


def test_a_second_import_updates_notes_and_keeps_reviews(lexicon, collection, bring):
    first = plan_of(lexicon, "猫 吃 鱼")
    second = plan_of(lexicon, text("狗 和 猫 吃 鱼 。"), lesson_effort=2)
    bring(first, days_ago=7)
    study(collection, 5)
    before = reviews(collection)
    assert [len(rows) for rows in before] == [5, 5]

    bring(second)
    assert set(notes(collection)) == {*first.ids, *second.ids}
    assert collection.card_count() == len(notes(collection))
    assert reviews(collection) == before
    cat, lesson = notes(collection)["猫"], second.item(second.positions["猫"]).lesson
    assert cat["Sentence"] == "狗和<b>猫</b>吃鱼。"
    assert [tag for tag in cat.tags if "lesson" in tag] == [f"hanzi-order::lesson::{lesson:03}"]


def test_following_the_advice_gives_the_new_order(lexicon, collection, bring):
    first, second = plan_of(lexicon, "hsk2:1"), plan_of(lexicon, "hsk2:1", algorithm="frequency")
    bring(first, days_ago=7)
    study(collection, 5)
    before = reviews(collection)
    bring(second, days_ago=1)
    assert waiting(collection) == first.ids[5:]

    [search] = re.findall("“(.*)”", WRITERS["apkg"].advice)
    collection.remove_notes(collection.find_notes(search))
    bring(second)
    assert waiting(collection) == [item for item in second.ids if item not in first.ids[:5]]
    assert reviews(collection) == before


def test_a_second_import_keeps_the_learners_styling(lexicon, collection, bring):
    plan = plan_of(lexicon, "猫")
    bring(plan, days_ago=7)
    note_type = notes(collection)["猫"].note_type()
    collection.models.update_dict(note_type | {"css": ".card { color: green; }"})
    bring(plan, days_ago=-1)
    assert "green" in notes(collection)["猫"].cards()[0].question()


def test_notes_keep_the_identities_of_version_1(lexicon, collection, bring):
    frozen = json.loads(VERSION_1.read_text(encoding="utf-8"))
    bring(plan_of(lexicon, " ".join(frozen["identities"])))
    found = notes(collection)
    assert {word: found[word].guid for word in frozen["identities"]} == frozen["identities"]
    note_type = found["照"].note_type()
    assert {
        "id": note_type["id"],
        "fields": [[field["id"], field["name"]] for field in note_type["flds"]],
        "cards": [[card["id"], card["name"]] for card in note_type["tmpls"]],
    } == frozen["note type"]


def test_markup_stays_text_on_the_card(lexicon, collection, bring):
    plan = full_of_markup(lexicon)
    bring(plan)
    cards = [note.cards()[0] for note in notes(collection).values()]
    assert len(cards) == len(plan.ids)
    for card in cards:
        assert not card.answer_av_tags()
        assert not re.search(r"<img|\\\(|\[latex|\[\$|{{", card.answer())
    shown = html.unescape(re.sub("<.*?>", "", notes(collection)["猫"].cards()[0].answer()))
    assert '<img src=x onerror="alert(1)">&amp;{{Hanzi}}{0} //x[sound:a.mp3][latex]b' in shown
    assert "<img" not in collection.decks.by_name("hanzi-order")["desc"]


def test_a_finished_plan_is_an_empty_deck(lexicon, collection, bring):
    bring(plan_of(lexicon, "猫", known="猫"))
    assert not notes(collection)
