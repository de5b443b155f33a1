"""Scheduling for a networkx graph: the public way in."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from hanzi_order.errors import InputError
from hanzi_order.scheduling.ceiling import Ceiling, ceiling
from hanzi_order.scheduling.curve import Curve, learning_curve
from hanzi_order.scheduling.cycles import find_cycle as find_cycle
from hanzi_order.scheduling.orders import DEFAULT_GROUPING, arrange
from hanzi_order.scheduling.tasks import Tasks

if TYPE_CHECKING:
    import networkx as nx

Node = TypeVar("Node", bound=Hashable)


@dataclass(frozen=True)
class Schedule(Generic[Node]):
    """A graph's nodes in order. The curve and the ceiling are worked out when first read."""

    order: tuple[Node, ...]
    _tasks: Tasks = field(repr=False)
    _positions: list[int] = field(repr=False)

    @cached_property
    def curve(self) -> Curve:
        """Cumulative value against cumulative cost."""
        return learning_curve(self._tasks, self._positions)

    @cached_property
    def ceiling(self) -> Ceiling:
        """The curve that no order with prerequisites first can rise above."""
        return ceiling(self._tasks)


def schedule(
    graph: nx.DiGraph[Node], algorithm: str = "best", *, grouping: float = DEFAULT_GROUPING
) -> Schedule[Node]:
    """Order a graph's nodes so that value comes as early as its cost allows.

    An edge runs from a prerequisite to the task that needs it, and every node has the attributes
    `value` and `cost`. Ties go to the node that was added first.

    >>> import networkx as nx
    >>> graph = nx.DiGraph([("dough", "pizza")])
    >>> graph.add_node("dough", value=0, cost=2)
    >>> graph.add_node("pizza", value=9, cost=1)
    >>> graph.add_node("salad", value=2, cost=1)
    >>> schedule(graph).order
    ('dough', 'pizza', 'salad')
    """
    if not graph.is_directed():
        raise InputError(
            "The graph is undirected. Give a DiGraph, with edges from prerequisite to task."
        )
    nodes = list(graph)
    position = {node: place for place, node in enumerate(nodes)}
    tasks = Tasks(
        ids=[str(node) for node in nodes],
        values=[_amount(node, data, "value") for node, data in graph.nodes(data=True)],
        costs=[_amount(node, data, "cost") for node, data in graph.nodes(data=True)],
        parts=[[position[part] for part in graph.predecessors(node)] for node in nodes],
    )
    order = arrange(tasks, algorithm, grouping=grouping)
    return Schedule(tuple(nodes[task] for task in order), tasks, order)


def _amount(node: object, attributes: Mapping[str, Any], name: str) -> float:
    if name not in attributes:
        raise InputError(
            f"The node {node!r} has no {name}. Give every node a value and a cost, "
            "also one that is only named as a prerequisite."
        )
    try:
        return float(attributes[name])
    except (TypeError, ValueError, OverflowError):
        raise InputError(
            f"The {name} of {node!r} is {attributes[name]!r}. It must be a finite number."
        ) from None
