"""The edges of a table with a row for each edge or game, whichever library holds it."""

import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._edges import Edges, in_rows, is_missing, whole_if_all_are
from ._messages import encodable, warn
from ._options import Weight, read_options

GAME_OPTIONS = ("winner", "scores", "draws")
_SAMPLE_CELLS = 200_000
_SOURCE_WON, _TARGET_WON, _DRAW, _NO_RESULT = range(4)  # the library's Result


@dataclass
class Table:
    labels: list[Any]
    length: int
    column: Callable[[int, int | None], NDArray[Any]]  # by its place, and at most so many rows
    row_labels: Sequence[Any] | None = None

    def texts(self, place: int, rows: int | None = None) -> list[str]:
        """As they would stand in a file."""
        items = self.column(place, rows)
        with suppress(ValueError):
            items = whole_if_all_are(items)
        return ["" if is_missing(item) else encodable(item) for item in items.tolist()]

    def row_in_words(self, row: int) -> str:
        return f"row {(row if self.row_labels is None else list(self.row_labels)[row])!r}"

    def place(self, label: object) -> int:
        if not isinstance(label, Hashable):
            raise TypeError(f"a column goes by its label, not by a {type(label).__name__}")
        if self.labels.count(label) != 1:
            problem = "more than one column" if label in self.labels else "no column"
            raise ValueError(
                f"the table has {problem} {label!r}: its columns are {self.labels!r:.200}"
            )
        return self.labels.index(label)


@dataclass
class _Layout:
    source: int
    target: int
    weight: int | None = None
    results: Sequence[int] = ()


def table_edges(table: Table, weight: Weight, options: Mapping[str, Any]) -> Edges:
    has_column = isinstance(weight, str | int | np.integer)
    places = {role: table.place(options[role]) for role in ("source", "target") if role in options}
    if has_column and weight is not True:
        places["weight"] = table.place(weight)
    has_games = any(name in options for name in GAME_OPTIONS)
    if has_games or (len(table.labels) > 1 and any(isinstance(x, str) for x in table.labels)):
        layout = _by_header(table, places, weight is True, options)
    else:
        layout = _in_order(table, places, has_column)

    own = None if layout.weight is None else table.column(layout.weight, None)
    weights: Any = own if has_column else weight
    if weights is not None and np.shape(weights) != (table.length,):
        raise ValueError(
            f"weight must name a column, or have a number for each of {table.length} rows"
        )
    ends = _as_array(table.column(layout.source, None), table.column(layout.target, None))
    results = _judge(table, layout, options) if has_games else np.full(table.length, _TARGET_WON)
    whole = ~_gaps(ends).any(axis=1) & (results != _NO_RESULT)
    if not whole.all():
        if not options.get("skip_missing"):
            raise ValueError(
                f"{table.row_in_words(int(np.argmin(whole)))} lacks a source or a target"
                f"{' or a result' * has_games}: pass skip_missing=True to leave such rows out"
            )
        ends, results = ends[whole], results[whole]
        ends = _as_array(*(_narrowed(column) for column in ends.T))
        weights = None if weights is None else np.asarray(weights)[whole]
    edges = in_rows(ends, weights)
    if has_games:
        return _as_games(edges, results, options)
    if weights is None and layout.weight is not None:
        edges.unused, edges.unused_name = own, f"the values of {table.labels[layout.weight]!r}"
    return edges


def _gaps(items: NDArray[Any]) -> NDArray[np.bool_]:
    if items.dtype != object:
        return np.asarray(items != items)
    with suppress(TypeError):  # of an item that has no hash
        if not any(map(is_missing, set(items.flat))):
            return np.zeros(items.shape, bool)
    return np.fromiter(map(is_missing, items.flat), bool, items.size).reshape(items.shape)


def _narrowed(column: NDArray[Any]) -> NDArray[Any]:
    """Ids that were floats for the sake of their gaps become floats again, and so integers."""
    return column.astype(float) if all(isinstance(item, float) for item in column) else column


def _as_array(source: NDArray[Any], target: NDArray[Any]) -> NDArray[Any]:
    """NumPy would give unlike columns a common type, which can merge large ids."""
    if source.dtype.kind == target.dtype.kind and source.dtype.kind in "iuf":
        return np.column_stack((source, target))
    return np.column_stack([whole_if_all_are(column).astype(object) for column in (source, target)])


@contextmanager
def _in_terms_of(table: Table) -> Iterator[None]:
    """The library counts lines and columns from 1, but a table's go by their labels."""
    try:
        yield
    except ValueError as error:
        message = re.sub(r"^line (\d+)", lambda m: table.row_in_words(int(m[1]) - 1), str(error))
        raise ValueError(re.sub(r"\n  \d+ ", "\n  ", message)) from None


def _by_header(
    table: Table, places: dict[str, int], weighted: bool, options: Mapping[str, Any]
) -> _Layout:
    """As the library would choose if the table were a file."""
    numbered = {**options, **{role: place + 1 for role, place in places.items()}}
    if "winner" in options:
        numbered["winner"] = table.place(options["winner"]) + 1
    if isinstance(options.get("scores"), list | tuple):
        numbered["scores"] = [table.place(label) + 1 for label in options["scores"]]
    elif "scores" in options:
        raise TypeError(f"scores must be a pair of columns, not {options['scores']!r}")
    native = read_options(numbered, True if weighted else None, threads=1)
    rows = min(_core.SAMPLE_ROWS, _SAMPLE_CELLS // len(table.labels) + 1)
    header = [encodable(label) for label in table.labels]
    sample = [table.texts(place, rows) for place in range(len(header))]
    with _in_terms_of(table):
        source, target, value, kind, results, warnings = _core.choose_columns(
            header, sample, table.length <= rows, native
        )
    if kind is not None and "undirected" in map(str.lower, table.texts(kind)):
        raise ValueError(
            f"the column {table.labels[kind]!r} calls edges undirected, and those have no "
            "hierarchy. If every row does run from source to target, drop that column"
        )
    if header[source] in sample[source] + sample[target]:
        warnings.append("The header looks like an edge: if it is one, read it with header=None")
    is_square = table.length == len(header) > 2 and table.length <= rows
    if is_square and not places and all(c[i] in ("0", "0.0") for i, c in enumerate(sample)):
        warnings.append("The rows could be an adjacency matrix: if so, give the index its labels")
    for warning in warnings:
        warn(warning)
    return _Layout(source, target, value, results)


def _in_order(table: Table, given: dict[str, int], weighted: bool) -> _Layout:
    """Without a header to go by, only if no column is left over."""
    if len(set(given.values())) < len(given):
        raise ValueError("source, target and weight must be different columns")
    roles = [role for role in ("source", "target", "weight")[: 2 + weighted] if role not in given]
    rest = [place for place in range(len(table.labels)) if place not in given.values()]
    if roles and len(roles) != len(rest):
        raise ValueError(
            f"the table has the columns {table.labels!r:.200}: "
            f"choose with {' and '.join(f'{role}=...' for role in roles)}"
        )
    places = given | dict(zip(roles, rest, strict=False))
    return _Layout(places["source"], places["target"], places.get("weight"))


def _judge(table: Table, layout: _Layout, options: Mapping[str, Any]) -> NDArray[Any]:
    places = [layout.source, layout.target, *layout.results]
    rules = {"winner": 3} if "winner" in options else {}
    native = read_options(rules | {"decimal_mark": "point"}, None, threads=1)
    header = [encodable(table.labels[place]) for place in places]
    with _in_terms_of(table):
        return _core.judge_games(header, [table.texts(place) for place in places], native)


def _as_games(games: Edges, results: NDArray[Any], options: Mapping[str, Any]) -> Edges:
    """An edge from each loser to the winner. A draw that is left out keeps its players."""
    counted = options.get("keep_repeats") and games.weights is None
    weights = np.ones(len(results), np.int64) if games.weights is None else games.checked_weights()
    drawn = results == _DRAW
    ends = np.where((results == _SOURCE_WON)[:, None], games.ends[:, ::-1], games.ends)
    if str(options.get("draws")).lower() == "mutual":
        ends = np.concatenate((ends, ends[drawn, ::-1]))
        return Edges(ends, games.vertices, None if counted else np.append(weights, weights[drawn]))
    if drawn.any() and "draws" not in options:
        warn(f"{drawn.sum()} of the games are draws, and are left out. draws='skip' hides this")
    vertices = games.vertices
    if vertices is None:
        players, numbers = np.unique(ends, return_inverse=True)
        vertices, ends = players.tolist(), numbers.reshape(-1, 2)
    return Edges(ends[~drawn], vertices, None if counted else weights[~drawn])
