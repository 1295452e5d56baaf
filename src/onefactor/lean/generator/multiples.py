"""What a `mod` subtracts is a multiple of its period, and so is any sum of such multiples.

Two edges are compared much faster by cases on such a sum than by cases on each `mod`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from .logic import LeanFact, LeanFormula, LeanTerm, any_of, at_most, second, term

GAPS = range(-4, 4)
"""The k for which a proof may use that no multiple lies between k and k + 1 periods."""


class Multiple(NamedTuple):
    proof: str
    """The proof that the period divides the value."""
    period: LeanTerm
    value: LeanTerm

    @property
    def second(self) -> Multiple:
        return Multiple(second(self.proof), self.period.second, self.value.second)

    def plus(self, other: Multiple) -> Multiple:
        return Multiple(f"(Int.dvd_add {self.proof} {other.proof})", self.period, self.value + other.value)

    def minus(self, other: Multiple) -> Multiple:
        return Multiple(f"(Int.dvd_sub {self.proof} {other.proof})", self.period, self.value - other.value)

    def gap(self, k: int) -> LeanFact:
        below = term(k) * self.period
        formula = any_of(at_most(self.value, below), at_most(below + self.period, self.value))
        return LeanFact(f"multiple_gap {self.proof} {term(k)}", formula)


def _alike(multiples: Sequence[Multiple]) -> Iterator[tuple[Multiple, Multiple]]:
    return ((a, b) for a, b in combinations(multiples, 2) if a.period.lean == b.period.lean)


def differences(multiples: Sequence[Multiple]) -> list[Multiple]:
    return [a.minus(b) for a, b in _alike(multiples)]


def compared(formula: LeanFormula, remainders: dict[str, Multiple]) -> list[Multiple]:
    """Return the multiple by which the sides of each relation differ, and the sums and differences of these.

    `remainders` has what was subtracted to get each variable that is the result of a `mod`.
    """
    found = []
    for left, right in (x.sides for x in formula.relations):
        own = [remainders[x] for x in sorted((left - right).value.variables) if x in remainders]
        found += differences(own) or own
    return [*found, *differences(found), *(a.plus(b) for a, b in _alike(found))]
