"""What Strategy B asserts about the sets D_i, and the sets that Examples 2.6 and 3.3 print."""

from collections.abc import Iterator
from itertools import combinations, permutations

from onefactor.claims.steps.notation import D, difference_indices, span
from onefactor.claims.steps.scene import Observation, Scene


def partition(s: Scene) -> Iterator[Observation]:
    listed = sorted(pair for i in difference_indices(s.n) for pair in D(s.n, i).members)
    yield Observation(
        listed == list(permutations(span(1, s.n), 2)), "The $D_{i}$ do not partition the pairs."
    )


def forbidden_pairs(s: Scene) -> Iterator[Observation]:
    n = s.n
    found = {
        (i, j)
        for i, j in combinations(difference_indices(n), 2)
        if all((y, x) in D(n, j).members for x, y in D(n, i).members)
    }
    printed = {(i, n - i) for i in span(1, (n - 1) // 2)} | ({(n // 2, n)} if n % 2 == 0 else set())
    yield Observation(found == printed, f"The forbidden pairs are {sorted(found)}.")
    yield Observation(
        len(found) == (n // 2 if n % 2 == 0 else (n - 1) // 2), f"There are {len(found)} of them."
    )


def set_sizes(s: Scene) -> Iterator[Observation]:
    for i in difference_indices(s.n):
        firsts, seconds = zip(*D(s.n, i).members, strict=True)
        size = s.n // 2 if i == s.n or 2 * i == s.n else s.n
        text = f"$D_{{{i}}}$ does not have {size} pairs with different first and different second parts."
        yield Observation(len(firsts) == len(set(firsts)) == len(set(seconds)) == size, text)


def printed_difference_sets(s: Scene) -> Iterator[Observation]:
    printed = [
        {(1, 2), (2, 3), (3, 4), (4, 1)},
        {(1, 3), (2, 4)},
        {(1, 4), (2, 1), (3, 2), (4, 3)},
        {(3, 1), (4, 2)},
    ]
    for i, members in enumerate(printed, 1):
        yield Observation(D(s.n, i).members == members, f"$D_{{{i}}}$ is not as printed.")


def printed_unions(s: Scene) -> Iterator[Observation]:
    """Example 3.3 gives B_{i,j}^k as the union of two sets, with the same labels for k = 1 and 2."""
    printed = {
        (1, 1): ((3, 4), (1, 2)),
        (1, 2): ((1, 2), (3, 4)),
        (2, 1): ((2, 4), (1, 3)),
        (2, 2): ((1, 3), (2, 4)),
        (3, 1): ((2, 3), (1, 4)),
        (3, 2): ((1, 4), (2, 3)),
    }
    for (i, j), (first, second) in printed.items():
        for k in (1, 2):
            name = f"B_{{{i},{j}}}^{{{k}}}"
            union = D(s.n, 2 * k - 1)(*first).members | D(s.n, 2 * k)(*second).members
            yield Observation(union == s.classes[name], f"${name}$ is not the union printed beside it.")
