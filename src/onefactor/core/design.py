"""A decomposition that is generated on demand, and the route that gives it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from onefactor.checkers.objects.verdict import Edge
    from onefactor.constructions.batches import Batch


@dataclass(frozen=True)
class Derivation:
    """Result `by`, applied at `parameters` to the objects that `inputs` give.

    `revision` says which of the result's generators is meant, should it ever have a second.
    """

    by: str
    parameters: dict[str, int]
    inputs: tuple[Derivation, ...] = ()
    revision: int = 1

    def as_json(self) -> dict[str, Any]:
        return {
            "by": self.by,
            "parameters": dict(self.parameters),
            "inputs": [node.as_json() for node in self.inputs],
            "revision": self.revision,
        }


@dataclass(frozen=True)
class Design:
    """A partition of the edges of K_{n x g} into codes. It holds no edges: each pass generates them.

    If `best_possible` is true, gn is odd and one class is short: it is no optimal decomposition.
    """

    n: int
    g: int
    distance: int
    best_possible: bool
    derivation: Derivation
    _batches: Callable[[], Iterator[Batch]] = field(repr=False, compare=False)

    def classes(self) -> Iterator[list[Edge]]:
        """Each class, as a list of edges ((x, a), (y, b)) with x < y, counted from 1."""
        g = self.g
        for batch in self._batches():
            for pairs in batch.edges.tolist():
                yield [((u // g + 1, u % g + 1), (v // g + 1, v % g + 1)) for u, v in map(sorted, pairs)]

    def names(self) -> Iterator[str]:
        """The name of each class, as the paper prints it."""
        for batch in self._batches():
            yield from batch.names()
