"""These functions check the steps of Lemma 4.5. As in the paper, n is half the number of parts."""

from collections.abc import Iterator
from itertools import product

from onefactor.evidence.steps import given
from onefactor.evidence.steps.cases import HALVES, ORDERS, together
from onefactor.evidence.steps.scene import Instance, Observation, disjoint, perfect, under
from onefactor.evidence.steps.sets import Edges, crossing, edge, places, span, wrap


def edges_within_a_half(s: Instance) -> Iterator[Observation]:
    n = s.n // 2
    for i, A in enumerate(s.inputs[0], 1):
        B = frozenset(edge(x + t, a, y + t, b) for (x, a), (y, b) in A for t in (0, n))
        for (x, a), (y, b) in B:
            yield s.locate((x, a, y, b), Edges(f"B_{{{i}}}", B), f"B_{{{i}}}").under(HALVES[x > n])
    yield from under(HALVES[0], s.uses_up("B", lambda x, a, y, b: y <= n))
    yield from under(HALVES[1], s.uses_up("B", lambda x, a, y, b: x > n))


def crossing_factors(s: Instance) -> Iterator[Observation]:
    n = s.n // 2
    F = crossing("F", n)
    yield from perfect(2 * n, F.values())
    yield disjoint(F.values())
    yield Observation(
        all(x <= n < y for F_r in F.values() for x, y in F_r.members), "An $F_{r}$ does not cross."
    )
    yield from (disjoint(F[wrap(k + j, 1, n)] for j in span(1, s.g)) for k in span(1, n))


def crossing_edges(s: Instance, x_in_first_half: bool) -> Iterator[Observation]:
    """Check both cases. The text does not say which end is x, and the correction does."""
    n, g = s.n // 2, s.g
    F = crossing("F", n)
    if g in (2, 6):
        place, used = places(s.chosen["symbols"]), given.symbols(s.chosen["symbols"])
    else:
        m1, m2 = s.chosen["squares"]
        used = given.rows("M_{1}", m1) + given.rows("M_{2}", m2)
        place = {(m1[i - 1][j - 1], m2[i - 1][j - 1]): (i, j) for i, j in product(span(1, g), repeat=2)}
    for x, a, y, b in s.either_way:
        if (x <= n) == (y <= n) or (x_in_first_half and x > n):
            continue
        r = wrap(y - x, 1, n)
        if g not in (2, 6):
            i, j = place[a, b]
            case, name = "Case 1", f"C_{{{i},{wrap(r - j, 1, n)}}}"
        elif a == b:
            case, name = together("Case 2", "$a = b$"), f"E_{{{wrap(r - a, 1, n)}}}"
        else:
            i, w = place[min(a, b), max(a, b)]
            case = together("Case 2", ORDERS[a > b])
            name = f"I_{{{i},{wrap(r - w if a < b else r - w - g // 2, 1, n)}}}"
        how = f"with $x = {x}$ and $y = {y}$, the text gives $r = {r}$ and"
        yield s.locate((x, a, y, b), F[r](a, b), name, how, used).under(case)
