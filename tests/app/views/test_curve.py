"""The Curve, and that every view and export tells the same figure for the same thing."""

import csv
import html
import io
import json
import re

import pytest

from hanzi_order import export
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
def test_headline_curve_tooltip_coverage_table_and_exports_agree(profile, kind):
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

    headline = text_of(tab.page.dashboard.__panel__()[0].html)
    total = len(plan.target.counts)
    assert (today if BOOK in files else f"{round(shares[0] * total)} of {total}") in headline
    assert f"Today you know {today}" in text_of(tab.html("coverage"))
    half = next(count for count, share in enumerate(shares) if share >= 0.5 - 1e-9)
    time, lesson = re.search(r"half .*? in (a[^,]*), with (lesson \d+)", headline).groups()
    assert f"in {time}" in tooltip_at(tab, half)
    assert f"in {lesson}." in tooltip_at(tab, half)

    drawn = tab.page.dashboard.views.curve.plot.plot.select_one({"name": "This plan"}).data["y"]
    assert drawn[::2] == pytest.approx(shares)
    assert today in tooltip_at(tab, 0)
    assert written[half] in tooltip_at(tab, half)
    rows = re.findall(r'<tr><th scope="row">(.*?)</tr>', tab.html("curve"))
    milestones = {int(text_of(row).split()[-1]): text_of(row).split()[0] for row in rows}
    assert half in milestones
    assert milestones == {count: written[count] for count in milestones}

    items = json.loads(export(plan, "json"))["items"]
    assert [item["progress"] for item in items] == pytest.approx(shares[1:])
    table = export(plan, "table").decode().partition("\n\n")[2]
    assert re.findall(r"[\d.]+%", table) == written[1:]
    sheet = list(csv.DictReader(io.StringIO(export(plan, "csv").decode("utf-8-sig"))))
    in_sheet = [shares[int(row["position"])] for row in sheet]
    assert [float(row["progress"]) for row in sheet] == pytest.approx(in_sheet, rel=1e-5)
    assert in_sheet[-1] == 1


def test_the_tooltip_gives_an_item_s_own_effort_and_the_total_with_it(profile):
    tab = profile.open("?target=hsk2:1&view=curve")
    first, second = tab.state.plan.items[:2]
    assert first.cost != second.cost
    assert tooltip_at(tab, 2).startswith(second.id)
    efforts = f"effort of {second.cost:g}, which makes {first.cost + second.cost:g} in all"
    assert efforts in tooltip_at(tab, 2)


def test_the_second_choices_are_everyday_speech_and_effort(profile):
    tab = profile.open("?target=hsk2:1&view=curve")
    tab.do("curve.measure", value="usage").do("curve.scale", value="effort")
    chart, plan = tab.page.dashboard.views.curve.plot.chart, tab.state.plan
    assert (chart.x_label, chart.y_label) == ("Effort", "Share of everyday speech")
    assert f"{percent(plan.measures.coverage_after(30))} of everyday speech" in tooltip_at(tab, 30)


def test_a_course_says_what_it_costs_and_gains(profile):
    for address, is_said in [("&course=yes", True), ("", False)]:
        tab = profile.open(f"?target=hsk2:1&view=curve{address}")
        assert ("the course lets you read" in tab.html("curve")) == is_said
