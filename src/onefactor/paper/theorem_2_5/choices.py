"""Strategy B is checked with every admissible choice in small cases, and with seeded draws in the others."""

from collections.abc import Iterator
from itertools import combinations, permutations, product
from math import comb, perm
from typing import Any

from onefactor.checkers.arithmetic.terms import Value, choose, half
from onefactor.paper.theorem_2_3.choices import DRAWS, MOST_CHOICES


def set_count(n: Value, g: Value) -> Value:
    """Return the number t of Strategy B."""
    return choose(n > g, half(g), half(n))


def forbidden_pairs(n: int) -> list[tuple[int, int]]:
    return [(i, n if 2 * i == n else n - i) for i in range(1, n // 2 + 1)]


def index_sets(n: int, t: int) -> Iterator[tuple[int, ...]]:
    """Yield every set of t indices with property (B)."""
    for pairs in combinations(forbidden_pairs(n), t):
        yield from product(*pairs)


def few(n: int, g: int) -> bool:
    t = set_count(n, g)
    return comb(n // 2, t) * perm(g, 2 * t) <= MOST_CHOICES


def every(n: int, g: int) -> Iterator[Any]:
    import numpy as np

    from onefactor.constructions.theorem_2_5 import graphs

    t = set_count(n, g)
    symbols = np.array(list(permutations(range(1, g + 1), 2 * t))).reshape(-1, t, 2)
    a, b = np.moveaxis(symbols[(symbols[..., 0] < symbols[..., 1]).all(axis=1)], -1, 0)
    for indices in index_sets(n, t):
        yield graphs(n, g, indices)(a, b)


def drawn(n: int, g: int) -> Iterator[Any]:
    import numpy as np

    from onefactor.constructions.ingredients.draws import Stream
    from onefactor.constructions.theorem_2_5 import graphs

    t, stream, pairs = set_count(n, g), Stream(("B", n, g)), forbidden_pairs(n)
    for _ in range(DRAWS):
        indices = [stream.pick(pairs[place]) for place in stream.order(len(pairs))[:t]]
        a, b = np.sort(np.array(stream.order(g)[: 2 * t]).reshape(t, 2) + 1).T
        yield graphs(n, g, indices)(a[None], b[None])


def without_property_b(n: int, g: int) -> Iterator[Any]:
    from onefactor.constructions.theorem_2_5 import generate

    return (batch.edges for batch in generate(n, g, indices=[1, n - 1]))
