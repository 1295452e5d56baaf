"""These are the frame lists of docs/detachment.md. They are not the paper's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..batches import Array
from ..notation import differences, pairs
from .factorizations import one_factorization


@dataclass(frozen=True)
class FrameList:
    """Each frame is a few runs of one table of pairs, so the list is far smaller than the design."""

    table: Array
    """Pairs of parts, counted from 1."""
    runs: Array
    """Shape (frames, runs, 2): where in the table each run starts and stops."""

    @classmethod
    def of(cls, frames: Sequence[Array]) -> "FrameList":
        stops = np.cumsum([len(frame) for frame in frames])
        return cls(np.vstack(frames), pairs(np.r_[0, stops[:-1]], stops)[:, None])

    def __iter__(self) -> Iterator[Array]:
        for runs in self.runs.tolist():
            yield np.vstack([self.table[start:stop] for start, stop in runs])


def frame_list(n: int, g: int) -> FrameList:
    if n <= g:
        return _windows(one_factorization(n).reshape(1, -1, 2), 1, g * g)
    if n % 2 == 0:
        return _windows(one_factorization(n), g, g)
    if g % 2 == 0:
        return _windows(differences(n)[: (n - 1) // 2], g // 2, 2 * g)
    return _split_cycles(n, g)


def _windows(factors: Array, width: int, copies: int) -> FrameList:
    """Make a frame of every `width` cyclically consecutive factors, `copies` times."""
    count, size, _ = factors.shape
    starts = np.repeat(np.arange(count) * size, copies)
    table = np.concatenate([factors, factors[: width - 1]]).reshape(-1, 2)
    return FrameList(table, pairs(starts, starts + width * size)[:, None])


def hamilton_cycles(n: int) -> Array:
    """List the edges 0 to 2h of Walecki's T_0, ..., T_{h-1}. Residue z is part z+1; infinity is part n."""
    h = (n - 1) // 2
    place = np.arange(2 * h)
    zigzag = np.where(place % 2, (place + 1) // 2, -place // 2)
    path = np.pad((np.arange(h)[:, None] + zigzag) % (2 * h) + 1, ((0, 0), (1, 1)), constant_values=n)
    return pairs(path[:, :-1], path[:, 1:])


def _split_cycles(n: int, g: int) -> FrameList:
    """For odd gn, make each frame of k cycles and half of another, and a last frame of the deleted edges."""
    h, k = (n - 1) // 2, (g - 1) // 2
    cycles = hamilton_cycles(n)
    deleted = np.arange(h - k, h + k + 1)
    whole = np.concatenate([cycles, cycles[:k]]).reshape(-1, 2)
    # In the order 0, 2, 4, ... modulo n, edge e is at place e(h+1), and a matching is h edges in a row.
    alternate = cycles[:, 2 * np.arange(n + h) % n].reshape(-1, 2)
    table = np.vstack([whole, alternate, cycles[:, deleted].reshape(-1, 2)])
    j, p, side = (axis.ravel() for axis in np.meshgrid(np.arange(h), deleted, [1, 2], indexing="ij"))
    matching = len(whole) + j * (n + h) + (p + side) * (h + 1) % n
    runs = np.stack([pairs(matching, matching + h), pairs((j + 1) * n, (j + 1 + k) * n)], axis=1)
    return FrameList(table, np.concatenate([runs, [[[len(table) - g * h, len(table)], [0, 0]]]]))
