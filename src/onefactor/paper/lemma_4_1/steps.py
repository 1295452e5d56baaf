"""These functions check the steps of the proof of Lemma 4.1."""

from collections.abc import Iterator
from itertools import product

from onefactor.checkers.objects.verdict import Edge
from onefactor.evidence.steps.cases import ORDERS
from onefactor.evidence.steps.scene import Instance, Observation, factorizes, isolates_its_index
from onefactor.evidence.steps.sets import Edges, centred, edge, places, span, unordered, wrap


def _C(s: Instance, i: int, k: int, l: int) -> Edges:
    half = (s.n - 1) // 2
    members = set()
    for w, j in product(span(1, half), span(1, s.n)):
        a, b = sorted(s.chosen["symbols"][i - 1][wrap(w + k, 1, half) - 1], reverse=l == 2)
        members.add(edge(wrap(j + w, 1, s.n), a, wrap(j - w, 1, s.n), b))
    return Edges(f"C_{{{i},{k}}}^{{{l}}}", frozenset(members))


def _second_set(n: int, r: int) -> set[Edge]:
    """Return the second of the two sets whose union is E_r."""
    return {edge(wrap(r + w, 1, n), w, wrap(r - w, 1, n), n - w) for w in span(1, (n - 1) // 2)}


def near_factorization(s: Instance) -> Iterator[Observation]:
    F = centred(s.n)
    yield factorizes(s.n, F.values())
    yield from isolates_its_index(F)
    yield Observation(F[s.n].members == unordered("G", s.chosen["symbols"][0]).members, "$F_{n} ≠ G_{1}$.")


def different_labels(s: Instance) -> Iterator[Observation]:
    """The two ends are named so that x = j + w, as the pairing of (a, b) with them implies."""
    half, place = (s.n - 1) // 2, places(s.chosen["symbols"])
    C = {index: _C(s, *index) for index in product(span(1, s.n - 2), span(1, half), (1, 2))}
    for j, w, a, b in product(span(1, s.n), span(1, half), span(1, s.g), span(1, s.g)):
        if a != b:
            i, position = place[min(a, b), max(a, b)]
            index = (i, wrap(position - w, 1, half), 1 if a < b else 2)
            ends = (wrap(j + w, 1, s.n), a, wrap(j - w, 1, s.n), b)
            if index == (1, half, 1):  # the factor that the proof later removes
                text = f"An edge is not in ${C[index].name}$."
                yield Observation(edge(*ends) in C[index].members, text).under("the removed factor")
            else:
                yield s.locate(ends, C[index], C[index].name).under(ORDERS[a > b])


def isolated_vertices(s: Instance) -> Iterator[Observation]:
    for r, a in product(span(1, s.n), span(1, s.g)):
        times = sum((wrap(r + a, 1, s.n), a) in member for member in _second_set(s.n, r))
        yield Observation(times == 1, f"For $r = {r}$ and $a = {a}$, $(r+a,a)$ is in {times} such edges.")


def equal_labels(s: Instance) -> Iterator[Observation]:
    for centre, F in centred(s.n).items():
        for x, a, y, b in s.ascending:
            if a == b and F.joins(x, y):
                yield s.locate((x, a, y, b), F(a, a), f"E_{{{wrap(centre - a, 1, s.n)}}}")


def removed_factor(s: Instance) -> Iterator[Observation]:
    removed = _C(s, 1, (s.n - 1) // 2, 1)
    repeated = {member for r in span(1, s.n) for member in _second_set(s.n, r)}
    yield Observation(repeated == removed.members, f"The repeated edges are not ${removed.name}$.")
    yield Observation(removed.name not in s.classes, f"${removed.name}$ was not removed.")
