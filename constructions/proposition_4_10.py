"""Proposition 4.10 builds an OF(2n, g) for odd g and even n >= 2g.

H_1, ..., H_{n-1}, I_r, D'_r and the classes C_{i,j} are those of Proposition 4.9. Now H_n = I_{n/2} and
H_{n+1} = I_n, and vertex i is isolated in the i-th factor of K_g.

    A_i     = ⋃_{a in [g]} H_{i+a}(a, a)                                     i in [n+1]
    B_{i,j} = ⋃_{w in [(g-1)/2]} D'_{j+w}(a_{i,w}, b_{i,w}) ∪ I_j(i, i)     i in [g], j in [n-1], not n/2

j+w lies in the same range as j: [n/2-1] or [n/2+1, n-1].

>>> from onefactor.constructions.batches import show
>>> show(3, generate(12, 3), "B_{1,2}")  # doctest: +NORMALIZE_WHITESPACE
B_{1,2}: 1_2 2_3, 2_2 3_3, 3_2 4_3, 4_2 5_3, 5_2 6_3, 6_2 1_3,
         7_2 8_3, 8_2 9_3, 9_2 10_3, 10_2 11_3, 11_2 12_3, 12_2 7_3,
         1_1 12_1, 2_1 10_1, 3_1 11_1, 4_1 9_1, 5_1 7_1, 6_1 8_1
"""

from collections.abc import Iterator
from functools import partial

from .batches import Array, Batch, family
from .ingredients.factorizations import by_isolated_vertex, one_factorization
from .notation import Sets, differences, interval, labels, listed, twice, union, wrap
from .proposition_4_9 import crossing, step_one, step_three


def generate(N: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """Build it from any one-factorization of K_n and near one-factorization of K_g."""
    n = N // 2
    w = interval(1, (g - 1) // 2)
    a, b = labels(by_isolated_vertex(one_factorization(g, symbols)))
    across = crossing(n)
    D, I = Sets(g, twice(differences(n), n)), Sets(g, across)

    def B(low: int, high: int, i: Array, j: Array) -> Array:
        return union(D(wrap(j + w, low, high), a[i, w], b[i, w]), I(j, i, i))

    last = across[[r - 1 for r in (n // 2, n)]]
    yield from step_one(n, g, listed(twice(one_factorization(n, parts), n), last))
    for low, high in ((1, n // 2 - 1), (n // 2 + 1, n - 1)):
        yield from family("B_{%d,%d}", n * g, partial(B, low, high), interval(1, g), interval(low, high))
    yield from step_three(n, g, across)
