"""Proposition 4.9: OF(2n, g) for even g and even n >= 2g."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from .batches import Array, Batch, family
from .ingredients.factorizations import one_factorization
from .notation import LabelledSets, Sets, differences, interval, labels, pairs, twice, wrap


def generate(N: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """Proposition 4.9, from any one-factorizations of K_n and of K_g."""
    n = N // 2
    w = interval(1, g // 2)
    a, b = labels(one_factorization(g, symbols))
    D = Sets(g, twice(differences(n), n))  # D'_r

    def B(low: int, high: int, i: Array, j: Array) -> Array:
        return D(wrap(j + w, low, high), a[i, w], b[i, w])

    yield from step_one(n, g, np.concatenate([twice(one_factorization(n, parts), n), crossing(n)[:n]]))
    for low, high in ((1, n // 2 - 1), (n // 2 + 1, n - 1)):
        yield from family("B_{%d,%d}", n * g, partial(B, low, high), interval(1, g - 1), interval(low, high))
    yield from step_three(n, g)


def crossing(n: int) -> Array:
    """I_1, ..., I_{n+1}, with ascending pairs."""
    half = n // 2
    r, x = interval(1, n)[:, None], interval(1, n)
    low = np.where((r <= half) == (x <= half), 3 * half + 1, n + 1)
    within = np.concatenate([interval(1, half), interval(n + 1, 3 * half)])
    return np.concatenate([pairs(x, wrap(x + r, low, low + half - 1)), pairs(within, within + half)[None]])


def step_one(n: int, g: int, factors: Array) -> Iterator[Batch]:
    H, a = Sets(g, factors), interval(1, g)
    return family("A_{%d}", n * g, lambda i: H(wrap(i + a, 1, len(factors)), a, a), interval(1, len(factors)))


def step_three(n: int, g: int) -> Iterator[Batch]:
    half = n // 2
    a, shifts = interval(1, g), interval(1, g - 1)
    I = Sets(g, crossing(n))
    # M_1, ..., M_{g-1} one below the other: m_{a,x}^{(i)} is in row (i-1)g + a.
    multiple = np.repeat([0, 1, 2], [half, n, half])
    M = wrap(a[:, None] + shifts[:, None, None] * np.arange(3), 1, g).astype(np.int16)[..., multiple]
    K = LabelledSets(g, crossing(n), M.reshape(-1, 2 * n))

    def first(i: Array, j: Array) -> Array:
        return I(wrap(j + a, 1, half), a, wrap(a + i, 1, g))

    def second(i: Array, j: Array) -> Array:
        return K(wrap(j + a, half + 1, n + 1), (i - 1) * g + a)

    yield from family("C_{%d,%d}", n * g, first, shifts, interval(1, half))
    yield from family("C_{%d,%d}", n * g, second, shifts, interval(half + 1, n + 1))
