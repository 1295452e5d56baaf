"""These functions check the steps of Proposition 4.8. As in the paper, n is half the number of parts."""

from collections.abc import Iterator

from onefactor.evidence.steps import given
from onefactor.evidence.steps.cases import HALVES, INTERVALS, ORDERS
from onefactor.evidence.steps.scene import (
    Instance,
    Observation,
    disjoint,
    factorizes,
    isolates_its_index,
    under,
)
from onefactor.evidence.steps.sets import (
    D,
    D_prime,
    Factors,
    crossing,
    factors,
    index_of,
    places,
    span,
    twice,
    wrap,
)


def _H(s: Instance) -> Factors:
    n = s.n // 2
    return factors("H", ([*twice(F, n), (r, r + n)] for r, F in enumerate(s.chosen["parts"], 1)))


def _interval(n: int, r: int) -> tuple[int, int]:
    return (1, (n - 1) // 2) if r <= (n - 1) // 2 else ((n + 1) // 2, n - 1)


def factorization(s: Instance) -> Iterator[Observation]:
    n = s.n // 2
    I = crossing("I", n)
    yield from isolates_its_index(factors("G", s.chosen["symbols"]))
    yield Observation(I[n].members == {(r, r + n) for r in span(1, n)}, "$I_{n}$ is not as noted.")
    yield factorizes(2 * n, [*_H(s).values(), *(I[r] for r in span(1, n - 1))])
    yield disjoint(I.values())


def used_up(s: Instance) -> Iterator[Observation]:
    H, I = _H(s), crossing("I", s.n // 2)
    yield from under("Step 1", s.uses_up("A", lambda x, a, y, b: a == b and index_of(H, x, y) is not None))
    yield from under("Step 2", s.uses_up("B", lambda x, a, y, b: a != b and index_of(I, x, y) is not None))


def no_parallel_edges(s: Instance) -> Iterator[Observation]:
    n = s.n // 2
    for j in span(1, n - 1):
        reversed_pairs = {(y, x) for x, y in D_prime(n, j).members}
        yield Observation(
            reversed_pairs == D_prime(n, n - j).members, f"$D′_{{{j}}}$ reversed is another set."
        ).under(INTERVALS[2 * j > n])
        sets = [D_prime(n, wrap(j + w, *_interval(n, j))) for w in span(1, (s.g - 1) // 2)]
        yield disjoint([*sets, crossing("I", n)[j]]).under(INTERVALS[2 * j > n])


def between_halves(s: Instance) -> Iterator[Observation]:
    n = s.n // 2
    H, I = _H(s), crossing("I", n)
    for x, a, y, b in s.ascending:
        if x <= n < y:
            r = wrap(y - n - x, 1, n)
            if a == b and r == n:
                case, term, name = "$a = b$ and $r = n$", H[x](a, a), f"A_{{{wrap(x - a, 1, n)}}}"
            elif a == b:
                case, term, name = "$a = b$ and $r ≠ n$", I[r](a, a), f"C_{{{a},{r}}}"
            else:
                case, term, name = "$a ≠ b$", I[r](a, b), f"B_{{{(b - a) % s.g},{wrap(r - a, 1, n)}}}"
            yield s.locate((x, a, y, b), term, name).under(case)


def within_a_half_equal(s: Instance) -> Iterator[Observation]:
    n, H = s.n // 2, _H(s)
    for x, a, y, b in s.ascending:
        if a == b and not x <= n < y:
            r = next(r for r in H if H[r].joins(x, y))
            yield s.locate((x, a, y, b), H[r](a, a), f"A_{{{wrap(r - a, 1, n)}}}").under(HALVES[x > n])


def within_a_half(s: Instance, sign_repaired: bool, primed: bool) -> Iterator[Observation]:
    """Check case (2) for a != b. Each of its two errors is looked for with the other one corrected."""
    n, place, used = s.n // 2, places(s.chosen["symbols"]), given.symbols(s.chosen["symbols"])
    for x, a, y, b in s.ascending:
        if a != b and not x <= n < y:
            labels, printed = (min(a, b), max(a, b)), (x - y) % n
            i, w = place[labels]
            r = (y - x) % n if sign_repaired and a < b else printed
            name, as_printed = (f"C_{{{i},{wrap(each - w, *_interval(n, each))}}}" for each in (r, printed))
            corrections = {"the sign corrected": sign_repaired, "$D′_{r}$ for $D_{r}$": primed}
            assumed = [words for words, made in corrections.items() if made]
            how = (
                f"the text gives $r = {printed}$ and ${D(n, printed)(*labels).name} ⊆ {as_printed}$. "
                f"Even with {' and '.join(assumed)}, it gives $r = {r}$ and"
            )
            seen = s.locate((x, a, y, b), (D_prime if primed else D)(n, r)(*labels), name, how, used)
            yield seen.under(HALVES[x > n], INTERVALS[2 * r > n], ORDERS[a > b])
