import random
from itertools import combinations

import pytest

from hanzi_order.charts.packing import pack, rows, surround


@pytest.mark.parametrize("seed", range(40))
def test_circles_of_any_sizes_never_overlap(seed):
    chance = random.Random(seed)
    radii = [chance.choice([0.8, 1.4, chance.uniform(0.5, 20)]) for _ in range(2 + 2 * seed)]
    circles = list(zip(pack(radii, 1.3), radii, strict=True))
    assert min(abs(a - b) - r - s for (a, r), (b, s) in combinations(circles, 2)) > -1e-5


def test_equal_circles_fill_most_of_a_disc():
    reach = 1 + max(map(abs, pack([1] * 300)))
    assert 300 / reach**2 > 0.7


def test_a_few_circles_are_spread_evenly_around_a_clearing():
    assert surround(2, [1] * 4) == pytest.approx([-3j, 3, 3j, -3])


def test_a_circle_wider_than_the_rows_gets_one_of_its_own():
    assert rows([3, 1], 4) == [2 + 3j, 2 + 7j]
