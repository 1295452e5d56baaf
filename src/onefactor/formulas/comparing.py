"""This module compares a file with a generator."""

from collections.abc import Iterable, Iterator

import numpy as np

from onefactor.checkers.objects.verdict import Edge
from onefactor.constructions.batches import Array, Batch

from .origins import Faulty, written
from .running import Run


def numbers(edges: Array) -> Array:
    """Return one number for each edge, whichever end comes first."""
    u, v = edges[..., 0].astype(np.int64), edges[..., 1].astype(np.int64)
    joined: Array = np.minimum(u, v) << 32 | np.maximum(u, v)
    return joined


def edge_of(number: int, g: int) -> Edge:
    (x, a), (y, b) = divmod(int(number) >> 32, g), divmod(int(number) & 0xFFFFFFFF, g)
    return (x + 1, a + 1), (y + 1, b + 1)


def _classes(batches: Iterable[Batch]) -> Iterator[tuple[str, Array]]:
    for batch in batches:
        yield from zip(batch.names(), np.sort(numbers(batch.edges), axis=1), strict=True)


def differences(run: Run, batches: Iterable[Batch]) -> str | None:
    """Return the first way in which the batches are not the file's named classes, as sets, or else None.

    It holds the file's classes in memory, at 8 bytes an edge.
    """
    try:
        ours = dict(_classes(run.batches()))
    except Faulty as fault:
        return f"the file is faulty: {fault}"
    met = set()
    for name, theirs in _classes(batches):
        if name in met or name not in ours:
            return f"the generator gives {name} twice" if name in met else f"only the generator gives {name}"
        met.add(name)
        if not np.array_equal(ours[name], theirs):
            for who, extra in (
                ("file", np.setdiff1d(ours[name], theirs)),
                ("generator", np.setdiff1d(theirs, ours[name])),
            ):
                if len(extra):
                    return f"only the {who} has {written([edge_of(extra[0], run.g)])} in {name}"
            return f"the file and the generator do not repeat the same edges in {name}"
    return next((f"only the file gives {name}" for name in ours if name not in met), None)
