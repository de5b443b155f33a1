"""What one would write without this library: the baseline for scheduling, also as a script."""

import csv
import json
import sys
from pathlib import Path

import networkx as nx


def by_falling_centrality(graph):
    key = {task: -data["value"] / data["cost"] for task, data in graph.nodes.items()}
    return list(nx.lexicographical_topological_sort(graph, key=key.get))


def read_graph(path):
    graph = nx.DiGraph()
    with path.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            graph.add_node(row["id"], value=float(row["value"]), cost=float(row["cost"]))
            graph.add_edges_from((part, row["id"]) for part in row["requires"].split(";") if part)
    return graph


if __name__ == "__main__":
    print(json.dumps({"order": by_falling_centrality(read_graph(Path(sys.argv[1])))}))
