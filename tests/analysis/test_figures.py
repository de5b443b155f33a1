import pytest

from hanzi_order.analysis.comparison import Comparison
from hanzi_order.analysis.figures import FIGURES
from hanzi_order.charts.image import image
from hanzi_order.charts.palette import DASHES
from hanzi_order.learner import NEWCOMER
from hanzi_order.planning.planner import Planner
from hanzi_order.scheduling.clustering import distances
from tests.charts.reading_svg import shapes_in, texts_in
from tests.studies import counts, study


@pytest.fixture(scope="module")
def compare(lexicon):
    return lambda *given, **settings: Comparison(Planner(lexicon).plan(study(*given, **settings)))


@pytest.fixture(scope="module")
def comparison(compare):
    return compare("hsk3:1-3", known="hsk2:1", order="照片 清楚")


def drawn(comparison, number, order="best", budget=500):
    return FIGURES[number].chart(comparison, order, budget)


def test_the_figures_are_the_paper_s():
    assert list(FIGURES) == ["2", "3", "6", "7", "8", "9a", "9b", "10"]


def test_figure_2_counts_distinct_parts_to_the_bottom_against_the_text_s_own_shares(compare):
    (dots,) = drawn(compare(counts(林=1, 林木=1, 照=5)), "2").series
    # 照 is 昭 and 灬, and through them 日, 召, 刀, 口 and 火.
    assert dots.items == ["照", "林", "木"]
    assert list(dots.corners()) == [(7, 5 / 8), (1, 2 / 8), (0, 1 / 8)]


def test_figure_2_takes_a_list_s_commonest_characters_from_the_corpus(compare, lexicon):
    (dots,) = drawn(compare("top:1200", unit="characters"), "2").series
    corpus = lexicon.frequencies("spoken", "characters", "simplified")
    assert list(zip(dots.items, dots.ys, strict=True)) == list(corpus.items())[:1000]


def test_figure_3_marks_the_table_s_row_of_the_chosen_order(comparison):
    row = comparison.score("yan", 200)
    chart = drawn(comparison, "3", "yan", 200)
    (curve,) = chart.series
    assert chart.budget.heights == {"Λf": row.final, "⟨Λ⟩": row.integral}
    assert curve.ys[row.count] == row.final
    assert curve.xs[row.count] <= 200 < curve.xs[row.count + 1]


def test_figures_6_and_8_show_each_order_s_first_items(comparison):
    bars, shapes = drawn(comparison, "8"), comparison.plan.syllabus.shapes
    for order, series in zip(comparison.orders, bars.series, strict=True):
        plan = comparison.plan_by(order)
        assert (
            series.items == plan.outline.ids[:85] == drawn(comparison, "6", order).series[0].items
        )
        assert sum(series.ys) == pytest.approx(
            plan.measures.coverage_after(85) - plan.known_coverage
        )
        assert all((item in bars.primitives) == (not shapes[item].parts) for item in series.items)


def test_figure_7_gives_every_curve_its_own_dashes_and_starts_it_at_what_is_known(comparison):
    curves = drawn(comparison, "7").series
    assert len({DASHES[each.style] for each in curves}) == len(comparison.orders) + 1
    assert {(each.xs[0], each.ys[0]) for each in curves} == {(0, comparison.plan.known_coverage)}
    assert curves[-1].ys[-1] == pytest.approx(curves[0].ys[-1])


@pytest.mark.parametrize("number", ["7", "8", "9a", "9b"])
def test_a_course_is_drawn_first_and_apart_from_the_best_order(compare, number):
    course, best, *_ = drawn(compare("hsk2:1", course=True), number).series
    assert (course.name, best.name) == ("Your plan", "Best")
    assert course.items != best.items


@pytest.mark.parametrize("number", ["7", "9a", "9b"])
def test_no_two_lines_look_alike_for_a_course_with_an_own_order(compare, number):
    comparison = compare("hsk2:1", course=True, order="猫")
    lines = drawn(comparison, number).series
    assert len({DASHES[each.style] for each in lines}) == len(lines)
    assert len(lines) - (number == "7") == 8


def test_figure_10_takes_no_other_target_in_turn(compare):
    in_turn, plain = (drawn(compare("你好", lesson_by=by), "10") for by in ("section", "effort"))
    assert in_turn.series == plain.series


@pytest.mark.parametrize(("number", "measure"), [("9a", 0), ("9b", 1)])
def test_figure_9_runs_from_250_items_to_the_mean_of_the_whole_plan(comparison, number, measure):
    plan, best = comparison.plan, drawn(comparison, number).series[0]
    assert (best.xs[0], best.xs[-1]) == (250, len(plan.outline.ids))
    assert (
        best.ys[-1]
        == distances(plan.ordering.remainder.tasks, plan.ordering.order).means()[measure]
    )


def test_figure_10_sets_the_target_beside_characters_words_and_its_own_hsk_edition(comparison):
    own, *others = drawn(comparison, "10").series
    assert own.items[1:] == comparison.plan.outline.ids
    assert [each.name.partition(" (")[0] for each in others] == [
        "The 3,500 commonest characters",
        "The 10,000 commonest words",
        *(f"HSK 2021, levels 1–{last}" for last in (2, 4, 6)),
    ]
    assert all(len(item) == 1 for item in others[0].items[1:])
    assert all("我" not in each.items for each in others)


def test_figure_10_counts_what_the_learner_knows_outside_the_study(lexicon):
    plan = Planner(lexicon).plan(study("你好"), NEWCOMER.with_marks({"的": "known"}))
    _, *others = drawn(Comparison(plan), "10").series
    assert [each.ys[0] > 0 and "的" not in each.items for each in others] == [True] * 5


def test_figure_10_draws_no_curve_twice(compare):
    names = [series.name for series in drawn(compare("hsk2:1-2"), "10").series]
    assert len(names) == 5
    assert not [name for name in names if "1–2" in name]


@pytest.mark.parametrize("number", FIGURES)
def test_each_figure_can_be_saved_with_all_its_points(comparison, number):
    chart = drawn(comparison, number)
    header, *rows = chart.rows()
    assert [row[1] for row in rows] == [item for each in chart.series for item in each.items]
    assert {len(row) for row in rows} == {len(header)}
    assert len(rows) >= 85
    svg = image([chart], "Title", "<b>&\x01.txt")
    texts = texts_in(svg)
    assert len(texts) + len(shapes_in(svg)) > len(chart.series[0].xs) or any(
        len(line.get("points", "").split()) > 100 for line in shapes_in(svg)
    )
    assert texts[:2] == ["Title", "<b>&.txt"]
    assert chart.form == "dots" or all(each.name in " ".join(texts) for each in chart.series)


@pytest.mark.parametrize(
    ("target", "numbers"),
    [
        ("人", "2 3 6 7 8"),
        ("𪚥", "3 6 7 8"),
        ("十 九 十九", "2 3 6 7 8"),
        ("你好 谢谢 再见", "2 3 6 7 8 9a"),
    ],
)
@pytest.mark.parametrize("budget", [1, 1_000_000])
def test_the_smallest_plans_give_the_figures_that_they_have_points_for(
    compare, target, numbers, budget
):
    comparison = compare(target)
    charts = {n: drawn(comparison, n, budget=budget) for n in FIGURES if n != "10"}
    blank = image([], "Title", "")
    assert [n for n in charts if image([charts[n]], "Title", "") != blank] == numbers.split()


@pytest.mark.parametrize("number", ["3", "6", "7", "8", "9a", "9b"])
def test_a_finished_plan_has_nothing_to_draw(compare, number):
    assert drawn(compare("你好", known="你好"), number).is_empty
