"""A partition is one reading of a file as classes: numbers for the checker, and the way back to the text."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.limits import edge_count
from onefactor.reading.alphabet import Alphabet, counted
from onefactor.reading.kinds.groups import Development
from onefactor.reading.notations.spelling import Spelling
from onefactor.reading.section import Section


def graph_name(n: int, g: int) -> str:
    return f"K_{n}" if g == 1 else f"K_{{{n} x {g}}}"


@dataclass(frozen=True)
class Partition:
    parts: Alphabet
    labels: Alphabet
    distance: int
    edges: Array
    """The edges, class by class. Vertex (x, a) is (x-1)g + (a-1), and one not in the graph is -1."""
    sizes: Array
    lines: Array
    """The line of each edge, and then of each empty class. Those come last in `sizes`."""
    format: str
    spelling: Spelling
    written: Callable[[int], str]
    """The text of an edge, by its row."""
    class_name: Callable[[int], str]
    section: Section = field(default_factory=Section)
    doubt: str | None = None
    """Why a pass under this reading cannot be taken for a verdict."""
    unfinished: bool = False
    """Whether the file ends here as a truncated one would."""
    certain: bool = True
    """Whether the notation, or a given n, leaves no room for a misreading."""
    misread: str | None = None
    """Why a failure under this reading cannot be taken for a verdict."""
    development: Development | None = None

    @property
    def n(self) -> int:
        return len(self.parts)

    @property
    def g(self) -> int:
        return len(self.labels)

    @property
    def total(self) -> int:
        """Count the edges of K_{n x g}."""
        return edge_count(self.n, self.g)

    @property
    def graph(self) -> str:
        return graph_name(self.n, self.g)

    def batches(self) -> Iterator[Array]:
        """Yield runs of equally large classes, as the checker takes them."""
        runs = [0, *(np.flatnonzero(np.diff(self.sizes)) + 1).tolist(), len(self.sizes)]
        done = 0
        for start, stop in pairwise(runs):
            count, size = stop - start, int(self.sizes[start])
            yield self.edges[done : done + count * size].reshape(count, size, 2)
            done += count * size

    def symbols(self, vertex: int) -> tuple[str, str]:
        return self.parts.names[vertex // self.g], self.labels.names[vertex % self.g]

    def spell(self, u: int, v: int) -> str:
        return self.spelling.edge(self.symbols(u), self.symbols(v))

    def classes(self) -> tuple[Array, ...]:
        return tuple(np.split(self.edges, np.cumsum(self.sizes)[:-1]))

    def class_names(self) -> tuple[str, ...] | None:
        names = tuple(map(self.class_name, range(len(self.sizes))))
        return None if names == counted({}, len(names)).names else names

    def point_names(self) -> tuple[str, ...] | None:
        if self.parts == counted({}, self.n) and self.labels.names in (("",), counted({}, self.g).names):
            return None
        vertices = map(self.symbols, range(self.n * self.g))
        return tuple(map(self.spelling.vertex, vertices))
