"""These functions check what Strategy B asserts about the sets D_i."""

from collections.abc import Iterator
from itertools import combinations, permutations

from onefactor.evidence.steps.cases import PARITIES_OF_N
from onefactor.evidence.steps.scene import Instance, Observation
from onefactor.evidence.steps.sets import D, difference_indices, span


def partition(s: Instance) -> Iterator[Observation]:
    listed = sorted(pair for i in difference_indices(s.n) for pair in D(s.n, i).members)
    yield Observation(
        listed == list(permutations(span(1, s.n), 2)), "The $D_{i}$ do not partition the pairs."
    ).under(PARITIES_OF_N[s.n % 2])


def forbidden_pairs(s: Instance) -> Iterator[Observation]:
    n, parity = s.n, PARITIES_OF_N[s.n % 2]
    found = {
        (i, j)
        for i, j in combinations(difference_indices(n), 2)
        if all((y, x) in D(n, j).members for x, y in D(n, i).members)
    }
    printed = {(i, n - i) for i in span(1, (n - 1) // 2)} | ({(n // 2, n)} if n % 2 == 0 else set())
    yield Observation(found == printed, f"The forbidden pairs are {sorted(found)}.").under(parity)
    yield Observation(
        len(found) == (n // 2 if n % 2 == 0 else (n - 1) // 2), f"There are {len(found)} of them."
    ).under(parity)


def set_sizes(s: Instance) -> Iterator[Observation]:
    for i in difference_indices(s.n):
        firsts, seconds = zip(*D(s.n, i).members, strict=True)
        size = s.n // 2 if i == s.n or 2 * i == s.n else s.n
        case = "$i = n$" if i == s.n else "$i = n/2$" if 2 * i == s.n else PARITIES_OF_N[s.n % 2]
        text = f"$D_{{{i}}}$ does not have {size} pairs with different first and different second parts."
        yield Observation(len(firsts) == len(set(firsts)) == len(set(seconds)) == size, text).under(case)
