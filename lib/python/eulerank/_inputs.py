"""The edges of each kind of object in memory. Only NumPy is imported: whoever has one of the
others' objects has imported its library."""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ._edges import Edges, between, in_rows
from ._frames import frame_edges
from ._matrices import sparse_edges
from ._options import Weight, allow_only

_UNDIRECTED = "the graph is undirected, so it has no hierarchy"
_WITH_INDEX = "the rows start with a DataFrame's index: pass the DataFrame itself"
_TRIPLES = ". If each is (source, target, weight), pass weight=True"


def edges_of(graph: Any, weight: Weight, options: Mapping[str, Any]) -> Edges:
    for_all = ("reverse", "keep_repeats")
    if _is(graph, "pandas", "DataFrame"):
        allow_only((*for_all, "source", "target", "skip_missing"), options, "a DataFrame")
        return frame_edges(graph, weight, options)
    convert = _converter(graph)
    allow_only(
        for_all, options, f"{type(graph).__module__.partition('.')[0]}.{type(graph).__name__}"
    )
    return convert(graph, weight)


def _is(graph: object, module: str, kind: str) -> bool:
    return isinstance(graph, getattr(sys.modules.get(module), kind, ()))


def _converter(graph: object) -> Callable[[Any, Weight], Edges]:
    if isinstance(graph, np.ndarray):
        return _array_edges
    if _is(graph, "scipy.sparse", "spmatrix") or _is(graph, "scipy.sparse", "sparray"):
        return sparse_edges
    if _is(graph, "networkx", "Graph"):
        return _networkx_edges
    if type(graph).__module__ == "networkx.classes.reportviews" and "Edge" in type(graph).__name__:
        return _networkx_view_edges
    if _is(graph, "igraph", "Graph"):
        return _igraph_edges
    if isinstance(graph, dict):
        raise TypeError(
            "a dict is no graph: pass networkx.DiGraph(it) if it maps vertices to their "
            "successors, or [(u, v, w) for (u, v), w in it.items()] with weight=True"
        )
    if isinstance(graph, Iterable) and not hasattr(graph, "read"):
        return _listed_edges
    raise TypeError(
        f"{type(graph).__name__} is no graph: give a path, pairs, an array, a DataFrame, "
        "a sparse matrix, or a graph of networkx or igraph"
    )


def _listed_edges(items: Iterable[Any], weight: Weight) -> Edges:
    named = isinstance(weight, str)
    has_third = named or weight is True
    ends: list[Any] = []
    thirds = []
    for number, item in enumerate(items):
        is_row = isinstance(item, Sequence | np.ndarray) and not isinstance(item, str | bytes)
        if getattr(item, "_fields", ("",))[0] == "Index":
            raise ValueError(_WITH_INDEX)
        if is_row and len(item) == 3 and isinstance(item[2], Mapping):  # as networkx lists edges
            thirds.append(item[2].get(weight if named else "weight"))
        elif not is_row or named or len(item) != 2 + has_third:
            third = f", {{{weight!r}: weight}}" if named else ", weight" if has_third else ""
            hint = _TRIPLES if is_row and len(item) == 3 and not has_third else ""
            raise ValueError(f"edge {number} is {item!r:.60}, not (source, target{third}){hint}")
        elif has_third:
            thirds.append(item[2])
        ends += item[0], item[1]
    return between(ends, thirds if has_third else weight)


def _array_edges(array: Any, weight: Weight) -> Edges:
    if array.dtype.names:
        if array.dtype.names[0] == "index":
            raise ValueError(_WITH_INDEX)
        return _listed_edges(array.tolist(), weight)
    if np.ma.is_masked(array):
        raise ValueError("the array has masked items: drop the edges that lack an end")
    if isinstance(weight, str):
        raise TypeError("an array's columns have no names: pass weight=True for the third")
    array = np.asarray(array)
    width = 3 if weight is True else 2
    if array.ndim != 2 or array.shape[1] != width:
        raise ValueError(
            f"the array has the shape {array.shape}, not (edges, {width}){_shape_hint(array.shape)}"
        )
    return in_rows(array[:, :2], array[:, 2] if weight is True else weight)


def _shape_hint(shape: tuple[int, ...]) -> str:
    hints = {
        ". If it is an adjacency matrix, pass scipy.sparse.coo_array(it)": shape[:1] == shape[1:],
        ". If its two rows are the sources and the targets, pass it.T": shape[:-1] == (2,),
        ". If each row is (source, target, weight), pass weight=True": shape[1:] == (3,),
    }
    return "".join(hint for hint, fits in hints.items() if fits)


def _networkx_edges(graph: Any, weight: Weight) -> Edges:
    if not graph.is_directed():
        raise ValueError(_UNDIRECTED)
    weights: Any = weight
    if weight is True or isinstance(weight, str):
        weights = [value for _, _, value in graph.edges(data=_attribute(weight))]
    return between([end for edge in graph.edges() for end in edge], weights, graph)


def _networkx_view_edges(view: Any, weight: Weight) -> Edges:
    if not type(view).__name__.startswith(("In", "Out")):
        raise ValueError(_UNDIRECTED)
    return _listed_edges(view(data=True) if callable(view) else view, weight)  # without the keys


def _igraph_edges(graph: Any, weight: Weight) -> Edges:
    if not graph.is_directed():
        raise ValueError(_UNDIRECTED)
    weights: Any = weight
    if weight is True or isinstance(weight, str):
        if _attribute(weight) not in graph.edge_attributes():
            raise ValueError(f"the graph's edges have no attribute {_attribute(weight)!r}")
        weights = graph.es[_attribute(weight)]
    has_names = "name" in graph.vertex_attributes()
    names = graph.vs["name"] if has_names else list(range(graph.vcount()))
    if len(set(names)) < len(names) or None in names:
        raise ValueError(
            "the names of the graph's vertices repeat or are missing: "
            "del graph.vs['name'] to rank them by number"
        )
    return Edges(np.array(graph.get_edgelist(), np.uint32).reshape(-1, 2), names, weights)


def _attribute(weight: Weight) -> str:
    return weight if isinstance(weight, str) else "weight"
