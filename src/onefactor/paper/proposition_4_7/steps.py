"""These functions check the steps of the proof of Proposition 4.7."""

from collections.abc import Iterator

from onefactor.evidence.steps.cases import INTERVALS
from onefactor.evidence.steps.scene import Instance, Observation, disjoint, factorizes, isolates_its_index
from onefactor.evidence.steps.sets import D, Edges, centred, edge, places, span, unordered, wrap


def near_factorization(s: Instance) -> Iterator[Observation]:
    n, F = s.n, centred(s.n)
    yield factorizes(n, F.values())
    yield from isolates_its_index(F)
    for x in span(1, n):
        F_r = F[wrap(x + (n + 1) // 2, 1, n)]
        yield Observation(F_r.joins(x, wrap(x + 1, 1, n)), f"For $x = {x}$ the pair is not in ${F_r.name}$.")


def mutually_disjoint(s: Instance) -> Iterator[Observation]:
    n, F = s.n, centred(s.n)
    for i in span(1, n):
        joining = unordered("J", ((wrap(i + a - 1, 1, n), wrap(i + a, 1, n)) for a in range(1, s.g, 2)))
        yield disjoint([joining, *(F[wrap(i + a - 1, 1, n)] for a in span(1, s.g))])


def _interval(n: int, i: int, r: int) -> tuple[int, int]:
    """Return the interval into which the indices of B_{i,j} are reduced, given any one of them."""
    return ((2 if i == 1 else 1), (n - 1) // 2) if r <= (n - 1) // 2 else ((n + 1) // 2, n - 1)


def property_b(s: Instance) -> Iterator[Observation]:
    for i in (1, 2):
        for j in span(3 - i, s.n - 1):
            sets = (D(s.n, wrap(j + w, *_interval(s.n, i, j))) for w in span(1, s.g // 2))
            yield disjoint(sets).under("$i = 1$" if i == 1 else "$i ≠ 1$", INTERVALS[2 * j > s.n])


def equal_labels(s: Instance) -> Iterator[Observation]:
    for r, F in centred(s.n).items():
        for x, a, y, b in s.either_way:
            if a == b and F.joins(x, y):
                yield s.locate((x, a, y, b), F(a, a), f"A_{{{wrap(r - a + 1, 1, s.n)}}}")


def different_labels(s: Instance, case: str) -> Iterator[Observation]:
    n, place = s.n, places(s.chosen["symbols"])
    for x, a, y, b in s.either_way:
        if a >= b:
            continue
        i, w = place[a, b]
        r = next(r for r in span(1, n - 1) if (x, y) in D(n, r).members)
        if case != ("c" if i != 1 else "a" if r == 1 else "b"):
            continue
        if case == "a":
            alone = Edges("e", frozenset([edge(x, a, y, b)]))
            yield s.locate((x, a, y, b), alone, f"A_{{{wrap(x - a + 1, 1, n)}}}")
        else:
            name = f"B_{{{i},{wrap(r - w, *_interval(n, i, r))}}}"
            yield s.locate((x, a, y, b), D(n, r)(a, b), name).under(INTERVALS[2 * r > n])
