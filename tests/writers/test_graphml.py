import io

import networkx as nx
import pytest

from hanzi_order import export, schedule
from tests.writers.plans import full_of_markup, plan_of


def graph_of(plan, lessons=None):
    return nx.read_graphml(io.BytesIO(export(plan, "graphml", lessons=lessons)))


def test_edges_run_from_part_to_item_with_their_role(lexicon):
    graph = graph_of(plan_of(lexicon, "照"))
    assert dict(graph.pred["照"]) == {"昭": {"role": "sound"}, "灬": {"role": "meaning"}}
    assert [graph.nodes[item]["target"] for item in ("照", "昭")] == [True, False]


def test_a_repeated_part_is_one_edge_and_a_known_part_none(lexicon):
    graph = graph_of(plan_of(lexicon, "林 好", known="女"))
    assert type(graph) is nx.DiGraph
    assert set(graph.edges) == {("木", "林"), ("子", "好")}


def test_scheduling_the_graph_does_as_well_as_the_plan(lexicon):
    plan = plan_of(lexicon, "hsk2:1-2")
    graph = graph_of(plan)
    assert list(graph) == plan.outline.ids
    again = schedule(graph)
    worth = sum(plan.ordering.remainder.tasks.values) / plan.measures.gains.values[-1]
    assert again.curve.at(200).integral == pytest.approx(
        worth * plan.measures.gains.at(200).integral, rel=1e-3
    )


def test_some_lessons_hold_no_other_items(lexicon):
    plan = plan_of(lexicon, "hsk2:1")
    lesson = plan.lessons[9]
    assert sorted(schedule(graph_of(plan, 10)).order) == sorted(
        plan.outline.ids[lesson.start : lesson.stop]
    )


def test_markup_stays_text(lexicon):
    plan = full_of_markup(lexicon)
    graph = graph_of(plan)
    assert len(graph) == len(plan.outline.ids)
    [word] = graph.succ["狗"]
    assert '\t<img src=x onerror="alert(1)">&amp;{{Hanzi}}{0}\r\n' in word
    assert "\\u0000\\u001b" in word
