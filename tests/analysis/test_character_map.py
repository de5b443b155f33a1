import math
import os
import subprocess
import sys
from itertools import combinations

import pytest

from hanzi_order.analysis.character_map import character_map, lay_out
from hanzi_order.analysis.communities import communities_of
from hanzi_order.charts.map import LOOKS
from hanzi_order.charts.map_image import map_image
from hanzi_order.charts.palette import LIGHT
from hanzi_order.planning.planner import Planner
from tests.charts.reading_svg import shapes_in, texts_in
from tests.studies import study


@pytest.fixture(scope="module")
def plan_for(lexicon):
    return lambda *given, **settings: Planner(lexicon).plan(study(*given, **settings))


@pytest.fixture(scope="module")
def plan(plan_for):
    return plan_for("hsk2:1-3", known="hsk2:1")


@pytest.fixture(scope="module")
def chart(plan):
    return character_map(plan, lay_out(plan))


def test_communities_gather_around_their_main_parts(plan_for):
    shapes = plan_for("hsk2:1-5").syllabus.shapes
    parts = {item: shape.parts for item, shape in shapes.items() if shape.kind != "word"}
    found = communities_of(parts)
    assert sorted(member for each in found for member in each.members) == sorted(parts)
    named = {each.main_parts[0]: set(each.members) for each in found if each.main_parts}
    assert named["氵"] >= set("河海游汤")
    assert named["扌"] >= set("打抱推拉")
    assert found == communities_of(dict(reversed(parts.items())))


def test_every_character_has_one_disc_inside_the_map_and_none_overlap(plan, chart):
    discs, layout = chart.layout.discs, chart.layout
    assert len({disc.character for disc in discs}) == len(discs)
    assert {disc.character for disc in discs} >= {c for item in plan.outline.ids for c in item}
    for disc in discs:
        assert disc.radius <= disc.x <= layout.width - disc.radius
        assert disc.radius <= disc.y <= layout.height - disc.radius
    gaps = (math.dist(a[1:3], b[1:3]) - a.radius - b.radius for a, b in combinations(discs, 2))
    assert min(gaps) > -0.02


def test_islands_are_named_and_common_characters_are_larger(chart):
    assert {"口", "mouth"} <= {label.text for label in chart.layout.labels}
    assert "口" in {emblem.text for emblem in chart.layout.emblems}
    radii = {disc.character: disc.radius for disc in chart.layout.discs}
    assert radii["的"] > radii["熊"]


def test_it_is_the_same_in_every_process(chart):
    program = (
        "import hanzi_order, hanzi_order.analysis.character_map as m;"
        "print(ascii(m.lay_out(hanzi_order.plan('hsk2:1-3'))))"
    )
    for seed in "1", "2":
        environment = os.environ | {"PYTHONHASHSEED": seed}
        printed = subprocess.check_output([sys.executable, "-c", program], env=environment)
        assert printed.decode().strip() == ascii(chart.layout)


def test_playing_the_lessons_turns_later_into_next_and_then_known(plan, chart):
    third = next(
        plan.outline.ids[at] for at in plan.lessons[2].positions if len(plan.outline.ids[at]) == 1
    )
    assert [chart.status(third, done) for done in range(4)] == ["later", "later", "next", "known"]
    assert chart.status("我") == "known"
    assert set(chart.tally(len(plan.lessons))) <= {"known", "unplanned"}


def test_an_unwanted_character_is_neither_known_nor_to_come(plan_for):
    plan = plan_for("河 海", marks={"海": "unwanted"})
    assert character_map(plan, lay_out(plan)).status("海", 99) == "unplanned"


def test_statuses_differ_by_more_than_colour():
    assert len({(look.shape, look.size, look.opacity) for look in LOOKS.values()}) == len(LOOKS)


def test_the_image_shows_every_character_as_it_stands_after_some_lessons(chart):
    svg, tally = map_image(chart, 3, "<Title>", "", LIGHT, "zh-Hans"), chart.tally(3)
    expected = {disc.character for disc in chart.layout.discs}
    assert set(texts_in(svg)) >= {"<Title>", f"Known: {tally['known']}", *expected}
    squares = [shape for shape in shapes_in(svg) if shape.tag.endswith("rect")]
    assert len(squares) == 1 + tally["next"] > 1


@pytest.mark.parametrize("target", ["人", "𪚥", "十 九 十九", "你好"])
def test_the_smallest_plans_have_a_map(plan_for, target):
    plan = plan_for(target)
    svg = map_image(character_map(plan, lay_out(plan)), 0, "", "", LIGHT, "zh-Hans")
    assert set(target) - {" "} <= set(texts_in(svg))
