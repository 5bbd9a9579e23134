"""Finding a hierarchy, and checking one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence, Set, Sized
from functools import cached_property
from typing import TYPE_CHECKING, Any, SupportsIndex, Unpack

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._graph import Graph, amount_text, load
from ._options import Options, Weight, level_cap, text, thread_count, whole_number

if TYPE_CHECKING:
    import pandas

KeptEdges = Iterable[Sequence[Any]] | Mapping[Any, Any]


class Hierarchy:
    """What decompose() found. Edges point from low ranks to high ones, and the lowest is 0.

    graph: the Graph that was ranked.
    certified: it is proven that no ranking within max_levels fits the edges better, as for all
        algorithms but greedy-d and greedy-r. Whether the data has a hierarchy is for `score` and
        chance() to say.
    stats: the counters and times, named as in `eulerank solve --json`.
    """

    def __init__(
        self, graph: Graph, algorithm: str, max_levels: SupportsIndex | None, threads: SupportsIndex
    ) -> None:
        self._agony, self._score, self._agony_rank, self._rank, self._kept, stats = _core.decompose(
            graph._native,
            text("algorithm", algorithm),
            level_cap(max_levels),
            thread_count(threads),
        )
        self.graph: Graph = graph
        self.algorithm: str = algorithm
        self.max_levels: int | None = level_cap(max_levels) or None
        self.certified: bool = self._agony is not None
        self.stats: dict[str, Any] = stats
        if graph.weighted:
            stats["agony_error"] = graph._native.agony_error

    @property
    def agony(self) -> float:
        """The least sum over edges of weight * max(0, r(source) - r(target) + 1) of any ranking r.

        An int, unless weights have decimals.
        """
        return self.graph._in_own_units(self._require_proof("agony"))

    @property
    def score(self) -> float:
        """1 - agony / the total weight: 1 for a DAG, and near 0 for next to no hierarchy."""
        self._require_proof("score")
        return self._score

    @cached_property
    def agony_rank(self) -> dict[Any, int]:
        """The ranking to use: of all with the minimum agony, it puts every vertex lowest."""
        self._require_proof("agony_rank")
        return dict(zip(self.graph._vertices, self._agony_rank.tolist(), strict=True))

    @cached_property
    def rank(self) -> dict[Any, int]:
        """The paper's ranking: the longest path into each vertex along dag_edges.

        It depends on which maximum subgraph was found, so prefer agony_rank.
        """
        return dict(zip(self.graph._vertices, self._rank.tolist(), strict=True))

    @cached_property
    def kept_edges(self) -> list[tuple[Any, ...]]:
        """The Eulerian subgraph: (source, target), or with weights (source, target, kept)."""
        return self.graph._edges_with(self._kept)

    @cached_property
    def dag_edges(self) -> list[tuple[Any, ...]]:
        """The rest, in the same form. An edge that keeps a part of its weight is in both."""
        return self.graph._edges_with(self.graph._native.weights() - self._kept)

    def to_frame(self) -> pandas.DataFrame:
        """The rankings, with a row for each vertex."""
        import pandas

        columns = {"agony_rank": self._agony_rank} if self.certified else {}
        index = pandas.Index(self.graph._vertices, name="vertex", tupleize_cols=False)
        return pandas.DataFrame(columns | {"rank": self._rank}, index, dtype="int64")

    def _require_proof(self, name: str) -> int:
        if self._agony is None:
            raise AttributeError(f"{self.algorithm} is approximate, so it has no {name}: use rank")
        return self._agony

    def __repr__(self) -> str:
        ranks = self._agony_rank if self.certified else self._rank
        levels = int(ranks.max()) + 1 if ranks.size else 0
        verdict = "approximate"
        if self.certified:
            cap = f" within max_levels={self.max_levels}" if self.max_levels else ""
            verdict = f"agony {self.agony}, certified least{cap}, score {self.score:.4f}"
            if _core.is_next_to_no_hierarchy(self.score, self.max_levels or 0):
                verdict += ": there is next to no hierarchy"
        return f"<Hierarchy: {self.graph._size_in_words()}, {levels} levels, {verdict}>"


def decompose(
    graph: object,
    weight: Weight = None,
    max_levels: SupportsIndex | None = None,
    algorithm: str = "pd-u",
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Hierarchy:
    """Splits a directed graph into a maximum Eulerian subgraph and a DAG, and ranks its vertices.

    graph: a file's path, (source, target) pairs, a NumPy array, a table of pandas, polars or Arrow,
        a grouped Series, a crosstab, a SciPy sparse matrix, a graph of networkx, igraph or
        rustworkx, or a Graph. Vertices keep their labels or names, and are otherwise indices from
        0. Self-loops are dropped, and repeated edges merge.
    weight: True for the input's own weights, the name of a column or an attribute, or a number for
        each edge. Repeated edges then add up.
    max_levels: rank into at most this many levels.
    algorithm: one of ALGORITHMS. Only pd-u takes weights and max_levels.
    threads: 0 for all cores. The answer is the same for any number.
    options: reverse=True turns every edge, and keep_repeats=True counts each repeat. Tables also
        take source, target, skip_missing, as_directed and decimal_mark, and for games winner or
        scores, and draws. Files take every option of the program.

    Raises ValueError or TypeError for bad input, and OSError for a file that cannot be opened.
    """
    return Hierarchy(load(graph, weight, threads, **options), algorithm, max_levels, threads)


def certify(
    graph: object,
    ranking: Mapping[Any, int] | pandas.Series[int] | None = None,
    kept_edges: KeptEdges | None = None,
    *,
    weight: Weight = None,
    max_levels: SupportsIndex | None = None,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> None:
    """Proves that `ranking` has the least agony, that `kept_edges` are maximum, or both.

    kept_edges: (source, target) for an edge that keeps all, or (source, target, amount), or a dict
        from (source, target) to the amount. Without weights an amount is 0 or 1.

    Raises ValueError, saying what does not hold, if they are not. Given both, it runs no solver.
    The other arguments are those of decompose().
    """
    if ranking is None and kept_edges is None:
        raise TypeError("give a ranking, kept_edges or both")
    if ranking is not None and not hasattr(ranking, "items"):
        raise TypeError("the ranking must map each vertex to its level, as agony_rank does")
    loaded = load(graph, weight, threads, **options)
    ranks = None if ranking is None else _ranks(loaded, dict(ranking.items()))
    claims = None if kept_edges is None else _claims(loaded, kept_edges)
    _core.certify(loaded._native, ranks, claims, level_cap(max_levels), thread_count(threads))


def _ranks(graph: Graph, ranking: dict[Any, int]) -> NDArray[np.uint32]:
    ranks = []
    for vertex in graph._vertices:
        if vertex not in ranking:
            raise ValueError(f"the ranking lacks the vertex {vertex!r}")
        ranks.append(whole_number(f"the rank of {vertex!r}", ranking.pop(vertex), 0, 2**32 - 1))
    for vertex in ranking:
        raise ValueError(f"the graph has no vertex {vertex!r}")
    return np.array(ranks, np.uint32)


def _claims(graph: Graph, edges: KeptEdges) -> list[tuple[int, int, list[str], str]]:
    number = graph._numbers()
    # A networkx view of edges is a mapping too, but stands for the set of its keys.
    amounts = edges if isinstance(edges, Mapping) and not isinstance(edges, Set) else None
    claims = []
    edge: Sequence[Any]
    for edge in edges:
        if isinstance(edge, str) or not isinstance(edge, Sized):
            raise TypeError(f"kept_edges must list (source, target), but it has {edge!r}")
        if len(edge) < 2:
            raise ValueError(f"{edge!r} needs a source and a target")
        source, target, *further = edge
        if source not in number or target not in number:
            raise ValueError(f"the edge {edge!r} is not in the graph")
        if amounts is not None:
            further.append(amounts[edge])
        fields = [amount_text(item) for item in further]
        claims.append((number[source], number[target], fields, f"{source} -> {target}"))
    return claims
