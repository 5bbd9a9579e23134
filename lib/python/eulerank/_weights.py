"""The user's weights as an array of numbers. The library checks those that it comes to use."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._messages import encodable
from ._missing import gaps

_NO_NUMBER = np.int8(-1)  # refused as NaN would be, but it leaves the others their type


def native_weights(
    weights: Any,
    count: int,
    owner: Callable[[int], str],
    ends: Callable[[], Iterable[NDArray[Any]]] | None = None,
    may_be_text: bool = False,
) -> tuple[NDArray[Any] | list[str], Callable[[int], str]]:
    """The numbers, and what puts a bad one into words. `owner` names the edge or row at a place.

    `ends` gives the sources and the targets, since a self-loop may lack its weight.
    A table's cells may be text, which the library then reads as it would in a file.
    """
    if getattr(getattr(weights, "index", None), "nlevels", 1) > 1:
        raise ValueError(
            "weights go by the order of the edges, but these have an index of their own"
        )
    given = np.asarray(weights)
    if given.ndim == 0:
        raise TypeError(f"weight is True, a name, or a number for each edge, not {weights!r:.60}")
    if given.shape != (count,):
        raise ValueError(f"the weights have the shape {given.shape}, but there are {count} edges")
    if np.ma.is_masked(weights):
        given = np.array(weights.tolist(), object)  # with None for what is masked
    elif given.dtype.kind not in "biuf":
        given = np.asarray(weights, object)
    if ends is not None and (missing := gaps(given)).any():
        source, target = ends()
        missing &= ~gaps(source) & ~gaps(target)
        missing[missing] = source[missing] == target[missing]
        given = np.where(missing, 0, given)

    def in_words(place: int) -> str:
        weight = given[place]
        shown = "missing" if weight is None else weight if _is_number(weight) else repr(weight)
        return f"the weight of {owner(place)} is {shown}"

    if may_be_text and given.dtype == object and str in set(map(type, given)):
        return list(map(_cell_text, given)), in_words
    return _numbers(given), in_words


def _cell_text(cell: object) -> str:
    """A number is written without a decimal mark, since the texts beside it may have the other."""
    if isinstance(cell, Fraction):
        cell = float(cell)
    if not isinstance(cell, float | np.floating | Decimal):
        return "" if cell is None else encodable(cell)
    sign, digits, exponent = Decimal(str(cell)).as_tuple()
    is_finite = isinstance(exponent, int)
    return f"{'-' * sign}{''.join(map(str, digits))}e{exponent}" if is_finite else str(cell)


def _is_number(weight: object) -> bool:
    return isinstance(weight, Number | np.bool_) and not isinstance(weight, complex)


def _numbers(weights: NDArray[Any]) -> NDArray[Any]:
    if weights.dtype == object:
        weights = np.array([w if _is_number(w) else _NO_NUMBER for w in weights.tolist()])
    if weights.dtype.kind in "biu" and weights.max(initial=0) <= np.iinfo(np.int64).max:
        return np.ascontiguousarray(weights, np.int64)
    is_short = weights.dtype.kind == "f" and weights.itemsize <= 4
    return np.ascontiguousarray(weights, np.float32 if is_short else np.float64)
