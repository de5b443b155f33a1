"""The page's logic without a browser: a stand-in keeps the storage and the history."""

import json
from pathlib import Path

import pytest

from app.records import Shelf, from_records, shelved, updated
from app.session import Session
from app.state import State
from hanzi_order.stored.link import shareable, write_fragment
from hanzi_order.study import Study
from tests.stored.everything import EVERYTHING
from tests.studies import book, study, words

STORY = book("猫 吃 鱼 。")


class Tab:
    def __init__(self, lexicon, storage, address="", entry=None):
        self.storage = storage
        self.state = State(lexicon)
        self.session = Session(self.state)
        self.open(address, entry)

    def open(self, address, entry=None):
        query, mark, fragment = address.partition("#")
        stored = json.loads(json.dumps(self.storage))
        self.session.on_open(query, mark + fragment, entry, stored["records"], stored["lists"])
        self.settle()

    def change(self, study):
        self.state.change(study)
        return self.settle()

    def mark(self, item):
        return self.change(self.state.study.with_marks({item: "known"}))

    def settle(self):
        answer = json.loads(json.dumps(self.session.settle()))
        self.address, self.entry = answer["address"], answer["entry"]
        if save := answer["save"]:
            if save["erase"]:
                self.storage.update(records={}, lists={})
            self.storage["records"] = updated(self.storage["records"], save["records"])
            self.storage["lists"] |= save["lists"]
        return save


@pytest.fixture
def storage():
    return {"records": {}, "lists": {}}


@pytest.fixture
def tab(lexicon, storage):
    return lambda address="", entry=None: Tab(lexicon, storage, address, entry)


def test_looking_saves_nothing(tab, storage):
    tab("?target=hsk2:2")
    assert storage == {"records": {}, "lists": {}}


def test_the_first_change_makes_a_link_s_plan_one_s_own(tab):
    tab("?target=hsk2:2").mark("我")
    assert tab().state.study == study("hsk2:2", marks={"我": "known"})


def test_everything_comes_back_on_the_next_visit_and_from_a_bookmark(tab):
    first = tab()
    first.change(EVERYTHING)
    assert tab().state.study == tab(first.address).state.study == EVERYTHING
    assert not tab(first.address).session.visiting


def test_the_frozen_storage_of_version_1_opens_whole(tab, storage):
    storage |= json.loads((Path(__file__).parents[1] / "stored/storage-v1.json").read_bytes())
    assert tab().state.study == EVERYTHING


def test_someone_s_link_never_overwrites_what_is_saved(tab):
    own = study(STORY, "鱼", marks={"猫": "known"}, pace=2)
    tab().change(own)
    theirs = shareable(
        study("水 火", "水", marks={"猫": "unwanted", "火": "partly"}), with_known=True
    )
    visit = tab(f"?target=own&unit=characters#{write_fragment(theirs)}")
    assert visit.state.study.marks == {"猫": "known", "火": "partly"}
    visit.change(visit.state.study.with_settings(gamma=1))
    visit.mark("我")
    assert tab().state.study == own.with_marks({"我": "known"})
    assert tab(visit.address, visit.entry).state.study == visit.state.study


def test_a_visited_plan_can_be_kept_or_left(tab):
    own = study(STORY, "鱼")
    tab().change(own)
    visit = tab("?target=hsk2:2")
    visit.session.on_leave()
    assert (visit.state.study, visit.session.visiting) == (own, False)
    visit.open("?target=hsk2:2")
    visit.session.on_count_own()
    visit.settle()
    assert (visit.state.study, tab().state.study) == (study("hsk2:2", "鱼"), own)
    visit.session.on_keep()
    visit.settle()
    assert tab().state.study == study("hsk2:2", "鱼")


def test_back_shows_the_earlier_plan_with_today_s_marks_and_files(tab):
    page = tab()
    page.change(study(STORY))
    address, entry = page.address, page.entry
    page.change(study("hsk2:1", ["top:9", "吃"]))
    page.mark("猫")
    page.open(address, entry)
    assert page.state.study == study(STORY, "吃", marks={"猫": "known"})
    page.mark("鱼")
    assert tab().state.study == page.state.study


def test_two_tabs_keep_each_other_s_marks(tab):
    one, two = tab(), tab()
    saved = one.mark("我")
    two.mark("的")
    assert tab().state.study.marks == {"我": "known", "的": "known"}
    two.session.on_sync(saved["records"], {})
    assert two.settle() is None
    two.session.on_undo()
    two.settle()
    assert two.state.study.marks == tab().state.study.marks == {"我": "known"}


def test_a_tab_left_behind_does_not_replace_the_newer_plan(tab):
    one, two = tab(), tab()
    saved = one.change(study(STORY))
    two.session.on_sync(saved["records"], saved["lists"])
    two.mark("我")
    assert tab().state.study == study(STORY, marks={"我": "known"})


def test_undo_goes_back_step_by_step(tab):
    page = tab()
    page.change(study(STORY))
    page.mark("猫")
    page.change(study("水", marks={"猫": "known"}))
    for expected in (study(STORY, marks={"猫": "known"}), study(STORY), Study(), Study()):
        page.session.on_undo()
        page.settle()
        assert page.state.study == tab().state.study == expected


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"version": 2}, "newer version"), ({"targets": [{"list": "lost"}]}, "damaged")],
)
def test_storage_that_cannot_be_read_gets_a_message_and_is_left_alone(tab, storage, change, cause):
    tab().mark("我")
    storage["records"] |= change
    page = tab()
    assert cause in page.state.errors[0]
    assert page.mark("的") is None


def test_erasing_leaves_nothing(tab, storage):
    page = tab()
    page.change(EVERYTHING)
    page.session.on_erase()
    page.settle()
    assert storage == {"records": {}, "lists": {}}


def test_a_list_s_key_comes_from_its_content():
    shelf = Shelf()
    key, text = shelved(STORY)
    assert shelf.key(book("猫 吃 鱼 。")) == key != shelf.key(words("猫"))
    records = {"targets": [{"list": key}], "known": [], "settings": {}}
    assert (from_records(records, shelf).targets, shelf.texts[key]) == ((STORY,), text)
