"""Each term and formula has the shape of its Lean text, which must unfold to that of the statement.

Every variable is a letter and a number. The parameters are p0, p1, ...; what depends on them alone is d1,
d2, ..., with facts h1, h2, ...; and the other variables are v1, v2, ..., with facts f1, f2, ....
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from math import lcm
from typing import NamedTuple

from onefactor.checkers.formulas.polynomials import Polynomial, compare, polynomial
from onefactor.checkers.lean.statement import RELATIONS

VARIABLE = re.compile(r"\b[a-z]\d+\b")


def second(text: str) -> str:
    """Rename the variables and facts of a line, for a second copy of it: v becomes w, and f becomes k."""
    return re.sub(r"\b([vf])(\d+)\b", lambda m: ("w" if m[1] == "v" else "k") + m[2], text)


def substituted(text: str, values: Mapping[str, object]) -> str:
    return VARIABLE.sub(lambda m: str(values.get(m[0], m[0])), text)


@dataclass(frozen=True)
class LeanTerm:
    lean: str
    value: Polynomial

    def __str__(self) -> str:
        return self.lean

    def __add__(self, other: LeanTerm | int) -> LeanTerm:
        return LeanTerm(f"({self} + {term(other)})", self.value + term(other).value)

    def __sub__(self, other: LeanTerm | int) -> LeanTerm:
        return LeanTerm(f"({self} - {term(other)})", self.value - term(other).value)

    def __mul__(self, other: LeanTerm | int) -> LeanTerm:
        return LeanTerm(f"({self} * {term(other)})", self.value * term(other).value)

    def __neg__(self) -> LeanTerm:
        return LeanTerm(f"(-{self})", self.value * -1)

    @cached_property
    def variables(self) -> frozenset[str]:
        """Return the variables in the text, even if they cancel."""
        return frozenset(VARIABLE.findall(self.lean))

    @property
    def linear(self) -> bool:
        return all(len(monomial) < 2 for monomial in self.value.terms)

    def at(self, variable: str, value: LeanTerm) -> LeanTerm:
        return LeanTerm(substituted(self.lean, {variable: value}), self.value.at(variable, value.value))

    @cached_property
    def second(self) -> LeanTerm:
        terms = ((tuple(sorted(map(second, m))), c) for m, c in self.value.terms.items())
        return LeanTerm(second(self.lean), Polynomial(terms))


def term(x: LeanTerm | int | str) -> LeanTerm:
    if isinstance(x, LeanTerm):
        return x
    return LeanTerm(f"({x})" if isinstance(x, int) and x < 0 else str(x), polynomial(x))


def denominator(value: Polynomial) -> int:
    return lcm(*(c.denominator for c in value.terms.values()))


def expanded(value: Polynomial) -> LeanTerm:
    """Write out a polynomial with whole coefficients."""
    products = [
        " * ".join(m if m and c == 1 else [str(term(int(c))), *m]) for m, c in sorted(value.terms.items())
    ]
    return LeanTerm(f"({' + '.join(products) or 0})", value)


@dataclass(frozen=True)
class LeanFormula:
    """A formula relates two `sides`, or is `∧`, `∨`, `→`, `¬`, `True` or `False` with its `parts`."""

    head: str
    parts: tuple[LeanFormula, ...] = ()
    sides: tuple[LeanTerm, ...] = ()

    def __str__(self) -> str:
        if self.sides:
            left, right = self.sides
            return f"{left if left.variables else f'({left} : Int)'} {RELATIONS[self.head]} {right}"
        if len(self.parts) < 2:
            return self.head + "".join(f"({x})" for x in self.parts)
        return f" {self.head} ".join(f"({x})" for x in self.parts)

    @cached_property
    def linear(self) -> bool:
        return all(x.linear for x in self.parts) and all(x.linear for x in self.sides)

    @cached_property
    def variables(self) -> frozenset[str]:
        return frozenset().union(*(x.variables for x in self.parts), *(x.variables for x in self.sides))

    @property
    def relations(self) -> list[LeanFormula]:
        return [self] if self.sides else [x for part in self.parts for x in part.relations]

    @cached_property
    def is_conjunction(self) -> bool:
        """Say whether it only bounds linear terms, so that using it takes no split into cases."""
        return all(x.is_conjunction for x in self.parts) and self.head not in ("∨", "→", "¬", "!=")

    @cached_property
    def smt(self) -> str:
        if self.sides:
            return compare(self.sides[0].value, self.head, self.sides[1].value)
        if not self.parts:
            return self.head.lower()
        operator = {"∧": "and", "∨": "or", "→": "=>", "¬": "not"}[self.head]
        return f"({operator} {' '.join(x.smt for x in self.parts)})"

    @cached_property
    def second(self) -> LeanFormula:
        return LeanFormula(
            self.head, tuple(x.second for x in self.parts), tuple(x.second for x in self.sides)
        )


TRUE, FALSE = LeanFormula("True"), LeanFormula("False")


def relation(left: LeanTerm | int, head: str, right: LeanTerm | int) -> LeanFormula:
    return LeanFormula(head, sides=(term(left), term(right)))


def _joined(head: str, parts: tuple[LeanFormula, ...]) -> LeanFormula:
    return parts[0] if len(parts) == 1 else LeanFormula(head, (parts[0], _joined(head, parts[1:])))


def all_of(*parts: LeanFormula) -> LeanFormula:
    return _joined("∧", parts)


def any_of(*parts: LeanFormula) -> LeanFormula:
    return _joined("∨", parts)


def implies(*parts: LeanFormula) -> LeanFormula:
    return _joined("→", parts)


def negate(formula: LeanFormula) -> LeanFormula:
    return LeanFormula("¬", (formula,))


def equal(*sides: LeanTerm | int) -> LeanFormula:
    """Say that the first two terms are equal, and the next two, and so on."""
    return all_of(*(relation(a, "=", b) for a, b in zip(sides[::2], sides[1::2], strict=True)))


def at_most(left: LeanTerm | int, right: LeanTerm | int) -> LeanFormula:
    return relation(left, "<=", right)


def within(low: LeanTerm | int, value: LeanTerm, high: LeanTerm | int) -> LeanFormula:
    return all_of(at_most(low, value), at_most(value, high))


class LeanFact(NamedTuple):
    proof: str
    """A Lean term whose type is the formula."""
    formula: LeanFormula

    @property
    def second(self) -> LeanFact:
        return LeanFact(second(self.proof), self.formula.second)


def conjunct(proof: str, position: int, count: int) -> str:
    """Return the proof of one of the `count` parts of a conjunction."""
    return proof + ".2" * position + (".1" if position < count - 1 else "")
