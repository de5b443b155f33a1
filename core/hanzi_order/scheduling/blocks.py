"""Sidney's blocks, found in one sweep."""

import math
from collections.abc import Sequence
from heapq import heapify, heappop, heappush

from hanzi_order.scheduling.tasks import Tasks


def whole_numbers(amounts: Sequence[float]) -> list[int]:
    smallest = min(filter(None, amounts), default=1)
    shift = min(53 - math.frexp(smallest)[1], 400 - math.frexp(max(amounts, default=1))[1])
    return [math.ceil(math.ldexp(amount, shift)) for amount in amounts]


def sidney_blocks(tasks: Tasks) -> list[list[int]]:  # noqa: C901
    n, parts = len(tasks), tasks.parts
    value, cost = whole_numbers(tasks.values), whole_numbers(tasks.costs)
    parent = [-1] * n
    children: list[list[int]] = [[] for _ in range(n)]
    gives = [False] * n
    done = [False] * n
    events: list[tuple[float, bool, int]] = []
    due: list[tuple[float, bool, int] | None] = [None] * n

    def post(node: int) -> None:
        due[node] = None
        if not gives[node] and (cost[node] or parent[node] < 0):
            ratio = value[node] / cost[node] if cost[node] else math.inf
            due[node] = event = (-ratio, parent[node] >= 0, node)
            heappush(events, event)

    def carry(node: int, v: int, c: int) -> None:
        while node >= 0:
            value[node] += v
            cost[node] += c
            post(node)
            node = parent[node]

    for node in range(n):
        post(node)
    heapify(events)
    blocks = []
    while events:
        event = heappop(events)
        root = event[2]
        if due[root] is not event or done[root]:
            continue
        v, c = value[root], cost[root]
        if parent[root] >= 0:
            children[parent[root]].remove(root)
            carry(parent[root], -v, -c)
            parent[root] = -1
        tree = [root]
        for node in tree:
            tree += children[node]
        inside = set(tree)
        wants = ((u, p) for u in tree for p in parts[u] if not done[p] and p not in inside)
        node, part = next(wants, (-1, -1))
        if node < 0:
            blocks.append(tree)
            for node in tree:
                done[node] = True
            continue
        above, giving, below_v, below_c = part, True, 0, 0
        while node >= 0:
            old, gave, old_v, old_c = parent[node], gives[node], value[node], cost[node]
            if old >= 0:
                children[old].remove(node)
            parent[node], gives[node] = above, giving
            value[node], cost[node] = v - below_v, c - below_c
            children[above].append(node)
            post(node)
            above, giving, below_v, below_c, node = node, not gave, old_v, old_c, old
        carry(part, v, c)
    return blocks
