import math
import os
import subprocess
import sys
from collections import defaultdict
from itertools import combinations

import pytest

from hanzi_order.analysis.character_map import character_map, lay_out
from hanzi_order.charts.map import LOOKS, colour_of
from hanzi_order.charts.map_image import map_image
from hanzi_order.charts.palette import DARK, LIGHT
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


def by_name(layout):
    """The characters by the name that is drawn on their island, and the others under ""."""
    names = {label.island: label.text for label in layout.labels if label.is_chinese}
    assert names == {emblem.island: emblem.text for emblem in layout.emblems}
    found = defaultdict(set)
    for disc in layout.discs:
        found[names.get(disc.island, "")].add(disc.character)
    return dict(found)


def root(network, form):
    shape = network.get(form)
    return root(network, shape.parts[0]) if shape and shape.kind == "variant" else form


def parts_held(network, character, role):
    shape = network.get(character)
    pairs = zip(shape.parts, shape.roles, strict=True) if shape and shape.kind == "compound" else ()
    return {root(network, part) for part, its_role in pairs if its_role == role}


@pytest.mark.parametrize("script", ["simplified", "traditional"])
@pytest.mark.parametrize("edition", ["hsk2", "hsk2025"])
@pytest.mark.parametrize("levels", ["1", "1-2", "1-3", "1-4", "1-5", "1-6"])
def test_every_character_on_a_named_island_holds_its_part(
    lexicon, plan_for, levels, edition, script
):
    """The names as they are drawn, against the shipped network and none of the map's own rules."""
    plan = plan_for(f"{edition}:{levels}", script=script)
    network = lexicon.network("functional", script)
    for role in "meaning", "sound":
        islands = by_name(lay_out(plan, role))
        others = islands.pop("")
        assert len(islands) >= 5
        strays = [
            (name, each)
            for name, members in islands.items()
            for each in members
            if root(network, name) not in {root(network, each), *parts_held(network, each, role)}
        ]
        assert strays == []
        named = {root(network, name) for name in islands}
        assert [each for each in others if root(network, each) in named] == []


@pytest.mark.parametrize("script", ["simplified", "traditional"])
def test_a_sound_island_has_its_whole_family(lexicon, plan_for, script):
    network = lexicon.network("functional", script)
    islands = by_name(lay_out(plan_for("hsk2:1-6", script=script), "sound"))
    families = defaultdict(set)
    for character in set().union(*islands.values()):
        if len(parts := parts_held(network, character, "sound")) == 1:
            families[parts.pop()].add(character)
    shown = {root(network, name): members for name, members in islands.items()}
    families = {part: members for part, members in families.items() if len(members) > 1}
    assert len(families) > 350
    assert [part for part, members in families.items() if not members <= shown[part]] == []


def test_a_part_and_its_forms_lie_on_its_island_and_loners_on_none(plan_for):
    islands = by_name(lay_out(plan_for("hsk2:1-6")))
    assert islands["氵"] >= set("水氵河海泉")
    assert islands["讠"] >= set("言讠说")
    assert islands[""] >= set("我了")


def test_an_island_is_labelled_with_its_part_s_meaning_or_reading(plan_for):
    plan = plan_for("请 清 河")
    for bond, labels in ("meaning", ["氵", "water"]), ("sound", ["青", "qīng"]):
        assert [label.text for label in lay_out(plan, bond).labels] == [*labels, "others"]


def test_an_own_network_without_roles_has_islands_of_any_part(plan_for):
    plan = plan_for("甲 由", own={"甲": ("口", "丨"), "由": ("丨", "日")}, network="own")
    assert by_name(lay_out(plan, "any")) == {"丨": set("丨甲由"), "": set("口日")}


@pytest.mark.parametrize("palette", [LIGHT, DARK])
def test_only_the_others_are_grey(palette):
    assert colour_of(None, palette) not in {colour_of(island, palette) for island in range(20)}


@pytest.mark.parametrize("bond", ["meaning", "sound"])
@pytest.mark.parametrize("aspect", [1.15, 3.1])
def test_the_map_has_the_shape_asked_for_and_each_disc_lies_on_its_own_ground(plan, bond, aspect):
    layout = lay_out(plan, bond, aspect)
    assert layout.width / layout.height == pytest.approx(aspect, rel=0.25)
    for disc in layout.discs:
        for number, island in enumerate(layout.islands):
            inland = island.radius - math.dist(disc[1:3], island[1:3])
            assert inland > disc.radius if number == disc.island else inland < -disc.radius


@pytest.mark.parametrize("bond", ["meaning", "sound"])
def test_the_largest_islands_of_a_large_map_can_be_named_in_a_low_box(plan_for, bond):
    layout = lay_out(plan_for("hsk2:1-6"), bond, 3.1)
    assert sum(emblem.size * 244 / layout.height >= 12 for emblem in layout.emblems) >= 30


@pytest.mark.parametrize("bond", ["meaning", "sound"])
def test_every_character_has_one_disc_inside_the_map_and_none_overlap(plan, bond):
    layout = lay_out(plan, bond)
    discs = layout.discs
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


@pytest.mark.parametrize("target", ["人", "𪚥", "十 九 十九", "你好", "林 森"])
def test_the_smallest_plans_have_a_map(plan_for, target):
    plan = plan_for(target)
    svg = map_image(character_map(plan, lay_out(plan)), 0, "", "", LIGHT, "zh-Hans")
    assert set(target) - {" "} <= set(texts_in(svg))
