"""The tables of pandas, polars and Arrow."""

import sys
from collections.abc import Mapping
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from ._edges import Loaded
from ._matrices import is_crosstable, is_matrix, load_labelled
from ._options import Weight, read_options
from ._tables import GAME_OPTIONS, Table, load_table


def load_pandas(
    frame: Any, weight: Weight, options: Mapping[str, Any], threads: SupportsIndex
) -> Loaded:
    if frame.columns.nlevels > 1:
        raise ValueError("the DataFrame's columns have several levels: keep one, with droplevel()")
    for name in (options.get("source"), options.get("target")):
        if isinstance(name, str) and name in frame.index.names and name not in frame.columns:
            raise ValueError(f"{name!r} is the DataFrame's index: pass it.reset_index()")

    def column(place: int, rows: int | None) -> NDArray[Any]:
        items = frame.iloc[:rows, place]
        has_gaps = not isinstance(items.dtype, np.dtype) and items.hasnans
        return np.asarray(
            items.to_numpy(None if items.dtype.kind in "iuf" and not has_gaps else object)
        )

    table = Table(frame.columns.tolist(), len(frame), column, frame.index)
    if not any(name in options for name in ("source", "target", *GAME_OPTIONS)):
        if frame.index.nlevels > 1:
            raise ValueError(
                "the DataFrame's index has several levels: if the edges are in it, pass "
                "it.reset_index(), and if not, source=... and target=..."
            )
        if is_matrix(frame, table):
            return load_labelled(frame, weight, read_options(options, None, threads))
        if frame.index.dtype.kind not in "iu" and is_crosstable(frame, table):
            square = frame.iloc[:, : len(frame)].set_axis(frame.index.tolist(), axis=1)
            return load_labelled(square, weight, read_options(options, None, threads))
    series: Any = weight
    if hasattr(series, "iloc"):
        if not series.index.equals(frame.index):
            raise ValueError("the weights have another index than the DataFrame")
        weight = series.to_numpy()
    return load_table(table, weight, options, threads)


def load_grouped(
    counts: Any, weight: Weight, options: Mapping[str, Any], threads: SupportsIndex
) -> Loaded:
    """A Series with the two ends for its index. As in a matrix, 0 is no edge."""
    if weight is not None and weight is not True:
        raise TypeError("a Series has its values for weights: pass weight=True")
    names = [
        name or level for name, level in zip(counts.index.names, ("source", "target"), strict=True)
    ]
    frame = counts[counts.fillna(0) != 0].rename_axis(names).reset_index(name="weight")
    return load_pandas(frame, weight, options, threads)


def load_polars(
    frame: Any, weight: Weight, options: Mapping[str, Any], threads: SupportsIndex
) -> Loaded:
    def column(place: int, rows: int | None) -> NDArray[Any]:
        items = frame.to_series(place)[:rows]
        kind = items.dtype
        fits_numpy = kind.is_float() or (kind.is_integer() and not str(kind).endswith("128"))
        if fits_numpy and not items.null_count():
            return np.asarray(items.to_numpy())
        try:
            return _objects(items.to_list())
        except sys.modules["polars"].exceptions.PanicException as panic:  # which is no Exception
            raise ValueError(f"Python cannot hold the column {items.name!r}: {panic}") from None

    return load_table(Table(frame.columns, frame.height, column), weight, options, threads)


def load_arrow(
    table: Any, weight: Weight, options: Mapping[str, Any], threads: SupportsIndex
) -> Loaded:
    def column(place: int, rows: int | None) -> NDArray[Any]:
        items = table.column(place)[:rows]
        is_plain = (
            str(items.type).startswith(("int", "uint", "float", "double")) and not items.null_count
        )
        return np.asarray(items) if is_plain else _objects(items.to_pylist())

    return load_table(Table(table.schema.names, table.num_rows, column), weight, options, threads)


def _objects(items: list[Any]) -> NDArray[Any]:
    return np.fromiter(items, object, len(items))
