from hanzi_order.replication.rote import local_search, rote_table
from tests.scheduling.networks import named, names

TASKS = named(A=(0, 3), B=(6, 1, "A"), C=(5, 1), D=(4, 1))


def test_the_search_mends_a_poor_order():
    assert names(TASKS, local_search(TASKS, [0, 1, 3, 2], budget=7)) == "C D A B"


def test_skipping_parts_pays_only_if_they_are_not_charged():
    _, best, searched, _, _, uncharged = rote_table(TASKS, budget=6)
    assert best[1:] == searched[1:] == ("6.83333", "0")
    assert uncharged[1:] == ("10.33333", "1")
