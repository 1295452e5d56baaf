"""These functions check the steps of Proposition 4.9, and for odd g those of Proposition 4.10.

Here n is the paper's: half the number of parts.
"""

from collections.abc import Iterator
from itertools import product

from onefactor.evidence.steps import given
from onefactor.evidence.steps.cases import HALVES, INTERVALS
from onefactor.evidence.steps.scene import (
    Instance,
    Observation,
    disjoint,
    factorizes,
    is_permutation,
    perfect,
    shown,
    typeset,
    under,
)
from onefactor.evidence.steps.sets import (
    D_prime,
    Edges,
    Factors,
    edge,
    factors,
    index_of,
    places,
    span,
    twice,
    wrap,
)


def _I(n: int) -> Factors:
    third, fourth = (n + 1, 3 * n // 2), (3 * n // 2 + 1, 2 * n)
    first = [
        [(x, wrap(x + r, *(fourth if x <= n // 2 else third))) for x in span(1, n)] for r in span(1, n // 2)
    ]
    second = [
        [(x, wrap(x + r, *(third if x <= n // 2 else fourth))) for x in span(1, n)]
        for r in span(n // 2 + 1, n)
    ]
    last = [(x, x + n // 2) for x in (*span(1, n // 2), *span(*third))]
    return factors("I", [*first, *second, last])


def _H(s: Instance) -> Factors:
    n, I = s.n // 2, _I(s.n // 2)
    added = span(1, n) if s.g % 2 == 0 else (n // 2, n)
    return factors("H", [*(twice(F, n) for F in s.chosen["parts"]), *(I[r].members for r in added)])


def _differences(n: int) -> list[int]:
    return [r for r in span(1, n - 1) if r != n // 2]


def _interval(n: int, r: int) -> tuple[int, int]:
    return (1, n // 2 - 1) if r < n // 2 else (n // 2 + 1, n - 1)


def _m(s: Instance, i: int, a: int, x: int) -> int:
    n = s.n // 2
    return wrap(a if x <= n // 2 else a + i if x <= 3 * n // 2 else a + 2 * i, 1, s.g)


def factorization(s: Instance) -> Iterator[Observation]:
    n = s.n // 2
    H, I = _H(s), _I(n)
    yield factorizes(2 * n, [*(H[r] for r in span(1, n - 1)), *(I[r] for r in span(1, n))])
    yield disjoint(H.values())


def used_up(s: Instance) -> Iterator[Observation]:
    n = s.n // 2
    H, I = _H(s), _I(n)
    yield from under("Step 1", s.uses_up("A", lambda x, a, y, b: a == b and index_of(H, x, y) is not None))
    within = s.uses_up("B", lambda x, a, y, b: a != b and not x <= n < y and (y - x) % n != n // 2)
    yield from under("Step 2", within)
    if s.g % 2:
        between = s.uses_up("B", lambda x, a, y, b: a == b and index_of(I, x, y) in _differences(n))
        yield from under("Step 2 with $a = b$", between)


def no_parallel_edges(s: Instance) -> Iterator[Observation]:
    n = s.n // 2
    I = _I(n)
    for j in _differences(n):
        reversed_pairs = {(y, x) for x, y in D_prime(n, j).members}
        yield Observation(
            reversed_pairs == D_prime(n, n - j).members, f"$D′_{{{j}}}$ reversed is another set."
        ).under(INTERVALS[2 * j > n])
        sets = [D_prime(n, wrap(j + w, *_interval(n, j))) for w in span(1, s.g // 2)]
        yield disjoint([*sets, I[j]] if s.g % 2 else sets).under(INTERVALS[2 * j > n])


def step_three(s: Instance) -> Iterator[Observation]:
    n, every = s.n // 2, span(1, s.g)
    I = _I(n)
    for r, I_r in I.items():
        yield from under(INTERVALS[2 * r > n], perfect(2 * n, [I_r]))
    for j in span(1, n + 1):
        low, high = (1, n // 2) if j <= n // 2 else (n // 2 + 1, n + 1)
        yield disjoint(I[wrap(j + a, low, high)] for a in every).under(INTERVALS[2 * j > n])
    for r in span(1, n // 2):
        crosses = all(x <= n < y for x, y in I[r].members)
        yield Observation(crosses, f"$I_{{{r}}}$ does not cross.").under(INTERVALS[0])
    for i, x in product(span(1, s.g - 1), span(1, 2 * n)):
        column = (_m(s, i, a, x) for a in every)
        yield is_permutation(f"Column {x} of $M_{{{i}}}$", column, s.g).under(INTERVALS[1])
    # The edges said to be unused so far are in no class of Steps 1 and 2.
    unused = s.uses_up("C", lambda x, a, y, b: a != b and (index_of(I, x, y) or 0) > n // 2)
    yield from under(INTERVALS[1], unused)


def equal_labels(s: Instance) -> Iterator[Observation]:
    """For odd g the H_r leave out some I_r, and Step 2 says that those edges are in the B_{i,j}."""
    H, I = _H(s), _I(s.n // 2)
    for x, a, y, b in s.ascending:
        if a == b:
            if r := index_of(H, x, y):
                yield s.locate((x, a, y, b), H[r](a, a), f"A_{{{wrap(r - a, 1, len(H))}}}").under("Step 1")
            else:
                r = next(r for r in I if I[r].joins(x, y))
                yield s.locate((x, a, y, b), I[r](a, a), f"B_{{{a},{r}}}").under("Step 2 with $a = b$")


def two_possibilities(s: Instance) -> Iterator[Observation]:
    n = s.n // 2
    I = _I(n)
    for x, a, y, b in s.ascending:
        if a != b:
            first = any((x, y) in D_prime(n, r).members for r in _differences(n))
            covered, ends = first or index_of(I, x, y) is not None, (x, a, y, b)
            yield Observation(
                covered, f"Neither covers {typeset(ends)}.", shown(ends), "(i)" if first else "(ii)"
            )


def in_a_difference_set(s: Instance, repaired: bool) -> Iterator[Observation]:
    """Check case (2)(i). The text names the ends so that x < y, and the correction so that a < b."""
    n, place, used = s.n // 2, places(s.chosen["symbols"]), given.symbols(s.chosen["symbols"])
    source = "the text of Proposition 4.9" if s.g % 2 else "the text"
    for x, a, y, b in s.either_way:
        if a != b and (a < b if repaired else x < y):
            for r in (r for r in _differences(n) if (x, y) in D_prime(n, r).members):
                i, w = place[min(a, b), max(a, b)]
                name = f"B_{{{i},{wrap(r - w, *_interval(n, r))}}}"
                term = D_prime(n, r)(min(a, b), max(a, b))
                seen = s.locate((x, a, y, b), term, name, f"{source} gives $r = {r}$ and", used)
                yield seen.under(HALVES[x > n], INTERVALS[2 * r > n])


def in_a_crossing_factor(s: Instance) -> Iterator[Observation]:
    n, g = s.n // 2, s.g
    I = _I(n)
    for x, a, y, b in s.ascending:
        if a != b and (r := index_of(I, x, y)):
            i = (b - a) % g
            if r <= n // 2:
                case, term, j = "$r ∈ [n/2]$", I[r](a, wrap(a + i, 1, g)), wrap(r - a, 1, n // 2)
            else:
                case, row = ("$a′ = a$", a) if x <= n // 2 else ("$a′ + i ≡ a$", wrap(a - i, 1, g))
                K = frozenset(edge(p, _m(s, i, row, p), q, _m(s, i, row, q)) for p, q in I[r].members)
                term, j = Edges(f"K_{{{row},{r}}}^{{{i}}}", K), wrap(r - row, n // 2 + 1, n + 1)
            yield s.locate((x, a, y, b), term, f"C_{{{i},{j}}}").under(case)
