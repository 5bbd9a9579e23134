"""Questions about a hierarchy.

Each function takes any graph that decompose() does, with the same `weight`, `max_levels`, `threads`
and options. It also takes a Hierarchy, which stands for its graph and its max_levels.
"""

from collections.abc import Callable
from typing import SupportsIndex, Unpack

import numpy as np

from . import _core
from ._graph import Graph, load
from ._hierarchy import Hierarchy
from ._messages import encodable, warn
from ._options import Options, Weight, level_cap, seed_number, thread_count, whole_number
from ._results import Chance, Cut, Directions, Levels, Mobility, Table

Progress = Callable[[int], object] | None


def cut(
    graph: object,
    keep: object = None,
    *,
    weight: Weight = None,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Cut:
    """Few edges, or little weight, without which the graph has no cycle.

    It is checked that no cycle is left, and that each cut edge would close one.

    keep: edges that may not be cut, as pairs or any other input of decompose(). If they close a
        cycle, the ValueError shows it.
    """
    loaded, _ = _graph_and_cap(graph, weight, None, threads, options)
    cut_edges, cut_weight, lower_bound, unlisted = _core.cut(
        loaded._native,
        loaded.self_loops_dropped,
        [] if keep is None else _edges_to_keep(loaded, keep),
        lambda v: encodable(repr(loaded._vertices[v])),
        thread_count(threads),
    )
    if unlisted:
        warn(unlisted)
    amounts = np.zeros(loaded.edge_count, np.int64)
    amounts[cut_edges] = loaded._native.weights()[cut_edges]
    rows = loaded._edges_with(amounts)
    names = ("source", "target", "weight")[: 2 + loaded.weighted]
    return Cut(
        {name: [row[i] for row in rows] for i, name in enumerate(names)},
        loaded._in_own_units(cut_weight),
        loaded._in_own_units(lower_bound),
        cut_weight == lower_bound,
    )


def chance(
    graph: object,
    shuffles: SupportsIndex = 199,
    *,
    seed: SupportsIndex = 1,
    progress: Progress = None,
    weight: Weight = None,
    max_levels: SupportsIndex | None = None,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Chance:
    """What chance would score, and how often it does as well as the graph.

    shuffles: how many graphs to solve in which each pair of vertices has swapped its two
        directions or not, by a coin.
    progress: called with the number of finished shuffles, from any thread.
    """
    count = whole_number("shuffles", shuffles, 1, _core.MAX_TRIALS)
    loaded, cap = _graph_and_cap(graph, weight, max_levels, threads, options)
    settings = count, seed_number(seed), level_cap(cap), thread_count(threads)
    scores, *figures = _core.chance(loaded._native, settings, _or_silence(progress))
    return Chance({"score": scores}, *figures)


def ranks(
    graph: object,
    resamples: SupportsIndex = 0,
    *,
    seed: SupportsIndex = 1,
    progress: Progress = None,
    weight: Weight = None,
    max_levels: SupportsIndex | None = None,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Table:
    """How sure each vertex's place is. The rows go from the highest standing down.

    For each level from `level`, its agony_rank, to `highest_level`, some best ranking has it there.
    `standing` is its place from 0 (bottom) to 1 (top).

    resamples: resample the games this often, for `low` and `high`: a 90% range of the standing.
        Each edge is taken for an independent game, and a weight for a count of them. The range of
        a vertex with few games is too narrow.
    progress: called with the number of finished resamples, from any thread.
    """
    count = whole_number("resamples", resamples, 0, _core.MAX_TRIALS)
    loaded, cap = _graph_and_cap(graph, weight, max_levels, threads, options)
    settings = count, seed_number(seed), level_cap(cap), thread_count(threads)
    columns = _core.ranks(loaded._native, settings, _or_silence(progress))
    order = np.argsort(np.negative(columns["standing"]), kind="stable").tolist()
    columns = {"vertex": loaded._vertices} | columns
    return Table({name: [column[v] for v in order] for name, column in columns.items()})


def draw(
    graph: object,
    *,
    boxes: bool | None = None,
    weight: Weight = None,
    max_levels: SupportsIndex | None = None,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> str:
    """A picture in Graphviz's DOT: the levels are rows, and edges that do not climb are dashed.

    boxes: draw one box for each level. By default that is done past 50 vertices or 300 edges.
    """
    if not isinstance(boxes, bool | None):
        raise TypeError(f"boxes must be True, False or None, not {boxes!r}")
    found = _ranked(graph, weight, max_levels, threads, options)
    vertices = found.graph._vertices
    return _core.draw(
        found.graph._native, found._agony_rank, lambda v: encodable(vertices[v]), boxes
    )


def levels(
    graph: object,
    top: SupportsIndex = 10,
    *,
    weight: Weight = None,
    max_levels: SupportsIndex | None = None,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Levels:
    """The shape of the hierarchy by agony_rank, and that many vertices from its top."""
    count = whole_number("top", top, 0, _core.MAX_VERTICES)
    found = _ranked(graph, weight, max_levels, threads, options)
    columns, highest = _core.levels(found.graph._native, found._agony_rank, count)
    return Levels(
        {"level": list(range(len(columns["vertices"])))} | columns,
        found.score,
        [found.graph._vertices[v] for v in highest],
    )


def mobility(
    before: object,
    after: object,
    *,
    weight: Weight = None,
    max_levels: SupportsIndex | None = None,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Mobility:
    """Who moved between two snapshots, by agony_rank. The other arguments apply to both."""
    first, second = (_ranked(g, weight, max_levels, threads, options) for g in (before, after))
    vertices, later = first.graph._vertices, second.graph._numbers()
    matches = [(v, later[vertex]) for v, vertex in enumerate(vertices) if vertex in later]
    movers, old, new, matrix, moved = _core.mobility(
        first.graph._native, first._agony_rank, second.graph._native, second._agony_rank, matches
    )
    columns = {"vertex": [vertices[v] for v in movers], "before": old, "after": new}
    return Mobility(columns, matrix, moved, len(matches))


def directions(
    graph: object,
    training: float = 0.2,
    seeds: SupportsIndex = 5,
    *,
    seed: SupportsIndex = 1,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Directions:
    """How well a ranking of some edges predicts the direction of the others. It takes no weights.

    training: the fraction of the one-way edges that is ranked.
    seeds: how many random splits to pool. `seed` is that of the first.
    """
    count = whole_number("seeds", seeds, 1, _core.MAX_TRIALS)
    loaded, _ = _graph_and_cap(graph, False, None, threads, options)
    return Directions(
        *_core.directions(
            loaded._native, float(training), count, seed_number(seed), thread_count(threads)
        )
    )


def _graph_and_cap(
    graph: object,
    weight: Weight,
    cap: SupportsIndex | None,
    threads: SupportsIndex,
    options: Options,
) -> tuple[Graph, SupportsIndex | None]:
    if isinstance(graph, Hierarchy):
        cap = graph.max_levels if cap is None else cap
        graph = graph.graph
    return load(graph, weight, threads, **options), cap


def _ranked(
    graph: object,
    weight: Weight,
    cap: SupportsIndex | None,
    threads: SupportsIndex,
    options: Options,
) -> Hierarchy:
    loaded, cap = _graph_and_cap(graph, weight, cap, threads, options)
    if isinstance(graph, Hierarchy) and graph.certified and graph.max_levels == cap:
        return graph
    return Hierarchy(loaded, "pd-u", cap, threads)


def _edges_to_keep(graph: Graph, keep: object) -> list[tuple[int, int]]:
    try:
        listed = keep if isinstance(keep, Graph) else load(keep, False, keep_repeats=False)
    except (TypeError, ValueError) as error:
        error.args = (f"keep: {error}",)
        raise
    if listed.self_loops_dropped:
        raise ValueError("an edge to keep is a self-loop, which is a cycle by itself")
    number, pairs = graph._numbers(), []
    for source, target, *_ in listed.edges:
        if source not in number or target not in number:
            raise ValueError(f"the edge to keep {source!r} -> {target!r} is not in the graph")
        pairs.append((number[source], number[target]))
    return pairs


def _or_silence(progress: Progress) -> Callable[[int], object]:
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be a function of one number, not {progress!r}")
    return (lambda _: None) if progress is None else progress
