"""These functions check the steps of Lemma 4.6. Part (x, alpha) has the number (x-1)v + alpha."""

from collections.abc import Iterator
from itertools import product

from onefactor.evidence.steps import given
from onefactor.evidence.steps.scene import Instance, Observation, typeset
from onefactor.evidence.steps.sets import Edges, edge, span


def _part(s: Instance, x: int, alpha: int) -> int:
    return (x - 1) * s.parameters["v"] + alpha


def same_copy(s: Instance) -> Iterator[Observation]:
    v = s.parameters["v"]
    for x, (i, A) in product(span(1, s.parameters["u"]), enumerate(s.inputs[1], 1)):
        copy = frozenset(edge(_part(s, x, alpha), a, _part(s, x, beta), b) for (alpha, a), (beta, b) in A)
        yield from (s.locate((*p, *q), Edges(f"A_{{{x},{i}}}", copy), f"C_{{{i}}}") for p, q in copy)
    yield from s.uses_up("C", lambda p, a, q, b: (p - 1) // v == (q - 1) // v)


def different_copies(s: Instance, as_printed: bool) -> Iterator[Observation]:
    """The second vertex of the edge is printed as (x, beta, b), and is corrected to (y, beta, b)."""
    L, every = s.chosen["square"], span(1, s.parameters["v"])
    for i, B in enumerate(s.inputs[0], 1):
        listed = ", ".join(typeset((*p, *q)) for p, q in sorted(B))
        used = f"Let $B_{{{i}}}$ have the edges {listed}. {given.rows('L', L)}"
        for ((x, a), (y, b)), alpha, beta in product(sorted(B), every, every):
            row = next(row for row in every if L[row - 1][alpha - 1] == beta)
            E = frozenset(edge(_part(s, x, j), a, _part(s, y, L[row - 1][j - 1]), b) for j in every)
            second = x if as_printed else y
            ends = (_part(s, x, alpha), a, _part(s, second, beta), b)
            meant = (_part(s, x, alpha), a, _part(s, y, beta), b)
            name = f"E_{{e,{i}}}^{{{row}}}"
            text = (
                f"{used}For $e = {x}_{{{a}}} {y}_{{{b}}}$, $α = {alpha}$ and $β = {beta}$, the text puts "
                f"$({x},{alpha},{a})$ and $({second},{beta},{b})$ in an edge of ${name}$, "
                f"but each edge of that set has first components {x} and {y}. With part $(x,α)$ "
                f"numbered $(x-1)v+α$, the edge meant is {typeset(meant)} in $E_{{{i}}}^{{{row}}}$."
            )
            yield Observation(edge(*ends) in E, text)
            yield s.locate(ends, Edges(name, E), f"E_{{{i}}}^{{{row}}}")
