"""Strategy B (Theorem 2.5) builds an AR-graph from t difference sets.

    G = ⋃_{r in [t]} D_{i_r}(a_r, b_r)

>>> from onefactor.constructions.batches import show
>>> show(2, generate(3, 2))
G: 1_1 2_2, 2_1 3_2, 3_1 1_2
"""

from collections.abc import Callable, Iterator, Sequence

from .batches import Array, Batch, single
from .notation import difference_set, interval, union_of


def set_count(n: int, g: int) -> int:
    """Return the number t."""
    return g // 2 if n > g else n // 2


def graphs(n: int, g: int, indices: Sequence[int]) -> Callable[[Array, Array], Array]:
    """Return the union of the D_{i_r}(a_r, b_r), as a function of a[choice, r] and b[choice, r]."""
    return union_of(g, [difference_set(n, i) for i in indices])


def generate(
    n: int, g: int, *, indices: Sequence[int] | None = None, symbols: Array | None = None
) -> Iterator[Batch]:
    """By default, it uses D_1, ..., D_t and (a_r, b_r) = (2r-1, 2r)."""
    t = set_count(n, g)
    a, b = (interval(1, 2 * t).reshape(t, 2) if symbols is None else symbols).T
    yield single("G", graphs(n, g, indices or range(1, t + 1))(a[None], b[None]))
