"""This module defines formulas that can be evaluated both on integers and on symbols.

A hypothesis is written once, with arithmetic, comparisons and the functions below. On integers it
gives a bool, for the sweep. On `Term`s it gives a tree, for z3 and SymPy, so that a proof for all
parameters is about the very predicate that the sweep uses. We print the tree ourselves, so that
no solver's version changes the bytes that a certificate hashes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from math import isqrt
from typing import Any

from ..objects.verdict import Undecided

Value = Any
"""An int, a bool or a Term."""
Formula = Callable[..., Any]
"""A function whose arguments are matched by name, as `evaluate` does it."""


def _binary(operator: str, swapped: bool = False) -> Callable[[Term, Value], Value]:
    return lambda self, other: Term(operator, *((other, self) if swapped else (self, other)))


class Term:
    """A term is an SMT-LIB operator with its arguments or, without arguments, an integer variable."""

    def __init__(self, operator: str, *arguments: Value) -> None:
        self.operator, self.arguments = operator, arguments

    __add__, __radd__ = _binary("+"), _binary("+", swapped=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", swapped=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", swapped=True)
    __lt__, __le__, __gt__, __ge__ = _binary("<"), _binary("<="), _binary(">"), _binary(">=")
    __eq__, __ne__ = _binary("="), _binary("distinct")

    def __mod__(self, modulus: int) -> Term:
        if not isinstance(modulus, int) or modulus < 1:
            raise TypeError("Python and SMT-LIB agree on % only for a positive constant modulus")
        return Term("mod", self, modulus)

    def __bool__(self) -> bool:
        raise TypeError("use all_of, any_of, negate and choose: and, or, not, in and if cannot see a term")


def _symbolic(*values: Value) -> bool:
    return any(isinstance(value, Term) for value in values)


def all_of(*conditions: Value) -> Value:
    return Term("and", *conditions) if _symbolic(*conditions) else all(conditions)


def any_of(*conditions: Value) -> Value:
    return Term("or", *conditions) if _symbolic(*conditions) else any(conditions)


def negate(condition: Value) -> Value:
    return Term("not", condition) if _symbolic(condition) else not condition


def implies(condition: Value, consequence: Value) -> Value:
    return any_of(negate(condition), consequence)


def choose(condition: Value, then: Value, otherwise: Value) -> Value:
    return (
        Term("ite", condition, then, otherwise) if _symbolic(condition) else then if condition else otherwise
    )


def half(value: Value) -> Value:
    """Return half the value, rounded down."""
    return Term("div", value, 2) if _symbolic(value) else value // 2


def even(value: Value) -> Value:
    return value % 2 == 0


def odd(value: Value) -> Value:
    return value % 2 == 1


def between(low: Value, value: Value, high: Value) -> Value:
    return all_of(low <= value, value <= high)


def pairs_of(n: Value) -> Value:
    return half(n * (n - 1))


def prime_power(value: Value) -> Value:
    """On a term this is an uninterpreted predicate, so a proof holds whichever numbers have it."""
    if _symbolic(value):
        return Term("prime_power", value)
    if value < 2:
        return False
    p = next((p for p in range(2, isqrt(value) + 1) if value % p == 0), value)
    return pow(p, value.bit_length(), value) == 0


class Over:
    """This is a formula whose variables are given as a list. Its body gets all their values, by name."""

    def __init__(self, names: list[str], body: Callable[[dict[str, Value]], Value]) -> None:
        self.names, self._body = names, body

    def __call__(self, *values: Value) -> Value:
        return self._body(dict(zip(self.names, values, strict=True)))


def _arguments(formula: Formula) -> Sequence[str]:
    if isinstance(formula, Over):
        return formula.names
    return formula.__code__.co_varnames[: formula.__code__.co_argcount]


def variables(*formulas: Formula) -> list[str]:
    """Return the names of the formulas' arguments, in order of first appearance."""
    return list(dict.fromkeys(name for formula in formulas for name in _arguments(formula)))


def evaluate(formula: Formula, values: Mapping[str, Value]) -> Value:
    """Evaluate the formula on those of the values that it names.

    >>> smt(evaluate(lambda g: even(g + 1), {"n": 5, "g": Term("g")}))
    '(= (mod (+ g 1) 2) 0)'
    """
    return formula(*[values[name] for name in _arguments(formula)])


def symbolic(formula: Formula) -> Value:
    return formula(*map(Term, variables(formula)))


def smt(value: Value) -> str:
    """Write a value in SMT-LIB's syntax."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        return str(value) if value >= 0 else f"(- {-value})"
    if not value.arguments:
        return str(value.operator)
    if value.operator in ("and", "or") and len(value.arguments) == 1:
        return smt(value.arguments[0])
    return f"({' '.join([value.operator, *map(smt, value.arguments)])})"


def points(names: list[str], largest_sum: int) -> Iterator[dict[str, int]]:
    """Yield positive values for the names, ordered by their sum and then by the last of them."""

    def splits(total: int, count: int) -> Iterator[tuple[int, ...]]:
        if count == 1:
            yield (total,)
            return
        for last in range(1, total - count + 2):
            yield from ((*rest, last) for rest in splits(total - last, count - 1))

    for total in range(len(names), largest_sum + 1):
        yield from (dict(zip(names, values, strict=True)) for values in splits(total, len(names)))


def smallest(names: list[str], wanted: Callable[[dict[str, int]], object]) -> dict[str, int]:
    """Find a witness in real integers, which depends neither on a solver nor on its idea of a prime power."""
    for point in points(names, 400 if len(names) < 3 else 50):
        if wanted(point):
            return point
    raise Undecided("it is not proved, but no small integers are a counterexample")
