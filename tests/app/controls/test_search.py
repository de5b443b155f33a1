import re

import pytest

from tests.app.studying import text_of
from tests.studies import words


def found(tab, query):
    html = tab.do("search.find", value=query).region("found")
    entries = re.findall(r'data-found="(.*?)"[^>]*>(.*?)</li>', html, re.DOTALL)
    return {word: text_of(entry) for word, entry in entries}


@pytest.fixture
def tab(profile):
    return profile.open().upload(words("朋友 电脑")).mark("朋友").do("history.show", view="today")


def test_it_says_where_a_word_is_in_the_plan_or_why_it_is_not(tab):
    shown = found(tab, "电脑 pengyou 熊貓")
    assert "Show it in lesson 1" in shown["电脑"]
    assert "Known already" in shown["朋友"]
    assert "Not needed" in shown["熊猫"]


def test_the_results_follow_a_mark(tab):
    found(tab, "电脑")
    assert "Known already" in tab.mark("电脑").region("found")


def test_a_query_stays_text(tab):
    html = tab.do("search.find", value="<img/src=x>").region("found")
    assert ("Nothing matches" in html, "<img" in html) == (True, False)
