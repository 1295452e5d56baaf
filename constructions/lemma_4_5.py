"""Lemma 4.5: OF(2n, g) from OF(n, g)."""

from collections.abc import Iterator

from . import theorem_4_3
from .batches import Array, Batch, family, numbered
from .ingredients.factorizations import one_factorization
from .notation import Sets, crossing_factors, interval, labels, union, wrap


def generate(
    N: int, g: int, given: Iterator[Batch], *, squares: Array | None = None, symbols: Array | None = None
) -> Iterator[Batch]:
    """`given` is any OF(n, g). Case 1 takes any orthogonal `squares`, Case 2 any factorization of K_g."""
    n = N // 2
    yield from both_halves(n, g, given)
    yield from case_two(n, g, symbols) if g in (2, 6) else case_one(n, g, squares)


def by_case_two(N: int, g: int, given: Iterator[Batch]) -> Iterator[Batch]:
    """Case 2 for any even g, which is more than the paper claims for it."""
    yield from both_halves(N // 2, g, given)
    yield from case_two(N // 2, g, None)


def both_halves(n: int, g: int, given: Iterator[Batch]) -> Iterator[Batch]:
    for i, A in numbered(given, n * g):
        yield Batch("B_{%d}", i, union(A, A + n * g))


def case_one(n: int, g: int, squares: Array | None) -> Iterator[Batch]:
    F = Sets(g, crossing_factors(n))
    m1, m2 = theorem_4_3.generate(g) if squares is None else squares
    j = interval(1, g)

    def C(i: Array, k: Array) -> Array:
        return F(wrap(k + j, 1, n), m1[i - 1, j - 1], m2[i - 1, j - 1])

    return family("C_{%d,%d}", n * g, C, interval(1, g), interval(1, n))


def case_two(n: int, g: int, symbols: Array | None) -> Iterator[Batch]:
    F = Sets(g, crossing_factors(n))
    a, b = labels(one_factorization(g, symbols))
    every, w = interval(1, g), interval(1, g // 2)

    def E(i: Array) -> Array:
        return F(wrap(i + every, 1, n), every, every)

    def I(i: Array, j: Array) -> Array:
        return union(F(wrap(j + w, 1, n), a[i, w], b[i, w]), F(wrap(j + w + g // 2, 1, n), b[i, w], a[i, w]))

    yield from family("E_{%d}", n * g, E, interval(1, n))
    yield from family("I_{%d,%d}", n * g, I, interval(1, g - 1), interval(1, n))
