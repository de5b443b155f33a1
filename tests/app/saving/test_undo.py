import pytest

from tests.studies import book, words

STORY = book("猫 吃 鱼 。")


def everything(tab):
    saved = tab.state.saved
    return saved.learner, [saved.study(each.id) for each in saved.studies()]


CHANGES = {
    "mark": lambda tab: tab.mark("猫"),
    "lesson": lambda tab: tab.do("lessons.learned", number="1"),
    "target": lambda tab: tab.upload(words("水")),
    "deck": lambda tab: tab.upload(words("水"), role="known"),
    "level": lambda tab: tab.do("questions.level", role="known", value="1"),
    "setting": lambda tab: tab.do("settings.set", name="unit", value="characters"),
    "split": lambda tab: tab.do("card.whole", text="猫"),
    "new": lambda tab: tab.do("plans.add"),
    "rename": lambda tab: tab.do("plans.rename", name="Cats"),
    "copy": lambda tab: tab.do("plans.copy"),
    "delete": lambda tab: tab.do("plans.delete", id=tab.state.study.id),
}


@pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)
def test_every_change_can_be_undone_and_redone_in_storage_too(profile, change):
    tab = profile.open().upload(STORY)
    before, shown = everything(tab), tab.state.study
    after = everything(change(tab))
    assert after != before
    assert everything(tab.do("history.undo")) == before == everything(profile.open())
    assert tab.state.study == shown
    assert everything(tab.do("history.redo")) == after == everything(profile.open())


def test_undo_and_redo_name_what_they_will_change(profile):
    tab = profile.open().mark("我").mark("猫")
    tab.do("history.undo").do("history.undo").do("history.redo")
    assert "我 is marked as known." in tab.region("saved").partition("Redo")[0]
    assert "猫 is marked as known." in tab.region("saved").partition("Redo")[2]
    assert set(tab.do("history.redo").state.learner.marks) == {"我", "猫"}


def test_one_drag_of_a_slider_is_one_step(profile):
    tab = profile.open()
    for value in ("100", "200", "300"):
        tab.do("settings.set", name="budget", value=value)
    assert tab.do("history.undo").state.study.settings.budget == 500


def test_undo_leaves_alone_what_another_tab_has_changed_since(profile):
    one = profile.open().upload(words("我 水")).do("lessons.learned", number="1")
    profile.open().mark("我", "partly")
    assert one.sync().do("history.undo").state.learner.marks == {"我": "partly"}


def test_a_restore_can_be_undone_and_then_removes_nothing_on_the_other_device(
    profile, other_device
):
    phone = other_device.open().upload(STORY).mark("猫")
    laptop = profile.open().mark("我")
    before = everything(laptop)
    after = everything(laptop.restore(phone.backup()))
    assert everything(laptop.do("history.undo")) == before == everything(profile.open())
    assert everything(phone.restore(laptop.backup())) == after
    assert everything(laptop.do("history.redo")) == after == everything(profile.open())


def test_a_change_made_after_the_clock_was_set_back_still_wins(profile):
    tab = profile.open().mark("我")
    profile.now -= 10**9
    tab.mark("我", "partly")
    assert profile.open().state.learner.marks == {"我": "partly"}
