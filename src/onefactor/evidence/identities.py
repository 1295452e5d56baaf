"""Identities for all integers, by SymPy.

Halves and remainders are resolved by substitution: n = 4k + r, and 2k + r for any other variable.
Each residue class must reduce to 0, unless z3 proves that the hypothesis excludes it.
"""

from collections.abc import Callable
from functools import lru_cache
from itertools import product
from operator import add, mul, sub

import sympy

from onefactor.checkers.arithmetic.terms import Term, Value, evaluate, smt, symbolic, variables
from onefactor.claims.checks import Identity
from onefactor.evidence.implications import problem, recorded, smallest, solve
from onefactor.evidence.outcome import Outcome, Undecided, in_words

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


def statement(claim_id: str, check: Identity) -> str:
    names = ", ".join(variables(check.hypothesis, check.left, check.right))
    hypothesis, left, right = (smt(symbolic(f)) for f in (check.hypothesis, check.left, check.right))
    return (
        f"# {claim_id} {check.id}\nfor all integers: {names}\nsuch that: {hypothesis}\nleft: {left}\nright: "
        f"{right}\n"
    )


@lru_cache(maxsize=256)
def _residues(names: tuple[str, ...], hypothesis: str) -> list[dict[str, tuple[int, int]]]:
    """The (modulus, residue) of each variable, in every class that the hypothesis may meet."""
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


def prove(claim_id: str, check: Identity) -> Outcome:
    names = variables(check.hypothesis, check.left, check.right)
    left, right = symbolic(check.left), symbolic(check.right)
    for residues in _residues(tuple(names), smt(symbolic(check.hypothesis))):
        values = {x: m * sympy.Symbol(f"k_{x}", integer=True) + r for x, (m, r) in residues.items()}
        if sympy.expand(_expression(left, values) - _expression(right, values)) != 0:
            break
    else:
        return recorded(statement(claim_id, check), "identity", None)
    point = smallest(
        names,
        lambda at: evaluate(check.hypothesis, at) and evaluate(check.left, at) != evaluate(check.right, at),
    )
    found, printed = evaluate(check.left, point), evaluate(check.right, point)
    message = f"At {in_words(point)} there are {found}, and the formula gives {printed}."
    return recorded(statement(claim_id, check), "identity", point, message)
