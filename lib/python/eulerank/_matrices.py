"""The edges of an adjacency matrix: a sparse one, or a DataFrame with labels on both sides."""

from typing import Any

import numpy as np

from . import _core
from ._edges import Loaded
from ._options import Weight
from ._tables import Table
from ._weights import native_weights

_SAMPLE_ROWS = 10


def load_sparse(matrix: Any, weight: Weight, options: _core.ReadOptions) -> Loaded:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"an adjacency matrix is square, but this has the shape {matrix.shape}")
    weighted = _is_weighted(weight)
    entries = matrix.tocoo()  # the library adds up repeats, which could overflow here
    vertices: list[Any] = list(range(matrix.shape[0]))
    native, warnings, some_weight = _core.read_sparse(
        *_entries(entries.row, entries.col, entries.data, vertices, vertices),
        len(vertices),
        weighted,
        options,
    )
    return Loaded(native, warnings, vertices, [some_weight])


def load_labelled(frame: Any, weight: Weight, options: _core.ReadOptions) -> Loaded:
    weighted = _is_weighted(weight)
    present = (frame.ne(0).fillna(False) & frame.notna()).to_numpy(bool)  # pivot() leaves NaN
    places = np.nonzero(present)
    rows, columns = frame.index.tolist(), frame.columns.tolist()
    native, warnings, some_weight, label_places = _core.read_labelled(
        *_entries(places[0], places[1], frame.to_numpy()[places], rows, columns),
        _texts(rows),
        _texts(columns),
        _texts([frame.index.name, frame.columns.name] if _has_named_sides(frame) else []),
        weighted,
        options,
    )
    labels = rows + columns
    vertices = [labels[place] for place in label_places]
    return Loaded(native, warnings, vertices, [some_weight])


def is_matrix(frame: Any, table: Table) -> bool:
    """Labels compare as text, since read_csv() makes numbers of the rows' but not the columns'."""
    may_count_rows = frame.index.dtype.kind in "iu" and not _has_named_sides(frame)
    if may_count_rows:
        if frame.shape[0] != frame.shape[1]:
            return _has_margin(frame) and _reads_as_matrix(frame, table, least=len(frame))
        if set(map(str, frame.index)) != set(map(str, frame.columns)):
            return _reads_as_matrix(frame, table, least=len(frame))
        if len(frame) in (2, 3):
            raise ValueError(
                "the DataFrame is ambiguous: if each row is an edge, pass source=... and "
                "target=..., and if it is an adjacency matrix, it.rename_axis(index='source', "
                "columns='target')"
            )
        return len(frame) > 0
    if not set(map(str, frame.columns)).isdisjoint(map(str, frame.index)):
        return True
    if _has_named_sides(frame):
        raise ValueError(
            "the DataFrame is ambiguous: if each row is an edge, pass source=... and target=..., "
            "and if it is an adjacency matrix, it.stack().reset_index() with weight=0"
        )
    return len(frame) <= 2 * frame.shape[1] and _reads_as_matrix(frame, table, least=1)


def is_crosstable(frame: Any, table: Table) -> bool:
    """As in chess: the columns are numbered for the rows, and sums follow."""
    if not 0 < len(frame) < min(frame.shape[1], _core.MAX_CROSSTABLE_ROWS):
        return False
    columns = [_texts(frame.index.tolist()), *table.sample(len(frame))]
    return _core.is_crosstable(["", *_texts(table.labels)], columns)


def _has_margin(frame: Any) -> bool:
    """Whether a column called Total or the like follows one for each row."""
    if frame.shape[1] != len(frame) + 1 or len(frame) == 0:
        return False
    *labels, last = frame.columns
    is_total = _core.is_total_label(*_texts([last]))
    return is_total and set(map(str, labels)) == set(map(str, frame.index))


def _has_named_sides(frame: Any) -> bool:
    return frame.columns.name is not None and frame.index.name is not None


def _reads_as_matrix(frame: Any, table: Table, least: int) -> bool:
    """As a file would, whose columns R may have renamed. At least so many rows must have one."""
    rows, columns = _texts(frame.index.tolist()), _texts(table.labels)
    return _core.count_rows_with_a_column(rows, columns) >= least and _core.starts_like_matrix(
        ["", *columns],
        [rows[:_SAMPLE_ROWS], *table.sample(_SAMPLE_ROWS)],
        len(rows) <= _SAMPLE_ROWS,
    )


def _texts(labels: list[Any]) -> list[str]:
    """Unlike encodable(), this keeps different labels apart."""
    return [str(label).encode(errors="backslashreplace").decode() for label in labels]


def _is_weighted(weight: Weight) -> bool:
    if weight is not None and weight is not True:
        raise TypeError("a matrix has its entries for weights: pass weight=True")
    return weight is True


def _entries(
    rows: Any, columns: Any, values: Any, sources: list[Any], targets: list[Any]
) -> tuple[Any, Any, Any]:
    def in_words(entry: int) -> str:
        return f"the edge {(sources[rows[entry]], targets[columns[entry]])!r}"

    weights = native_weights(values, len(values), in_words, may_be_text=True)
    return rows.astype(np.uint32), columns.astype(np.uint32), weights
