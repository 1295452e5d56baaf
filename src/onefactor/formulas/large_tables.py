"""These tables are too large to hold. They give a few edges of a design that is too large to build."""

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from typing import Any

import numpy as np

from onefactor.constructions.batches import Array
from onefactor.constructions.notation import wrap


@dataclass(frozen=True)
class Computed:
    """It is indexed as an array is, from 0. `entry` counts from 1."""

    shape: tuple[int, ...]
    entry: Callable[..., Any]

    def __getitem__(self, indices: tuple[Array, ...]) -> Array:
        return np.asarray(self.entry(*(index + 1 for index in indices)))


def cyclic_square(m: int) -> list[Computed]:
    return [Computed((m, m), lambda row, column: wrap(row + column - 1, 1, m))]


def factorization(m: int, first: Array | None) -> list[Computed]:
    """Return the tables of `one_factorization(m)`, with its vertices renamed if a first factor is given."""
    odd = m - 1 + m % 2

    def pair(i: Array, w: Array) -> Array:
        t = w - (m - odd)  # for even m, the first pair is that with the point at infinity
        ends = np.broadcast_arrays(wrap(i + t, 1, odd), np.where(t == 0, m, wrap(i - t, 1, odd)))
        return np.sort(ends, axis=0)

    tables = [lambda i, w, end=end: pair(i, w)[end] for end in (0, 1)]
    if first is not None:
        renamed = np.zeros(m + 1, np.int64)
        renamed[pair(np.array(1), np.arange(1, m // 2 + 1))] = first.T
        tables = [lambda i, w, end=end: np.sort(renamed[pair(i, w)], axis=0)[end] for end in (0, 1)]
    return [Computed((odd, m // 2), table) for table in tables]


def unavailable(shape: tuple[int, ...], count: int, error: Exception) -> list[Computed]:
    """Return tables that stop only a line that uses them."""

    def entry(*indices: Array) -> None:
        raise copy(error)  # the error itself would keep the whole run alive, through its traceback

    return [Computed(shape, entry)] * count
