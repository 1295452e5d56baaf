"""This module finds the values of a file's parameters that give some numbers of parts and part sizes."""

from contextlib import suppress
from math import prod
from typing import NamedTuple

import numpy as np

from onefactor.checkers.formulas import tree as t
from onefactor.constructions.batches import Array
from onefactor.core.errors import LimitExceeded, OutsideHypothesis

from .effort import Effort
from .nodes import nodes
from .values import Evaluator, Value

_AT_ONCE = 1 << 18
_MOST_TRIED = 10**8
_ROW_STEPS = 1000
_MOST_REACH = 10**5


class Case(NamedTuple):
    n: int
    g: int
    parameters: dict[str, int]

    @property
    def side(self) -> int:
        return max(self.n, self.g)


class _Lenient(Evaluator):
    """Values at which a division is inexact are just not solutions."""

    exact: Value = True

    def undefined(self, node: t.Node, rule: str, mask: Value, message: str, *values: Value) -> None:
        self.exact = self.exact & np.logical_not(mask)


def _between(value: t.Expression, low: int, high: int) -> list[t.Condition]:
    if low == high:
        return [t.Relation("=", value, t.Number(low))]
    return [t.Relation(">=", value, t.Number(low)), t.Relation("<=", value, t.Number(high))]


def _is_equation(condition: t.Condition) -> bool:
    return isinstance(condition, t.Relation) and condition.relation == "="


def _reach(file: t.File, side: int) -> int:
    """Say how far from 0 a parameter is sought: far enough where the claim and the equations are linear."""
    given, claim = file.given.hypothesis, file.claim
    equations = [node for node in nodes(file, given) if isinstance(node, t.Relation) and _is_equation(node)]
    products = tuple(
        node for node in nodes(file, (*equations,)) if isinstance(node, t.Operation) and node.operator == "*"
    )
    scale = prod({node.value or 1 for node in nodes(file, products) if isinstance(node, t.Number)})
    scale *= prod({node.divisor for node in nodes(file, claim) if isinstance(node, t.Quotient)})
    largest = max([2, *(node.value for node in nodes(file, (given, claim)) if isinstance(node, t.Number))])
    return min(scale * (side + 2 * largest), side + _MOST_REACH)


def cases(
    file: t.File,
    n: tuple[int, int],
    g: tuple[int, int],
    hypothesis: bool = True,
    effort: Effort | None = None,
) -> list[Case]:
    """List those with n and g in these intervals, least first: by max(n, g), then n, g and the parameters.

    Without `hypothesis`, only its equations count, which define parameters.
    """
    given, claim = file.given.hypothesis, file.claim
    conditions = [condition for condition in t.conjuncts(given) if hypothesis or _is_equation(condition)]
    conditions += _between(claim.parts, *n) + _between(claim.size, *g)
    if not hypothesis:
        conditions += [t.Relation(">=", side, t.Number(1)) for side in claim.sides or ()]
    reach = _reach(file, max(n[1], g[1]))
    table = _solutions(file, conditions, np.arange(-reach, reach + 1), effort := effort or Effort())
    effort.spend(_ROW_STEPS * len(table[file.parameters[0]]))
    if not len(table[file.parameters[0]]):
        return []
    evaluator = Evaluator(file, table, effort)
    columns = [evaluator.value(claim.parts, {}), evaluator.value(claim.size, {})]
    rows = np.stack(
        np.broadcast_arrays(*columns, *(table[name] for name in file.parameters)), axis=1
    ).tolist()
    rows.sort(key=lambda row: (max(row[:2]), *row[:2], min(row[2:]) < 0, *map(abs, row[2:])))
    return [Case(row[0], row[1], dict(zip(file.parameters, row[2:], strict=True))) for row in rows]


def _solutions(
    file: t.File, conditions: list[t.Condition], values: Array, effort: Effort
) -> dict[str, Array]:
    """Add one parameter at a time, and test each condition as soon as it can be."""
    needs = {
        condition: {node.name for node in nodes(file, condition) if isinstance(node, t.Name)}
        & {*file.parameters}
        or {file.parameters[0]}
        for condition in conditions
    }

    def meeting(tests: list[t.Condition], columns: dict[str, Array]) -> Array:
        evaluator = _Lenient(file, columns, effort)
        mask = np.ones(np.broadcast_shapes(*(column.shape for column in columns.values())), bool)
        for test in tests:
            effort.spend_on(mask)
            mask &= evaluator.holds(test, {})
        return np.logical_and(mask, evaluator.exact)

    ranges = {
        name: values[meeting([c for c in needs if needs[c] == {name}], {name: values})]
        for name in file.parameters
    }
    if not all(map(len, ranges.values())):
        return dict.fromkeys(ranges, values[:0])
    table: dict[str, Array] = {}
    count, tried = 1, 0
    while ranges:
        due = {name: [c for c in needs if needs[c] - {*table} == {name}] for name in ranges}
        name = min(ranges, key=lambda name: (not any(map(_is_equation, due[name])), len(ranges[name])))
        own = ranges.pop(name)
        tried += count * len(own)
        found, kept, step = [np.zeros((0, 2), np.int64)], 0, max(1, _AT_ONCE // len(own))
        for start in range(0, count, step):
            if tried > _MOST_TRIED or kept > _AT_ONCE * 4:
                raise LimitExceeded("the parameters have too many values to try")
            rows = {other: column[start : start + step, None] for other, column in table.items()}
            found.append(np.argwhere(meeting(due[name], {**rows, name: own[None]})) + np.array([start, 0]))
            kept += len(found[-1])
        old, new = np.concatenate(found).T
        table = {**{other: column[old] for other, column in table.items()}, name: own[new]}
        count = len(new)
    return table


def solutions(file: t.File, n: int, g: int, hypothesis: bool = True) -> list[dict[str, int]]:
    """List parameters that give n parts of size g, least first. If none is near n and g, z3 seeks one."""
    with suppress(LimitExceeded):
        if found := cases(file, (n, n), (g, g), hypothesis):
            return [case.parameters for case in found]
    if not hypothesis:
        return []
    from onefactor.checkers.formulas.polynomials import TooLargeError, equal
    from onefactor.checkers.formulas.solver import Solver
    from onefactor.checkers.formulas.statement import multiplied_out
    from onefactor.checkers.formulas.symbolic import SymbolicEvaluator

    with suppress(TooLargeError):
        known = SymbolicEvaluator(file, Solver())
        parts, size = (
            multiplied_out(x, file.lets, known.parameters) for x in (file.claim.parts, file.claim.size)
        )
        terms = [value.smt() for value in known.parameters.values()]
        if values := known.solver.smallest([*known.given.facts, equal(parts, n), equal(size, g)], terms):
            return [dict(zip(file.parameters, values, strict=True))]
    return []


def solve(file: t.File, n: int, g: int, hypothesis: bool = True) -> dict[str, int]:
    """Return the least parameters that give n parts of size g; those that meet the hypothesis come first."""
    found = solutions(file, n, g) or (not hypothesis and solutions(file, n, g, False))
    if not found:
        raise OutsideHypothesis(
            f"the file says nothing of {n} parts of size {g}: see its hypothesis, on line {file.given.line}"
        )
    return found[0]
