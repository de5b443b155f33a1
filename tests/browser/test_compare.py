"""The table and the figures of the comparison."""

import csv
from xml.etree import ElementTree

import pytest

import hanzi_order
from hanzi_order.analysis.comparison import NAMES, Comparison
from hanzi_order.analysis.figures import FIGURES
from tests.browser.driving import click, download, drawn, ready

TARGET, KNOWN = "hsk2:1-4", "hsk2:1"
ORDERS = ("best", "paper", "families", "yan", "frequency")


@pytest.fixture(scope="module")
def page(open_shared_page):
    address = f"?target={TARGET}&known={KNOWN}&budget=250&view=compare"
    return open_shared_page(address, viewport={"width": 360, "height": 800})


@pytest.fixture(scope="module")
def comparison():
    return Comparison(hanzi_order.plan(TARGET, known=KNOWN))


def shown_table(page):
    cells = "row => [row.dataset.order, [...row.querySelectorAll('td')].map(td => td.textContent)]"
    return dict(page.locator(".table-1 tbody tr").evaluate_all(f"rows => rows.map({cells})"))


def expected_table(budget, **settings):
    rows = {}
    for order in ORDERS:
        plan = hanzi_order.plan(TARGET, known=KNOWN, algorithm=order, **settings)
        at = plan.at(budget)
        rows[order] = [f"{at.count:,}", f"{at.final:.4f}", f"{at.integral:.4f}"]
    final = plan.known_coverage + plan.measures.greatest_gains.at(budget).final
    return rows | {"ceiling": ["–", f"{final:.4f}", f"{at.ceiling:.4f}"]}


def open_figure(page, number):
    page.select_option("#figure", number)
    return ready(page)


def saved_rows(page, button):
    with download(page, button).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_the_table_has_the_core_s_numbers_at_the_link_s_budget(page):
    expected = expected_table(250)
    assert shown_table(page) == expected
    _, *rows = saved_rows(page, "Save the table (CSV)")
    saved = [(row[0], f"{float(row[4]):.4f}") for row in rows]
    assert saved == [(NAMES[order], cells[2]) for order, cells in expected.items()]


def test_the_budget_moves_the_table_the_marks_and_the_link_but_redraws_no_curve(page):
    before = drawn(open_figure(page, "3"), "Best")["id"]
    page.locator("#budget").fill("1200")
    expected = expected_table(1200)
    assert shown_table(ready(page)) == expected
    assert "budget=1200" in page.url
    assert page.input_value("#budget-number") == "1200"
    marks = drawn(page, "marks")
    assert marks["x1"] == [1200] * 3
    assert [f"{height:.4f}" for height in marks["y1"][1:]] == expected["best"][1:]
    assert drawn(page, "Best")["id"] == before


@pytest.mark.parametrize("number", FIGURES)
def test_a_figure_shows_the_core_s_points_and_saves_them(page, comparison, number):
    chart = FIGURES[number].chart(comparison, "best", 500)
    assert FIGURES[number].caption in open_figure(page, number).inner_text(".compare-figure")
    if chart.form == "grid":
        assert page.locator(".first-items li").all_inner_texts() == chart.series[0].items
        assert set(page.locator(".first-items .primitive").all_inner_texts()) == chart.primitives
    elif chart.form == "bars":
        bars, unit = drawn(page, "bars"), chart.window().top
        heights = [unit * (top - low) for top, low in zip(bars["top"], bars["bottom"], strict=True)]
        assert heights == pytest.approx([y for series in chart.series for y in series.ys])
    else:
        for series in chart.series:
            line = drawn(page, series.name)
            points = list(zip(line["x"], line["y"], strict=True))
            every = list(series.corners())
            assert set(points) <= set(every)
            assert (points[:200], points[-1]) == (every[:200], every[-1])
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert saved_rows(page, "Save data (CSV)") == [
        list(map(str, row)) for row in comparison.with_conditions(chart.rows())
    ]
    picture = ElementTree.parse(download(page, "Save image (SVG)"))
    assert picture.findtext("{*}title") == f"Figure {number}. {FIGURES[number].title}"


def test_the_tooltip_names_the_order(page):
    area = open_figure(page, "7").locator(".plot-area")
    for key in ("PageUp", "ArrowDown"):
        area.press(key)
    assert NAMES["paper"] in ready(page).locator(".plot-tooltip").inner_text()


def test_a_slider_follows_a_change_from_elsewhere_while_it_has_the_focus(page):
    page.locator("#budget").fill("300")
    ready(page).evaluate("shell.send({action: 'settings.set', name: 'budget', value: '700'})")
    assert ready(page).locator("#budget:focus").input_value() == "700"


def test_one_click_gives_the_paper_s_conventions_and_undo_takes_them_back(page):
    open_figure(page, "7").locator("#budget").fill("500")
    before = shown_table(ready(page))
    click(page, "Use the paper's conventions")
    assert shown_table(page) == expected_table(500, unit="characters", convention="paper") != before
    assert shown_table(click(page, "Undo")) == before


def test_a_plot_that_is_never_painted_does_not_keep_the_page_busy(open_page):
    page = open_page("?view=compare")
    page.evaluate("() => { window.requestAnimationFrame = () => 0; }")
    for budget in ("300", "400"):
        page.locator("#budget").fill(budget)
        assert f"budget={budget}" in ready(page).url
