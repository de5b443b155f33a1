import random

from hanzi_order.scheduling.curve import learning_curve
from hanzi_order.scheduling.fixed import early_tasks, nearest_parts_first
from tests.scheduling import networks
from tests.scheduling.networks import named, names

BOOK = named(a=(1, 1), b=(1, 1, "d", "a"), c=(1, 1), d=(1, 1, "e"), e=(1, 1))


def test_early_tasks_are_listed_with_their_late_parts():
    assert early_tasks(BOOK, range(5)) == [(1, [3]), (3, [4])]


def test_only_the_late_parts_move():
    assert names(BOOK, nearest_parts_first(BOOK, range(5))) == "a e d b c"
    assert names(BOOK, nearest_parts_first(BOOK, [2, 4, 0, 3, 1])) == "c e a d b"


def test_the_repair_finishes_no_task_later_than_the_charged_order_did():
    for seed in range(300):
        tasks = networks.small(seed, most=15)
        order = random.Random(seed).sample(range(len(tasks)), len(tasks))
        repaired = nearest_parts_first(tasks, order)
        assert networks.is_parts_first_and_complete(tasks, repaired)
        before = dict(zip(order, learning_curve(tasks, order).costs, strict=True))
        after = zip(repaired, learning_curve(tasks, repaired).costs, strict=True)
        assert all(cost <= before[task] for task, cost in after), seed
