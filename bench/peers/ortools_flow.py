"""OR-Tools' minimum-cost flow as a solver for `eulerank run`: see configs/ortools.yaml.

Like LEMON it gets only the edges inside strong components, in either form of the problem, with
tiny components in batches and the components side by side. Under a cap on levels it gets the
whole graph. Only its solve() is timed.
"""

import argparse
import json
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np
from numpy.typing import NDArray
from ortools.graph.python import min_cost_flow  # type: ignore[import-untyped]

Edges = NDArray[np.int64]  # a row (source, target, weight) for each

BATCH_EDGES = 2048  # a component with fewer shares its call with others


def add_floor_and_ceiling(
    flow: min_cost_flow.SimpleMinCostFlow,
    leaving: NDArray[np.int64],
    entering: NDArray[np.int64],
    max_levels: int,
) -> None:
    """Lets flow go from any vertex to any other, at a cost of max_levels - 1."""
    count = len(leaving)
    vertices = np.arange(count, dtype=np.int32)
    hub = np.full(count, count, dtype=np.int32)
    free = np.zeros(count, dtype=np.int64)
    flow.add_arcs_with_capacity_and_unit_cost(vertices, hub, leaving, free)
    flow.add_arc_with_capacity_and_unit_cost(
        count, count + 1, int(leaving.sum()), min(max_levels - 1, count)
    )
    flow.add_arcs_with_capacity_and_unit_cost(hub + 1, vertices, entering, free)


def solve_part(edges: Edges, form: str, max_levels: int = 0) -> tuple[Edges, float]:
    """Returns the kept edges with what they keep, and the seconds that OR-Tools took.

    A circulation flows on the kept edges at a cost of -1. With the degree balances as supplies,
    the flow is on the removed edges at a cost of 1.
    """
    removes = form == "supply"
    vertices, local = np.unique(edges[:, :2].ravel(), return_inverse=True)
    tails, heads = (np.ascontiguousarray(local[end::2], dtype=np.int32) for end in (0, 1))
    weights = np.ascontiguousarray(edges[:, 2])
    out_weight, in_weight = np.zeros((2, len(vertices)), dtype=np.int64)
    np.add.at(out_weight, tails, weights)
    np.add.at(in_weight, heads, weights)
    flow = min_cost_flow.SimpleMinCostFlow()
    costs = np.full(len(edges), 1 if removes else -1, dtype=np.int64)
    arcs = flow.add_arcs_with_capacity_and_unit_cost(tails, heads, weights, costs)
    if removes:
        flow.set_nodes_supplies(np.arange(len(vertices), dtype=np.int32), out_weight - in_weight)
    if max_levels > 0:
        leaving, entering = (out_weight, in_weight) if removes else (in_weight, out_weight)
        add_floor_and_ceiling(flow, leaving, entering, max_levels)
    started = time.perf_counter()
    status = flow.solve()
    seconds = time.perf_counter() - started
    if status != flow.OPTIMAL:
        raise RuntimeError(f"OR-Tools ended with {status}")
    kept = weights - flow.flows(arcs) if removes else flow.flows(arcs)
    return np.column_stack((edges[:, :2], kept))[kept > 0], seconds


def solve_parts(parts: list[Edges], form: str) -> tuple[Edges, float]:
    solved = [solve_part(part, form) for part in parts]
    return np.concatenate([kept for kept, _ in solved]), sum(seconds for _, seconds in solved)


def split(edges: Edges, component: NDArray[np.int64]) -> list[Edges]:
    """Cuts the edges into large components and batches of small ones, the largest first."""
    of_edge = component[edges[:, 0]]
    sizes = np.bincount(of_edge, minlength=len(component))
    small = np.where(sizes < BATCH_EDGES, sizes, 0)
    batch = len(component) + np.cumsum(small) // BATCH_EDGES
    part = np.where(sizes < BATCH_EDGES, batch, np.arange(len(component)))[of_edge]
    order = np.argsort(part, kind="stable")
    parts = np.split(edges[order], np.flatnonzero(np.diff(part[order])) + 1)
    return sorted(parts, key=len, reverse=True)


def solve_side_by_side(parts: list[Edges], form: str, threads: int) -> tuple[Edges, float]:
    """Uses a process for each thread, and takes the time of the slowest."""
    shares: list[list[Edges]] = [[] for _ in range(min(threads, len(parts)))]
    loads = [0] * len(shares)
    for part in parts:
        lightest = loads.index(min(loads))
        shares[lightest].append(part)
        loads[lightest] += len(part)
    if len(shares) == 1:
        return solve_parts(parts, form)
    with ProcessPoolExecutor(len(shares) - 1) as pool:
        others = pool.map(partial(solve_parts, form=form), shares[1:])
        solved = [solve_parts(shares[0], form), *others]
    return np.concatenate([kept for kept, _ in solved]), max(seconds for _, seconds in solved)


def read_edges(path: str) -> tuple[Edges, bool]:
    """Returns them, and whether the file has weights."""
    with open(path, "rb") as file:
        count = int(file.readline().split()[2])
        numbers = np.fromstring(file.read(), dtype=np.int64, sep=" ")
    if len(numbers) == 3 * count:
        return numbers.reshape(-1, 3), True
    return np.column_stack((numbers.reshape(-1, 2), np.ones(count, dtype=np.int64))), False


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("form", choices=["circulation", "supply"])
    parser.add_argument("graph")
    parser.add_argument("components")
    parser.add_argument("out")
    parser.add_argument("threads", type=int)
    parser.add_argument("max_levels", type=int, nargs="?", default=0)
    parser.add_argument("--whole", action="store_true", help="all components in one call")
    arguments = parser.parse_args()

    edges, weighted = read_edges(arguments.graph)
    if arguments.max_levels > 0:
        kept, seconds = solve_part(edges, arguments.form, arguments.max_levels)
    else:
        component = np.fromfile(arguments.components, dtype=np.int64, sep=" ")
        inside = edges[component[edges[:, 0]] == component[edges[:, 1]]]
        parts = [inside] if arguments.whole else split(inside, component)
        kept, seconds = solve_side_by_side(parts, arguments.form, arguments.threads)
    row, columns = ("%d %d %d\n", 3) if weighted else ("%d %d\n", 2)
    with open(arguments.out, "w") as out:
        for block in np.array_split(kept[:, :columns], 1 + len(kept) // 100_000):
            out.write(row * len(block) % tuple(block.ravel().tolist()))
    print(json.dumps({"solve_seconds": seconds}))


if __name__ == "__main__":
    main()
