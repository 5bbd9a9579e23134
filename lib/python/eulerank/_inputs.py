"""The edges of each kind of object in memory. Only NumPy is imported: whoever has one of the
others' objects has imported its library."""

import sys
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, SupportsIndex

import numpy as np

from . import _core
from ._edges import Edges, Loaded, between, in_rows
from ._frames import load_arrow, load_grouped, load_pandas, load_polars
from ._matrices import load_sparse
from ._messages import encodable, warn
from ._options import Weight, allow_only, read_options
from ._tables import GAME_OPTIONS

_UNDIRECTED = "the graph is undirected, so it has no hierarchy"
_WITH_INDEX = "the rows start with a DataFrame's index: pass the DataFrame itself"
_TRIPLES = ". If each is (source, target, weight), pass weight=True"
_KEYS = "third items look like a multigraph's keys, not like weights: pass the graph itself"
_TABLES = {
    ("pandas", "DataFrame"): load_pandas,
    ("polars", "DataFrame"): load_polars,
    ("pyarrow", "Table"): load_arrow,
    ("pyarrow", "RecordBatch"): load_arrow,
}


def load_object(
    graph: Any, weight: Weight, options: Mapping[str, Any], threads: SupportsIndex
) -> Loaded:
    for_all = ("reverse", "keep_repeats")
    for_tables = (*for_all, "source", "target", "skip_missing")
    for (module, kind), load_table in _TABLES.items():
        if _is(graph, module, kind):
            allow_only(
                (*for_tables, *GAME_OPTIONS, "as_directed", "decimal_mark"), options, f"a {kind}"
            )
            return load_table(graph, weight, options, threads)
    if _is(graph, "pandas", "Series") and graph.index.nlevels == 2 and graph.dtype.kind in "biuf":
        allow_only(for_tables, options, "a Series")
        return load_grouped(graph, weight, options, threads)
    allow_only(
        for_all, options, f"{type(graph).__module__.partition('.')[0]}.{type(graph).__name__}"
    )
    if _is(graph, "scipy.sparse", "spmatrix") or _is(graph, "scipy.sparse", "sparray"):
        return load_sparse(graph, weight, read_options(options, None, threads))
    return _converter(graph)(graph, weight).load(read_options(options, None, threads))


def _is(graph: object, module: str, kind: str) -> bool:
    return isinstance(graph, getattr(sys.modules.get(module), kind, ()))


def _converter(graph: object) -> Callable[[Any, Weight], Edges]:
    if isinstance(graph, np.ndarray):
        return _array_edges
    if _is(graph, "networkx", "Graph"):
        return _networkx_edges
    if type(graph).__module__ == "networkx.classes.reportviews" and "Edge" in type(graph).__name__:
        return _networkx_view_edges
    if _is(graph, "igraph", "Graph"):
        return _igraph_edges
    if _is(graph, "rustworkx", "PyDiGraph"):
        return _rustworkx_edges
    if _is(graph, "rustworkx", "PyGraph"):
        raise ValueError(_UNDIRECTED)
    if _is(graph, "polars", "LazyFrame"):
        raise TypeError("a LazyFrame has no rows yet: pass it.collect()")
    if isinstance(graph, dict):
        raise TypeError(
            "a dict is no graph: pass networkx.DiGraph(it) if it maps vertices to their "
            "successors, or [(u, v, w) for (u, v), w in it.items()] with weight=True"
        )
    if isinstance(graph, Iterable) and not hasattr(graph, "read"):
        return _listed_edges
    raise TypeError(
        f"{type(graph).__name__} is no graph: give a path, pairs, an array, a table, "
        "a sparse matrix, or a graph of networkx, igraph or rustworkx"
    )


def _listed_edges(items: Iterable[Any], weight: Weight) -> Edges:
    named = isinstance(weight, str)
    has_third = named or weight is True
    rows = list(items)
    ends: list[Any] = []
    thirds = []
    for number, item in enumerate(rows):
        if getattr(item, "_fields", ("",))[0] == "Index":
            raise ValueError(_WITH_INDEX)
        is_row = _is_row(item)
        is_triple = is_row and len(item) == 3
        if is_triple and isinstance(item[2], Mapping):  # as networkx lists edges
            thirds.append(item[2].get(_attribute(weight)))
        elif not is_row or named or len(item) != 2 + has_third:
            third = f", {{{weight!r}: weight}}" if named else ", weight" if has_third else ""
            hint = f". Its {_KEYS}" if _has_keys(rows) else _TRIPLES * (is_triple and not has_third)
            raise ValueError(f"edge {number} is {item!r:.60}, not (source, target{third}){hint}")
        elif has_third:
            thirds.append(item[2])
        ends += item[0], item[1]
    edges = between(ends, thirds if has_third else weight)
    if has_third and _has_keys(rows):
        warn(f"The edges' {_KEYS}")
    _warn_of_header(ends)
    return _with_unused(edges, thirds)


def _is_row(item: object) -> bool:
    return type(item) is tuple or (
        isinstance(item, Sequence | np.ndarray) and not isinstance(item, str | bytes)
    )


def _has_keys(rows: list[Any]) -> bool:
    """networkx numbers the edges between two vertices from 0."""
    seen: Counter[tuple[str, str]] = Counter()
    for row in rows:
        if not _is_row(row) or len(row) != 3 or not isinstance(row[2], int):
            return False
        pair = repr(row[0]), repr(row[1])
        if row[2] != seen[pair]:
            return False
        seen[pair] += 1
    return bool(rows)


def _warn_of_header(ends: Sequence[Any]) -> None:
    """csv.reader() and np.loadtxt() give the header as a row like the others."""
    first, rest = list(ends[:2]), ends[2:]
    if not rest or not all(isinstance(end, str) and not end.isdigit() for end in first):
        return
    above_numbers = all(str(end).isdigit() for end in rest[:100]) and len(rest) > 2
    if (above_numbers or _core.names_ends(list(map(encodable, first)))) and not any(
        end in rest for end in first
    ):
        warn(f"The first edge, {tuple(first)!r}, looks like a header: if it is one, leave it out")


def _with_unused(edges: Edges, values: Iterable[Any]) -> Edges:
    if edges.weights is None:
        edges.unused = np.fromiter(values, object)
    return edges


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
    if array.dtype.kind in "OUT":
        _warn_of_header(array[:, :2].reshape(-1).tolist())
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
    values = [value for _, _, value in graph.edges(data=_attribute(weight))]
    ends = [end for edge in graph.edges() for end in edge]
    return _with_unused(between(ends, _own_if_asked(values, weight), graph), values)


def _networkx_view_edges(view: Any, weight: Weight) -> Edges:
    if not type(view).__name__.startswith(("In", "Out")):
        raise ValueError(_UNDIRECTED)
    return _listed_edges(view(data=True) if callable(view) else view, weight)  # without the keys


def _igraph_edges(graph: Any, weight: Weight) -> Edges:
    if not graph.is_directed():
        raise ValueError(_UNDIRECTED)
    has_values = _attribute(weight) in graph.edge_attributes()
    if not has_values and (weight is True or isinstance(weight, str)):
        raise ValueError(f"the graph's edges have no attribute {_attribute(weight)!r}")
    values = graph.es[_attribute(weight)] if has_values else []
    has_names = "name" in graph.vertex_attributes()
    names = graph.vs["name"] if has_names else list(range(graph.vcount()))
    if len(set(names)) < len(names) or None in names:
        raise ValueError(
            "the names of the graph's vertices repeat or are missing: "
            "del graph.vs['name'] to rank them by number"
        )
    ends = np.array(graph.get_edgelist(), np.uint32).reshape(-1, 2)
    return _with_unused(Edges(ends, names, _own_if_asked(values, weight)), values)


def _rustworkx_edges(graph: Any, weight: Weight) -> Edges:
    """The nodes' own objects are the vertices if they can be, and otherwise their indices."""
    indices, names = list(graph.node_indices()), graph.nodes()
    are_names = all(isinstance(name, Hashable) and name is not None for name in names)
    vertices = names if are_names and len(set(names)) == len(names) else indices
    ends = np.searchsorted(indices, np.array(graph.edge_list(), np.int64).reshape(-1, 2))
    values = [
        data.get(_attribute(weight))
        if isinstance(data, Mapping)
        else None
        if isinstance(weight, str)
        else data
        for data in graph.edges()
    ]
    return _with_unused(Edges(ends, vertices, _own_if_asked(values, weight)), values)


def _own_if_asked(values: list[Any], weight: Weight) -> Any:
    return values if weight is True or isinstance(weight, str) else weight


def _attribute(weight: Weight) -> str:
    return weight if isinstance(weight, str) else "weight"
