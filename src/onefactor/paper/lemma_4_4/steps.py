"""These functions check the steps of the proof of Lemma 4.4."""

from collections.abc import Iterator
from itertools import product

from onefactor.evidence.steps import given
from onefactor.evidence.steps.scene import Instance, Observation, is_permutation
from onefactor.evidence.steps.sets import Edges, edge, span, wrap


def _M(s: Instance, i: int) -> list[list[int]]:
    return [row for row in s.chosen["array"] if row[0] == i]


def _m(s: Instance, i: int, row: int, x: int) -> int:
    return int(s.chosen["array"][(i - 1) * s.g + wrap(row, 1, s.g) - 1][x])


def _A(s: Instance, i: int, j: int, r: int) -> Edges:
    row = j + r - 1
    inner = {edge(x, _m(s, i, row, x), y, _m(s, i, row, y)) for x, y in s.chosen["parts"][r - 1] if y != s.n}
    last = edge(r, _m(s, i, row, r), s.n, s.chosen["square"][r - 1][i - 1])
    return Edges(f"A_{{{i},{j}}}^{{{r}}}", frozenset({*inner, last}))


def columns(s: Instance, shift: int) -> Iterator[Observation]:
    """Column r + shift of M_i is a permutation, for each r in [q]."""
    for i, r in product(span(1, s.g), repeat=2):
        column = (row[r + shift - 1] for row in _M(s, i))
        M = given.rows(f"M_{{{i}}}", _M(s, i))
        yield is_permutation(f"{M}For $r = {r}$, column {r + shift} of $M_{{{i}}}$", column, s.g)


def property_a(s: Instance) -> Iterator[Observation]:
    every = span(1, s.g)
    for i, j, z in product(every, repeat=3):
        labels = (_m(s, i, j + r - 1, z) for r in every)
        yield is_permutation(f"The labels at part {z}", labels, s.g).under("a part in $[q]$")
    for i in every:
        column = (s.chosen["square"][r - 1][i - 1] for r in every)
        yield is_permutation(f"Column {i} of $L$", column, s.g).under("part $q+1$")


def inner_edges(s: Instance) -> Iterator[Observation]:
    every = span(1, s.g)
    for r, F in enumerate(s.chosen["parts"], 1):
        for x, y in (pair for pair in F if s.n not in pair):
            found = {(_m(s, i, j + r - 1, x), _m(s, i, j + r - 1, y)): (i, j) for i in every for j in every}
            for a, b in product(every, every):
                i, j = found[a, b]
                yield s.locate((x, a, y, b), _A(s, i, j, r), f"C_{{{i},{j}}}")


def edges_to_last_part(s: Instance) -> Iterator[Observation]:
    for r, a, b in product(span(1, s.g), repeat=3):
        i = s.chosen["square"][r - 1].index(b) + 1
        j = next(j for j in span(1, s.g) if _m(s, i, j + r - 1, r) == a)
        yield s.locate((r, a, s.n, b), _A(s, i, j, r), f"C_{{{i},{j}}}")
