"""The edges of a pandas DataFrame."""

import csv
import re
from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np

from . import _core
from ._edges import Edges, in_rows, whole_if_all_are
from ._matrices import is_matrix, labelled_edges
from ._messages import warn, with_keywords
from ._options import Weight, read_options

_ROWS_OF_EVIDENCE = 20_000  # the most that the library looks at
_CELLS_OF_EVIDENCE = 500_000


def frame_edges(frame: Any, weight: Weight, options: Mapping[str, Any]) -> Edges:
    labels = {end: options[end] for end in ("source", "target") if end in options}
    if frame.columns.nlevels > 1:
        raise ValueError("the DataFrame's columns have several levels: keep one, with droplevel()")
    if not labels and frame.index.nlevels > 1:
        raise ValueError(
            "the DataFrame's index has several levels: if the edges are in it, pass "
            "it.reset_index(), and if not, source=... and target=..."
        )
    if not labels and is_matrix(frame):
        return labelled_edges(frame, weight)
    has_column = isinstance(weight, str | int | np.integer)
    if has_column and weight is not True:
        labels["weight"] = weight
    places = {role: _place(frame, label) for role, label in labels.items()}
    if frame.shape[1] > 1 and any(isinstance(label, str) for label in frame.columns):
        places = _by_evidence(frame, weight if has_column else None, options) | places
    else:
        places = _in_order(frame, places, has_column)

    ends = frame.iloc[:, [places["source"], places["target"]]]
    weights = _aligned(frame.iloc[:, places["weight"]] if has_column else weight, frame)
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
    if weights is not None and np.shape(weights) != (len(frame),):
        raise ValueError(
            f"weight must name a column, or have a number for each of {len(frame)} rows"
        )
    return weights.to_numpy() if hasattr(weights, "iloc") else weights


def _as_array(ends: Any) -> Any:
    """NumPy would give unlike columns a common type, which can merge large ids."""
    columns = [ends.iloc[:, 0], ends.iloc[:, 1]]
    source, target = (c.to_numpy(None if c.dtype.kind in "iuf" else object) for c in columns)
    if source.dtype.kind == target.dtype.kind and source.dtype.kind in "iuf":
        return np.column_stack((source, target))
    return np.column_stack([whole_if_all_are(column).astype(object) for column in (source, target)])


def _place(frame: Any, label: Hashable) -> int:
    if not isinstance(label, Hashable):
        raise TypeError(f"a column goes by its label, not by a {type(label).__name__}")
    labels = frame.columns.tolist()
    if labels.count(label) != 1:
        problem = "more than one column" if label in labels else "no column"
        raise ValueError(f"the DataFrame has {problem} {label!r}: its columns are {labels!r:.200}")
    return int(labels.index(label))


def _by_evidence(frame: Any, weight: Weight, options: Mapping[str, Any]) -> dict[str, Any]:
    """As the library would choose if the frame were a CSV file."""
    sample = frame.head(min(_ROWS_OF_EVIDENCE, _CELLS_OF_EVIDENCE // frame.shape[1] + 1))
    text = sample.to_csv(index=False, quoting=csv.QUOTE_NONNUMERIC).encode(errors="replace")
    try:
        source, target, value, kind, warnings = _core.choose_columns(
            text, len(sample) == len(frame), read_options(options, weight, threads=1)
        )
    except ValueError as error:
        raise ValueError(with_keywords(_with_labels(str(error), frame))) from None
    if kind is not None and frame.iloc[:, kind].astype(str).str.lower().eq("undirected").any():
        raise ValueError(
            f"the column {frame.columns[kind]!r} calls edges undirected, and those have no "
            "hierarchy. If every row does run from source to target, drop that column"
        )
    ends = set(map(str, sample.iloc[:, [source, target]].to_numpy().flat))
    if str(frame.columns[source]) in ends:
        warnings.append("The header looks like an edge: if it is one, read it with header=None")
    if "source" not in options and _is_square_without_loops(frame):
        warnings.append("The rows could be an adjacency matrix: if so, give the index its labels")
    if value is not None and weight is None and _has_zero_or_less(frame.iloc[:, value]):
        warnings.append(
            f"The column {frame.columns[value]!r} is ignored without weight=True, so its rows of "
            "0 or less count as edges like any other"
        )
    for warning in warnings:
        warn(warning)
    return {"source": source, "target": target, "weight": value}


def _with_labels(message: str, frame: Any) -> str:
    """The library may give a column by its number."""

    def by_label(match: re.Match[str]) -> str:
        is_label = match[2] in map(str, frame.columns)
        return match[0] if is_label else f"{match[1]} {frame.columns[int(match[2]) - 1]!r}"

    return re.sub(r"(--source|--target) (\d+)\b", by_label, message)


def _is_square_without_loops(frame: Any) -> bool:
    is_square = frame.shape[0] == frame.shape[1] > 2
    return is_square and all(str(entry) in ("0", "0.0") for entry in np.diag(frame))


def _has_zero_or_less(column: Any) -> bool:
    return column.dtype.kind in "iuf" and bool((column <= 0).any())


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
