"""Proposition 4.9 builds an OF(2n, g) for even g and even n >= 2g.

F_1, ..., F_{n-1} are the factors of K_n; `crossing` has the I_r, and `step_three` the classes C_{i,j}.

    H_r  = {{x, y}, {x+n, y+n} : {x, y} in F_r} for r in [n-1],  H_r = I_{r-n+1} for r in [n, 2n-1]
    D'_r = {(x, y), (x+n, y+n) : (x, y) in D_r}

    A_i     = ⋃_{a in [g]} H_{i+a}(a, a)                    i in [2n-1]
    B_{i,j} = ⋃_{w in [g/2]} D'_{j+w}(a_{i,w}, b_{i,w})     i in [g-1], j in [n-1], not n/2

j+w lies in the same range as j: [n/2-1] or [n/2+1, n-1].

>>> from onefactor.constructions.batches import show
>>> show(2, generate(8, 2), "A_{1}", "B_{1,3}", "C_{1,1}", "C_{1,3}")
A_{1}: 2_1 4_1, 1_1 3_1, 6_1 8_1, 5_1 7_1, 3_2 4_2, 1_2 2_2, 7_2 8_2, 5_2 6_2
B_{1,3}: 1_1 4_2, 2_1 1_2, 3_1 2_2, 4_1 3_2, 5_1 8_2, 6_1 5_2, 7_1 6_2, 8_1 7_2
C_{1,1}: 1_1 7_2, 2_1 8_2, 3_1 5_2, 4_1 6_2, 1_2 8_1, 2_2 7_1, 3_2 6_1, 4_2 5_1
C_{1,3}: 1_1 5_2, 2_1 6_2, 3_2 7_1, 4_2 8_1, 1_2 3_1, 2_2 4_1, 5_1 7_2, 6_1 8_2
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from .batches import Array, Batch, family
from .ingredients.factorizations import one_factorization
from .notation import (
    LabelledSets,
    Sets,
    differences,
    each,
    interval,
    labels,
    listed,
    pairs,
    twice,
    union,
    wrap,
)


def generate(N: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """Build it from any one-factorizations of K_n and of K_g."""
    n = N // 2
    w = interval(1, g // 2)
    a, b = labels(one_factorization(g, symbols))
    across = crossing(n)
    D = Sets(g, twice(differences(n), n))  # D'_r

    def B(low: int, high: int, i: Array, j: Array) -> Array:
        return D(wrap(j + w, low, high), a[i, w], b[i, w])

    yield from step_one(n, g, listed(twice(one_factorization(n, parts), n), across[:n]))
    for low, high in ((1, n // 2 - 1), (n // 2 + 1, n - 1)):
        yield from family("B_{%d,%d}", n * g, partial(B, low, high), interval(1, g - 1), interval(low, high))
    yield from step_three(n, g, across)


def crossing(n: int) -> Array:
    """Return I_1, ..., I_{n+1}. With h = n/2, I_r = {{x, x+r} : x in [n]} for r in [n], where x+r lies in

                       x in [h]       x in [h+1, n]
        r in [h]       [3h+1, 2n]     [n+1, 3h]
        r in [h+1, n]  [n+1, 3h]      [3h+1, 2n]

    and I_{n+1} = {{x, x+h} : x in [h] ∪ [n+1, 3h]}.
    """
    h = n // 2
    lower, upper = interval(1, h), interval(h + 1, n)

    def I(r: Array, x: Array, low: int, high: int) -> Array:
        return pairs(x, wrap(x + each(r), low, high))

    return listed(
        union(I(lower, lower, 3 * h + 1, 2 * n), I(lower, upper, n + 1, 3 * h)),
        union(I(upper, lower, n + 1, 3 * h), I(upper, upper, 3 * h + 1, 2 * n)),
        np.array([[(x, x + h) for x in [*range(1, h + 1), *range(n + 1, 3 * h + 1)]]], np.int32),
    )


def step_one(n: int, g: int, factors: Array) -> Iterator[Batch]:
    H, a = Sets(g, factors), interval(1, g)

    def A(i: Array) -> Array:
        return H(wrap(i + a, 1, len(factors)), a, a)

    return family("A_{%d}", n * g, A, interval(1, len(factors)))


def step_three(n: int, g: int, across: Array) -> Iterator[Batch]:
    """Yield these classes for i in [g-1], with h = n/2 and j+a in the same range as j:

        C_{i,j} = ⋃_{a in [g]} I_{j+a}(a, a+i)     j in [h]
        C_{i,j} = ⋃_{a in [g]} K_{a,j+a}^i         j in [h+1, n+1]
        K_{a,r}^i = {{(x, m_{a,x}), (y, m_{a,y})} : {x, y} in I_r}

    Row a of M_i = (m_{a,x}) is a in h columns, a+i in the next n, and a+2i in the last h.
    """
    h, a = n // 2, interval(1, g)
    rows = [[(a, a + i, a + 2 * i) for a in range(1, g + 1)] for i in range(1, g)]
    M = wrap(np.array(rows, np.int32), 1, g).repeat([h, n, h], axis=-1)
    I, K = Sets(g, across), LabelledSets(g, across, M)

    def first(i: Array, j: Array) -> Array:
        return I(wrap(j + a, 1, h), a, wrap(a + i, 1, g))

    def second(i: Array, j: Array) -> Array:
        return K(wrap(j + a, h + 1, n + 1), i, a)

    yield from family("C_{%d,%d}", n * g, first, interval(1, g - 1), interval(1, h))
    yield from family("C_{%d,%d}", n * g, second, interval(1, g - 1), interval(h + 1, n + 1))
