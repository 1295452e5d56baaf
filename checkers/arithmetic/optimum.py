"""This module finds the largest size of a small code, from the definition of distance alone."""

from collections.abc import Iterator
from itertools import combinations

import z3

from ..objects.reference import hamming
from ..objects.verdict import Undecided
from .solver import solver


def code_exists(words: list[tuple[int, ...]], distance: int, size: int) -> bool:
    """Say whether `size` of these words have this distance or more between every two."""
    close = [{j for j, other in enumerate(words) if hamming(one, other) < distance} for one in words]
    asked = solver("QF_FD")
    taken = [z3.Bool(f"word{number}", asked.ctx) for number in range(len(words))]
    asked.add([z3.AtMost(*(taken[i] for i in clique), 1) for clique in _cliques(close)])
    asked.add(z3.AtLeast(*taken, size))
    answer = asked.check()
    if answer == z3.unknown:
        raise Undecided("z3 says unknown")
    return bool(answer == z3.sat)


def _cliques(close: list[set[int]]) -> Iterator[list[int]]:
    """Cover every close pair by sets of mutually close words. A code has at most one word of each set."""
    covered: set[tuple[int, ...]] = set()
    for i, j in combinations(range(len(close)), 2):
        if j in close[i] and (i, j) not in covered:
            clique = [i, j]
            for k in sorted(close[i] - {i, j}):
                if close[k].issuperset(clique):
                    clique.append(k)
            covered.update(combinations(sorted(clique), 2))
            yield clique
