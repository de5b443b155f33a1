import io
import json

import pytest

import hanzi_order
from hanzi_order.errors import InputError
from hanzi_order.language.characters import characters_of
from hanzi_order.settings import SETTINGS
from hanzi_order.vocabulary import Skipped, Vocabulary
from tests.planning.checks import is_parts_first
from tests.studies import book, counts, words

PARTS_FIRST = ("best", "paper", "families")


def by_id(plan):
    return {item.id: item for item in plan.items}


@pytest.mark.parametrize("algorithm", PARTS_FIRST)
@pytest.mark.parametrize("network", ["functional", "visual"])
def test_a_plan_holds_the_target_and_its_parts_once_parts_first(plan_for, algorithm, network):
    plan = plan_for("hsk2:1-3", algorithm=algorithm, network=network)
    needed = set(plan.target.counts) | {part for item in plan.items for part in item.parts}
    assert sorted(plan.outline.ids) == sorted(needed)
    assert is_parts_first(plan)


@pytest.mark.parametrize("algorithm", ["yan", "frequency", "fixed"])
def test_the_baselines_hold_the_same_items(plan_for, algorithm):
    baseline = plan_for("hsk2:1", algorithm=algorithm, order="朋友 喜欢")
    assert sorted(baseline.outline.ids) == sorted(plan_for("hsk2:1").outline.ids)
    assert not is_parts_first(baseline)


def test_several_targets_make_one(plan_for):
    plan = plan_for([counts(照片=2), counts(照片=3, 猫=1), "水"])
    assert plan.target.counts == {"照片": 5, "猫": 1, "水": 0}


def test_items_have_the_paper_s_costs(plan_for):
    items = by_id(plan_for("知道 品 照 的 图书馆"))
    costs = {item: items[item].cost for item in ("口", "的", "品", "灬", "知道", "图书馆")}
    assert costs == {"口": 1.3, "的": 1, "品": 2, "灬": 1, "知道": 1, "图书馆": 2}
    assert items["品"].parts == ("口", "口", "口")
    assert by_id(plan_for("口", gamma=0.5))["口"].cost == 2.5


def test_a_word_that_no_dictionary_knows_is_planned_from_its_characters(plan_for):
    item = plan_for("马口木").items[-1]
    assert (item.id, item.kind, item.parts) == ("马口木", "word", ("马", "口", "木"))
    assert item.pinyin == "mǎ kǒu mù"


def test_a_character_with_no_decomposition_is_a_primitive(plan_for):
    (item,) = plan_for("\U00031351").items
    assert (item.kind, item.cost) == ("primitive", 1)


def test_what_the_reader_skipped_is_still_listed(plan_for):
    skipped = (Skipped("hello", "no Chinese"),)
    assert plan_for(Vocabulary("list", words("水").entries, skipped=skipped)).skipped == skipped


def test_latin_letters_are_never_items(plan_for):
    assert by_id(plan_for("卡拉OK"))["卡拉OK"].parts == ("卡", "拉")
    assert plan_for("卡拉OK", unit="characters").target.counts.keys() == {"卡", "拉"}


@pytest.mark.parametrize("preset", ["hsk2:1-6", "hsk3:1-9", "hsk2025:1-9", "top:3000"])
def test_presets_hold_no_punctuation(plan_for, preset):
    entries = plan_for(preset, algorithm="frequency").target.counts
    assert {"因为", "所以"} <= entries.keys()
    assert all(characters_of(e) and (e.isalnum() or "〇" in e) for e in entries)


def test_a_file_keeps_its_own_script_and_its_script_s_parts(plan_for):
    plan = plan_for("說話 學校", script="simplified")
    assert plan.target.script == "traditional"
    assert "言" in plan.outline.ids
    assert "讠" not in plan.outline.ids
    assert by_id(plan)["學校"].frequency > 1e-5


def test_a_preset_can_be_had_in_either_script(plan_for):
    assert "謝謝" in plan_for("hsk2:1", script="traditional").outline.ids
    assert "谢谢" in plan_for("hsk2:1").outline.ids


def test_presets_follow_the_script_of_the_target_s_file(plan_for):
    assert "謝謝" not in plan_for("謝謝 圖書館", known="hsk2:1").outline.ids
    assert "謝謝" in plan_for("謝謝 圖書館", known="hsk2:1", script="simplified").outline.ids


def test_top_counts_words_or_characters(plan_for):
    assert len(plan_for("top:200").target.counts) == 200
    assert set(map(len, plan_for("top:200", unit="characters").target.counts)) == {1}


def test_a_regular_numeral_is_free_once_its_digits_are_known(plan_for):
    assert by_id(plan_for("十九 十分"))["十九"].cost == 0
    assert by_id(plan_for("十九 十分"))["十分"].cost == 1
    assert plan_for(counts(十九=1), known="十 九").known_coverage == 1


def test_names_are_listed_apart_unless_they_are_wanted(plan_for):
    story = book("孔乙己 喝 酒 。 孔乙己 笑 。", names="孔乙己")
    assert plan_for(story).names == {"孔乙己": 2}
    assert plan_for(story, known="喝 酒 笑").known_coverage == pytest.approx(1)
    assert "孔乙己" not in plan_for(story).outline.ids
    assert "孔乙己" in plan_for(story, learn_names=True).outline.ids
    assert "孔乙己" in plan_for([story, "孔乙己"]).outline.ids


def test_rare_words_that_occur_once_can_be_left_out(plan_for):
    plan = plan_for(counts(羼=1, 容易=1, 蘸=2), skip_rare=True)
    assert {item.id for item in plan.items if item.target} == {"容易", "蘸"}
    assert plan.skipped == (Skipped("羼", "rare, and occurs once"),)
    assert plan.items[-1].coverage == pytest.approx(3 / 4)


def test_an_own_network_replaces_the_shipped_one(plan_for):
    plan = plan_for("照 想", own={"照": ("日", "mist"), "mist": ("口",)}, network="own")
    kinds = {item.id: item.kind for item in plan.items}
    assert kinds == {
        "照": "compound",
        "mist": "variant",
        **dict.fromkeys("想日口", "primitive"),
    }


def test_a_character_s_parts_can_be_changed_or_it_can_be_learned_whole(plan_for):
    assert set(plan_for("照", corrections={"照": ("日", "火")}).outline.ids) == {"日", "火", "照"}
    (whole,) = plan_for("照", corrections={"照": ()}).items
    assert (whole.kind, whole.cost) == ("primitive", 2.3)


def test_a_correction_that_makes_a_cycle_is_refused_with_its_members(plan_for):
    with pytest.raises(InputError, match="cycle") as refusal:
        plan_for("水", corrections={"日": ("照",)})
    assert set("日照昭") <= set(str(refusal.value))


def test_a_fixed_order_tells_what_stands_before_its_parts_and_can_be_mended(plan_for):
    given = {"order": "的 白 想", "unit": "characters"}
    fixed = plan_for("的 白 想", algorithm="fixed", **given)
    assert fixed.outline.ids[:3] == ["的", "白", "想"]
    assert fixed.early()["的"] == ["白", "勺"]
    assert fixed.outline.effort_of(1) == pytest.approx(1 + 1.5 + by_id(fixed)["勺"].cost)
    mended = plan_for("的 白 想", algorithm="mended", **given)
    assert mended.outline.ids[:3] == ["白", "勺", "的"]
    assert mended.early() == {}


@pytest.mark.parametrize("settings", [{"network": "own"}, {"algorithm": "fixed"}])
def test_a_setting_that_needs_a_file_says_so(plan_for, settings):
    with pytest.raises(InputError, match="a file"):
        plan_for("水", **settings)


@pytest.mark.parametrize("algorithm", SETTINGS["algorithm"].values.names)
def test_knowing_everything_leaves_an_empty_plan(plan_for, algorithm):
    plan = plan_for("朋友", known="朋友", algorithm=algorithm, order="朋友")
    assert (plan.items, plan.lessons, plan.measures.progress.today) == ((), (), 1)


def test_nothing_of_an_own_order_vanishes_without_a_reason(plan_for):
    plan = plan_for("人 马 木 口", "口", algorithm="fixed", order="木 羊 口 马 人", goal=75)
    assert plan.outline.ids == ["木", "马"]
    assert {
        each.text: each.reason.removeprefix("in your order, but ") for each in plan.skipped
    } == {
        "羊": "not needed for what you want to read",
        "口": "known already",
        "人": "not needed to reach your goal",
    }


def test_an_own_order_may_hold_parts_that_have_only_a_name(plan_for):
    given = {"own": {"照": ("mist", "口")}, "network": "own", "unit": "characters"}
    plan = plan_for("口 mist 照", algorithm="fixed", order="口 mist 照", **given)
    assert (plan.outline.ids, plan.early()) == (["口", "mist", "照"], {})


@pytest.mark.parametrize(
    ("order", "network", "early"),
    [("loach_order", "outlier_decomp", 0), ("heisig_target", "heisig_decomp", 18)],
)
def test_the_published_orders_are_taken_as_given(shared, order, network, early):
    order, network = (shared / f"reference/loach2016/{name}.json" for name in (order, network))
    # Heisig's network has two characters that list themselves, which is refused as a cycle.
    parts = json.loads(network.read_bytes())
    parts = {item: [part for part in parts[item] if part != item] for item in parts}
    file = io.BytesIO(json.dumps(parts).encode())
    plan = hanzi_order.plan(order=order, network=file, unit="characters")
    assert plan.outline.ids == json.loads(order.read_bytes())
    assert (len(plan.early()), plan.skipped) == (early, ())
