"""The arguments that the package's functions share."""

import operator
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any, Literal, SupportsIndex, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._messages import encodable
from ._missing import is_missing

# True for the input's own weights, a column or attribute, or a number for each edge.
Weight: TypeAlias = bool | Hashable | ArrayLike | None


class Options(TypedDict, total=False):
    """How an input is read. Each is the program's flag of the same name."""

    reverse: bool
    keep_repeats: bool
    source: Hashable
    target: Hashable
    skip_missing: bool
    as_directed: bool
    delimiter: str
    format: str
    header: bool | None
    names: str
    winner: Hashable
    codes: str | Sequence[object]
    scores: Sequence[Hashable]
    wins: Sequence[Hashable]
    draws: Literal["skip", "mutual"]
    decimal_mark: Literal["point", "comma"]
    sheet: str | int


def whole_number(name: str, value: SupportsIndex, least: int, most: int) -> int:
    if isinstance(value, bool) or not isinstance(value, SupportsIndex):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if not least <= operator.index(value) <= most:
        raise ValueError(f"{name} must be from {least} to {most}, not {value}")
    return operator.index(value)


def text(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{name} must be a string, not {value!r}")
    return value


def switch(name: str, value: object) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def thread_count(threads: SupportsIndex) -> int:
    return whole_number("threads", threads, 0, _core.MAX_THREADS)


def seed_number(seed: SupportsIndex) -> int:
    return whole_number("seed", seed, 0, 2**64 - 1)


def level_cap(max_levels: SupportsIndex | None) -> int:
    """0 for none, as the library has it."""
    if max_levels is None:
        return 0
    return whole_number("max_levels", max_levels, 1, _core.MAX_VERTICES)


def given_options(options: Mapping[str, Any]) -> dict[str, Any]:
    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {name!r}")
    return {name: value for name, value in options.items() if value is not None}


def allow_only(allowed: Collection[str], options: Mapping[str, Any], kind: str) -> None:
    """An option that would do nothing is a mistake."""
    for name in options:
        if name not in allowed:
            raise TypeError(f"{name} does not apply to {kind}")


def _option_value(name: str, value: Any) -> bool | str | list[str]:
    words = _core.OPTIONS[name]
    if words == 0:
        return switch(name, value)
    if words == 2 and (isinstance(value, str) or not isinstance(value, Collection)):
        raise TypeError(f"{name} must be a pair of columns, not {value!r}")
    if words == 2:
        return [encodable(item) for item in value]
    if name == "codes" and not isinstance(value, str):
        if not isinstance(value, Sequence | np.ndarray):  # a set or a dict has no order to go by
            raise TypeError(f"codes must be a list of two or three values, not {value!r}")
        return ["" if is_missing(item) else encodable(item) for item in value]
    return encodable(value)


def read_options(
    options: Mapping[str, Any], weight: Weight, threads: SupportsIndex
) -> _core.ReadOptions:
    """`weight` counts only if it is True or names a column."""
    native = _core.ReadOptions()
    native.threads = thread_count(threads)
    if isinstance(weight, str | int | np.integer):
        native.set("weighted", True)
        native.set("weight", "" if weight is True else encodable(weight))
    for name, value in options.items():
        native.set(name, _option_value(name, value))
    return native
