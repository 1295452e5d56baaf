"""Strategy A (Theorem 2.3) builds an AR-graph from s disjoint one-factors of K_n.

    G = ⋃_{r in [s]} {{(x, c_{r,x}), (y, c_{r,y})} : {x, y} in F_r}

>>> from onefactor.constructions.batches import show
>>> show(2, generate(4, 2))
G: 1_1 4_1, 2_1 3_1, 2_2 4_2, 1_2 3_2
"""

from collections.abc import Iterator

import numpy as np

from .batches import Array, Batch, single
from .ingredients.factorizations import one_factorization
from .notation import LabelledSets, each, interval


def factor_count(n: int, g: int) -> int:
    """Return the number s."""
    return g if n > g else n - 1 + n % 2


def graphs(g: int, factors: Array, c: Array) -> Array:
    """Return the graph G for each choice c[choice, r, z] of labels, on the factors F_1, ..., F_s."""
    choice, r = each(interval(1, len(c))), interval(1, len(factors))
    return LabelledSets(g, factors, c)(r, choice, r)


def generate(n: int, g: int, *, factors: Array | None = None, c: Array | None = None) -> Iterator[Batch]:
    """By default, it uses the first s standard factors and c_{r,z} = r."""
    s = factor_count(n, g)
    factors = one_factorization(n)[:s] if factors is None else factors
    c = np.repeat(each(interval(1, s)), n, axis=1) if c is None else c
    yield single("G", graphs(g, factors, c[None]))
