"""This module shows one small instance to a step, and has the assertions that many proofs share."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product
from typing import Any, NamedTuple

from onefactor.checkers.objects.reference import check_by_definition
from onefactor.checkers.objects.verdict import Edge
from onefactor.evidence.steps.cases import together
from onefactor.evidence.steps.sets import Edges, Factors, Pairs, edge, span

Ends = tuple[int, int, int, int]
"""The ends (x, a) and (y, b) of an edge, as (x, a, y, b)."""


class Observation(NamedTuple):
    holds: bool
    otherwise: str = ""
    """The message that says what went wrong, if the observation does not hold."""
    edge: str = ""
    case: str = ""
    """The one of its step's `cases` that it belongs to."""

    def under(self, *names: str) -> "Observation":
        return Observation(self.holds, self.otherwise, self.edge, together(*names))


def under(case: str, observations: Iterable[Observation]) -> Iterator[Observation]:
    return (seen.under(case) for seen in observations)


def shown(ends: Ends) -> str:
    x, a, y, b = ends
    return f"{x}_{a} {y}_{b}"


def typeset(ends: Ends) -> str:
    x, a, y, b = ends
    return f"${x}_{{{a}}} {y}_{{{b}}}$"


@dataclass
class Instance:
    parameters: dict[str, int]
    classes: dict[str, frozenset[Edge]]
    """The classes that the generator made, by their printed names."""
    chosen: dict[str, Any]
    """The ingredients that it was given, as lists."""
    inputs: list[list[frozenset[Edge]]]

    @property
    def n(self) -> int:
        return self.parameters["n"]

    @property
    def g(self) -> int:
        return self.parameters["g"]

    @cached_property
    def ascending(self) -> list[Ends]:
        """Yield every edge once, with x < y."""
        labels = span(1, self.g)
        return [(x, a, y, b) for (x, y), a, b in product(combinations(span(1, self.n), 2), labels, labels)]

    @cached_property
    def either_way(self) -> list[Ends]:
        """Yield every edge twice, once from each end."""
        return [ends for x, a, y, b in self.ascending for ends in ((x, a, y, b), (y, b, x, a))]

    @cached_property
    def _class_of(self) -> dict[Edge, str]:
        return {member: name for name, members in self.classes.items() for member in members}

    def locate(
        self, ends: Ends, term: Edges, name: str, how: str = "the text gives", given: str = ""
    ) -> Observation:
        """Assert that the edge lies in `term`, and that `term` is contained in the class `name`.

        For a finding's example, `how` leads up to that formula, and `given` states the ingredients.
        """
        if edge(*ends) not in term.members:
            fault = f"The edge is not in ${term.name}$"
        elif not term.members <= self.classes.get(name, frozenset()):
            fault = f"${term.name}$ is not contained in ${name}$"
        else:
            return Observation(True)
        actual = self._class_of.get(edge(*ends))
        lies = f"; it lies in ${actual}$" if actual and actual != name else ""
        text = f"{given}For the edge {typeset(ends)} {how} ${term.name} ⊆ {name}$. {fault}{lies}."
        return Observation(False, text, shown(ends))

    def family_of(self, ends: Ends) -> str:
        return self._class_of.get(edge(*ends), "?")[0]

    def uses_up(self, letter: str, form: Callable[[int, int, int, int], bool]) -> Iterator[Observation]:
        """Assert that every edge of this form is in a class whose name begins with the letter."""
        for ends in self.ascending:
            if form(*ends):
                text = f"The edge {typeset(ends)} is in no class ${letter}$."
                yield Observation(self.family_of(ends) == letter, text, shown(ends))


def factorizes(n: int, sets: Iterable[Pairs]) -> Observation:
    """Assert that the sets form a one-factorization of K_n or, for odd n, a near one-factorization."""
    classes = [[((x, 1), (y, 1)) for x, y in sorted(pairs.members)] for pairs in sets]
    fault = check_by_definition(n, 1, 4, classes).fault
    return Observation(fault is None, f"The sets do not factorize $K_{{{n}}}$: {fault and fault.message}.")


def disjoint(sets: Iterable[Pairs]) -> Observation:
    """Assert that no two parts are joined twice."""
    listed = list(sets)
    joined = [frozenset(pair) for pairs in listed for pair in pairs.members]
    names = ", ".join(pairs.name for pairs in listed)
    return Observation(len(joined) == len(set(joined)), f"${names}$ join some two parts twice.")


def perfect(n: int, sets: Iterable[Pairs]) -> Iterator[Observation]:
    """Assert that each set is a one-factor of K_n."""
    for pairs in sets:
        covered = sorted(z for pair in pairs.members for z in pair)
        yield Observation(covered == list(span(1, n)), f"${pairs.name}$ is not a one-factor of $K_{{{n}}}$.")


def isolates_its_index(family: Factors) -> Iterator[Observation]:
    for r, pairs in family.items():
        yield Observation(
            all(r not in pair for pair in pairs.members), f"{r} is not isolated in ${pairs.name}$."
        )


def is_permutation(what: str, values: Iterable[int], size: int) -> Observation:
    listed = list(values)
    text = f"{what} is $({', '.join(map(str, listed))})$, which is no permutation of $[{size}]$."
    return Observation(sorted(listed) == list(span(1, size)), text)
