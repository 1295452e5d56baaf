"""Named classes come in batches of bounded size, whose edges are computed on first use."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from math import prod
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Formula = Callable[..., Array]
"""From indices to classes. Each index is a column with a row for each class."""

BATCH_EDGES = 1 << 16
"""A batch has at most this many edges, unless it is a single class. It then stays in the cache."""


@dataclass(eq=False)
class Batch:
    """A batch holds classes of one family. Their names are known without computing an edge."""

    family: str
    """The printed name with a slot for each index, such as `B_{%d,%d}^1`."""
    indices: Array
    """Shape (classes, indices)."""
    source: Array | Formula
    """The edges, or the formula that gives them."""

    @cached_property
    def edges(self) -> Array:
        """The edges are int32, of shape (classes, edges, 2). Vertex (x, a) is the number (x-1)g + (a-1)."""
        return self.source(*self.indices.T[..., None]) if callable(self.source) else self.source

    def names(self) -> list[str]:
        return [self.family % tuple(index) for index in self.indices.tolist()]

    def only(self, row: int) -> "Batch":
        """Return the batch of this one class."""
        source = self.source if callable(self.source) else self.source[row, None]
        return Batch(self.family, self.indices[row, None], source)


def classes_per_batch(size: int) -> int:
    return max(1, BATCH_EDGES // size)


def family(name: str, size: int, formula: Formula, *ranges: Array | Sequence[int]) -> Iterator[Batch]:
    """Yield the classes `formula(i, j, ...)`, of about `size` edges, for all indices in the given ranges."""
    shape, step = [len(values) for values in ranges], classes_per_batch(size)
    # The indices of many batches are listed at once, so that passing over a batch is cheap.
    for first in range(0, prod(shape), 64 * step):
        places = np.unravel_index(np.arange(first, min(first + 64 * step, prod(shape))), shape)
        indices = np.array(
            [np.asarray(values)[place] for values, place in zip(ranges, places, strict=True)]
        ).T
        for start in range(0, len(indices), step):
            yield Batch(name, indices[start : start + step], formula)


def single(name: str, edges: Array) -> Batch:
    """Make one class whose name has no index."""
    return Batch(name, np.zeros((1, 0), np.int64), edges.reshape(1, -1, 2).astype(np.int32))


def numbered(given: Iterable[Batch], size: int) -> Iterator[tuple[Array, Formula]]:
    """Yield a design as A_1, A_2, ...: a column of numbers i at a time, with the formula for those A_i.

    A column is as long as a batch of classes of `size` edges.
    """

    def A(batch: Batch, first: int, i: Array) -> Array:
        return batch.edges.take(i[:, 0] - first, axis=0)

    first, step = 1, classes_per_batch(size)
    for batch in given:
        stop = first + len(batch.indices)
        for start in range(first, stop, step):
            yield np.arange(start, min(start + step, stop))[:, None], partial(A, batch, first)
        first = stop


def printed(g: int, rows: dict[str, str]) -> Iterator[Batch]:
    """Yield a printed table, in which each row is a class with its edges written as in `1_1 2_1, 1_2 3_1`."""
    for name, row in rows.items():
        vertices = [vertex.split("_") for vertex in row.replace(",", "").split()]
        yield single(name, np.array([(int(x) - 1) * g + int(a) - 1 for x, a in vertices]))


def show(g: int, batches: Iterable[Batch], *names: str) -> None:
    """Print the named classes, or all, with the edges and their ends in the formula's order."""
    for batch in batches:
        for row, name in enumerate(batch.names()):
            if name in names or not names:
                ends = [[f"{v // g + 1}_{v % g + 1}" for v in edge] for edge in batch.only(row).edges[0]]
                print(f"{name}: {', '.join(map(' '.join, ends))}")
