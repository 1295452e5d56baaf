"""This module decides whether what a file states covers the hypothesis of a claim."""

from collections.abc import Callable, Mapping, Sequence

from ..arithmetic import terms
from . import tree as t
from .polynomials import Polynomial, TooLargeError, all_of, any_of, compare, equal, negate, polynomial, whole
from .statement import multiplied_out


def covers(
    file: t.File | Sequence[t.File],
    when: terms.Formula,
    distance: int,
    parts: terms.Formula = lambda n: n,
    save: Callable[[str, str], None] | None = None,
) -> str | None:
    """Return None if one of the files claims K_{parts x g} at this distance wherever `when` holds.

    Otherwise say why not. The file's parameters are solved from its claim and the equations of its
    hypothesis. Any that these leave open, such as u and v of uv parts, take the value of the variable of
    that name in `when`. Whether the file is proved, and whether its ingredients exist, is not asked here.
    """
    from .solver import Solver

    files = [file] if isinstance(file, t.File) else file
    if wrong := [one.claim.distance for one in files if one.claim.distance != distance]:
        return f"The file claims the distance {wrong[0]}, not {distance}."
    solver, names = Solver(save), terms.variables(when, parts, lambda g: g)
    solver.declare("prime_power", 1, "Bool")
    for name in names:
        solver.declare(name)
    try:
        fits = any_of(*(_fits(one, terms.smt(terms.symbolic(parts)), names) for one in files))
    except TooLargeError:
        return "Multiplied out, the file's hypothesis or claim is too large."
    wanted = terms.smt(_linear(terms.symbolic(when)))
    solver.record("the case can occur", [wanted], answer := solver.ask([wanted])[0])
    if answer != "sat":
        return "z3 finds no case that is to be covered."
    query = [wanted, negate(fits)]
    solver.record("the case is covered", query, answer := solver.ask(query)[0])
    if answer == "unsat":
        return None
    # To z3 any number may be a prime power, so its model is compared with the real predicate.
    found = solver.smallest(query, names) if answer == "sat" else None
    if found and terms.evaluate(when, point := dict(zip(names, found, strict=True))):
        case = ", ".join(f"{name} = {value}" for name, value in point.items())
        return f"No parameters were found that meet the hypothesis and give {case}."
    return "z3 does not decide whether every case is covered."


def _linear(value: terms.Value) -> terms.Value:
    """Put the parity of each product in terms of its factors, which z3 can decide."""
    match value:
        case terms.Term(operator="mod", arguments=(terms.Term(operator="*", arguments=(a, b)), int(2))):
            return terms.choose(_linear(a % 2) == 1, _linear(b % 2), 0)
        case terms.Term(operator=operator, arguments=arguments):
            return terms.Term(operator, *map(_linear, arguments))
    return value


def _fits(file: t.File, parts: str, names: Sequence[str]) -> str:
    """Certain integers meet the hypothesis and give this graph. How they were chosen need not be trusted."""
    scope = {name: polynomial(f"parameter.{k}") for k, name in enumerate(file.parameters)}
    equations = [
        multiplied_out(file.claim.size, file.lets, scope) - "g",
        multiplied_out(file.claim.parts, file.lets, scope) - parts,
    ]
    goal = all_of(_condition(file, file.given.hypothesis, scope), *(equal(e, 0) for e in equations))
    for node in t.conjuncts(file.given.hypothesis):
        if isinstance(node, t.Relation) and node.relation == "=":
            equations.append(
                multiplied_out(node.left, file.lets, scope) - multiplied_out(node.right, file.lets, scope)
            )
    equations += [value - (name if name in names else 0) for name, value in scope.items()]
    values = {value.smt(): value for value in scope.values()}
    solved: dict[str, Polynomial] = {}
    for equation in equations:
        for unknown, value in solved.items():
            equation = equation.at(unknown, value)
        for unknown in values:
            if [monomial for monomial in equation.terms if unknown in monomial] == [(unknown,)]:
                c = equation.terms[unknown,]
                solved[unknown] = polynomial(unknown) - equation * c.denominator / c.numerator
                values = {other: value.at(unknown, solved[unknown]) for other, value in values.items()}
                break
    for unknown in values:  # whatever is still open
        values = {other: value.at(unknown, polynomial(0)) for other, value in values.items()}
    return f"(let ({' '.join(f'({unknown} {value.smt()})' for unknown, value in values.items())}) {goal})"


def _condition(file: t.File, node: t.Condition, scope: Mapping[str, Polynomial]) -> str:
    match node:
        case t.Relation(relation, left, right):
            return compare(
                multiplied_out(left, file.lets, scope), relation, multiplied_out(right, file.lets, scope)
            )
        case t.Parity(value, odd):
            return whole((multiplied_out(value, file.lets, scope) - int(odd)) / 2)
        case t.Junction(operator, parts):
            return (all_of if operator == "and" else any_of)(*(_condition(file, x, scope) for x in parts))
