"""The edges that cut() is to keep or to ignore, as the numbers of their ends."""

import os
from typing import Any

from . import _core
from ._graph import Graph, load
from ._inputs import load_object
from ._messages import encodable, warn
from ._results import Cut

Pairs = list[tuple[Any, Any]]

_GONE = _core.UNKNOWN_VERTEX, _core.UNKNOWN_VERTEX
_MOST_NAMED = 20


def edges_to_keep(graph: Graph, keep: object) -> list[int]:
    listed = _loaded("keep", keep)
    if listed.self_loops_dropped:
        raise ValueError("an edge to keep is a self-loop, which is a cycle by itself")
    number = graph._numbers()
    ends: list[int] = []
    for source, target, *_ in listed.edges:
        if source not in number or target not in number:
            raise ValueError(f"the edge to keep {source!r} -> {target!r} is not in the graph")
        ends += number[source], number[target]
    return ends


def edges_to_ignore(graph: Graph, ignore: object) -> tuple[Pairs, list[int]]:
    """The edges as they are listed, and their ends."""
    if isinstance(ignore, str | bytes | os.PathLike):  # whose names are texts, whatever the graph's
        names = list(map(encodable, graph._vertices))
        rows = _core.read_edges_to_ignore(os.fsencode(ignore), names)
        return [row[:2] for row in rows], [end for row in rows for end in row[2] or _GONE]
    pairs = _pairs_with_self_loops(ignore)
    number = graph._numbers()
    return pairs, [number.get(end, _core.UNKNOWN_VERTEX) for pair in pairs for end in pair]


def warn_of_gone(pairs: Pairs) -> None:
    if gone := [f"{source!r} -> {target!r}" for source, target in dict.fromkeys(pairs)]:
        more = f", and {len(gone) - _MOST_NAMED} more" * (len(gone) > _MOST_NAMED)
        named = ", ".join(gone[:_MOST_NAMED])
        warn(f"These edges are not in the graph, so they need not be ignored: {named}{more}")


def _pairs_with_self_loops(edges: object) -> Pairs:
    if isinstance(edges, Cut):
        return edges.edges + [(vertex, vertex) for vertex in edges.self_loops]
    listed = _loaded("ignore", edges)
    vertices = listed._vertices
    self_loops = [(vertices[v], vertices[v]) for v in listed._native.self_loops()]
    return [(source, target) for source, target, *_ in listed.edges] + self_loops


def _loaded(argument: str, edges: object) -> Graph:
    if isinstance(edges, Graph):
        return edges
    try:
        if isinstance(edges, str | bytes | os.PathLike):
            return load(edges, False, keep_repeats=False)
        loaded = load_object(edges, None, {}, 0)  # without the warnings on a graph's hierarchy
        return Graph(loaded.native, loaded.vertices)
    except (TypeError, ValueError) as error:
        error.args = (f"{argument}: {error}",)
        raise
