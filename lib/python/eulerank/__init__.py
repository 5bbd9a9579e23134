"""The hierarchy of a directed network, with a proof that it is the best.

>>> found = decompose([("ann", "bo"), ("bo", "ann"), ("bo", "cy")])
>>> found.agony, found.certified, found.agony_rank
(2, True, {'ann': 0, 'bo': 0, 'cy': 1})

Edges point from low rank to high.
"""

from . import _analyses, _core
from ._analyses import *  # noqa: F403
from ._graph import Graph, generate, load, sample
from ._hierarchy import Hierarchy, certify, decompose
from ._results import Chance, Cut, Directions, Levels, Mobility, Table

__version__: str = _core.VERSION

ALGORITHMS: tuple[str, ...] = tuple(_core.ALGORITHMS)
GENERATORS: tuple[str, ...] = tuple(_core.GENERATORS)
SAMPLERS: tuple[str, ...] = tuple(_core.SAMPLERS)

__all__ = [
    "ALGORITHMS",
    "GENERATORS",
    "SAMPLERS",
    "Chance",
    "Cut",
    "Directions",
    "Graph",
    "Hierarchy",
    "Levels",
    "Mobility",
    "Table",
    "certify",
    "decompose",
    "generate",
    "load",
    "sample",
]
__all__ += _analyses.__all__
