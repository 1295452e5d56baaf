"""The short cut for a file in the exact text form, which can be checked as it streams by."""

import re
from collections.abc import Iterable

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.limits import edge_count
from onefactor.reading.alphabet import counted
from onefactor.reading.kinds.partition import Partition
from onefactor.reading.notations.spelling import Spelling

FORMAT = "the text form"
_HEADER = re.compile(rb"# n=([1-9][0-9]{0,3}) g=([1-9][0-9]{0,3}) distance=([234])\n")


def exact_header(line: bytes) -> dict[str, int] | None:
    match = _HEADER.fullmatch(line)
    return dict(zip(("n", "g", "distance"), map(int, match.groups()), strict=True)) if match else None


def size_bounds(n: int, g: int) -> tuple[int, int]:
    """Between which sizes in bytes the classes of a whole decomposition lie."""
    edges, width = edge_count(n, g), 2 * len(f"{n}_{g}") + 3
    return edges * (width - 1), edges * width


def partition_of(batches: Iterable[Array], n: int, g: int, distance: int) -> Partition | None:
    """The classes of the text form, which start on its second line. None if there are none."""
    batches = list(batches)
    if not batches:
        return None
    sizes = np.concatenate([np.full(len(batch), batch.shape[1]) for batch in batches])
    edges = np.concatenate([batch.reshape(-1, 2) for batch in batches])
    lines = np.repeat(np.arange(2, len(sizes) + 2, dtype=np.int32), sizes)
    partition: Partition = Partition(
        counted({}, n),
        counted({}, g),
        distance,
        edges,
        sizes,
        lines,
        FORMAT,
        Spelling(),
        lambda row: partition.spell(*edges[row].tolist()),
        lambda number: str(number + 1),
    )
    return partition
