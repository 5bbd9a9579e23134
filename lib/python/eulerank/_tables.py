"""A table with a row for each edge or game, whichever library holds it. The library chooses the
columns and reads the rows, as it does for a file."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._edges import Loaded, coded, in_rows, whole_if_all_are
from ._messages import encodable
from ._missing import gaps, is_missing
from ._options import Weight, read_options
from ._weights import native_weights

GAME_OPTIONS = ("winner", "codes", "scores", "wins", "draws")
_SAMPLE_CELLS = 200_000


@dataclass
class Table:
    labels: list[Any]
    length: int
    column: Callable[[int, int | None], NDArray[Any]]  # by its place, and at most so many rows
    row_labels: Sequence[Any] | None = None

    def sample(self, rows: int) -> list[list[str]]:
        """The texts of each column's first rows. One that fails is blank, as it may go unused."""
        columns = [[""] * min(rows, self.length)] * len(self.labels)
        for place in range(len(columns)):
            with suppress(Exception):
                columns[place] = _texts(self.column(place, rows))
        return columns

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


def load_table(
    table: Table, weight: Weight, options: Mapping[str, Any], threads: SupportsIndex
) -> Loaded:
    if "wins" in options and weight is not None and weight is not True:
        raise TypeError("weight does not apply to wins, whose counts are the weights")
    has_column = isinstance(weight, str | int | np.integer)
    places = {role: table.place(options[role]) for role in ("source", "target") if role in options}
    if has_column and weight is not True:
        places["weight"] = table.place(weight)
    numbered = _with_numbers(table, options, places)
    native_options = read_options(numbered, True if weight is True else None, threads)
    has_games = any(name in options for name in GAME_OPTIONS)
    if has_games or (len(table.labels) > 1 and any(isinstance(x, str) for x in table.labels)):
        layout = _by_header(table, native_options)
    else:
        layout = _in_order(table, places, has_column)

    weights: Any = weight
    if has_column:
        weights = None if layout.weight is None else table.column(layout.weight, None)
    if weights is not None and np.shape(weights) != (table.length,):
        raise ValueError(
            f"weight must name a column, or have a number for each of {table.length} rows"
        )
    if weights is not None:
        weights = native_weights(
            weights,
            table.length,
            table.row_in_words,
            lambda: [table.column(place, None) for place in (layout.source, layout.target)],
            may_be_text=has_column,
        )
    if "wins" in options and str(options.get("decimal_mark")).lower() == "comma":
        table = _with_decimal_commas(table, options["wins"])
    loaded = _read(table, layout, weights, native_options)
    if weights is None and layout.weight is not None:
        loaded.unused_name = f"the values of {table.labels[layout.weight]!r}"
        with suppress(Exception):  # as in the sample
            loaded.unused = table.column(layout.weight, None)
    return loaded


def _with_numbers(
    table: Table, options: Mapping[str, Any], places: dict[str, int]
) -> dict[str, Any]:
    """The options with the numbers of columns for their labels, which need not be text."""
    numbered = {**options, **{role: place + 1 for role, place in places.items()}}
    if "winner" in options:
        numbered["winner"] = table.place(options["winner"]) + 1
    for pair in options.keys() & {"scores", "wins"}:
        if not isinstance(options[pair], list | tuple):
            raise TypeError(f"{pair} must be a pair of columns, not {options[pair]!r}")
        numbered[pair] = [table.place(label) + 1 for label in options[pair]]
    return numbered


def _with_decimal_commas(table: Table, labels: Sequence[Hashable]) -> Table:
    """Writes the numbers in those columns as the texts beside them are."""

    def column(place: int, rows: int | None) -> NDArray[Any]:
        items = table.column(place, rows)
        if table.labels[place] not in labels:
            return items
        return np.array(
            [x if isinstance(x, str) else _text(x).replace(".", ",") for x in items], object
        )

    return replace(table, column=column)


def _by_header(table: Table, options: _core.ReadOptions) -> _core.Layout:
    rows = min(_core.SAMPLE_ROWS, _SAMPLE_CELLS // len(table.labels) + 1)
    header = [encodable(label) for label in table.labels]
    return _core.Layout.detect(header, table.sample(rows), table.length <= rows, options)


def _in_order(table: Table, given: dict[str, int], weighted: bool) -> _core.Layout:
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
    return _core.Layout.of_places(places["source"], places["target"], places.get("weight"))


def _read(table: Table, layout: _core.Layout, weights: Any, options: _core.ReadOptions) -> Loaded:
    columns = {p: table.column(p, None) for p in {layout.source, layout.target, *layout.texts}}
    ends = _as_array(columns[layout.source], columns[layout.target])
    texts = [_coded_texts(columns[place]) for place in layout.texts]
    left_out = np.logical_or(*gaps(ends).T)
    while True:
        keys, vertices = _keys(ends, left_out)
        native, warnings, unplayed = _core.read_table(
            layout, keys, weights, texts, table.row_in_words, options
        )
        # A player of unplayed games alone, such as "TBD" among ids, can have upset the order of
        # the others unless all are strings. Then one more round goes without those games.
        if not unplayed.size or all(isinstance(vertex, str) for vertex in vertices or ()):
            break
        left_out[unplayed] = True
    if vertices is not None and native.vertex_count < len(vertices):
        keys_in_use: list[Any] = native.names()
        vertices = [vertices[key] for key in keys_in_use]
    return Loaded(native, warnings, vertices)


def _keys(
    ends: NDArray[Any], left_out: NDArray[np.bool_]
) -> tuple[NDArray[np.uint32], list[Hashable] | None]:
    """Two for each row, and the vertices that they stand for."""
    if not left_out.any():
        edges = in_rows(ends, None)
        return np.ascontiguousarray(edges.ends, np.uint32).reshape(-1), edges.vertices
    edges = in_rows(_as_array(*(_narrowed(column[~left_out]) for column in ends.T)), None)
    keys = np.full(ends.shape, _core.NO_KEY, np.uint32)
    for side in range(2):
        keys[:, side][~left_out] = edges.ends[:, side]
    return keys.reshape(-1), edges.vertices


def _texts(items: NDArray[Any]) -> list[str]:
    """As they would stand in a file."""
    with suppress(ValueError):
        items = whole_if_all_are(items)
    return list(map(str if items.dtype.kind in "iu" else _text, items.tolist()))


def _text(item: Any) -> str:
    if type(item) is str and item.isascii():  # the quick way for most
        return item
    return "" if is_missing(item) else encodable(item)


def _coded_texts(items: NDArray[Any]) -> tuple[NDArray[np.uint32], list[str]]:
    """The place of each item's text among the different ones, and those."""
    if items.dtype == object:
        return coded(_texts(items))
    numbers, places = np.unique(items, return_inverse=True)
    return places.astype(np.uint32), _texts(numbers)


def _narrowed(column: NDArray[Any]) -> NDArray[Any]:
    """Ids that were floats for the sake of their gaps become floats again, and so integers."""
    are_floats = column.dtype == object and all(isinstance(item, float) for item in column)
    return column.astype(float) if are_floats else column


def _as_array(source: NDArray[Any], target: NDArray[Any]) -> NDArray[Any]:
    """NumPy would give unlike columns a common type, which can merge large ids."""
    if source.dtype.kind == target.dtype.kind and source.dtype.kind in "iuf":
        return np.column_stack((source, target))
    return np.column_stack([whole_if_all_are(column).astype(object) for column in (source, target)])
