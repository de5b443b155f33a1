import json

import pytest

from hanzi_order.planning import planner
from tests.app.fake_browser import DAY
from tests.app.studying import answer, due, sit, with_list


def prepare(tab):
    """The number of days that were out of date."""
    for count in range(20):
        before = dict(tab.browser.cache)
        tab.do(None, at_rest=True)
        if tab.browser.cache == before:
            return count
    pytest.fail("It never comes to an end.")


def kept(profile, address=""):
    """What the page would find at this time, whatever the records are."""
    for name, entry in profile.cache.items():
        if name.startswith("screen:"):
            about, content = map(json.loads, entry.split("\n"))
            for screen in content["screens"]:
                if 0 <= profile.now - about["start"] < DAY and address in screen["addresses"]:
                    return screen["html"]
    return None


def test_each_coming_day_has_the_today_that_a_start_would_draw(profile):
    tab = with_list(profile)
    sit(tab)
    assert prepare(tab) == 8
    counts = []
    for _ in range(8):
        later = profile.open()
        assert kept(profile).endswith(later.html("today"))
        counts.append(due(later))
        profile.now += DAY
    assert counts[0] == 0 < counts[-1]
    assert kept(profile) is None


def test_only_a_change_has_the_screens_drawn_again_and_the_page_stays_as_it_is(profile):
    tab = with_list(profile).do("history.show", view="order")
    prepare(tab)
    assert prepare(tab.reload()) == 0
    assert 'data-item="一"' in kept(profile, tab.address)

    now = tab.mark("一").state.now
    assert prepare(tab) == 8
    assert 'data-item="一"' not in kept(profile, tab.address)
    assert (tab.state.view, tab.state.note != "") == ("order", True)
    assert tab.state.now - now < 100


def test_a_link_that_was_only_looked_at_leaves_no_screen(profile):
    assert prepare(profile.open("?target=hsk2:1")) == 0


@pytest.fixture
def orderings(monkeypatch):
    """Grows each time that a plan is put in order."""
    made, real = [], planner.put_in_order
    monkeypatch.setattr(planner, "put_in_order", lambda *given: made.append(1) or real(*given))
    return made


def screens(tab):
    return [tab.do("history.show", view=view).html(view) for view in ("order", "today", "lessons")]


def test_a_long_plan_is_shown_from_its_cached_outline_as_if_it_were_planned(profile, orderings):
    tab = profile.open("?target=hsk2025:1-5&course=yes&parts=shared")
    answer(tab.do("session.start"))
    prepare(tab.do("session.close"))
    expected = screens(tab)
    orderings.clear()
    assert (screens(tab.reload()), orderings) == (expected, [])
    ids = tab.mark("我").state.plan.outline.ids
    profile.cache.clear()
    assert tab.reload().state.plan.outline.ids == ids


@pytest.mark.parametrize("change", ["a mark", "a release", "damage"])
def test_a_cached_outline_is_not_used_once_anything_differs(profile, orderings, change):
    tab = profile.open("?target=hsk2:1-5").do("plans.keep")
    prepare(tab)
    if change == "a mark":
        tab.mark("我")
    elif change == "a release":
        profile.release = "b"
    else:
        profile.cache["outline"] = profile.cache["outline"].replace("我", "你")
    orderings.clear()
    assert ("我" in tab.reload().state.plan.outline.ids, orderings) == (change != "a mark", [1])
