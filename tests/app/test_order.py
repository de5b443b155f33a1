import re
from dataclasses import replace
from html import unescape
from itertools import accumulate

import pytest

from hanzi_order.vocabulary import Section
from tests.studies import finished, words


def rows(tab):
    """Each drawn row's item, with the text of the row."""
    found = re.findall(r'<li id="row-.*?data-item="(.*?)"(.*?)</li>', tab.html("order"), re.DOTALL)
    return {item: text_of(f"<{html}") for item, html in found}


def text_of(html):
    return " ".join(re.sub("<[^>]*>", " ", html).split())


@pytest.fixture
def open_list(profile):
    def opened(vocabulary, **settings):
        tab = profile.open("?target=top:1")
        study = replace(tab.state.study, targets=(vocabulary,))
        tab.state.show_unsaved(study.with_settings(**settings))
        return tab.do("history.show", view="order")

    return opened


def test_a_mere_shape_is_told_from_a_word_outside_the_target(open_list):
    shown = rows(open_list(words("河")))
    assert "not a word" in shown["氵"]
    assert "for later words" in shown["可"]
    assert not re.search("not a word|for later", shown["河"])


def test_a_row_has_the_reading_as_the_learner_sees_it(open_list):
    assert "péngyou" in rows(open_list(words("朋友")))["朋友"]
    assert "ㄆㄥˊ ˙ㄧㄡ" in rows(open_list(words("朋友"), notation="zhuyin"))["朋友"]


def test_a_part_without_a_card_is_picked_on_its_users_row(open_list):
    tab = open_list(words("明 好 妈"), parts="shared")
    assert rows(tab).keys() == {"明", "女", "好", "妈"}
    tab.do("history.show", view="today").do("history.show_in_plan", text="马")
    assert (tab.state.view, tab.page.dashboard.views.order._list.picked[0]) == ("order", "妈")


def test_the_rows_lie_where_the_script_expects_them(open_list):
    tab = open_list(words("明 好 妈 朋友"), lesson_effort=3)
    lines = tab.page.dashboard.views.order._list.ids.split("\n")
    headings = list(accumulate(line.startswith("\t") for line in lines))
    assert headings[-1] == len(tab.state.plan.lessons) > 2
    tops = list(map(int, re.findall(r"--top: (\d+)", tab.html("order"))))
    assert tops == [2 * index + count for index, count in enumerate(headings)]


def test_lessons_count_on_from_those_done(open_list):
    tab = open_list(words("明 好 妈"), lesson_effort=3)
    done = finished(7, ("人",))
    tab.state.show_unsaved(replace(tab.state.study, lessons=(done,)))
    tab.do("history.show", view="order")
    assert next(iter(rows(tab).values())).startswith("Lesson 8 · today")


@pytest.mark.parametrize(
    ("settings", "headings"),
    [
        ({"lesson_by": "section"}, ["Week 1", "<b>Week 2"]),
        ({"in_turn": True}, ["Lesson 1 · Week 1", "Lesson 1 · <b>Week 2"]),
    ],
)
def test_a_sections_title_stands_over_its_first_row(open_list, settings, headings):
    sections = Section("Week 1", {"人": 1}), Section("<b>Week 2", {"口": 1})
    tab = open_list(replace(words("人 口"), sections=sections), **settings)
    shown = re.findall("<bdi>([^<]*)</bdi>", tab.html("order"))
    assert list(map(unescape, shown)) == headings


def test_an_own_order_shows_what_comes_early_and_what_is_left_out(open_list):
    tab = open_list(words("明 日 月"))
    study = replace(tab.state.study, order=words("明 日 月 猫", name="mine"))
    tab.state.show_unsaved(study.with_settings(algorithm="fixed"))
    heading = text_of(tab.do("history.show", view="order").html("order"))
    assert "follows your own order, mine" in heading
    assert "before their parts: 1" in heading
    assert "before its parts" in rows(tab)["明"]
    assert re.search("Left out [^:]*: 1 猫", heading)
    assert "own order" not in tab.do("settings.remove", kind="order").html("order")


def test_cards_are_numbered_without_gaps_and_alike_in_every_view(open_list):
    tab = open_list(words("明 好 妈"), parts="shared")
    shown = rows(tab)
    number = list(shown).index("妈") + 1
    assert f"Card {number} of 4," in tab.do("card.open", text="妈").html("card")
    assert f"On card {number} of 4," in tab.do("card.open", text="马").html("card")
    tab.do("card.close").do("history.show", view="clusters").do("clusters.point", text="妈")
    assert f"Card {number} of 4," in tab.page.dashboard.views.clusters.map.frame.caption
