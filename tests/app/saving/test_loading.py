"""What storage holds at a start: version 1, damage, and lists that are no longer used."""

import json

import pytest

from tests.stored import everything_3
from tests.stored.everything import EVERYTHING, STORED, as_one_study
from tests.stored.everything_2 import LEARNER, STUDY
from tests.studies import book, words


@pytest.fixture
def old_profile(profile):
    profile.version_1 = json.loads((STORED / "storage-v1.json").read_bytes())
    return profile


def whole(tab):
    return as_one_study(tab.state.study, tab.state.learner)


def test_the_frozen_storage_of_version_1_becomes_the_first_plan(old_profile):
    assert whole(old_profile.open()) == EVERYTHING
    assert old_profile.version_1 is None
    assert whole(old_profile.open()) == EVERYTHING


def test_the_frozen_storage_of_version_2_opens_whole(profile):
    stored = json.loads((STORED / "storage-v2.json").read_bytes())
    profile.records = stored["records"]
    profile.lists = {key: text.encode() for key, text in stored["lists"].items()}
    tab = profile.open()
    assert (tab.state.study, tab.state.saved.learner, tab.errors) == (STUDY, LEARNER, [])
    assert tab.state.preference("dose", 0) == 40
    assert profile.records.keys().isdisjoint(["log:phone.0", "plan:phone-1", "known:top:5"])
    migrated = dict(profile.records)
    assert (tab.reload().state.study, tab.state.saved.learner) == (STUDY, LEARNER)
    assert profile.records == migrated


def test_the_frozen_storage_of_version_3_opens_whole(profile):
    stored = json.loads((STORED / "storage-v3.json").read_bytes())
    profile.records = dict(stored["records"])
    profile.lists = {key: text.encode() for key, text in stored["lists"].items()}
    saved = profile.open().state.saved
    assert (saved.study("phone-1"), saved.learner) == (everything_3.STUDY, everything_3.LEARNER)
    assert saved.reading_log == everything_3.READING_LOG
    assert [each.id for each in saved.studies("deleted")] == ["phone-2"]
    assert profile.records == stored["records"]


def test_what_a_tab_of_version_2_saves_during_the_migration_is_kept(profile):
    profile.records = {"log:old.0": [5, "1\t一\t3\t0\t0\n"]}
    tab = profile.open("?target=hsk2:1")
    profile.records["log:old.0"] = [6, "1\t一\t3\t0\t0\n2\t二\t3\t0\t0\n"]
    assert tab.do("history.sync", records=profile.records).state.learner.log.items == {"一", "二"}
    assert list(profile.records) == ["answers:old.0"]


def test_an_interrupted_migration_loses_nothing_and_undoes_no_later_change(old_profile):
    old = old_profile.version_1
    old_profile.failing = True
    old_profile.open()
    old_profile.failing = False
    assert whole(old_profile.open()) == EVERYTHING
    old_profile.open().mark("很")
    old_profile.version_1 = old  # As if the old storage had not been emptied.
    tab = old_profile.open()
    assert (set(tab.state.learner.marks), len(tab.state.saved.studies())) == ({"看", "猫"}, 1)


def test_a_backup_of_version_1_restored_over_its_own_storage_is_the_same_plan(old_profile):
    tab = old_profile.open().restore((STORED / "backup-v1.json").read_bytes())
    assert (whole(tab), len(tab.state.saved.studies())) == (EVERYTHING, 1)


def test_a_learner_with_a_saved_hsk_2_plan_is_told_of_the_corrected_list_once(old_profile):
    tab = old_profile.open()
    assert "that of 2012" in tab.region("notices")
    tab.do("notices.dismiss", name="hsk2")
    assert "that of 2012" not in old_profile.open().region("notices")


def test_damaged_storage_of_version_1_is_reported_and_left_as_it_is(old_profile):
    old_profile.version_1["records"]["settings"] = {"gamma": "x"}
    old_profile.version_1["lists"].popitem()
    assert "earlier version" in old_profile.open().errors[0]
    assert old_profile.version_1 is not None


def test_a_damaged_record_or_list_is_reported_and_all_else_opens(profile):
    profile.open().mark("我").mark("的").upload(words("水", name="deck"), role="known")
    profile.records["mark:的"][1] = "maybe"
    profile.lists = dict.fromkeys(profile.lists, b"{")
    tab = profile.open()
    assert tab.state.learner.marks == {"我": "known"}
    assert ["1 record" in tab.errors[0], "deck" in tab.errors[1]] == [True, True]


def test_a_list_is_dropped_only_when_nothing_refers_to_it_and_undo_stores_it_again(profile):
    story = book("猫 吃 鱼 。")
    tab = profile.open().upload(story).do("plans.copy").upload(words("水"))
    profile.open()
    assert len(profile.lists) == 2
    original = next(each.id for each in tab.state.saved.studies() if each.title == "book")
    tab.do("plans.switch", id=original).do("plans.delete", id=original)
    profile.open()
    assert len(profile.lists) == 2
    tab.do("plans.purge", id=original)
    profile.open()
    assert len(profile.lists) == 1
    assert profile.open(tab.do("history.undo").address).state.study.targets == (story,)


def test_splits_that_merge_into_a_cycle_are_reported_and_can_be_mended(profile):
    one, two = profile.open("?target=hsk2:1"), profile.open("?target=hsk2:1")
    one.do("card.split", text="日", parts="月")
    two.do("card.split", text="月", parts="日")
    tab = profile.open()
    assert "cycle" in tab.errors[0]
    assert tab.do("card.usual", text="月").errors == []


def test_a_migrated_plan_keeps_its_settings_and_is_offered_the_course(old_profile):
    tab = old_profile.open().do("backups.download").do("notices.dismiss", name="hsk2")
    assert ("Make it a course" in tab.region("notices"), tab.state.study.settings.course) == (
        True,
        False,
    )
    assert (tab.do("settings.course").region("notices"), tab.state.study.settings.course) == (
        "",
        True,
    )
