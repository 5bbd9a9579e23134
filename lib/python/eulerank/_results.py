"""What the analyses return."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True, repr=False)
class Table:
    """Rows, as a list for each column. polars.DataFrame() and pyarrow.table() take `columns`."""

    columns: dict[str, list[Any]]

    def to_frame(self) -> pandas.DataFrame:
        """The rows, for pandas."""
        import pandas

        return pandas.DataFrame(self.columns)

    def __repr__(self) -> str:
        figures = (f", {k} {v:.6g}" for k, v in vars(self).items() if isinstance(v, int | float))
        rows = len(next(iter(self.columns.values())))
        return (
            f"<{type(self).__name__}: {rows} rows of {', '.join(self.columns)}{''.join(figures)}>"
        )


@dataclass(frozen=True, repr=False)
class Cut(Table):
    """A row for each edge to cut: source, target and, with weights, weight.

    weight: of the whole cut. Without weights it is the number of edges.
    lower_bound: no cut that spares the kept edges weighs less.
    minimum: the two are equal, so the cut is proven the smallest.
    self_loops: the vertices that have one that is not ignored. Those must go too.
    acyclic: apart from what is ignored, the graph has no cycle and no self-loop. It is None if none
        was found but that proves nothing: the graph has no vertex, or had edges of weight 0.
    """

    __slots__ = ("_find_cycles",)  # which holds the graph, and so stays out of vars() and pickles

    weight: float
    lower_bound: float
    minimum: bool
    self_loops: Sequence[Any] = field(default=(), compare=False)
    acyclic: bool | None = field(default=None, compare=False)

    @cached_property
    def cycles(self) -> list[list[Any]]:
        """For each row, a shortest cycle that it closes with edges that are neither cut nor
        ignored: its source, its target and the other vertices. They are found when first used."""
        find: Callable[[], list[list[Any]]] | None = getattr(self, "_find_cycles", None)
        if find is None:
            raise AttributeError("this Cut does not have its cycles: call cut() again")
        return find()

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | ({"cycles": self.cycles} if hasattr(self, "_find_cycles") else {})

    @property
    def edges(self) -> list[tuple[Any, Any]]:
        """A new list of (source, target)."""
        return list(zip(self.columns["source"], self.columns["target"], strict=True))

    def __repr__(self) -> str:
        weight = f" of weight {self.weight}" * ("weight" in self.columns)
        proof = (
            "a minimum" if self.minimum else f"not proven minimum, lower bound {self.lower_bound}"
        )
        count = len(self.columns["source"])
        return f"<Cut: {count} edge{'s' * (count != 1)}{weight}, {proof}>"


@dataclass(frozen=True, repr=False)
class Chance(Table):
    """A row for each shuffle, with its score.

    score: the graph's own.
    chance_mean, chance_sd: of the shuffles' scores.
    p_value: how often chance scores as high as the graph.
    """

    score: float
    chance_mean: float
    chance_sd: float
    p_value: float


@dataclass(frozen=True, repr=False)
class Levels(Table):
    """A row for each level of agony_rank: level, vertices, share and mean_in_minus_out.

    top: the vertices of highest standing, the highest first.
    figures: as `eulerank analyze levels --json` has them, if levels() was asked for more.
    """

    score: float
    top: list[Any]
    figures: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, repr=False)
class Mobility(Table):
    """A row for each vertex whose standing changed, the greatest rise first: vertex, before, after.

    matrix: matrix[i][j] vertices went from fifth i to fifth j. Fifth 0 is the lowest.
    moved: the share that changed fifth.
    matched: how many vertices are in both snapshots. Only those count.
    """

    matrix: list[list[int]]
    moved: float
    matched: int


@dataclass(frozen=True, repr=False)
class Directions(Table):
    """A row for each predictor: its accuracy, coverage and overall share of right predictions."""

    training_edges: int
    test_edges: int
