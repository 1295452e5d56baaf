"""Lemma 1.2 cites an optimal (n, 3, 2) code. The construction here is ours.

Ours is a circulant graph on the parts, of degree k = min(g, n-1), with a different label at each end:

    C = {{(x, 2d-1), (x+d, 2d)} : d in [k/2], x in [n]},  and for odd k  {{(x, k), (x+n/2, k)} : x in [n/2]}

with the halves rounded down.

>>> from onefactor.constructions.batches import show
>>> show(3, generate(4, 3))
C: 1_1 2_2, 2_1 3_2, 3_1 4_2, 4_1 1_2, 1_3 3_3, 2_3 4_3
"""

from collections.abc import Iterator

from .batches import Batch, single
from .notation import each, edges, interval, union, wrap


def generate(n: int, g: int) -> Iterator[Batch]:
    k = min(g, n - 1)
    d, x = each(interval(1, k // 2)[None]), interval(1, n)
    C = edges(g, x, 2 * d - 1, wrap(x + d, 1, n), 2 * d)
    if k % 2:
        x = interval(1, n // 2)[None]
        C = union(C, edges(g, x, k, x + n // 2, k))
    yield single("C", C)
