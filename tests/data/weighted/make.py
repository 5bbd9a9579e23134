"""Writes the synthetic graphs in this folder, and their answers in expected.tsv.

The answers come from SciPy's linear programming, and owe nothing to eulerank.
"""

from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import linprog

HERE = Path(__file__).parent


def matches(players, games, seed):
    """Counts of wins, from loser to winner, among players of hidden strength."""
    random = np.random.default_rng(seed)
    strength = random.normal(0, 1.5, players)
    pairs = random.integers(players, size=(games, 2))
    pairs = pairs[pairs[:, 0] != pairs[:, 1]]
    upset = strength[pairs[:, 0]] - strength[pairs[:, 1]] > random.logistic(size=len(pairs))
    pairs[upset] = pairs[upset, ::-1]
    return pd.DataFrame(pairs, columns=["source", "target"]).value_counts().sort_index()


def least_ranking(weights, players, cap):
    """Minimises the agony, and then the sum of the ranks at that agony."""
    count = len(weights)
    rows = np.hstack([np.zeros((count, players)), -np.eye(count)])
    for row, (source, target) in zip(rows, weights.index, strict=True):
        row[[source, target]] = 1, -1
    bounds = [(0, cap and cap - 1)] * players + [(0, None)] * count
    cost = np.r_[np.zeros(players), weights]
    agony = round(linprog(cost, rows, -np.ones(count), bounds=bounds).fun)
    lowest = np.r_[np.ones(players), np.zeros(count)]
    limits = np.r_[-np.ones(count), agony]
    ranks = linprog(lowest, np.vstack([rows, cost]), limits, bounds=bounds).x[:players]
    return agony, ranks.round().astype(int)


def main():
    routes = matches(40, 300, seed=1)
    routes *= np.random.default_rng(1).zipf(1.6, len(routes)).clip(max=100_000)
    routes.rename_axis(["origin", "destination"]).to_csv(HERE / "routes.csv")

    wins = matches(15, 400, seed=2)
    table = wins.unstack(fill_value=0).rename(index="p{}".format, columns="p{}".format)
    table.rename_axis(index=None, columns=None).to_csv(HERE / "wins-matrix.csv")

    flows = matches(30, 250, seed=3)
    flows *= np.random.default_rng(3).integers(1, 5000, len(flows))
    arcs = "".join(f"{u + 1} {v + 1} {weight / 1000}\n" for (u, v), weight in flows.items())
    (HERE / "flows.net").write_text("*Vertices 30\n*Arcs\n" + arcs)

    lines = ["file\tweighted\tmax_levels\tvertices\tagony\tagony_levels\tagony_rank_sum"]
    for file, weights, players, scale, caps in (
        ("routes.csv", routes, 40, 1, (None, 2, 4)),
        ("routes.csv", routes.clip(upper=1), 40, None, (2, 3)),
        ("wins-matrix.csv", wins, 15, 1, (None, 3)),
        ("flows.net", flows, 30, 1000, (None, 3)),
    ):
        for cap in caps:
            agony, ranks = least_ranking(weights, players, cap)
            answer = f"{agony / (scale or 1):.10g}", ranks.max() + 1, ranks.sum()
            fields = file, "yes" if scale else "no", cap or "-", players, *answer
            lines.append("\t".join(map(str, fields)))
    (HERE / "expected.tsv").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
