"""A graph inside the library, with the user's own vertices."""

import os
from collections.abc import Hashable
from functools import cached_property
from typing import Any, Self, SupportsIndex, Unpack

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._edges import warn_of_names
from ._inputs import load_object
from ._messages import warn
from ._options import (
    Options,
    Weight,
    allow_only,
    given_options,
    read_options,
    seed_number,
    text,
    whole_number,
)

_MOST = 2**64 - 1


class _Amount(float):
    """A float that remembers all of its digits, since a proof does not survive rounding."""

    digits: str

    def __new__(cls, digits: str) -> Self:
        amount = super().__new__(cls, digits)
        amount.digits = digits
        return amount


class Graph:
    """An immutable directed graph, from load(), generate() or sample().

    Passing it to decompose() saves reading the same input twice.
    """

    def __init__(self, native: _core.Graph, vertices: list[Hashable] | None = None) -> None:
        if not isinstance(native, _core.Graph):
            raise TypeError("a Graph comes from eulerank.load(), generate() or sample()")
        self._native = native
        self._names = vertices
        self.vertex_count: int = native.vertex_count
        self.edge_count: int = native.edge_count
        self.weighted: bool = native.weighted
        self.self_loops_dropped: int = native.self_loops_dropped
        self.repeats_merged: int = native.repeats_merged
        self.summary: str = native.summary  # of how a file was read

    @cached_property
    def _vertices(self) -> list[Any]:
        return self._native.names() if self._names is None else self._names

    @property
    def vertices(self) -> list[Any]:
        """A new list of them."""
        return list(self._vertices)

    @property
    def edges(self) -> list[tuple[Any, ...]]:
        """A new list of (source, target), or if it is weighted (source, target, weight)."""
        return self._edges_with(self._native.weights())

    def _numbers(self) -> dict[Any, int]:
        return {vertex: i for i, vertex in enumerate(self._vertices)}

    def _edges_with(self, amounts: NDArray[Any]) -> list[tuple[Any, ...]]:
        """Those whose amount is not 0."""
        chosen = np.flatnonzero(amounts)
        ends = self._native.ends().reshape(-1, 2)[chosen]
        columns = [map(self._vertices.__getitem__, column.tolist()) for column in ends.T]
        if self.weighted:
            columns.append(map(self._in_own_units, amounts[chosen].tolist()))
        return list(zip(*columns, strict=True))

    def _in_own_units(self, amount: int) -> float:
        return _Amount(self._native.amount_text(amount)) if self._native.decimals else amount

    def _size_in_words(self) -> str:
        words = (
            f"{self.vertex_count} vertices, {self.edge_count} {'weighted ' * self.weighted}edges"
        )
        return words + (f" ({self.repeats_merged} repeats merged)" if self.repeats_merged else "")

    def __repr__(self) -> str:
        return f"<Graph: {self._size_in_words()}>"

    def __getstate__(self) -> dict[str, Any]:
        native = self._native
        weights = native.weights() if self.weighted else None
        unit = native.decimals, native.agony_error, native.zeros
        parts = self.vertex_count, native.ends(), weights, unit
        return vars(self) | {
            "_native": parts,
            "_names": self._vertices,
            "_self_loops": native.self_loops(),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        vertex_count, ends, weights, unit = state["_native"]
        self_loops = state.pop("_self_loops", [])  # an old pickle has only their count
        native = _core.restore(
            vertex_count, ends, weights, unit, self_loops, state["self_loops_dropped"]
        )
        vars(self).update(state, _native=native)


def amount_text(amount: object) -> str:
    return amount.digits if isinstance(amount, _Amount) else str(amount)


def load(
    graph: object, weight: Weight = None, threads: SupportsIndex = 0, **options: Unpack[Options]
) -> Graph:
    """Reads any input that decompose() takes, with the same `weight` and options."""
    has_chosen = weight is not None
    if isinstance(weight, bool | np.bool_):
        weight = bool(weight) or None
    given = given_options(options)
    if isinstance(graph, Graph):
        allow_only((), given, "a Graph: pass it to load() with the input")
        if weight is not None and not (weight is True and graph.weighted):
            raise TypeError("a Graph has its weights or none: pass weight to load() with the input")
        return graph

    vertices = None
    if isinstance(graph, str | bytes | os.PathLike):
        if not isinstance(weight, str | int | None):
            raise TypeError("for a file, weight is True or names a column or an attribute")
        reading = read_options(given, weight, threads)
        native, warnings = _core.read(os.fsencode(graph), reading, has_chosen)
    else:
        loaded = load_object(graph, weight, given, threads)
        native, warnings, vertices = loaded.native, loaded.warnings, loaded.vertices
        warn_of_names(vertices or [])
        if not has_chosen:
            loaded.warn_of_unused_weights()
    for warning in warnings:
        warn(warning)
    if native.repeats_merged and not native.weighted and "keep_repeats" not in given:
        warn(
            f"{native.repeats_merged} of the edges repeat others and are merged. To count each, "
            "as for a log of games, pass keep_repeats=True. keep_repeats=False hides this"
        )
    return Graph(native, vertices)


def generate(
    kind: str, edges: SupportsIndex, vertices: SupportsIndex | None = None, seed: SupportsIndex = 1
) -> Graph:
    """A synthetic graph of about that many edges, of a kind in GENERATORS.

    The same arguments give the same graph on every machine.
    """
    edges = whole_number("edges", edges, 0, _MOST)
    vertices = 0 if vertices is None else whole_number("vertices", vertices, 1, _MOST)
    return Graph(_core.generate(text("kind", kind), edges, vertices, seed_number(seed)))


def sample(
    graph: object, fraction: float, sampler: str = "edges", seed: SupportsIndex = 1
) -> Graph:
    """A seeded sample, by one of SAMPLERS. It keeps all the vertices, and the edges their weights.

    With one seed, a larger fraction contains a smaller.
    """
    whole = load(graph)
    seed = seed_number(seed)
    return Graph(
        _core.sample(whole._native, text("sampler", sampler), float(fraction), seed),
        whole._vertices,
    )
