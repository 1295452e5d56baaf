"""Lemma 4.1: OF(g+1, g) for even g."""

from collections.abc import Iterator
from functools import partial

from .batches import Array, Batch, family
from .ingredients.factorizations import one_factorization, with_first_factor
from .notation import Sets, centred_factors, edges, interval, labels, pairs, union, wrap


def generate(n: int, g: int, *, symbols: Array | None = None) -> Iterator[Batch]:
    """`symbols` is any one-factorization of K_g; it is renamed so that G_1 = {{w, n-w}}."""
    half, size = (n - 1) // 2, n * g // 2
    w, j = interval(1, half), interval(1, g)
    a, b = labels(with_first_factor(one_factorization(g, symbols), pairs(w, n - w)))
    F = Sets(g, centred_factors(n))
    # The w-th pairs of all the F_j: {(j+w, j-w) : j in [n]}.
    across = Sets(g, centred_factors(n).swapaxes(0, 1))

    def C(first: Array, second: Array, i: Array, k: Array) -> Array:
        place = wrap(w + k, 1, half)
        return across(w, first[i, place], second[i, place])

    def E(r: Array) -> Array:
        return union(F(wrap(r + j, 1, n), j, j), edges(g, wrap(r + w, 1, n), w, wrap(r - w, 1, n), n - w))

    # C_{1,(n-1)/2}^1 is left out: the E_r use its edges.
    yield from family("C_{%d,%d}^{1}", size, partial(C, a, b), [1], interval(1, half - 1))
    yield from family("C_{%d,%d}^{1}", size, partial(C, a, b), interval(2, n - 2), w)
    yield from family("C_{%d,%d}^{2}", size, partial(C, b, a), interval(1, n - 2), w)
    yield from family("E_{%d}", size, E, interval(1, n))
