"""The edges of an adjacency matrix: a sparse one, or a DataFrame with labels on both sides."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np

from . import _core
from ._edges import Edges
from ._messages import encodable, warn
from ._options import Weight, read_options


def sparse_edges(matrix: Any, weight: Weight) -> Edges:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"an adjacency matrix is square, but this has the shape {matrix.shape}")
    entries = matrix.tocoo()  # the library adds up repeats, which could overflow here
    ends = np.column_stack((entries.row, entries.col))
    return _edges(ends, entries.data, list(range(matrix.shape[0])), weight)


def is_matrix(frame: Any) -> bool:
    """Labels compare as text, since read_csv() makes numbers of the rows' but not the columns'."""
    is_crosstab = frame.columns.name is not None and frame.index.name is not None
    if frame.index.dtype.kind in "iu" and not is_crosstab:  # they may just count the rows
        if frame.shape[0] != frame.shape[1] or _texts(frame.index) != _texts(frame.columns):
            return False
        if len(frame) in (2, 3):
            raise ValueError(
                "the DataFrame is ambiguous: if each row is an edge, pass source=... and "
                "target=..., and if it is an adjacency matrix, it.rename_axis(index='source', "
                "columns='target')"
            )
        return len(frame) > 0
    shares_labels = not _texts(frame.columns).isdisjoint(map(str, frame.index))
    if is_crosstab and not shares_labels:
        raise ValueError(
            "the DataFrame is ambiguous: if each row is an edge, pass source=... and target=..., "
            "and if it is an adjacency matrix, it.stack().reset_index() with weight=0"
        )
    return shares_labels


def labelled_edges(frame: Any, weight: Weight, options: Mapping[str, Any]) -> Edges:
    if len(_texts(frame.index)) < len(frame) or len(_texts(frame.columns)) < frame.shape[1]:
        raise ValueError("the adjacency matrix has a label twice")
    if frame.index[-1] == frame.columns[-1] and frame.index[-1] in ("All", "Total"):
        raise ValueError(
            f"the matrix ends in a row and a column {frame.index[-1]!r}: if those are sums, "
            "pass it.iloc[:-1, :-1], and if not, rename them"
        )
    _warn_of_labels(frame, options)
    vertices = {str(label): label for label in frame.index.tolist()}
    for label in frame.columns.tolist():  # a crosstab need not be square
        vertices.setdefault(str(label), label)
    number = {text: i for i, text in enumerate(vertices)}
    targets = np.array([number[str(label)] for label in frame.columns])

    entries = frame.to_numpy()
    present = (frame.ne(0).fillna(False) & frame.notna()).to_numpy(bool)  # pivot() leaves NaN
    rows, columns = np.nonzero(present & (targets != np.arange(len(frame))[:, None]))
    ends = np.column_stack((rows, targets[columns]))
    return _edges(ends, entries[rows, columns], list(vertices.values()), weight)


def _warn_of_labels(frame: Any, options: Mapping[str, Any]) -> None:
    sides = [frame.index.name, frame.columns.name]
    rows, columns = _texts(frame.index), _texts(frame.columns)
    one_sided = [
        str(x) for x in (*frame.index, *frame.columns) if (str(x) in rows) != (str(x) in columns)
    ]
    ends_in_sums = [_ends_in_sums(frame), _ends_in_sums(frame.T)]
    last = [str(frame.columns[-1]), str(frame.index[-1])]
    has_margin = any(
        label in one_sided and (sums or _core.is_total_label(encodable(label)))
        for label, sums in zip(last, ends_in_sums, strict=True)
    )
    # In a crosstab, whoever never lost is on one side only.
    if one_sided and (None in sides or has_margin):
        warn(_core.one_sided_labels([encodable(label) for label in one_sided]))
    elif all(ends_in_sums):
        warn(
            f"The row {last[1]!r} and the column {last[0]!r} look like sums: "
            "if so, pass it.iloc[:-1, :-1]"
        )
    if None not in sides:
        header = [encodable(side) for side in sides]
        native = read_options({**options, "source": 1, "target": 2}, None, threads=1)
        for warning in _core.choose_columns(header, [[], []], True, native)[-1]:
            warn(warning)


def _ends_in_sums(frame: Any) -> bool:
    numbers = frame.select_dtypes("number").fillna(0).to_numpy(float)
    if numbers.shape != frame.shape or frame.shape[1] < 3 or np.count_nonzero(numbers[:, -1]) < 2:
        return False
    return bool(np.allclose(numbers[:, :-1].sum(axis=1), numbers[:, -1]))


def _texts(labels: Any) -> set[str]:
    return set(map(str, labels))


def _edges(ends: Any, entries: Any, vertices: list[Hashable], weight: Weight) -> Edges:
    """Even without weights, an entry that is negative or no number is refused."""
    if weight is not None and weight is not True:
        raise TypeError("a matrix has its entries for weights: pass weight=True")
    values = Edges(ends, vertices, entries).checked_weights()
    ends, values = ends[values != 0], values[values != 0]
    if _is_symmetric(ends, values):
        warn("The matrix is symmetric, as an undirected graph's is, so there is only one level")
    return Edges(ends, vertices, values) if weight else Edges(ends, vertices, unused=values)


def _is_symmetric(ends: Any, values: Any) -> bool:
    sources, targets = ends.T
    if (sources == targets).all() or sources.sum() != targets.sum():
        return False
    forth, back = np.lexsort((targets, sources)), np.lexsort((sources, targets))
    return bool((ends[forth] == ends[back, ::-1]).all() and (values[forth] == values[back]).all())
