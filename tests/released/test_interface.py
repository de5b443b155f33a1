"""What a released version offered, frozen as it was. A later one may only add to it."""

import json
from pathlib import Path

import pytest

import hanzi_order
from hanzi_order import Entry, Vocabulary
from tests.released.surface import KINDS


@pytest.mark.parametrize("release", ["caf6bb9", "6d5d84b"])
@pytest.mark.parametrize("kind", KINDS)
def test_everything_released_is_still_there(release, kind):
    released = json.loads(Path(__file__).with_name(f"{release}.json").read_bytes())[kind]
    assert released
    assert set(released) - set(KINDS[kind]()) == set()


def test_the_documented_attributes_of_the_released_classes_are_still_there():
    vocabulary = Vocabulary("my words", (Entry("朋友"), Entry("魔法", count=12)))
    plan = hanzi_order.plan(vocabulary)
    documented = [
        (plan, "items lessons coverage_of known_coverage at early names skipped"),
        (plan.items[0], "id kind parts cost frequency target pinyin meaning estimated"),
        (plan.items[0], "coverage lesson reading progress card section"),
        (plan.lessons[0], "number effort title start stop"),
        (plan.at(5), "count final integral ceiling"),
        (vocabulary, "name entries skipped"),
        (vocabulary.entries[0], "text count knowledge learned is_name"),
    ]
    missing = [name for of, names in documented for name in names.split() if not hasattr(of, name)]
    assert missing == []
