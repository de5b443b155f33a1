"""Work on two devices, merged by backups: nothing that happened is lost."""

import json

import pytest

from tests.app.fake_browser import DAY
from tests.app.studying import answer, finish, on_screen, sit, text_of
from tests.studies import book, words

YEAR = 365 * DAY
STORY = book("猫 吃 鱼 。 " * 200 + "骆驼 喝 水 。")


@pytest.fixture
def pair(profile, other_device):
    """Two devices with one saved plan."""
    laptop = profile.open("?target=hsk2:1").do("plans.keep")
    return laptop, other_device.open().restore(laptop.backup())


def merge(one, other):
    one.restore(other.backup())
    other.restore(one.backup())
    assert (one.state.learner, one.state.study) == (other.state.learner, other.state.study)
    return one.state


def test_redating_on_one_device_loses_no_answer_given_since_on_the_other(pair, profile):
    laptop, phone = pair
    profile.now += YEAR
    answer(laptop.do("session.start")), answer(laptop)
    phone.restore(laptop.backup())
    finish(laptop)
    count = laptop.state.learner.log.count
    phone.do("today.redate")
    times = [each.time for each in merge(laptop, phone).learner.log.answers()]
    assert len(times) == count > 20
    assert sum(time < profile.now - DAY for time in times) == 2


def test_two_backups_of_version_2_lose_no_answer_to_a_redating(profile):
    def backup(stamp, *times):
        page = "".join(f"{time}\t{'一二三'[n]}\t3\t0\t0\n" for n, time in enumerate(times))
        head = {"format": "hanzi-order backup", "version": 2, "lists": {}}
        return json.dumps(head | {"records": {"log:a.0": [stamp, page]}}).encode()

    tab = profile.open().restore(backup(1, 901, 902, 903)).restore(backup(2, 5))
    assert [each.time for each in tab.reload().state.learner.log.answers()] == [5, 902, 903]


def test_an_answer_that_was_undone_does_not_come_back(pair):
    laptop, phone = pair
    answer(laptop.do("session.start"))
    phone.restore(laptop.backup())
    laptop.do("history.undo")
    assert merge(laptop, phone).learner.log.count == 0


def test_a_finished_lesson_stays_so_when_it_is_begun_later_elsewhere(pair, other_device):
    laptop, phone = pair
    sit(laptop)
    other_device.now += DAY
    phone.do("session.next", item=on_screen(phone.do("session.start"))[1])
    [lesson] = merge(laptop, phone).study.lessons
    assert lesson.finished_at


def test_different_lessons_under_one_number_are_both_kept(pair):
    laptop, phone = pair
    sit(laptop)
    sit(phone.mark("我").do("settings.set", name="lesson_effort", value="25"))
    state = merge(laptop, phone)
    assert [each.label for each in state.study.lessons] == ["1a", "1b"]
    assert state.learner.log.items == {item for each in state.study.lessons for item in each.items}
    assert (state.plan.lessons[0].label, state.saved.studies()[0].lessons_done) == ("2", 2)


def test_words_to_learn_next_from_both_devices_stay(profile, other_device):
    laptop = profile.open().upload(STORY)
    phone = other_device.open().restore(laptop.backup())
    laptop.do("read.learn_next", text="骆驼")
    phone.do("read.learn_next", text="水")
    assert set(merge(laptop, phone).study.learn_next) == {"骆驼", "水"}


@pytest.mark.parametrize("role", ["targets", "known"])
def test_a_level_replaces_a_level(pair, other_device, role):
    laptop, phone = pair
    other_device.now += DAY
    laptop.do("questions.level", role=role, value="1-2")
    phone.do("questions.level", role=role, value="1-3")
    state = merge(laptop, phone)
    sources = state.study.targets if role == "targets" else state.learner.known
    assert list(map(str, sources)) == ["hsk2:1-3"]


def test_removing_one_list_does_not_bring_back_another_that_was_removed_elsewhere(
    pair, other_device
):
    laptop, phone = pair
    decks = words("水", name="first"), words("火", name="second")
    phone.restore(laptop.upload(*decks, role="known").backup())
    other_device.now += DAY
    for tab, deck in ((laptop, 1), (phone, 0)):
        source = f"list:{tab.state.saved.lists.add(tab.state.learner.known[deck])}"
        tab.do("questions.remove", role="known", source=source)
    assert merge(laptop, phone).learner.known == ()


def test_a_wrong_clock_touches_only_what_was_changed_under_it(pair, profile, other_device):
    laptop, phone = pair
    profile.now += YEAR
    laptop.mark("水")
    profile.now -= YEAR
    laptop.mark("我").do("settings.set", name="pace", value="2")
    other_device.now += DAY
    phone.mark("我", "unwanted").do("settings.set", name="pace", value="3")
    state = merge(laptop, phone)
    assert (state.learner.marks["我"], state.study.settings.pace) == ("unwanted", 3)


@pytest.mark.parametrize("wrong", ["marks.set", "backups.download", "notices.dismiss"])
def test_a_wrong_clock_does_not_stop_the_reminder_to_back_up(profile, wrong):
    tab = profile.open("?target=hsk2:1").mark("水")
    tab.backup()
    profile.now += YEAR
    arguments = {
        "marks.set": {"text": "火", "mark": "known"},
        "notices.dismiss": {"name": "backup"},
    }
    tab.do(wrong, **arguments.get(wrong, {}))
    profile.now -= YEAR
    tab.mark("我")
    profile.now += 4 * DAY
    assert "in no backup" in tab.reload().region("notices")


WORK = {
    "reading": lambda tab: tab.do("read.turn", by="1"),
    "reviewing": lambda tab: answer(tab.do("session.start")),
    "marking": lambda tab: tab.mark("猫"),
}


@pytest.mark.parametrize("work", WORK)
def test_work_that_a_deletion_did_not_see_brings_the_plan_back(profile, other_device, work):
    laptop = profile.open().upload(STORY)
    sit(laptop)
    other_device.now += 30 * DAY
    phone = other_device.open().restore(laptop.backup())
    profile.now += YEAR
    plan = laptop.state.study.id
    laptop.do("plans.delete", id=plan).do("plans.purge", id=plan).reload()
    assert profile.lists == {}
    WORK[work](phone)
    assert "Added the plan “book”" in text_of(laptop.restore(phone.backup()).region("note"))
    assert profile.open().state.study.targets == (STORY,)


def test_a_plan_deleted_elsewhere_is_hidden_and_named_and_can_be_brought_back(pair):
    laptop, phone = pair
    plan = laptop.state.study.id
    phone.restore(laptop.do("plans.delete", id=plan).backup())
    assert "Took away the plan “HSK 2.0, level 1”" in text_of(phone.region("note"))
    assert (phone.state.saved.studies(), "Bring back" in phone.region("saved")) == ([], True)
    laptop.restore(phone.do("plans.bring_back", ids=plan).backup())
    assert laptop.state.study.id == plan


def test_a_plan_deleted_on_both_devices_stays_deleted(pair):
    for tab, item in zip(pair, "水火", strict=True):
        tab.mark(item).do("plans.delete", id=tab.state.study.id)
    assert pair[0].restore(pair[1].backup()).state.saved.studies() == []


def test_a_merge_says_what_it_added_and_took_away(pair):
    laptop, phone = pair
    laptop.restore(phone.mark("水").backup())
    asked = sit(phone.mark("水").mark("火"))
    note = text_of(laptop.restore(phone.backup()).region("note"))
    assert f"Added {len(asked)} answers, 1 finished lesson and 1 mark. Took away 1 mark." in note


def test_partly_ends_at_an_answer_that_it_had_not_seen_whatever_the_clocks(
    pair, profile, other_device
):
    laptop, phone = pair
    sit(laptop)
    other_device.now += 5 * DAY
    phone.restore(laptop.backup())
    profile.now += YEAR
    laptop.mark("我", "partly")
    assert laptop.restore(phone.backup()).state.plan.knowledge.status("我") == "partly"
    assert "我" in sit(phone)
    assert merge(laptop, phone).plan.knowledge.status("我") == "studied"


def test_an_answer_that_ends_partly_overrules_no_mark_from_elsewhere(pair, other_device):
    laptop, phone = pair
    phone.restore(laptop.mark("我", "partly").backup())
    laptop.mark("我", "unwanted")
    other_device.now += DAY
    assert "我" in sit(phone)
    assert merge(laptop, phone).learner.marks == {"我": "unwanted"}


def test_a_damaged_list_costs_that_list_alone_and_a_sound_copy_mends_it(profile, other_device):
    tab = profile.open().upload(STORY).upload(words("水 火", name="deck"), role="known").mark("猫")
    sound = tab.backup()
    profile.lists = {
        k: data.replace("火".encode(), "人".encode()) for k, data in profile.lists.items()
    }
    assert "deck is damaged" in tab.reload().errors[0]
    partial = tab.mark("鱼").backup()
    assert "everything but deck" in tab.errors[0]
    phone = other_device.open().restore(partial)
    assert (phone.state.study.targets, set(phone.state.learner.marks)) == ((STORY,), {"猫", "鱼"})
    assert "Mended deck" in tab.restore(sound).region("note")
    assert (tab.reload().errors, len(tab.state.learner.known)) == ([], 1)


def test_choosing_a_damaged_list_again_mends_it(profile):
    tab = profile.open().upload(STORY)
    profile.lists = dict.fromkeys(profile.lists, b"{")
    tab.reload().upload(STORY)
    assert (tab.reload().errors, tab.state.study.targets) == ([], (STORY,))


def test_a_damaged_list_that_is_given_up_is_reported_no_more(profile):
    tab = profile.open().upload(words("水", name="deck"), role="known").upload(STORY)
    profile.lists = {key: data.replace(b"deck", b"dock") for key, data in profile.lists.items()}
    assert "do without <bdi>deck" in tab.reload().region("notices")
    tab.do("notices.dismiss", name="damaged").reload()
    assert (tab.errors, tab.state.study.targets) == ([], (STORY,))
    assert "do without" not in tab.region("notices")


def test_two_tabs_that_have_not_heard_of_each_other_leave_the_later_choice(profile):
    one = profile.open("?target=hsk2:1").do("plans.keep")
    two = profile.open()
    profile.now += DAY
    one.mark("我", "unwanted").mark("的", "unwanted")
    profile.now -= DAY
    two.mark("我")
    profile.now += 2 * DAY
    two.mark("的")
    expected = {"我": "unwanted", "的": "known"}
    assert two.state.learner.marks == profile.open().state.learner.marks == expected


def test_undo_says_so_when_another_tab_has_changed_the_mark(profile):
    one = profile.open("?target=hsk2:1").mark("我")
    profile.open().mark("我", "unwanted")
    note = one.sync().do("history.undo").region("note")
    assert ("Undone" in note, "Another tab has changed this" in note) == (False, True)
    assert one.state.learner.marks == {"我": "unwanted"}
