"""Questions about a hierarchy.

Each function takes any graph that decompose() does, with the same `weight`, `max_levels`, `threads`
and options. It also takes a Hierarchy, which stands for its graph and its max_levels.
"""

from collections.abc import Collection, Hashable, Iterable
from typing import SupportsIndex, Unpack

from . import _core
from ._asking import Progress, Subject, as_in_json, ask, subject_of
from ._edge_lists import edges_to_ignore, edges_to_keep, warn_of_gone
from ._graph import Graph
from ._options import Options, Weight, seed_number, switch, whole_number
from ._results import Chance, Cut, Directions, Levels, Mobility, Table

__all__ = ["chance", "cut", "directions", "draw", "levels", "mobility", "ranks"]


def cut(
    graph: object,
    keep: object = None,
    *,
    ignore: object = None,
    weight: Weight = None,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Cut:
    """Few edges, or little weight, without which the graph has no cycle.

    It is checked that no cycle is left, and that each cut edge would close one.

    keep: edges that may not be cut, as pairs or any other input of decompose(). If they close a
        cycle, the ValueError shows it.
    ignore: edges and self-loops to leave out first, in the same forms, or as an earlier result or
        the file that `eulerank cut` wrote. Those that the graph lacks give a warning.
    """
    loaded = subject_of(graph, weight, None, threads, options).graph
    listed, ignored = ([], []) if ignore is None else edges_to_ignore(loaded, ignore)
    settings = {"keep": None if keep is None else edges_to_keep(loaded, keep), "ignore": ignored}
    found = ask("cut", Subject(loaded), settings, threads, show=repr, warn_of="cut")
    warn_of_gone([listed[row] for row in found["gone"]])
    fields = "cut", "cut_weight", "lower_bound", "minimum", "self_loops", "acyclic"
    result = Cut(*(found[name] for name in fields))
    ids = {name: found[name] for name in ("edge_ids", "ignored_ids")}
    object.__setattr__(
        result, "_find_cycles", lambda: ask("cycles", Subject(loaded), ids, threads)["cycles"]
    )
    return result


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
    subject = subject_of(graph, weight, max_levels, threads, options)
    settings = {"shuffles": count, "seed": seed_number(seed)}
    found = ask("chance", subject, settings, threads, progress)
    figures = (found[name] for name in ("score", "chance_mean", "chance_sd", "p_value"))
    return Chance({"score": found["scores"]}, *figures)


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
    subject = subject_of(graph, weight, max_levels, threads, options)
    settings = {"resamples": count, "seed": seed_number(seed)}
    return Table(ask("ranks", subject, settings, threads, progress)["ranks"])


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
    subject = subject_of(graph, weight, max_levels, threads, options)
    return str(ask("draw", subject, {"boxes": boxes}, threads)["dot"])


def levels(
    graph: object,
    top: SupportsIndex = 10,
    *,
    controls: bool = False,
    seed: SupportsIndex = 1,
    known: Iterable[Hashable] | None = None,
    higher: Collection[Hashable] | None = None,
    each_k: bool = False,
    weight: Weight = None,
    max_levels: SupportsIndex | None = None,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Levels:
    """The shape of the hierarchy by agony_rank, and that many vertices from its top.

    Any of these fills the result's `figures`:

    controls: profile the paper's rankings too, and its two controls. `seed` is the random DAG's.
    known: vertices, for the share of them that is in the top 1% and 2%.
    higher: two vertices, for whether the DAG has a path from the second up to the first.
    each_k: find the least agony within 1, 2, ... levels.
    """
    count = whole_number("top", top, 0, _core.MAX_VERTICES)
    subject = subject_of(graph, weight, max_levels, threads, options)
    present, missing = (None, None) if known is None else _known(subject.graph, known)
    pair = None if higher is None else _pair(subject.graph, higher)
    further = {
        "controls": switch("controls", controls),
        "known": present,
        "higher": pair,
        "each_k": switch("each_k", each_k),
    }
    found = ask("levels", subject, further | {"top": count, "seed": seed_number(seed)}, threads)
    if missing is not None:
        found["known.missing"] = missing
    columns = found["agony_rank.levels"]
    return Levels(
        {"level": list(range(len(columns["vertices"])))} | columns,
        found["hierarchy_score"],
        found["agony_rank.top"]["vertex"],
        as_in_json(found) if any(further.values()) else {},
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
    first, second = (subject_of(g, weight, max_levels, threads, options) for g in (before, after))
    later = second.graph._numbers()
    vertices = enumerate(first.graph._vertices)
    matches = [end for v, vertex in vertices if vertex in later for end in (v, later[vertex])]
    found = ask("mobility", first, {"matches": matches, "greedy": False}, threads, later=second)
    moves = found["agony_rank.moves"]
    columns = {"vertex": moves["vertex"], "before": moves["from"], "after": moves["to"]}
    return Mobility(
        columns, found["agony_rank.matrix"], found["agony_rank.moved"], found["matched"]
    )


def directions(
    graph: object,
    training: float = 0.2,
    seeds: SupportsIndex = 5,
    *,
    seed: SupportsIndex = 1,
    weight: Weight = False,
    threads: SupportsIndex = 0,
    **options: Unpack[Options],
) -> Directions:
    """How well a ranking of some edges predicts the direction of the others. It takes no weights.

    training: the fraction of the one-way edges that is ranked.
    seeds: how many random splits to pool. `seed` is that of the first.
    """
    count = whole_number("seeds", seeds, 1, _core.MAX_TRIALS)
    loaded = subject_of(graph, weight, None, threads, options).graph
    settings = {"training": float(training), "seeds": count, "seed": seed_number(seed)}
    found = as_in_json(ask("directions", Subject(loaded), settings, threads))
    names = [name for name, group in found.items() if isinstance(group, dict)]
    columns = {
        key: [found[name][key] for name in names] for key in ("accuracy", "coverage", "overall")
    }
    return Directions({"predictor": names} | columns, found["training_edges"], found["test_edges"])


def _known(graph: Graph, known: Iterable[Hashable]) -> tuple[list[int], list[Hashable]]:
    """The numbers of those that are in the graph, and the others."""
    if (
        isinstance(known, str | bytes)
        or not isinstance(known, Iterable)
        or getattr(known, "ndim", 1) != 1
    ):
        raise TypeError(f"known must list vertices, not be {known!r:.60}")
    number, listed = graph._numbers(), dict.fromkeys(known)
    if number.keys().isdisjoint(listed):
        raise ValueError("known names no vertex of the graph")
    return [number[v] for v in listed if v in number], [v for v in listed if v not in number]


def _pair(graph: Graph, pair: Collection[Hashable]) -> list[int]:
    if isinstance(pair, str | bytes) or not isinstance(pair, Collection) or len(pair) != 2:
        raise TypeError(f"higher must be a pair of vertices, not {pair!r:.60}")
    number = graph._numbers()
    for vertex in pair:
        if vertex not in number:
            raise ValueError(f"higher: the graph has no vertex {vertex!r}")
    return [number[vertex] for vertex in pair]
