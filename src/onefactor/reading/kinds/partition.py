"""A partition is one reading of a file as classes: numbers for the checker, and the way back to the text."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.limits import edge_count
from onefactor.reading.alphabet import Alphabet, counted
from onefactor.reading.kinds.developing import Development
from onefactor.reading.kinds.layout import Layout
from onefactor.reading.notations.listing import Listing, Spelling
from onefactor.reading.section import Section

TEXT_FORM = "the text form"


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
    written: Callable[[int], str] = str
    """The text of an edge, by its row."""
    class_name: Callable[[int], str] = lambda number: str(number + 1)
    section: Section = field(default_factory=Section)
    doubt: str | None = None
    """Why a pass under this reading cannot be taken for a verdict."""
    unfinished: bool = False
    """Whether the file ends here as a truncated one would."""
    certain: bool = True
    """Whether the notation, or a given n, leaves no room for a misreading."""
    far: bool = False
    """Whether it is so far from any design that a failure cannot be taken for a verdict."""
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


def exact(batches: Iterable[Array], n: int, g: int, distance: int) -> Partition | None:
    """Hold the classes of the text form, which start on its second line. Return None if there are none."""
    if not (batches := list(batches)):
        return None
    sizes = np.concatenate([np.full(len(batch), batch.shape[1]) for batch in batches])
    edges = np.concatenate([batch.reshape(-1, 2) for batch in batches])
    lines = np.repeat(np.arange(2, len(sizes) + 2, dtype=np.int32), sizes)
    found = Partition(counted({}, n), counted({}, g), distance, edges, sizes, lines, TEXT_FORM, Spelling())
    return replace(found, written=lambda row: found.spell(*edges[row].tolist()))


def arranged(listing: Listing, layout: Layout, parts: Alphabet, labels: Alphabet, edges: Array) -> Partition:
    """Put the edges of a listing, which are given as numbers, into the classes of a layout."""
    order = slice(None) if layout.order is None else layout.order
    units, starts = listing.units.take(order), np.cumsum(layout.sizes) - layout.sizes
    named = layout.flag != "columns" and (layout.explicit or layout.flag == "blocks" or len(starts) == 1)

    def class_name(number: int) -> str:
        if number >= len(starts):
            return units.empty[number - len(starts)].text
        return (named and units.name(starts[number])) or str(number + 1)

    def written(row: int) -> str:
        return listing.spelling.edge(*(listing.points[end] for end in units.cells[row]))

    sizes = np.concatenate([layout.sizes, np.zeros(len(units.empty), int)])
    lines = np.concatenate([units.lines, np.array([aside.line for aside in units.empty], np.int32)])
    form = listing.section.described(listing.notation, layout.description)
    found = Partition(parts, labels, layout.distance, edges[order], sizes, lines, form, listing.spelling)
    return replace(found, written=written, class_name=class_name, section=listing.section, doubt=layout.doubt)
