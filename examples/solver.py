"""A solver to copy: python3 solver.py GRAPH OUT. docs/solvers.md has the protocol.

It starts with every edge kept, and removes shortest paths from vertices with too many edges
out to vertices with too many edges in. That is exact, and slow beyond some 10,000 edges.
"""

import json
import sys
import time
from collections import deque

Edge = tuple[int, int]


def solve(vertex_count: int, edges: list[Edge]) -> tuple[list[Edge], int]:
    """Returns the edges of a maximum Eulerian subgraph, and how many vertices it visited."""
    visits = 0
    kept = [True] * len(edges)
    surplus = [0] * vertex_count
    incident: list[list[int]] = [[] for _ in range(vertex_count)]
    for e, (u, v) in enumerate(edges):
        surplus[u] += 1
        surplus[v] -= 1
        incident[u].append(e)
        incident[v].append(e)

    for start in range(vertex_count):
        while surplus[start] > 0:
            # Bellman-Ford: removing an edge costs 1, and going back along a removed one earns 1.
            cost = {start: 0}
            came_by: dict[int, tuple[int, int]] = {}
            queue = deque([start])
            while queue:
                u = queue.popleft()
                visits += 1
                for e in incident[u]:
                    tail, head = edges[e] if kept[e] else edges[e][::-1]
                    reached = cost[u] + (1 if kept[e] else -1)
                    if tail == u and reached < cost.get(head, len(edges) + 1):
                        cost[head] = reached
                        came_by[head] = (u, e)
                        queue.append(head)
            end = min((v for v in cost if surplus[v] < 0), key=cost.__getitem__)
            surplus[start] -= 1
            surplus[end] += 1
            while end != start:
                end, e = came_by[end]
                kept[e] = not kept[e]
    return [edge for edge, keep in zip(edges, kept, strict=True) if keep], visits


def main(graph_path: str, out_path: str) -> None:
    with open(graph_path) as graph:
        vertex_count = int(graph.readline().split()[1])  # "# VERTICES EDGES"
        edges = [(int(u), int(v)) for u, v in map(str.split, graph)]
    started = time.perf_counter()
    answer, visits = solve(vertex_count, edges)
    seconds = time.perf_counter() - started
    with open(out_path, "w") as out:
        out.writelines(f"{u} {v}\n" for u, v in answer)
    print(json.dumps({"solve_seconds": seconds, "visits": visits}))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
