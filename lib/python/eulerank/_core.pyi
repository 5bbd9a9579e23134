from collections.abc import Callable, Hashable, Sequence
from typing import Any, TypeAlias, final

import numpy as np
from numpy.typing import NDArray

VERSION: str
ALGORITHMS: list[str]
GENERATORS: list[str]
SAMPLERS: list[str]
OPTIONS: dict[str, int]  # how many words follow each flag
KEY_LIMIT: int
MAX_CROSSTABLE_ROWS: int
MAX_THREADS: int
MAX_TRIALS: int
MAX_VERTICES: int
NO_KEY: int
SAMPLE_ROWS: int
UNKNOWN_VERTEX: int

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
    @property
    def zeros(self) -> int: ...
    @property
    def summary(self) -> str: ...
    def amount_text(self, amount: int, /) -> str: ...
    def names(self) -> list[Hashable]: ...
    def ends(self) -> NDArray[np.uint32]: ...
    def self_loops(self) -> list[int]: ...
    def weights(self) -> NDArray[np.int64]: ...

@final
class ReadOptions:
    threads: int
    def set(self, name: str, value: bool | str | list[str], /) -> None: ...

def read(
    path: bytes, options: ReadOptions, weights_are_chosen: bool, /
) -> tuple[Graph, list[str]]: ...

_Places: TypeAlias = NDArray[np.uint32]
_Weights: TypeAlias = tuple[NDArray[Any] | list[str], Callable[[int], str]]

@final
class Layout:
    @staticmethod
    def detect(
        header: list[str], columns: list[list[str]], whole: bool, options: ReadOptions, /
    ) -> Layout: ...
    @staticmethod
    def of_places(source: int, target: int, weight: int | None, /) -> Layout: ...
    @property
    def source(self) -> int: ...
    @property
    def target(self) -> int: ...
    @property
    def weight(self) -> int | None: ...
    @property
    def texts(self) -> list[int]: ...

def read_ends(
    ends: NDArray[np.uint32], weights: _Weights | None, declared: int, options: ReadOptions, /
) -> tuple[Graph, list[str]]: ...
def read_table(
    layout: Layout,
    ends: NDArray[np.uint32],
    weights: _Weights | None,
    columns: list[tuple[_Places, list[str]]],
    name_row: Callable[[int], str],
    options: ReadOptions,
    /,
) -> tuple[Graph, list[str], NDArray[np.uint64]]: ...
def read_sparse(
    rows: _Places,
    columns: _Places,
    entries: _Weights,
    order: int,
    weighted: bool,
    options: ReadOptions,
    /,
) -> tuple[Graph, list[str], float]: ...
def read_labelled(
    rows: _Places,
    columns: _Places,
    entries: _Weights,
    row_labels: list[str],
    column_labels: list[str],
    side_names: list[str],
    weighted: bool,
    options: ReadOptions,
    /,
) -> tuple[Graph, list[str], float, list[int]]: ...
def count_rows_with_a_column(rows: list[str], columns: list[str], /) -> int: ...
def starts_like_matrix(header: list[str], columns: list[list[str]], whole: bool, /) -> bool: ...
def is_total_label(label: str, /) -> bool: ...
def is_crosstable(header: list[str], columns: list[list[str]], /) -> bool: ...
def check_names(names: list[str], /) -> list[str]: ...
def names_ends(row: list[str], /) -> bool: ...
def restore(
    vertex_count: int,
    ends: NDArray[np.uint32],
    weights: NDArray[np.int64] | None,
    unit: tuple[int, float, int],
    self_loops: list[int],
    self_loops_dropped: int,
    /,
) -> Graph: ...
def generate(kind: str, edges: int, vertices: int, seed: int, /) -> Graph: ...
def sample(graph: Graph, sampler: str, fraction: float, seed: int, /) -> Graph: ...
def decompose(
    graph: Graph, algorithm: str, max_levels: int, threads: int, /
) -> tuple[
    int | None, float, NDArray[np.uint32], NDArray[np.uint32], NDArray[Any], dict[str, Any]
]: ...
def is_next_to_no_hierarchy(score: float, max_levels: int, /) -> bool: ...
def certify(
    graph: Graph,
    ranking: NDArray[np.uint32] | None,
    kept: Sequence[tuple[int, int, list[str], str]] | None,
    max_levels: int,
    threads: int,
    /,
) -> None: ...
def read_edges_to_ignore(path: bytes, names: list[str], /) -> list[tuple[str, str, list[int]]]: ...
def ask(
    question: str,
    subjects: list[tuple[Graph, int, NDArray[np.uint32] | None]],
    settings: dict[str, object],
    threads: int,
    name: Callable[[int], str],
    on_trial: Callable[[int], object] | None,
    /,
) -> tuple[dict[str, object], dict[str, list[str]]]: ...
