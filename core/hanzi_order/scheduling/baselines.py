"""The two orders that the paper compares itself with. Neither puts parts first.

In the order of Yan et al., a part inherits weight from the items that use it. The formula here
is inferred from their published order, not read in their paper.

X. Yan, Y. Fan, Z. Di, S. Havlin and J. Wu, PLoS ONE 8(8) e69745, 2013.
"""

from hanzi_order.scheduling.tasks import Tasks, falling

INHERITED = 1.1
"""The factor on a direct user's value that best matches their published order."""


def frequency_order(tasks: Tasks) -> list[int]:
    return falling(tasks.values)


def yan_order(tasks: Tasks) -> list[int]:
    weights = list(tasks.values)
    for value, parts in zip(tasks.values, tasks.parts, strict=True):
        for part in parts:
            weights[part] += INHERITED * value
    return falling(weights)
