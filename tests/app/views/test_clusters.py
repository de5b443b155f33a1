"""The Map and the list of families without a browser."""

import json
import re

import pytest

from tests.charts.reading_svg import texts_in
from tests.studies import words


@pytest.fixture
def tab(profile):
    tab = profile.open("?target=hsk2:1").upload(words("请问 清楚 晴 河"))
    return tab.do("history.show", view="clusters")


def frame_of(tab):
    return tab.page.dashboard.views.clusters.map.frame


def selection(tab):
    return json.loads(frame_of(tab).selection)


def test_a_mark_changes_the_lessons_and_keeps_the_plot(tab):
    frame = frame_of(tab)
    at = [disc[0] for disc in json.loads(frame.drawing)["discs"]].index("河")
    assert json.loads(frame.lessons)["ofDiscs"][at] > 0
    assert frame_of(tab.mark("河")) is frame
    assert json.loads(frame.lessons)["ofDiscs"][at] == 0


def test_a_picked_character_is_linked_to_each_of_its_families_in_turn(tab):
    tab.do("clusters.point", text="清")
    assert set(selection(tab.do("clusters.family", family="青"))["linked"]) == set("青请晴")
    assert set(selection(tab.do("clusters.family", family="水"))["linked"]) == set("水氵河")
    assert "in lesson" in frame_of(tab).caption


def labels(tab):
    return {label[0] for label in json.loads(frame_of(tab).drawing)["labels"]}


def listed(tab):
    return set(re.findall(r'id="family-(.)"', tab.html("clusters")))


def test_the_switch_changes_the_islands_and_keeps_the_pick(tab):
    assert labels(tab) >= {"氵", "water"}
    tab.do("clusters.point", text="清").do("clusters.choose", name="bond", value="sound")
    assert labels(tab) >= {"青", "qīng"}
    assert "氵" not in labels(tab)
    assert (selection(tab)["picked"], selection(tab)["fly"]) == (["清"], True)


def test_a_pick_on_the_map_is_the_page_s_pick_and_does_not_move_the_map(tab):
    assert tab.do("clusters.point", text="清").page.state.picked == "清"
    assert not selection(tab)["fly"]


@pytest.mark.parametrize("text", ["请问", "清", "氵"])
def test_a_pick_from_elsewhere_brings_its_characters_into_sight(tab, text):
    shown = selection(tab.do("plan.pick", text=text))
    assert (shown["picked"], shown["fly"]) == (list(text), True)
    assert f'data-action="card.open" data-text="{text}"' in frame_of(tab).caption
    assert "data-reveal" not in tab.html("clusters")
    assert selection(tab.do("plan.pick", text=""))["picked"] == []


@pytest.mark.parametrize("text", ["河", "请问"])
def test_a_pick_that_is_known_says_so(tab, text):
    assert "You know it already." in frame_of(tab.mark(text).do("plan.pick", text=text)).caption


def test_a_character_of_the_last_plan_is_no_longer_picked(tab):
    tab.do("plan.pick", text="河").upload(words("猫"))
    assert (selection(tab)["picked"], frame_of(tab).caption) == ([], "")


def test_the_list_narrows_to_a_pick_from_elsewhere_until_all_are_asked_for(tab):
    tab.do("clusters.mode", value="list").do("clusters.choose", name="bond", value="any")
    everything = listed(tab)
    assert everything >= {"青", "水"}
    assert listed(tab.do("plan.pick", text="河")) == {"水"}
    assert "data-reveal" not in tab.html("clusters")
    assert listed(tab.do("clusters.show_all")) == everything
    assert tab.page.state.picked == "河"


def test_a_pick_in_the_list_leaves_the_other_families_where_they_are(tab):
    tab.do("clusters.mode", value="list").do("clusters.choose", name="bond", value="any")
    everything = listed(tab)
    assert listed(tab.do("clusters.pick", family="水", text="河")) == everything
    assert tab.page.state.picked == "河"


def test_the_saved_map_names_the_slider_s_lesson(tab):
    texts = texts_in(tab.do("clusters.save_map", done="1").downloads[-1])
    assert texts[0].endswith(", by meaning")
    assert texts[1].startswith("After lesson 1")
