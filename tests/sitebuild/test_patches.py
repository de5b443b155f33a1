import pytest

from sitebuild.errors import BuildError
from sitebuild.patches import Patch


def test_a_patch_replaces_its_text_or_its_span():
    assert Patch("f", "b", "B").apply("abcde") == "aBcde"
    assert Patch("f", "b", "B", through="d").apply("dabcded") == "daBed"


@pytest.mark.parametrize(
    ("patch", "cause"),
    [
        (Patch("main.js", "x"), "occurs 0 times"),
        (Patch("main.js", "a"), "occurs 2 times"),
        (Patch("main.js", "c", through="b"), "does not follow"),
    ],
)
def test_a_patch_that_does_not_fit_stops_the_build(patch, cause):
    with pytest.raises(BuildError, match=f"main.js.*{cause}"):
        patch.apply("abca")
