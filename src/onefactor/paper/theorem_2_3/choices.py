"""Strategy A is checked with every admissible choice in small cases, and with seeded draws in the others."""

from collections.abc import Callable, Iterator
from itertools import islice, permutations
from math import perm
from typing import Any

from onefactor.checkers.arithmetic.terms import Formula, Value, choose
from onefactor.core.limits import Bounds
from onefactor.evidence.computation import Computation, Sampling
from onefactor.model.claims import Check
from onefactor.model.evidence import Parameters
from onefactor.model.outcome import Outcome, judged
from onefactor.model.recipes import cells

Factor = tuple[tuple[int, int], ...]
Graphs = Callable[[int, int], Iterator[Any]]
"""A function that yields, for given n and g, arrays of the graphs that the choices give."""
MOST_CHOICES, DRAWS = 50_000, 3


def factor_count(n: Value, g: Value) -> Value:
    """Return the number s of Strategy A."""
    return choose(n > g, g, n - 1 + n % 2)


def disjoint_factors(n: int, s: int, used: Factor = ()) -> Iterator[tuple[Factor, ...]]:
    """Yield every sequence of s mutually disjoint one-factors, or near one-factors, of K_n."""

    def matchings(free: list[int]) -> Iterator[Factor]:
        if not free:
            yield ()
        for y in free[1:]:
            if (free[0], y) not in used:
                rest = [z for z in free[1:] if z != y]
                yield from (((free[0], y), *others) for others in matchings(rest))

    if s == 0:
        yield ()
        return
    # For odd n, vertex n+1 is the partner of the isolated vertex.
    for matching in matchings(list(range(1, n + n % 2 + 1))):
        factor = tuple(pair for pair in matching if pair[1] <= n)
        yield from ((factor, *others) for others in disjoint_factors(n, s - 1, used + factor))


def few(n: int, g: int) -> bool:
    s = factor_count(n, g)
    room = MOST_CHOICES // perm(g, s - n % 2) ** n
    return bool(room > 0 and len(list(islice(disjoint_factors(n, s), room + 1))) <= room)


def every(n: int, g: int) -> Iterator[Any]:
    import numpy as np

    from onefactor.constructions.theorem_2_3 import graphs

    s = factor_count(n, g)
    # For odd n each part is isolated in one factor, and has no label there.
    one_part = np.array(list(permutations(range(1, g + 1), s - n % 2)))
    picks = np.indices([len(one_part)] * n).reshape(n, -1)
    for factors in map(np.array, disjoint_factors(n, s)):
        c = np.ones((picks.shape[1], s, n), np.int64)
        for z in range(n):
            c[:, (factors == z + 1).any(axis=(1, 2)), z] = one_part[picks[z]]
        yield graphs(g, factors, c)


def drawn(n: int, g: int) -> Iterator[Any]:
    import numpy as np

    from onefactor.constructions.ingredients import draws, factorizations
    from onefactor.constructions.theorem_2_3 import graphs

    s, stream = factor_count(n, g), draws.Stream(("A", n, g))
    for _ in range(DRAWS):
        # Hill-climbing is slow for many parts; there the standard factorization is relabelled.
        factors = draws.one_factorization(n, stream) if n <= 16 else factorizations.one_factorization(n)
        factors = np.array(stream.order(n))[factors[stream.order(len(factors))[:s]] - 1] + 1
        c = np.array([stream.order(g)[:s] for _ in range(n)]).T + 1
        yield graphs(g, factors, c[None])


def without_property_a(n: int, g: int) -> Iterator[Any]:
    import numpy as np

    from onefactor.constructions.ingredients.factorizations import one_factorization
    from onefactor.constructions.theorem_2_3 import graphs

    yield graphs(g, one_factorization(n), np.ones((1, n - 1, n), int))


def ar_graphs(choices: Graphs, n: int, g: int) -> Outcome:
    from onefactor.checkers.objects.decomposition import check_optimal_codes

    sizes = []

    def counted() -> Iterator[Any]:
        for graphs in choices(n, g):
            sizes.append(len(graphs))
            yield graphs

    fault = check_optimal_codes(n, g, 3, counted()).fault
    return judged({"n": n, "g": g}, fault, sum(sizes))


def checks(hypothesis: Formula, few: Callable[[int, int], bool], every: Graphs, drawn: Graphs) -> list[Check]:
    """Return the checks of the free choices of either strategy."""

    def where(bounds: Bounds, wanted: bool) -> list[Parameters]:
        return [cell for cell in cells(bounds) if hypothesis(**cell) and few(cell["n"], cell["g"]) == wanted]

    return [
        Computation(
            "all-choices",
            "free choices",
            f"Every admissible choice gives an AR-graph, in each case with at most {MOST_CHOICES:,} choices.",
            method=lambda n, g: ar_graphs(every, n, g),
            instances=lambda bounds: where(bounds, True),
            about="construction",
        ),
        Sampling(
            "drawn-choices",
            "free choices",
            "Admissible choices drawn at random from a seed give AR-graphs, in each of the other cases.",
            method=lambda n, g: ar_graphs(drawn, n, g),
            instances=lambda bounds: where(bounds, False),
            about="construction",
        ),
    ]
