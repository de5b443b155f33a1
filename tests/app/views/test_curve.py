"""The Curve, and that every view and export tells the same figure for the same thing."""

import csv
import html
import io
import json
import math
import re

import pytest

from hanzi_order import export
from hanzi_order.planning import summary
from hanzi_order.wording import percent
from tests.studies import book, words

LIST = words("朋友 鹦鹉 骆驼 喜欢 谢谢")
BOOK = book("我 喜欢 猫 。 猫 吃 鱼 。 猫 喝 水 。", "我 是 猫 的 朋友 。 我 有 水 。")
KNOWN = ("我", "喜欢")


def text_of(markup):
    return " ".join(html.unescape(re.sub("<.*?>", " ", markup)).split())


def share_of_list(entries, known):
    return len(known.intersection(entries)) / len(entries)


def share_of_book(known):
    counts = {entry.text: entry.count for entry in BOOK.entries}
    return sum(counts[word] for word in known & counts.keys()) / sum(counts.values())


def tooltip_at(tab, count):
    tab.do("curve.point", points=-(10**9)).do("curve.point", points=count)
    return text_of(tab.page.dashboard.views.curve.plot.frame.tooltip)


@pytest.mark.parametrize("kind", ["list", "level", "book", "mix"])
def test_headline_curve_tooltip_milestones_and_exports_agree(profile, kind):
    tab = profile.open("?target=hsk2:1")
    files = {"list": [LIST], "level": [], "book": [BOOK], "mix": [LIST, BOOK]}[kind]
    if files:
        tab.upload(*files)
    for word in KNOWN:
        tab.mark(word)
    plan = tab.do("history.show", view="curve").state.plan

    def share_after(count):
        """Counted here from the sources, and not by the planner."""
        known = {*KNOWN, *plan.outline.ids[:count]}
        listed = plan.target.counts if kind == "level" else [each.text for each in LIST.entries]
        shares = [share_of_list(listed, known)] * (kind != "book")
        shares += [share_of_book(known)] * (BOOK in files)
        return sum(shares) / len(shares)

    shares = [share_after(count) for count in range(len(plan.outline.ids) + 1)]
    written, today = [percent(share) for share in shares], percent(shares[0])

    headline, total = text_of(tab.page.dashboard.answer.html), len(plan.target.counts)
    assert (today if BOOK in files else f"{round(shares[0] * total)} of {total}") in headline
    assert f"Today you know {today}" in text_of(tab.html("curve"))
    plot = tab.page.dashboard.views.curve.plot
    drawn = plot.plot.select_one({"name": plot.chart.series[0 if BOOK in files else 2].name})
    assert drawn.data["y"][::2] == pytest.approx(shares)

    if BOOK in files:
        half = next(count for count, share in enumerate(shares) if share >= 0.5 - 1e-9)
        when = re.search(r"half .*? (in a[^,]*, with lesson \d+)", summary.landmark(plan))[1]
        assert f"{written[half]} {when}" in tooltip_at(tab, half)
        assert kind == "mix" or f"and half {when.partition(',')[0]}." in headline
        assert f"{today} today" in tooltip_at(tab, 0)
        assert f'<th scope="row">{written[half]}</th>' in tab.html("curve")

    items = json.loads(export(plan, "json"))["items"]
    assert [item["progress"] for item in items] == pytest.approx(shares[1:])
    table = export(plan, "table").decode().partition("\n\n")[2]
    assert re.findall(r"[\d.]+%", table) == written[1:]
    sheet = list(csv.DictReader(io.StringIO(export(plan, "csv").decode("utf-8-sig"))))
    in_sheet = [shares[int(row["position"])] for row in sheet]
    assert [float(row["progress"]) for row in sheet] == pytest.approx(in_sheet, rel=1e-5)
    assert in_sheet[-1] == 1


def test_the_headline_of_a_list_gives_a_point_of_its_curve(profile):
    tab = profile.open("?target=hsk2:1-3&view=curve")
    days, share = re.search(
        r"come first: (.*?) cover (\S+) of the list's use",
        text_of(tab.page.dashboard.answer.html),
    ).groups()
    lessons = tab.state.plan.lessons
    early = lessons[math.ceil(len(lessons) / 5) - 1]
    assert f"{share} in about {days}, with lesson {early.label}" in tooltip_at(tab, early.stop)


def test_the_milestones_are_folded_beside_the_order(profile):
    profile.wide = True
    tab = profile.open("?target=hsk2:1-2").rest()
    assert "<table" not in tab.html("curve")
    assert "HSK 2.0, level 2" in tab.do("curve.milestones").html("curve")
