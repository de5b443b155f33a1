from hanzi_order.scheduling.orders import arrange
from tests.scheduling import networks
from tests.scheduling.networks import named, names


def test_no_grouping_is_the_best_order():
    tasks = networks.scattered(300)
    assert arrange(tasks, "families", grouping=0) == arrange(tasks, "best")


def test_siblings_of_much_the_same_worth_come_together():
    tasks = named(
        water=(30, 1),
        tree=(29, 1),
        river=(10.3, 1, "water"),
        plum=(10.2, 1, "tree"),
        lake=(10.1, 1, "water"),
        pine=(10, 1, "tree"),
    )
    assert names(tasks, arrange(tasks, "best")) == "water tree river plum lake pine"
    assert names(tasks, arrange(tasks, "families")) == "water tree plum pine river lake"


def test_a_far_better_task_is_not_kept_waiting_by_a_family():
    tasks = named(water=(100, 1), river=(90, 1, "water"), rich=(80, 1), lake=(1, 1, "water"))
    order = names(tasks, arrange(tasks, "families", grouping=0.25))
    assert order == "water river rich lake"
