"""This package reads designs as people write them. Its stages are, in order:

    cleaning    sets aside comments, markup, titles and headings
    notations   cuts what is left into edges or rows
    kinds       interprets them as decompositions, codes, squares or arrays
    diagnosis   calls the checkers, and explains a rejection in the file's own terms

Every step keeps the line numbers and records its edits, from which `tracing` computes the ignored text.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from onefactor.checkers.objects.text import Array
    from onefactor.reading.diagnosis.results import CheckResult


@dataclass(frozen=True, eq=False)
class Decomposition:
    """These are the classes of a source. They are an optimal decomposition only if `result` is valid."""

    n: int
    g: int
    distance: int
    names: tuple[str, ...] | None = field(repr=False)
    """The classes' names, if the source names them."""
    classes: tuple[Array, ...] = field(repr=False)
    """Arrays of shape (edges, 2). Vertex (x, a) is (x-1)g + (a-1), and one not in the graph is -1."""
    points: tuple[str, ...] | None = field(repr=False)
    """What the source calls each vertex, unless it counts parts and labels from 1."""
    result: CheckResult = field(repr=False)


def read_decomposition(source: Any, **options: Any) -> Decomposition:
    """Read the one decomposition in a source, right or wrong. The arguments are those of `check`.

    Raises BadInput where `check` does, and if the source holds another kind of object, or several.

    >>> found = read_decomposition({"A": [("p", "q")], "B": [("p", "r")], "C": [("q", "r")]})
    >>> found.n, found.names, found.points, found.classes[1].tolist(), found.result.valid
    (3, ('A', 'B', 'C'), ('p', 'q', 'r'), [[0, 2]], True)
    """
    from onefactor.core.errors import BadInput
    from onefactor.reading.diagnosis.sources import judge_source
    from onefactor.reading.kinds.partition import Partition
    from onefactor.reading.options import Options

    result, judged = judge_source(source, Options(**options), keep=True)
    checked, partition = judged[0]
    if not isinstance(partition, Partition):
        raise BadInput(f"a decomposition is needed, but this is read --as {checked.kind}")
    if len(judged) > 1:
        raise BadInput(f"one decomposition is needed, but there are {len(judged):,} objects")
    found = partition.class_names(), partition.classes(), partition.point_names()
    return Decomposition(partition.n, partition.g, partition.distance, *found, result)
