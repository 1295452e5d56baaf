"""Lemma 4.5 builds an OF(2n, g) from an OF(n, g).

From the given classes A_i, and F_r = {{x, x+r+n} : x in [n]} with x+r+n in [n+1, 2n] and r in [n]:

    B_i = {{(x, a), (y, b)}, {(x+n, a), (y+n, b)} : {(x, a), (y, b)} in A_i}     i in [g(n-1)]

Case 1, g not 2 or 6, with orthogonal Latin squares m1 and m2:

    C_{i,k} = ⋃_{j in [g]} F_{k+j}(m1_{i,j}, m2_{i,j})     i in [g], k in [n]

Case 2, g = 2 or 6, with w running over [g/2]:

    E_i     = ⋃_{a in [g]} F_{i+a}(a, a)                                          i in [n]
    I_{i,j} = ⋃_w F_{j+w}(a_{i,w}, b_{i,w}) ∪ ⋃_w F_{j+w+g/2}(b_{i,w}, a_{i,w})     i in [g-1], j in [n]

>>> from onefactor.constructions import lemma_4_1
>>> from onefactor.constructions.batches import show
>>> show(2, generate(6, 2, lemma_4_1.generate(3, 2)), "B_{1}", "E_{1}", "I_{1,1}")
B_{1}: 2_2 3_1, 3_2 1_1, 1_2 2_1, 5_2 6_1, 6_2 4_1, 4_2 5_1
E_{1}: 1_1 6_1, 2_1 4_1, 3_1 5_1, 1_2 4_2, 2_2 5_2, 3_2 6_2
I_{1,1}: 1_1 6_2, 2_1 4_2, 3_1 5_2, 1_2 4_1, 2_2 5_1, 3_2 6_1
"""

from collections.abc import Iterator
from functools import partial

from . import theorem_4_3
from .batches import Array, Batch, Formula, family, numbered
from .ingredients.factorizations import one_factorization
from .notation import Sets, crossing_factors, entries, interval, labels, moved, union, wrap


def generate(
    N: int, g: int, given: Iterator[Batch], *, squares: Array | None = None, symbols: Array | None = None
) -> Iterator[Batch]:
    """`given` is any OF(n, g). Case 1 takes any orthogonal `squares`, Case 2 any factorization of K_g."""
    n = N // 2
    yield from both_halves(n, g, given)
    yield from case_two(n, g, symbols) if g in (2, 6) else case_one(n, g, squares)


def by_case_two(N: int, g: int, given: Iterator[Batch]) -> Iterator[Batch]:
    """Use Case 2 for any even g, which is more than the paper claims for it."""
    yield from both_halves(N // 2, g, given)
    yield from case_two(N // 2, g, None)


def both_halves(n: int, g: int, given: Iterator[Batch]) -> Iterator[Batch]:
    def B(A: Formula, i: Array) -> Array:
        return union(A(i), moved(g, A(i), n))

    for i, A in numbered(given, n * g):
        yield Batch("B_{%d}", i, partial(B, A))


def case_one(n: int, g: int, squares: Array | None) -> Iterator[Batch]:
    F = Sets(g, crossing_factors(n))
    m1, m2 = map(entries, theorem_4_3.generate(g) if squares is None else squares)
    j = interval(1, g)

    def C(i: Array, k: Array) -> Array:
        return F(wrap(k + j, 1, n), m1[i, j], m2[i, j])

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
