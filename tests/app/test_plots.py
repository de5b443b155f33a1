import pytest

from app.plots import Palette, thinned
from hanzi_order.analysis.charts import DASHES


@pytest.mark.parametrize("count", [0, 1, 400, 401, 11_186, 500_000])
def test_a_thinned_curve_keeps_its_start_and_its_end(count):
    kept, every = thinned(count, 400), list(range(count))
    assert len(kept) <= 400
    assert kept == sorted(set(kept))
    assert (kept[:200], kept[-1:]) == (every[:200], every[-1:])


@pytest.mark.parametrize("dark", [False, True])
def test_each_style_of_series_has_a_colour_of_its_own(dark):
    assert len(set(map(Palette.of(dark).of_series, range(len(DASHES))))) == len(DASHES)
