"""Reading designs as people write them, in small steps that all notations share.

    decode      bytes to text                     decode, values
    unwrap      headers, comments and markup      sections, headers, json_text, markup, latex
    tokenise    edges or rows, and the gaps       tokenise, notations, edges, spreadsheet, rows
    group       gaps to objects and classes       gaps, prose, pieces, objects, layout
    interpret   symbols to numbers                alphabet, decompositions, codes, squares, arrays

Every step keeps the line numbers, and none judges anything. `exact` is the short cut for the text form.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from onefactor.checkers.objects.text import Array
    from onefactor.reading.diagnosis.results import CheckResult


@dataclass(frozen=True, eq=False)
class Decomposition:
    """The classes that a source holds. They are an optimal decomposition only if `result` is valid."""

    n: int
    g: int
    distance: int
    names: tuple[str, ...] | None = field(repr=False)
    """Of the classes, if the source names them."""
    classes: tuple[Array, ...] = field(repr=False)
    """Each of shape (edges, 2). Vertex (x, a) is (x-1)g + (a-1), and one not in the graph is -1."""
    points: tuple[str, ...] | None = field(repr=False)
    """What the source calls each vertex, unless it counts parts and labels from 1."""
    result: CheckResult = field(repr=False)


def read_decomposition(source: Any, **options: Any) -> Decomposition:
    """The one decomposition in a source, right or wrong. The arguments are those of `check`.

    Raises BadInput where `check` does, and if the source holds another kind of object, or several.

    >>> found = read_decomposition({"A": [("p", "q")], "B": [("p", "r")], "C": [("q", "r")]})
    >>> found.n, found.names, found.points, found.classes[1].tolist(), found.result.valid
    (3, ('A', 'B', 'C'), ('p', 'q', 'r'), [[0, 2]], True)
    """
    from onefactor.core.errors import BadInput
    from onefactor.reading.diagnosis.results import CheckResult
    from onefactor.reading.diagnosis.sources import judge_source
    from onefactor.reading.options import Options

    judged = judge_source(source, Options(**options), keep=True)
    checked, partition = judged[0]
    if partition is None:
        raise BadInput(f"a decomposition is needed, but this is read --as {checked.kind}")
    if len(judged) > 1:
        raise BadInput(f"one decomposition is needed, but there are {len(judged):,} objects")
    return Decomposition(
        partition.n,
        partition.g,
        partition.distance,
        partition.class_names(),
        partition.classes(),
        partition.point_names(),
        CheckResult((checked,)),
    )
