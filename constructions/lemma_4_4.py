"""Lemma 4.4 builds an OF(q+1, q) for an odd prime power q.

M_i = (m_{s,x}) holds the rows of an OA(2, q+1, q) that start with i, less that column; L = (l_{r,i}) is
a Latin square; and {r, q+1} lies in the factor F_r of K_{q+1}. With s = j+r-1 in [q]:

    C_{i,j} = ⋃_{r in [q]} {{(x, m_{s,x}), (y, m_{s,y})} : {x, y} in F_r, without q+1}
                           ∪ {{(r, m_{s,r}), (q+1, l_{r,i})}}     i, j in [q]

>>> from onefactor.constructions.batches import show
>>> show(3, generate(4, 3), "C_{2,1}")
C_{2,1}: 2_2 3_1, 1_3 3_2, 1_1 2_3, 1_2 4_2, 2_1 4_3, 3_3 4_1
"""

from collections.abc import Iterator

from . import theorem_4_2
from .batches import Array, Batch, family
from .ingredients.factorizations import by_partner_of_last, one_factorization
from .ingredients.squares import latin_square
from .notation import LabelledSets, edges, entries, interval, union, wrap


def generate(
    n: int, q: int, *, array: Array | None = None, square: Array | None = None, parts: Array | None = None
) -> Iterator[Batch]:
    """Build it from any OA(2, q+1, q), Latin square of order q and one-factorization of K_{q+1}."""
    array = theorem_4_2.generate(2, n, q) if array is None else array
    M = array[array[:, 0].argsort(kind="stable"), 1:].reshape(q, q, q)
    l = entries(latin_square(q, square))
    factors = by_partner_of_last(one_factorization(n, parts))
    F = LabelledSets(q, factors[factors[..., 1] != n].reshape(q, -1, 2), M)
    r = interval(1, q)

    def C(i: Array, j: Array) -> Array:
        s = wrap(j + r - 1, 1, q)
        return union(F(r, i, s), edges(q, r, M[i - 1, s - 1, r - 1], n, l[r, i]))

    yield from family("C_{%d,%d}", n * q // 2, C, r, r)
