"""What NumPy, pandas and plain Python have in place of a value."""

from collections.abc import Hashable
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray


def is_missing(item: Hashable) -> bool:
    try:
        return item is None or bool(item != item)
    except TypeError:  # pandas' NA is neither equal to itself nor unequal
        return True
    except ValueError:  # an array
        return False


def gaps(items: NDArray[Any]) -> NDArray[np.bool_]:
    if items.dtype != object:
        return np.asarray(items != items)
    with suppress(TypeError):  # of an item that has no hash
        if not any(map(is_missing, set(items.flat))):
            return np.zeros(items.shape, bool)
    return np.fromiter(map(is_missing, items.flat), bool, items.size).reshape(items.shape)
