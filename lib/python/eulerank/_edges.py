"""Edges on their way into the library: numbers for the user's vertices and weights."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from itertools import count, islice
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._messages import encodable, warn
from ._missing import is_missing
from ._weights import native_weights


@dataclass
class Loaded:
    """What the library has made of an object in memory."""

    native: _core.Graph
    warnings: list[str]
    vertices: list[Hashable] | None  # None if the graph's own numbers are
    unused: Any = None  # the input's own weights, or enough of them to warn of
    unused_name: str = "the weights"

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


@dataclass
class Edges:
    ends: NDArray[Any]  # a row for each edge
    vertices: list[Hashable] | None  # what the ends stand for; None if they stand for themselves
    weights: Any = None  # as the user has them
    unused: Any = None

    def in_words(self, row: int) -> str:
        names = self.vertices
        ends = tuple(end if names is None else names[end] for end in self.ends[row].tolist())
        return f"the edge {ends!r}"

    def load(self, options: _core.ReadOptions) -> Loaded:
        ends = np.ascontiguousarray(self.ends, np.uint32).reshape(-1)
        weights = None
        if self.weights is not None:
            weights = native_weights(
                self.weights, len(self.ends), self.in_words, lambda: self.ends.T
            )
        native, warnings = _core.read_ends(ends, weights, len(self.vertices or ()), options)
        return Loaded(native, warnings, self.vertices, self.unused)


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


def coded(items: Sequence[Any]) -> tuple[NDArray[Any], list[Any]]:
    """The place of each item among the different ones, and those in the order that they come."""
    place_of: dict[Any, int] = defaultdict(count().__next__)
    return np.fromiter(map(place_of.__getitem__, items), np.uint32, len(items)), list(place_of)


def between(
    ends: Sequence[Hashable], weights: Any, vertices: Collection[Hashable] | None = None
) -> Edges:
    """`ends` has each edge's source and then its target."""
    try:
        numbers, names = coded(ends if vertices is None else [*vertices, *ends])
    except TypeError as error:
        raise TypeError(f"an edge has one source and one target, each hashable ({error})") from None
    for name in filter(is_missing, names):
        raise ValueError(f"{name!r} is no vertex: drop the edges that lack a source or a target")
    if vertices is not None:
        return Edges(numbers[len(vertices) :].reshape(-1, 2), names, weights)
    with suppress(TypeError):  # sorted if they can be, so the order of edges does not matter
        order = sorted(range(len(names)), key=names.__getitem__)
        names = [names[i] for i in order]
        numbers = np.array(order, np.intp).argsort().take(numbers)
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
