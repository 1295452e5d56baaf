"""Lemma 4.6 builds an OF(uv, g) from an OF(u, g) and an OF(v, g), on the vertices [u] x [v] x [g].

From the classes A_i of OF(v, g), the classes B_i of OF(u, g), and a Latin square (l_{s,j}) of order v:

    C_i   = {{(x, alpha, a), (x, beta, b)} : x in [u], {(alpha, a), (beta, b)} in A_i}     i in [g(v-1)]
    E_i^s = {{(x, j, a), (y, l_{s,j}, b)} : j in [v], {(x, a), (y, b)} in B_i, x < y}
                                                                                 i in [g(u-1)], s in [v]

Part (x, alpha) is written (x-1)v + alpha. Here A_1 = B_1 = {2_2 3_1, 1_1 3_2, 1_2 2_1}:

>>> from onefactor.constructions import lemma_4_1
>>> from onefactor.constructions.batches import show
>>> show(2, generate(9, 2, 3, 3, lemma_4_1.generate(3, 2), lemma_4_1.generate(3, 2)), "C_{1}", "E_{1}^{2}")
C_{1}: 2_2 3_1, 3_2 1_1, 1_2 2_1, 5_2 6_1, 6_2 4_1, 4_2 5_1, 8_2 9_1, 9_2 7_1, 7_2 8_1
E_{1}^{2}: 4_2 8_1, 1_1 8_2, 1_2 5_1, 5_2 9_1, 2_1 9_2, 2_2 6_1, 6_2 7_1, 3_1 7_2, 3_2 4_1
"""

from collections.abc import Iterator
from functools import partial

from .batches import Array, Batch, Formula, family, numbered
from .ingredients.squares import latin_square
from .notation import ascending, each, ends, entries, interval, product_edges


def generate(
    n: int,
    g: int,
    u: int,
    v: int,
    of_u: Iterator[Batch],
    of_v: Iterator[Batch],
    *,
    square: Array | None = None,
) -> Iterator[Batch]:
    """Build it from any OF(u, g), OF(v, g) and Latin square of order v."""
    size, l = n * g // 2, entries(latin_square(v, square))

    def C(A: Formula, i: Array) -> Array:
        x = each(interval(1, u))
        alpha, a, beta, b = ends(g, A(i))
        return product_edges(v, g, (x, alpha, a), (x, beta, b))

    def E(B: Formula, i: Array, s: Array) -> Array:
        j = interval(1, v)
        x, a, y, b = ends(g, ascending(B(i)))
        return product_edges(v, g, (x, each(j), a), (y, each(l[s, j]), b))

    for i, A in numbered(of_v, size):
        yield Batch("C_{%d}", i, partial(C, A))
    for i, B in numbered(of_u, u * g // 2):
        yield from family("E_{%d}^{%d}", size, partial(E, B), i[:, 0], interval(1, v))
