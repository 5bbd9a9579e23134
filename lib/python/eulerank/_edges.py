"""Edges on their way into the library: numbers for the user's vertices, and checked weights."""

from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from numbers import Number, Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._messages import encodable, warn


@dataclass
class Edges:
    ends: NDArray[Any]  # a row for each edge
    vertices: list[Hashable] | None  # what the ends stand for; None if they stand for themselves
    weights: Any = None  # as the user has them
    unused: Any = None  # the input's own weights, if they were not asked for
    unused_name: str = "the weights"

    def shown(self, row: int) -> str:
        names = self.vertices
        return repr(tuple(end if names is None else names[end] for end in self.ends[row].tolist()))

    def collect(self, options: _core.ReadOptions) -> tuple[_core.Graph, list[str]]:
        ends = np.ascontiguousarray(self.ends, np.uint32).reshape(-1)
        weights = None if self.weights is None else self.checked_weights()
        return _core.collect(ends, weights, len(self.vertices or ()), options)

    def warn_of_unused_weights(self) -> None:
        values = np.asarray(() if self.unused is None else self.unused)
        if values.dtype == object:
            values = np.array(
                [value for value in values if isinstance(value, Real | Decimal)], float
            )
        if values.dtype.kind not in "iuf" or not ((values != 1) & (values == values)).any():
            return
        few = ", and those of 0 or less count as edges like any other" * bool((values <= 0).any())
        warn(f"Without weight=True {self.unused_name} are ignored{few}. weight=False hides this")

    def checked_weights(self) -> NDArray[Any]:
        if getattr(getattr(self.weights, "index", None), "nlevels", 1) > 1:
            raise ValueError(
                "weights go by the order of the edges, but these have an index of their own"
            )
        weights = np.asarray(self.weights)
        if weights.ndim == 0:
            raise TypeError(
                f"weight is True, a name, or a number for each edge, not {self.weights!r:.60}"
            )
        if weights.shape != (len(self.ends),):
            raise ValueError(
                f"the weights have the shape {weights.shape}, but there are {len(self.ends)} edges"
            )
        if np.ma.is_masked(self.weights):
            self._refuse(int(np.argmax(self.weights.mask)), "masked")
        if weights.dtype.kind not in "biuf":
            weights = self._numbers(np.asarray(self.weights, object).tolist())
        for row in np.flatnonzero(~np.isfinite(weights) | (weights < 0))[:1]:
            self._refuse(int(row), str(weights[row]))
        if weights.dtype.kind != "f" and weights.max(initial=0) <= np.iinfo(np.int64).max:
            return np.ascontiguousarray(weights, np.int64)
        return np.ascontiguousarray(weights, np.float32 if weights.itemsize <= 4 else np.float64)

    def _numbers(self, weights: list[Any]) -> NDArray[Any]:
        for row, weight in enumerate(weights):
            if not isinstance(weight, Number | np.bool_) or isinstance(weight, complex):
                self._refuse(row, "missing" if weight is None else repr(weight))
        numbers = np.array(weights)
        return numbers.astype(float) if numbers.dtype == object else numbers

    def _refuse(self, row: int, weight: str) -> None:
        raise ValueError(
            f"the weight of the edge {self.shown(row)} is {weight}: "
            "it must be a number from 0 up, and 0 leaves the edge out"
        )


def is_missing(vertex: Hashable) -> bool:
    try:
        return vertex is None or bool(vertex != vertex)
    except TypeError:  # pandas' NA is neither equal to itself nor unequal
        return True
    except ValueError:  # an array
        return False


def warn_of_names(names: list[Hashable]) -> None:
    texts = dict.fromkeys(name for name in names if isinstance(name, str))
    for warning in _core.check_names([t if t.isascii() else encodable(t) for t in texts]):
        warn(warning)
    if 0 < len(texts) < len(names):
        twins = (name for name in names if not isinstance(name, str) and str(name) in texts)
        for name in islice(twins, 1):
            warn(
                f"{name!r} and {str(name)!r} are two vertices: if they are one, give them one type"
            )


def between(
    ends: Sequence[Hashable], weights: Any, vertices: Iterable[Hashable] | None = None
) -> Edges:
    """`ends` has each edge's source and then its target."""
    try:
        names: list[Any] = list(dict.fromkeys(ends) if vertices is None else vertices)
    except TypeError as error:
        raise TypeError(f"an edge has one source and one target, each hashable ({error})") from None
    for name in filter(is_missing, names):
        raise ValueError(f"{name!r} is no vertex: drop the edges that lack a source or a target")
    if vertices is None:
        with suppress(TypeError):  # sorted if they can be, so the order of edges does not matter
            names = sorted(names)
    number = {name: i for i, name in enumerate(names)}
    numbers = np.fromiter(map(number.__getitem__, ends), np.uint32, len(ends))
    return Edges(numbers.reshape(-1, 2), names, weights)


def in_rows(ends: NDArray[Any], weights: Any) -> Edges:
    """`ends` has two columns."""
    ends = whole_if_all_are(ends)
    if ends.dtype.kind not in "iu":
        items = ends.reshape(-1)
        return between(list(items) if ends.dtype.kind in "mM" else items.tolist(), weights)
    if ends.size == 0 or (ends.min() >= 0 and ends.max() < _core.KEY_LIMIT):
        return Edges(ends, None, weights)
    names, numbers = np.unique(ends, return_inverse=True)
    return Edges(numbers.reshape(-1, 2), names.tolist(), weights)


def whole_if_all_are(ends: NDArray[Any]) -> NDArray[Any]:
    """np.loadtxt() gives floats, and so does a column of ids that had a gap."""
    if ends.dtype.kind != "f" or not np.isfinite(ends).all() or (ends != np.floor(ends)).any():
        return ends
    if np.abs(ends).max(initial=0) >= 2.0 ** (np.finfo(ends.dtype).nmant + 1):
        raise ValueError(
            f"the vertices are too large for {ends.dtype} to tell apart: read them as integers"
        )
    return ends.astype(np.int64)
