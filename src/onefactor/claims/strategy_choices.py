"""The admissible choices of Strategies A and B, and the cells on which all of them can be tried."""

from collections.abc import Callable, Iterator
from itertools import combinations, islice, product
from math import comb, perm

from onefactor.checkers.arithmetic.terms import Formula, Value, choose, half
from onefactor.claims.checks import Check, Computation, Parameters, Sampling
from onefactor.claims.model import cells
from onefactor.core.limits import Bounds

Factor = tuple[tuple[int, int], ...]
MOST_CHOICES = 50_000


def factor_count(n: Value, g: Value) -> Value:
    """Strategy A's s."""
    return choose(n > g, g, n - 1 + n % 2)


def set_count(n: Value, g: Value) -> Value:
    """Strategy B's t."""
    return choose(n > g, half(g), half(n))


def disjoint_factors(n: int, s: int, used: Factor = ()) -> Iterator[tuple[Factor, ...]]:
    """Every sequence of s mutually disjoint one-factors, or near one-factors, of K_n."""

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


def forbidden_pairs(n: int) -> list[tuple[int, int]]:
    return [(i, n if 2 * i == n else n - i) for i in range(1, n // 2 + 1)]


def index_sets(n: int, t: int) -> Iterator[tuple[int, ...]]:
    """Every set of t indices with property (B)."""
    for pairs in combinations(forbidden_pairs(n), t):
        yield from product(*pairs)


def few_for_a(n: int, g: int) -> bool:
    s = factor_count(n, g)
    room = MOST_CHOICES // perm(g, s - n % 2) ** n
    return bool(room > 0 and len(list(islice(disjoint_factors(n, s), room + 1))) <= room)


def few_for_b(n: int, g: int) -> bool:
    t = set_count(n, g)
    return comb(n // 2, t) * perm(g, 2 * t) <= MOST_CHOICES


def choice_checks(letter: str, hypothesis: Formula, few: Callable[[int, int], bool]) -> tuple[Check, Check]:
    def where(bounds: Bounds, wanted: bool) -> list[Parameters]:
        return [cell for cell in cells(bounds) if hypothesis(**cell) and few(cell["n"], cell["g"]) == wanted]

    return (
        Computation(
            "all-choices",
            "free choices",
            f"Every admissible choice gives an AR-graph, on each cell with at most {MOST_CHOICES:,} choices.",
            method=f"all_of_strategy_{letter}",
            instances=lambda bounds: where(bounds, True),
            about="construction",
        ),
        Sampling(
            "drawn-choices",
            "free choices",
            "Seeded draws of an admissible choice give AR-graphs, on each of the other cells.",
            method=f"draws_of_strategy_{letter}",
            instances=lambda bounds: where(bounds, False),
            about="construction",
        ),
    )
