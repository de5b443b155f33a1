import pytest

from hanzi_order.analysis.clusters import (
    biggest_first,
    characters_in,
    families_of,
    families_with,
    to_learn,
)
from hanzi_order.planning.planner import Planner
from tests.studies import study


@pytest.fixture(scope="module")
def plan_for(lexicon):
    return lambda *arguments, **settings: Planner(lexicon).plan(study(*arguments, **settings))


def members(plan, bond):
    return {family.part: set(family.members) for family in to_learn(families_of(plan, bond))}


def test_characters_are_grouped_by_the_role_of_the_part_they_share(plan_for):
    plan = plan_for("请 清 河 妈")
    assert members(plan, "sound") == {"青": {"请", "清"}}
    assert members(plan, "meaning") == {"水": {"清", "河"}}
    assert members(plan, "any").items() >= {"青": {"请", "清"}, "水": {"清", "河"}}.items()


def test_the_forms_of_a_part_make_one_family(plan_for):
    (water,) = to_learn(families_of(plan_for("河 泉"), "meaning"))
    assert (water.forms, set(water.members)) == (("水", "氵"), {"河", "泉"})


def test_a_repeated_part_and_a_word_make_no_family(plan_for):
    assert to_learn(families_of(plan_for("林 大人 大小"), "any")) == []


def test_known_characters_are_relatives_but_not_members(plan_for):
    (family,) = to_learn(families_of(plan_for("请 清", known="清"), "sound"))
    assert (family.members, family.known) == (("请",), ("清",))
    assert to_learn(families_of(plan_for("请 清", known="请 清"), "any")) == []


def test_an_unwanted_character_is_left_out(plan_for):
    (family,) = to_learn(families_of(plan_for("请 清 晴", marks={"晴": "unwanted"}), "sound"))
    assert family.characters == {"青", "请", "清"}


def test_an_own_network_without_roles_has_families_of_any_part(plan_for):
    own = {"甲": ("口", "丨"), "由": ("丨", "日")}
    plan = plan_for("甲 由", own=own, network="own")
    assert members(plan, "sound") == members(plan, "meaning") == {}
    assert members(plan, "any") == {"丨": {"甲", "由"}}


@pytest.mark.parametrize("variants", [{}, {"氵": ("水",)}, {"水": ("氵",)}])
def test_forms_belong_together_whatever_an_own_network_says_of_them(plan_for, variants):
    own = {"河": ("氵", "可"), "泉": ("白", "水"), **variants}
    assert members(plan_for("河 泉", own=own, network="own"), "any") == {"水": {"河", "泉"}}


@pytest.mark.parametrize("settings", [{}, {"network": "visual"}, {"script": "traditional"}])
def test_members_have_the_part_and_everything_is_in_the_plan_s_order(plan_for, settings):
    plan = plan_for("hsk2:1-4", **settings)
    families = to_learn(families_of(plan, "sound"))
    places = [[plan.outline.positions[member] for member in family.members] for family in families]
    assert len(families) > 100
    assert all(each == sorted(each) for each in places)
    assert [each[0] for each in places] == sorted(each[0] for each in places)
    for family in families:
        for member in family.members:
            assert set(plan.syllabus.shapes[member].parts) & set(family.forms)
    ranks = [
        (-len(f.members), plan.outline.positions[f.members[0]]) for f in biggest_first(families)
    ]
    assert ranks == sorted(ranks)


@pytest.mark.parametrize(
    ("text", "characters"),
    [
        ("请问", "请问"),
        ("妈妈", "妈"),
        ("请", "请"),
        ("讠", "讠"),
        ("请客", "请"),
        ("猫", ""),
        ("", ""),
    ],
)
def test_a_pick_stands_for_those_of_its_characters_that_the_target_has(plan_for, text, characters):
    assert characters_in(plan_for("请问 妈妈"), text) == list(characters)


def test_a_character_s_own_family_comes_first_and_then_the_smallest(plan_for):
    families = families_of(plan_for("请 清 河 海 江 青", known="请 清"), "any")
    assert [family.part for family in families_with("清", families)] == ["青", "水"]
    assert families_with("青", families)[0].known == ("请", "清")


@pytest.mark.parametrize("settings", [{}, {"course": True}, {"unit": "characters"}, {"goal": 80}])
def test_full_grouping_teaches_a_sound_family_in_one_run(plan_for, settings):
    plan = plan_for("hsk2:1-3", algorithm="families", grouping=1, **settings)
    families = [each.members for each in families_of(plan, "sound") if len(each.members) > 1]
    assert len(families) > 25
    for members in families:
        assert plan.outline.positions[members[-1]] - plan.outline.positions[members[0]] < 5 * len(
            members
        )
    for item, place in plan.outline.positions.items():
        parts = plan.syllabus.shapes[item].parts
        assert all(plan.outline.positions.get(part, -1) < place for part in parts)
