"""Asks the library a question, and puts its findings into the user's own vertices and units."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._graph import Graph, load
from ._hierarchy import Hierarchy
from ._messages import encodable, warn
from ._options import Options, Weight, level_cap, thread_count

Progress = Callable[[int], object] | None


@dataclass
class Subject:
    graph: Graph
    max_levels: int = 0
    agony_rank: NDArray[np.uint32] | None = None  # saves a solve


def subject_of(
    graph: object,
    weight: Weight,
    cap: SupportsIndex | None,
    threads: SupportsIndex,
    options: Options,
) -> Subject:
    if not isinstance(graph, Hierarchy):
        return Subject(load(graph, weight, threads, **options), level_cap(cap))
    cap = graph.max_levels if cap is None else cap
    ranking = graph._agony_rank if graph.certified and graph.max_levels == cap else None
    return Subject(load(graph.graph, weight, threads, **options), level_cap(cap), ranking)


def ask(
    question: str,
    subject: Subject,
    settings: Mapping[str, object],
    threads: SupportsIndex,
    progress: Progress = None,
    *,
    later: Subject | None = None,
    show: Callable[[object], str] = str,
    warn_of: str | None = None,
) -> dict[str, Any]:
    """A setting of None has its default. `show` writes a vertex in a message or a picture, and the
    notes on the finding `warn_of` are warnings."""
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be a function of one number, not {progress!r}")
    graph = subject.graph
    findings, notes = _core.ask(
        question,
        [
            (each.graph._native, each.max_levels, each.agony_rank)
            for each in (subject, later)
            if each
        ],
        {name: value for name, value in settings.items() if value is not None},
        thread_count(threads),
        lambda v: encodable(show(graph._vertices[v])),
        progress,
    )
    for note in notes[warn_of] if warn_of else ():
        warn(note)
    return {name: _in_own_terms(graph, finding) for name, finding in findings.items()}


def as_in_json(findings: Mapping[str, Any]) -> dict[str, Any]:
    """A dict for each group, and a list of dicts for rows."""
    tree: dict[str, Any] = {}
    for name, finding in findings.items():
        group, _, member = name.rpartition(".")
        if isinstance(finding, dict):
            rows = zip(*finding.values(), strict=True)
            finding = [dict(zip(finding, row, strict=True)) for row in rows]
        (tree.setdefault(group, {}) if group else tree)[member] = finding
    return tree


def _in_own_terms(graph: Graph, finding: object) -> Any:
    match finding:
        case dict():
            return {name: _in_own_terms(graph, column) for name, column in finding.items()}
        case ("vertex", list(numbers)):
            return list(map(graph._vertices.__getitem__, numbers))
        case ("vertex lists", list(lists)):
            return [list(map(graph._vertices.__getitem__, numbers)) for numbers in lists]
        case ("amount", list(amounts)):
            return list(map(graph._in_own_units, amounts))
        case ("amount", int(amount)):
            return graph._in_own_units(amount)
    return finding
