"""This module proves identities for all integers with SymPy.

Halves and remainders are resolved by substitution: n = 4k + r, and 2k + r for any other variable.
Each residue class must reduce to 0, unless z3 proves that the hypothesis excludes it.
"""

from collections.abc import Callable
from functools import lru_cache
from itertools import product
from operator import add, mul, sub

import sympy

from ..objects.verdict import Undecided
from .solver import problem, solve
from .terms import Formula, Term, Value, evaluate, smallest, smt, symbolic, variables

_OPERATORS: dict[str, Callable[..., Value]] = {
    "+": add,
    "-": sub,
    "*": mul,
    "div": lambda value, by: sympy.floor(sympy.expand(value / by)),
    "mod": lambda value, by: sympy.Mod(sympy.expand(value), by),
}


def _expression(term: Value, values: dict[str, Value]) -> Value:
    if not isinstance(term, Term):
        return sympy.Integer(term)
    if not term.arguments:
        return values[term.operator]
    return _OPERATORS[term.operator](*(_expression(argument, values) for argument in term.arguments))


def statement(title: str, *formulas: Formula) -> str:
    """Return the text of an identity, given its hypothesis and its two sides."""
    hypothesis, left, right = (smt(symbolic(formula)) for formula in formulas)
    names = ", ".join(variables(*formulas))
    return f"# {title}\nfor all integers: {names}\nsuch that: {hypothesis}\nleft: {left}\nright: {right}\n"


@lru_cache(maxsize=256)
def _residues(names: tuple[str, ...], hypothesis: str) -> list[dict[str, tuple[int, int]]]:
    """Yield the (modulus, residue) of each variable, in every class that the hypothesis may meet."""
    moduli = [4 if name == "n" else 2 for name in names]
    classes, met = [], False
    for residues in product(*map(range, moduli)):
        chosen = dict(zip(names, zip(moduli, residues, strict=True), strict=True))
        answer = solve(
            problem(list(names), [hypothesis, *(smt(Term(x) % m == r) for x, (m, r) in chosen.items())])
        )
        met |= answer == "sat"
        if answer != "unsat":
            classes.append(chosen)
    if not met:
        raise Undecided("the hypothesis is not shown to be satisfiable")
    return classes


def counterexample(hypothesis: Formula, left: Formula, right: Formula) -> dict[str, int] | None:
    """Return the smallest counterexample, or None if the sides are equal wherever the hypothesis holds."""
    names, difference = variables(hypothesis, left, right), symbolic(left) - symbolic(right)
    for residues in _residues(tuple(names), smt(symbolic(hypothesis))):
        values = {x: m * sympy.Symbol(f"k_{x}", integer=True) + r for x, (m, r) in residues.items()}
        if sympy.expand(_expression(difference, values)) != 0:
            return smallest(
                names, lambda at: evaluate(hypothesis, at) and evaluate(left, at) != evaluate(right, at)
            )
    return None
