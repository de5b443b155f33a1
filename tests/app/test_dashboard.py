"""The order, the curve and the clusters side by side."""

import json

import pytest


@pytest.fixture
def tab(profile):
    profile.wide = True
    return profile.open("?target=hsk2:1")


def picked_in_each(tab):
    views = tab.page.dashboard.views
    (on_map,) = json.loads(views.clusters.map.frame.selection)["picked"]
    return views.order._list.picked[0], views.curve.plot.cursor.item, on_map


def test_no_start_or_mark_waits_for_a_plot(tab):
    views = tab.page.dashboard.views
    assert views.opened.keys() == {"order"}
    assert tab.rest().page.dashboard.views.opened.keys() == {"order", "curve", "clusters"}
    tab.mark("我")
    assert [view.is_behind for view in (views.order, views.curve, views.clusters)] == [
        False,
        True,
        True,
    ]
    assert "我" not in tab.rest().page.dashboard.views.curve.plot.chart.series[0].items


def test_a_narrow_screen_draws_only_what_it_shows(profile):
    assert profile.open("?target=hsk2:1").rest().page.dashboard.views.opened.keys() == {"order"}


def test_a_pick_in_one_view_shows_in_the_others(tab):
    tab.rest()
    assert picked_in_each(tab.do("plan.pick", text="好")) == ("好",) * 3
    assert picked_in_each(tab.do("clusters.point", text="猫")) == ("猫",) * 3
    tab.do("curve.point", points=-(10**9)).do("curve.point", points=1).do("curve.pick")
    assert picked_in_each(tab) == (tab.state.plan.outline.ids[0],) * 3


def test_a_plot_that_is_drawn_later_shows_the_pick(tab):
    assert picked_in_each(tab.do("plan.pick", text="好").rest()) == ("好",) * 3
