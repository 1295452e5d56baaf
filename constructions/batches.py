"""Named classes, in batches of bounded size."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import prod
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]

BATCH_EDGES = 1 << 16
"""A batch has at most this many edges, unless it is a single class. It then stays in the cache."""


@dataclass(frozen=True)
class Batch:
    """Classes of one family. Vertex (x, a) is the number (x-1)g + (a-1)."""

    family: str
    """The printed name with a slot for each index, such as `B_{%d,%d}^1`."""
    indices: Array
    """Shape (classes, indices)."""
    edges: Array
    """Shape (classes, edges, 2), int32."""

    def names(self) -> list[str]:
        return [self.family % tuple(index) for index in self.indices.tolist()]


def classes_per_batch(size: int) -> int:
    return max(1, BATCH_EDGES // size)


def family(name: str, size: int, formula: Callable[..., Array], *ranges: ArrayLike) -> Iterator[Batch]:
    """The classes `formula(i, j, ...)`, of about `size` edges, for all indices in the given ranges.

    The formula gets each index as a column with a row for each class, so that it broadcasts against
    the row of values that a union runs over.
    """
    axes = [np.asarray(values) for values in ranges]
    shape = [len(axis) for axis in axes]
    step = classes_per_batch(size)
    for start in range(0, prod(shape), step):
        places = np.unravel_index(np.arange(start, min(start + step, prod(shape))), shape)
        columns = [axis[place][:, None] for axis, place in zip(axes, places, strict=True)]
        yield Batch(name, np.hstack(columns), formula(*columns))


def single(name: str, edges: Array) -> Batch:
    """One class whose name has no index."""
    return Batch(name, np.zeros((1, 0), np.int64), edges.reshape(1, -1, 2).astype(np.int32))


def numbered(batches: Iterator[Batch], size: int) -> Iterator[tuple[Array, Array]]:
    """Another generator's classes, with a column of their numbers, for making classes of `size` edges."""
    done, step = 0, classes_per_batch(size)
    for batch in batches:
        for start in range(0, len(batch.edges), step):
            edges = batch.edges[start : start + step]
            yield done + 1 + np.arange(len(edges))[:, None], edges
            done += len(edges)


def printed(g: int, rows: dict[str, str]) -> Iterator[Batch]:
    """A printed table: each row is a class, with its edges as in `1_1 2_1, 1_2 3_1`."""
    for name, row in rows.items():
        vertices = [vertex.split("_") for vertex in row.replace(",", "").split()]
        yield single(name, np.array([(int(x) - 1) * g + int(a) - 1 for x, a in vertices]))
