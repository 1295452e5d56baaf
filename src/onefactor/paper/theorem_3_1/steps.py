"""These functions check the steps of Theorem 3.1, and of Theorem 3.2, which has its own two intervals."""

from collections.abc import Iterator

from onefactor.evidence.steps.cases import INTERVALS, PARITIES_OF_G
from onefactor.evidence.steps.scene import Instance, Observation, disjoint
from onefactor.evidence.steps.sets import D, difference_indices, factors, places, span, wrap


def property_b(s: Instance) -> Iterator[Observation]:
    yield disjoint(D(s.n, r) for r in span(1, s.n // 2)).under(INTERVALS[0])
    yield disjoint(D(s.n, r) for r in difference_indices(s.n) if r > s.n // 2).under(INTERVALS[1])


def equal_labels_used_up(s: Instance) -> Iterator[Observation]:
    return s.uses_up("A", lambda x, a, y, b: a == b)


def equal_labels(s: Instance) -> Iterator[Observation]:
    for r, F in factors("F", s.chosen["parts"]).items():
        for x, a, y, b in s.either_way:
            if a == b and F.joins(x, y):
                yield s.locate((x, a, y, b), F(a, a), f"A_{{{wrap(a - r, 1, s.g)}}}")


def different_labels(s: Instance) -> Iterator[Observation]:
    place = places(s.chosen["symbols"])
    for x, a, y, b in s.either_way:
        if a < b:
            i, w = place[a, b]
            r = next(r for r in difference_indices(s.n) if (x, y) in D(s.n, r).members)
            j, k = wrap(w - r, 1, s.g // 2), 1 if r <= s.n // 2 else 2
            seen = s.locate((x, a, y, b), D(s.n, r)(a, b), f"B_{{{i},{j}}}^{{{k}}}")
            yield seen.under(INTERVALS[k - 1], PARITIES_OF_G[s.g % 2])
