from collections.abc import Hashable, Sequence
from typing import Any, final

import numpy as np
from numpy.typing import NDArray

VERSION: str
ALGORITHMS: list[str]
GENERATORS: list[str]
SAMPLERS: list[str]
KEY_LIMIT: int
MAX_THREADS: int
MAX_VERTICES: int

@final
class Graph:
    @property
    def vertex_count(self) -> int: ...
    @property
    def edge_count(self) -> int: ...
    @property
    def self_loops_dropped(self) -> int: ...
    @property
    def repeats_merged(self) -> int: ...
    @property
    def weighted(self) -> bool: ...
    @property
    def decimals(self) -> int: ...
    @property
    def agony_error(self) -> float: ...
    def warnings(self) -> list[str]: ...
    def amount_text(self, amount: int, /) -> str: ...
    def names(self) -> list[Hashable]: ...
    def ends(self) -> NDArray[np.uint32]: ...
    def weights(self) -> NDArray[np.int64]: ...

@final
class ReadOptions:
    header: bool | None
    source: str
    target: str
    reverse: bool
    keep_repeats: bool
    as_directed: bool
    threads: int
    names: str
    skip_missing: bool
    weighted: bool
    weight: str
    def set_format(self, name: str, /) -> None: ...
    def set_delimiter(self, name: str, /) -> None: ...

def read(path: bytes, options: ReadOptions, /) -> Graph: ...
def collect(
    ends: NDArray[np.uint32], weights: NDArray[Any] | None, declared: int, options: ReadOptions, /
) -> Graph: ...
def choose_columns(
    csv: bytes, whole: bool, options: ReadOptions, /
) -> tuple[int, int, int | None, int | None, list[str]]: ...
def restore(
    vertex_count: int,
    ends: NDArray[np.uint32],
    weights: NDArray[np.int64] | None,
    decimals: int,
    agony_error: float,
    /,
) -> Graph: ...
def generate(kind: str, edges: int, vertices: int, seed: int, /) -> Graph: ...
def sample(graph: Graph, sampler: str, fraction: float, seed: int, /) -> Graph: ...
def decompose(
    graph: Graph, algorithm: str, max_levels: int, threads: int, /
) -> tuple[int | None, NDArray[np.uint32], NDArray[np.uint32], NDArray[Any], dict[str, Any]]: ...
def certify(
    graph: Graph,
    ranking: NDArray[np.uint32] | None,
    kept: Sequence[tuple[int, int, list[str], str]] | None,
    max_levels: int,
    threads: int,
    /,
) -> None: ...
