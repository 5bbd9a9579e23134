"""A heuristic to study: python3 heuristic.py GRAPH OUT CHOICES TRIES SEED. See docs/study.md.

It walks along unused edges, and keeps each cycle that the walk closes. At each step it draws
CHOICES edges, and prefers one that does not close a cycle yet. The best of TRIES walks counts.
"""

import json
import random
import sys
import time

Edge = tuple[int, int]


def pack_cycles(successors: list[list[int]], choices: int, rng: random.Random) -> list[Edge]:
    unused = [list(targets) for targets in successors]
    kept: list[Edge] = []
    for start in rng.sample(range(len(unused)), len(unused)):
        path = [start]
        place = {start: 0}
        while path:
            targets = unused[path[-1]]
            if not targets:
                del place[path.pop()]
                continue
            drawn = rng.sample(targets, min(choices, len(targets)))
            v = max(drawn, key=lambda w: (w not in place and bool(unused[w]), -place.get(w, 0)))
            targets.remove(v)
            if v not in place:
                place[v] = len(path)
                path.append(v)
                continue
            cycle = path[place[v] :]
            kept += zip(cycle, [*cycle[1:], v], strict=True)
            for _ in cycle[1:]:
                del place[path.pop()]
    return kept


def main(graph_path: str, out_path: str, choices: int, tries: int, seed: int) -> None:
    with open(graph_path) as graph:
        successors: list[list[int]] = [[] for _ in range(int(graph.readline().split()[1]))]
        for u, v in map(str.split, graph):
            successors[int(u)].append(int(v))
    rng = random.Random(seed)
    started = time.perf_counter()
    answer = max((pack_cycles(successors, choices, rng) for _ in range(tries)), key=len)
    seconds = time.perf_counter() - started
    with open(out_path, "w") as out:
        out.writelines(f"{u} {v}\n" for u, v in answer)
    print(json.dumps({"solve_seconds": seconds}))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], *map(int, sys.argv[3:6]))
