"""Networks for the tests and the benchmarks. Every one is the same on every run."""

import random

from hanzi_order.scheduling.tasks import Tasks


def named(**tasks):
    """From `name=(value, cost, *parts)`, in that order."""
    ids = list(tasks)
    return Tasks(
        ids,
        [value for value, *_ in tasks.values()],
        [cost for _, cost, *_ in tasks.values()],
        [[ids.index(part) for part in parts] for _, _, *parts in tasks.values()],
    )


def names(tasks, order):
    return " ".join(tasks.ids[task] for task in order)


def numbered(values, costs, parts):
    return Tasks([f"t{task}" for task in range(len(parts))], values, costs, parts)


def small(seed, most=8):
    """Parts at any position, and by turns full of zeros and ties or free of them."""
    dice = random.Random(seed)
    count = dice.randint(1, most)
    density = dice.random() * min(1, 6 / count)
    shuffled = dice.sample(range(count), count)
    parts = [[]] * count
    for place, task in enumerate(shuffled):
        parts[task] = [part for part in shuffled[:place] if dice.random() < density]
    highest, cheapest = dice.choice([1, 2, 3, 1000]), seed % 2
    values = [dice.randint(0, highest) for _ in parts]
    return numbered(values, [dice.randint(cheapest, highest) for _ in parts], parts)


def weighed(parts):
    dice = random.Random(len(parts))
    return numbered([dice.random() for _ in parts], [dice.uniform(1, 3) for _ in parts], parts)


def scattered(count):
    """Each task requires up to three earlier ones."""
    dice = random.Random(1)
    return weighed([dice.sample(range(n), min(n, dice.randint(0, 3))) for n in range(count)])


def layered(count, width=100):
    """Each task requires two of the layer before."""
    dice = random.Random(1)
    starts = [task // width * width for task in range(count)]
    return weighed(
        [dice.sample(range(start - width, start), 2) if start else [] for start in starts]
    )


def chain(count):
    return weighed([[task - 1] if task else [] for task in range(count)])


def is_parts_first_and_complete(tasks, order):
    place = {task: place for place, task in enumerate(order)}
    return sorted(order) == list(range(len(tasks))) and all(
        place[part] < place[task] for task in order for part in tasks.parts[task]
    )


def parts_first_orders(tasks, start=()):
    if len(start) == len(tasks):
        yield start
    for task, parts in enumerate(tasks.parts):
        if task not in start and all(part in start for part in parts):
            yield from parts_first_orders(tasks, (*start, task))


def ancestors(tasks, task):
    return {each for part in tasks.parts[task] for each in (part, *ancestors(tasks, part))}
