"""These polynomials have rational coefficients, and their variables are integer terms of SMT-LIB."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from math import comb, lcm, prod

MAX_TERMS = 300
MAX_DEGREE = 12
MAX_COEFFICIENT = 10**100
MAX_CHARACTERS = 2000
"""The length of one variable, which may be a table entry with others in its indices."""
_TOO_LARGE = "a formula that is too large when it is multiplied out"

Monomial = tuple[str, ...]
Rational = int | Fraction


class TooLargeError(ValueError):
    """A polynomial passes one of the limits."""


class Polynomial:
    def __init__(self, terms: Iterable[tuple[Monomial, Rational]]) -> None:
        total: dict[Monomial, Rational] = {}
        for monomial, c in terms:
            total[monomial] = total.get(monomial, 0) + c
        self.terms = {monomial: c for monomial, c in total.items() if c}
        if len(self.terms) > MAX_TERMS or any(
            len(monomial) > MAX_DEGREE or abs(c.numerator) + c.denominator > MAX_COEFFICIENT
            for monomial, c in self.terms.items()
        ):
            raise TooLargeError(_TOO_LARGE)

    def __add__(self, other: Value) -> Polynomial:
        return Polynomial([*self.terms.items(), *polynomial(other).terms.items()])

    def __sub__(self, other: Value) -> Polynomial:
        return Polynomial([*self.terms.items(), *((m, -c) for m, c in polynomial(other).terms.items())])

    def __mul__(self, other: Value) -> Polynomial:
        right = polynomial(other).terms.items()
        return Polynomial((tuple(sorted(m + k)), c * d) for m, c in self.terms.items() for k, d in right)

    def __truediv__(self, divisor: int) -> Polynomial:
        return Polynomial((m, Fraction(c, divisor)) for m, c in self.terms.items())

    @property
    def variables(self) -> set[str]:
        return {variable for monomial in self.terms for variable in monomial}

    def at(self, variable: str, value: Polynomial) -> Polynomial:
        """Put the value in place of the variable."""
        total = polynomial(0)
        for monomial, c in self.terms.items():
            rest = Polynomial([(tuple(v for v in monomial if v != variable), c)])
            total += prod([value] * monomial.count(variable), start=rest)
        return total

    def summed(self, variable: str, low: Polynomial, high: Polynomial) -> Polynomial:
        """Return the sum as the variable runs from low to high, provided that high >= low - 1.

        >>> polynomial("x").summed("x", polynomial(1), polynomial("n")).smt()
        '(div (+ n (* n n)) 2)'
        """
        # sums[k] adds up x^k. The differences (x+1)^(k+1) - x^(k+1) telescope, and give it from those before.
        sums: list[Polynomial] = []
        total, after, first = polynomial(0), polynomial(1), polynomial(1)
        for k in range(1 + max((monomial.count(variable) for monomial in self.terms), default=-1)):
            after, first = after * (high + 1), first * low
            lower = sum((sums[j] * comb(k + 1, j) for j in range(k)), polynomial(0))
            sums.append((after - first - lower) / (k + 1))
            with_power = Polynomial((m, c) for m, c in self.terms.items() if m.count(variable) == k)
            total += with_power.at(variable, polynomial(1)) * sums[k]
        return total

    def cleared(self) -> tuple[str, int]:
        """Return an integer term, and the positive number by which it is to be divided."""
        denominator = lcm(*(c.denominator for c in self.terms.values()))
        terms = []
        for monomial, c in sorted(self.terms.items()):
            whole = int(c * denominator)
            number = [] if whole == 1 else [str(whole) if whole > 0 else f"(- {-whole})"]
            terms.append(_joined("*", [*number, *monomial], "1"))
        return _joined("+", terms, "0"), denominator

    def smt(self) -> str:
        """Return a term of SMT-LIB, which is right only where the value is an integer."""
        term, denominator = self.cleared()
        return term if denominator == 1 else f"(div {term} {denominator})"


Value = Polynomial | int | str


def polynomial(value: Value) -> Polynomial:
    if isinstance(value, Polynomial):
        return value
    if isinstance(value, str) and len(value) > MAX_CHARACTERS:
        raise TooLargeError(_TOO_LARGE)
    return Polynomial([((), value) if isinstance(value, int) else ((value,), 1)])


def _joined(operator: str, parts: list[str], empty: str) -> str:
    return f"({operator} {' '.join(parts)})" if len(parts) > 1 else parts[0] if parts else empty


def all_of(*conditions: str) -> str:
    return _joined("and", list(conditions), "true")


def any_of(*conditions: str) -> str:
    return _joined("or", list(conditions), "false")


def negate(condition: str) -> str:
    return f"(not {condition})"


def implies(condition: str, consequence: str) -> str:
    return f"(=> {condition} {consequence})"


def compare(left: Value, relation: str, right: Value) -> str:
    """Compare two values as rational numbers."""
    difference = (polynomial(left) - right).cleared()[0]
    return negate(f"(= {difference} 0)") if relation == "!=" else f"({relation} {difference} 0)"


def equal(left: Value, right: Value) -> str:
    return compare(left, "=", right)


def within(low: Value, value: Value, high: Value) -> str:
    return all_of(compare(low, "<=", value), compare(value, "<=", high))


def whole(value: Polynomial) -> str:
    """Say that the value is an integer."""
    term, denominator = value.cleared()
    if denominator == 2:
        term = Polynomial((_parity(monomial), c * 2) for monomial, c in value.terms.items()).smt()
    return "true" if denominator == 1 else f"(= (mod {term} {denominator}) 0)"


def _parity(monomial: Monomial) -> Monomial:
    """Return a linear monomial of the same parity. z3 does not know when a product is odd."""
    odd = all_of(*(f"(= (mod {factor} 2) 1)" for factor in monomial))
    return monomial if len(monomial) < 2 else (f"(ite {odd} 1 0)",)
