import re
from dataclasses import replace

import pytest

from hanzi_order.study import SavedLesson
from tests.app.studying import text_of
from tests.studies import book, study, words

STORY = book("我 的 猫 吃 鱼 。")


def test_what_is_learned_in_one_plan_counts_in_all(profile):
    tab = profile.open().upload(STORY)
    novel = tab.state.study.id
    tab.do("plans.add").do("questions.level", role="targets", value="1").mark("猫")
    assert len(re.findall("data-plan=", tab.region("plans"))) == 2
    assert "猫" not in tab.do("plans.switch", id=novel).state.plan.outline.ids
    assert profile.open().state.study.id == novel


def test_a_copy_changes_apart_from_its_original_and_a_name_stays_text(profile):
    tab = profile.open().upload(STORY).do("plans.copy").do("plans.rename", name=" <i>Cats ")
    tab.do("settings.set", name="pace", value="2")
    saved = tab.state.saved
    paces = {each.title: saved.study(each.id).settings.pace for each in saved.studies()}
    assert paces == {"book": 5, "<i>Cats": 2}
    assert "<i>" not in tab.region("plans") + tab.region("saved")


def test_a_plan_for_someone_else_ignores_the_learner_and_keeps_its_own_marks(profile):
    tab = profile.open().upload(STORY).mark("我").do("plans.for_someone_else", value=True)
    tab.mark("猫").upload(words("鱼"), role="known")
    state = profile.open().state
    assert {"我", "猫", "鱼"} & set(state.plan.outline.ids) == {"我"}
    assert (state.saved.learner.marks, state.saved.learner.known) == ({"我": "known"}, ())


def test_a_deck_added_on_a_link_or_in_a_second_tab_is_kept(profile):
    one, two = profile.open().upload(STORY), profile.open("?target=hsk2:2")
    two.upload(words("鱼", name="a"), role="known")
    one.upload(words("猫", name="b"), role="known")
    for tab in (one.sync(), two.sync(), profile.open()):
        assert sorted(each.name for each in tab.state.learner.known) == ["a", "b"]


def test_a_second_quick_check_keeps_the_first_result(profile):
    tab = profile.open()
    results = []
    for ticks in (6, 3):
        tab.do("placement.open")
        while screen := re.search(r'data-screen="(\d)"', tab.html("placement")):
            asked = re.findall('name="(.+?)"', tab.html("placement"))
            tab.do("placement.answer", screen=screen[1], **dict.fromkeys(asked[:ticks], "on"))
        results.append(tab.do("placement.confirm").state.learner.known)
    assert (len(results[1]), results[1][:1]) == (2, results[0])


def test_another_book_does_not_replace_one_whose_lessons_have_begun(profile):
    tab = profile.open().upload(STORY)
    tab.state.saved.locked = False
    tab.state.change("", study=replace(tab.state.study, lessons=(SavedLesson(1, ("我",)),)))
    tab.upload(words("水"))
    assert [each.title for each in tab.state.saved.studies()] == ["book", "list"]


@pytest.mark.parametrize(
    ("edition", "level", "preset"),
    [("hsk2", None, "hsk2:1"), ("hsk3", "7-9", "hsk3:7-9"), ("top", "100", "top:100")],
)
def test_the_edition_and_the_level_are_chosen_apart(profile, edition, level, preset):
    tab = profile.open().do("questions.edition", role="targets", value=edition)
    if level:
        tab.do("questions.level", role="targets", value=level)
    assert tab.state.study.targets == study(preset).targets


def test_an_own_network_shows_beside_the_target_and_can_be_removed(profile):
    tab = profile.open().upload(words("好")).do("settings.network", network={"好": ["口", "口"]})
    assert (tab.state.plan.outline.ids, "own-network" in tab.region("questions")) == (
        ["口", "好"],
        True,
    )
    tab.do("settings.remove", kind="network")
    assert ("女" in tab.state.plan.outline.ids, "own-network" in tab.region("questions")) == (
        True,
        False,
    )


def test_a_plan_started_on_the_page_is_a_course_and_its_link_says_so(profile):
    assert profile.open().answer["link"].endswith("course=yes&parts=shared")
    linked = profile.open("?target=hsk2:1")
    assert not linked.state.study.settings.course
    assert linked.do("plans.add").state.study.settings.course


def test_a_traditional_plan_is_offered_taiwan_s_readings(profile):
    tab = profile.open("?target=top:5")
    assert "Show zhuyin" not in tab.region("questions")
    assert "Show zhuyin" in tab.upload(words("學生 電腦")).region("questions")


def test_two_plans_with_one_title_are_told_apart_by_their_lessons(profile):
    tab = profile.open().do("lessons.learned", number="1")
    assert "1 done" not in text_of(tab.region("plans"))
    assert text_of(tab.do("plans.add").region("plans")).count("level 1 · 1 done") == 1


def test_undo_names_a_step_without_the_advice_that_came_with_it(profile):
    tab = profile.open().mark("我").do("plans.add")
    assert tab.state.note == "Started a new plan. Choose what you want to read."
    assert tab.do("history.undo").state.note == "Undone: Started a new plan."


def test_a_plan_that_an_upload_starts_is_for_the_same_class_with_the_same_settings(profile):
    tab = profile.open("?target=hsk2:2&readings=taiwan&notation=zhuyin")
    tab.do("plans.for_someone_else", value=True).do("questions.level", role="known", value="1")
    first = tab.do("exports.save", format="sheet", first="1", last="1").state.study
    second = tab.upload(words("我 垃圾")).reload().state.study
    assert second.id != first.id
    assert (second.for_someone_else, second.lessons) == (True, ())
    assert (second.settings, second.assumed) == (first.settings, first.assumed)
    assert "我" not in tab.state.plan.outline.ids


@pytest.mark.parametrize("has_studied", [False, True])
def test_a_level_that_came_in_a_link_outlasts_every_upload(profile, has_studied):
    tab = profile.open("?target=hsk2:2&known=hsk2:1")
    for name in ("first", "second", "third"):
        tab.upload(words("我 骆驼 鹦鹉", name=name))
        assert tab.reload().state.study.assumed.known == study("hsk2:1").targets
        if has_studied:
            tab.do("exports.save", format="sheet", first="1", last="1")


def test_another_edition_or_level_keeps_the_file_beside_it(profile):
    tab = profile.open().do("questions.adding", value=True).upload(STORY).reload()
    tab.do("questions.edition", role="targets", value="hsk2")
    assert tab.state.study.targets == study(["hsk2:1", STORY]).targets
    tab.do("questions.level", role="targets", value="1-2")
    assert tab.state.study.targets == study(["hsk2:1-2", STORY]).targets
