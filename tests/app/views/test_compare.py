"""Compare's table, its conventions and the files that it saves."""

import csv
import re

import pytest

from app.state import PAGE_SETTINGS
from hanzi_order.planning import summary
from tests.charts.reading_svg import texts_in

COURSE = "?target=hsk2:1-3&course=yes&parts=shared&view=compare"
PLAIN = "?target=hsk2:1&view=compare"


def integrals(tab):
    rows = re.findall(r'data-order="(\w+)".*?([\d.]+)</td>\s*</tr>', tab.html("compare"), re.DOTALL)
    return {order: float(value) for order, value in rows}


def current_rows(tab):
    return re.findall(r'data-order="(\w+)" aria-current', tab.html("compare"))


def test_the_page_names_itself_and_the_plan(profile):
    tab = profile.open(PLAIN)
    assert "<h2>Compare orders</h2>" in tab.html("compare")
    assert f"For your plan <b>{tab.state.plan.target.name}</b>" in tab.html("compare")
    assert current_rows(tab) == ["best"]
    assert "plan" not in integrals(tab)


def test_a_course_has_its_own_row_and_says_what_it_buys(profile):
    tab = profile.open(COURSE)
    rows = integrals(tab)
    assert rows["ceiling"] > rows["best"] > rows["paper"] > rows["plan"]
    assert current_rows(tab) == ["plan"]
    assert "“Best”, but brings whole sentences and sets forward." in tab.html("compare")
    assert "the course lets you read" in summary.course_trade(tab.state.plan) in tab.html("compare")
    assert '<option value="plan" selected>' in tab.do("compare.figure", value="3").html("compare")


def test_the_paper_s_conventions_end_the_course_and_the_usual_ones_bring_it_back(profile):
    tab = profile.open(COURSE).do("compare.conventions", value="paper")
    assert not tab.state.study.settings.course
    assert current_rows(tab) == ["best"]
    assert 'data-value="default"' in tab.html("compare")
    assert tab.do("compare.conventions", value="default").state.study.settings == PAGE_SETTINGS


def test_a_course_of_characters_is_still_offered_the_paper_s_conventions(profile):
    tab = profile.open(f"{PLAIN}&course=yes&unit=characters&convention=paper")
    assert 'data-value="paper"' in tab.html("compare")


def test_the_budget_reaches_past_a_goal_to_the_end_of_the_other_orders(profile):
    whole, short = (profile.open(PLAIN + goal).html("compare") for goal in ("", "&goal=10"))
    slider = re.compile(r'type="range".*? max="(\d+)"')
    assert slider.search(short)[1] == slider.search(whole)[1]


@pytest.mark.parametrize(
    ("settings", "course", "conventions"),
    [
        ("&course=yes", "yes", "usual"),
        ("&unit=characters&convention=paper", "no", "the paper's"),
        ("&convention=paper", "no", "words, and parts count too"),
    ],
)
def test_saved_files_say_what_they_were_measured_under(profile, settings, course, conventions):
    tab = profile.open(PLAIN + settings)
    for action in ("compare.save_table", "compare.save_data"):
        header, *rows = csv.reader(tab.do(action).downloads[-1].decode("utf-8-sig").splitlines())
        assert header[-2:] == ["Course", "Conventions"]
        assert {tuple(row[-2:]) for row in rows} == {(course, conventions)}
    texts = texts_in(tab.do("compare.save_image").downloads[-1])
    assert f"Course: {course}. Conventions: {conventions}." in texts
