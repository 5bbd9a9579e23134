"""The edges of a pandas DataFrame: a row for each, or an adjacency matrix."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np

from . import _core
from ._edges import Edges, in_rows, whole_if_all_are
from ._messages import keywords_in_errors, warn
from ._options import Weight, read_options

_ROWS_OF_EVIDENCE = 20_000  # the most that the library looks at


def frame_edges(frame: Any, weight: Weight, options: Mapping[str, Any]) -> Edges:
    labels = {end: options[end] for end in ("source", "target") if end in options}
    if not labels and _is_matrix(frame):
        return _matrix_edges(frame, weight)
    has_column = isinstance(weight, str | int | np.integer)
    if has_column and weight is not True:
        labels["weight"] = weight
    places = {role: _place(frame, label) for role, label in labels.items()}
    if frame.shape[1] > 1 and all(isinstance(label, str) for label in frame.columns):
        places = _by_evidence(frame, weight if has_column else None, options) | places
    else:
        places = _in_order(frame, places, has_column)

    ends = frame.iloc[:, [places["source"], places["target"]]]
    weights = frame.iloc[:, places["weight"]] if has_column else _aligned(weight, frame)
    whole = ends.notna().all(axis=1).to_numpy()
    if not whole.all():
        if not options.get("skip_missing"):
            raise ValueError(
                f"row {frame.index.tolist()[np.argmin(whole)]!r} lacks a source or a target: "
                "pass skip_missing=True to leave such rows out"
            )
        ends, weights = ends[whole], None if weights is None else np.asarray(weights)[whole]
    return in_rows(_as_array(ends), weights)


def _aligned(weights: Any, frame: Any) -> Any:
    if hasattr(weights, "iloc") and not weights.index.equals(frame.index):
        raise ValueError("the weights have another index than the DataFrame")
    if weights is not None and len(weights) != len(frame):
        raise ValueError(f"there are {len(weights)} weights for {len(frame)} rows")
    return weights


def _as_array(ends: Any) -> Any:
    """NumPy would give unlike columns a common type, which can merge large ids."""
    columns = [ends.iloc[:, 0], ends.iloc[:, 1]]
    source, target = (c.to_numpy(None if c.dtype.kind in "iuf" else object) for c in columns)
    if source.dtype.kind == target.dtype.kind and source.dtype.kind in "iuf":
        return np.column_stack((source, target))
    return np.column_stack([whole_if_all_are(column).astype(object) for column in (source, target)])


def _place(frame: Any, label: Hashable) -> int:
    labels = frame.columns.tolist()
    if labels.count(label) != 1:
        problem = "more than one column" if label in labels else "no column"
        raise ValueError(f"the DataFrame has {problem} {label!r}: its columns are {labels!r:.200}")
    return int(labels.index(label))


def _by_evidence(frame: Any, weight: Weight, options: Mapping[str, Any]) -> dict[str, Any]:
    """As the library would choose if the frame were a CSV file."""
    csv = frame.head(_ROWS_OF_EVIDENCE).to_csv(index=False, quoting=1).encode(errors="replace")
    with keywords_in_errors():
        source, target, value, warnings = _core.choose_columns(
            csv, read_options(options, weight, threads=1)
        )
    for warning in warnings:
        warn(warning)
    return {"source": source, "target": target, "weight": value}


def _in_order(frame: Any, given: dict[str, int], weighted: bool) -> dict[str, int]:
    """Without a header to go by, only if no column is left over."""
    if len(set(given.values())) < len(given):
        raise ValueError("source, target and weight must be different columns")
    roles = [role for role in ("source", "target", "weight")[: 2 + weighted] if role not in given]
    rest = [place for place in range(frame.shape[1]) if place not in given.values()]
    if roles and len(roles) != len(rest):
        raise ValueError(
            f"the DataFrame has the columns {frame.columns.tolist()!r:.200}: "
            f"choose with {' and '.join(f'{role}=...' for role in roles)}"
        )
    return given | dict(zip(roles, rest, strict=False))


def _is_matrix(frame: Any) -> bool:
    """Whether the same labels name rows and columns."""
    columns = frame.columns.tolist()
    shared = frame.columns.isin(frame.index) if frame.index.nlevels == 1 else np.zeros(1, bool)
    if not shared.any() or not all(kind.kind in "biuf" for kind in frame.dtypes):
        return False
    if columns != list(range(len(columns))):
        return True
    if not (shared.all() and len(frame) == len(columns)):
        return False
    if len(columns) in (2, 3):
        raise ValueError(
            "the DataFrame is ambiguous: if each row is an edge, pass source=0, target=1, and if "
            "it is an adjacency matrix, pass scipy.sparse.coo_array(it)"
        )
    return True


def _matrix_edges(frame: Any, weight: Weight) -> Edges:
    if weight is not None and weight is not True:
        raise TypeError("a matrix has its entries for weights: pass weight=True")
    if not (frame.index.is_unique and frame.columns.is_unique):
        raise ValueError("the adjacency matrix has a label twice")
    vertices = frame.index.union(frame.columns, sort=False)  # a crosstab need not be square
    square = frame.reindex(index=vertices, columns=vertices, fill_value=0)
    is_numpy = square.to_numpy().dtype != object
    entries = square.to_numpy(copy=True) if is_numpy else square.to_numpy(float, na_value=np.nan)
    np.fill_diagonal(entries, 0)  # often left empty
    rows, columns = np.nonzero(entries)
    return Edges.of_entries(
        rows, columns, entries[rows, columns], vertices.tolist(), weight is True
    )
