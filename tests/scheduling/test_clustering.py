from statistics import mean

import pytest

from hanzi_order.scheduling.clustering import distances
from tests.scheduling import networks
from tests.scheduling.networks import named


def test_distances_are_to_the_closest_earlier_part_and_the_closest_sibling():
    tasks = named(p=(1, 1), a=(1, 1, "p", "q"), q=(1, 1), b=(1, 1, "p", "q"), c=(1, 1, "p"))
    found = distances(tasks, range(5))
    assert found.to_part == [None, 1, None, 1, 4]
    assert found.to_sibling == [None, 2, None, 1, 1]
    assert found.means() == (2, 4 / 3)
    assert found.means(2) == (1, None)
    assert distances(named(), []).means() == (None, None)


def test_a_running_mean_is_the_mean_of_the_order_cut_there():
    for seed in range(60):
        tasks = networks.small(seed, most=20)
        running = distances(tasks, range(len(tasks))).running_means()
        for last, means in enumerate(zip(*running, strict=True)):
            cut = distances(tasks, range(last + 1))
            gaps = list(filter(None, cut.to_part)), list(filter(None, cut.to_sibling))
            assert means == pytest.approx([mean(each) if each else None for each in gaps]), seed
