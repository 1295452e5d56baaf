"""This module runs a file without ingredients at given parameters, and has its classes checked.

Each node becomes a function of the values in scope, exactly as tree.py defines it.
"""

import operator
from array import array
from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from math import prod
from typing import Any

from ..objects.sizes import optimal_size
from . import tree as t
from .solver import Budget

MAX_RUNS = 200
MAX_STEPS = 6 * 10**7
"""The symbols that may be evaluated in all the runs together, which takes a few seconds."""
_OVERHEAD = 10
"""The steps that each value of an index costs, beside the symbols that are evaluated with it."""

_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "=": operator.eq, "!=": operator.ne}
_OPERATIONS |= {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}

_Scope = Mapping[str, int]
_Values = Callable[[_Scope], Iterator[Any]]


class TooLongError(Exception):
    """The runs pass their limit."""


class _WrongError(Exception):
    """The file is wrong or has no value at these parameters."""


def _require(condition: bool) -> None:
    if not condition:
        raise _WrongError


def is_right(file: t.File, parameters: _Scope, budget: Budget) -> bool:
    """Say whether the file's claim holds at these parameters."""
    try:
        _Interpreter(file, parameters, budget).check()
    except _WrongError:
        return False
    return True


class _Interpreter:
    def __init__(self, file: t.File, parameters: _Scope, budget: Budget) -> None:
        self.file, self.parameters, self.budget, self.symbols = file, parameters, budget, 0

    def spend(self, steps: int) -> None:
        self.budget.left -= steps
        if self.budget.left < 0:
            raise TooLongError

    def check(self) -> None:
        claim = self.file.claim
        n, g, *sides = (self.compiled(x)({}) for x in (claim.parts, claim.size, *(claim.sides or ())))
        _require(n >= 2 and g >= 1)
        _require(claim.kind != "OF" or (n > g and n * g % 2 == 0))
        _require(claim.kind != "ODAR" or n <= g)
        _require(not sides or (min(sides) >= 1 and prod(sides) == n))
        self.extents = [*(sides or [n]), g]
        self.spend(_OVERHEAD * g * g * n * (n - 1) // 2)
        size, names, ends = optimal_size(n, g, claim.distance), set(), array("i")
        for family in self.file.families:
            title, edges = family.title, self.lines(family.lines)
            for scope in self.bound(family.binders, lambda scope: iter([scope]), 3 * _OVERHEAD)({}):
                _require((name := title.pattern % tuple(scope[x] for x in title.indices)) not in names)
                names.add(name)
                _require(len(found := list(islice(edges(scope), size + 1))) == size)
                ends.extend(end for edge in found for end in edge)

        import numpy as np

        from ..objects.decomposition import check_decomposition

        _require(check_decomposition(n, g, claim.distance, [np.array(ends).reshape(-1, size, 2)]).valid)

    def bound(self, binders: tuple[t.Binder, ...], inner: _Values, steps: int) -> _Values:
        """Yield from `inner`, which costs so many steps, for each value of the binders."""
        if not binders:
            return inner
        before, name = self.symbols, binders[0].name
        rest = self.bound(binders[1:], inner, steps)
        low, high = self.compiled(binders[0].interval.low), self.compiled(binders[0].interval.high)
        cost = steps + self.symbols - before

        def values(scope: _Scope) -> Iterator[Any]:
            for index in range(low(scope), high(scope) + 1):
                self.spend(cost)
                yield from rest({**scope, name: index})

        return values

    def lines(self, lines: tuple[t.Line, ...]) -> _Values:
        before, parts = self.symbols, [self.line(line) for line in lines]
        cost = self.symbols - before + _OVERHEAD * len(lines)

        def edges(scope: _Scope) -> Iterator[Any]:
            self.spend(cost)
            for part in parts:
                yield from part(scope)

        return edges

    def line(self, line: t.Line) -> _Values:
        before = self.symbols
        body = self.guarded(line.selection, self.body(line.body))
        return self.guarded(line.condition, self.bound(line.binders, body, self.symbols - before + _OVERHEAD))

    def guarded(self, guard: t.Condition | None, inner: _Values) -> _Values:
        if guard is None:
            return inner
        holds = self.compiled(guard)
        return lambda scope: inner(scope) if holds(scope) else iter(())

    def body(self, body: t.Edge | t.Use) -> _Values:
        if isinstance(body, t.Edge):
            u, v = self.vertex(body.first), self.vertex(body.second)
            return lambda scope: iter([(u(scope), v(scope))])
        used = self.file.sets[body.name]
        passed, before = self.passed(body, used), self.symbols
        edges = self.lines(used.lines)
        self.symbols = before  # the set pays for its own lines
        return lambda scope: edges(passed(scope))

    def vertex(self, nodes: tuple[t.Expression, ...]) -> Callable[[_Scope], int]:
        """The vertices are numbered from 0, as the checker of decompositions takes them."""
        digits = list(zip(map(self.compiled, nodes), self.extents, strict=True))

        def number(scope: _Scope) -> int:
            total = 0
            for digit, extent in digits:
                _require(1 <= (value := digit(scope)) <= extent)
                total = total * extent + value - 1
            return total

        return number

    def passed(self, call: t.Call | t.Use, to: t.Let | t.EdgeSet) -> Callable[[_Scope], _Scope]:
        pairs = [(x.name, self.compiled(v)) for x, v in zip(to.arguments, call.arguments, strict=True)]
        return lambda scope: {name: value(scope) for name, value in pairs}

    def compiled(self, node: t.Expression | t.Condition) -> Callable[[_Scope], Any]:
        self.symbols += 1
        match node:
            case t.Number(number):
                return lambda _: number
            case t.Name(name) if name in self.file.lets:
                return self.compiled(self.file.lets[name].value)
            case t.Name(name) if name in self.parameters:
                return lambda _: self.parameters[name]
            case t.Name(name):
                return operator.itemgetter(name)
            case t.Call(name):
                let = self.file.lets[name]
                passed, value = self.passed(node, let), self.compiled(let.value)
                return lambda scope: value(passed(scope))
            case t.Negation(inner):
                return self.applied(operator.neg, inner)
            case t.Operation(sign, left, right) | t.Relation(sign, left, right):
                operation, a, b = _OPERATIONS[sign], self.compiled(left), self.compiled(right)
                return lambda scope: operation(a(scope), b(scope))
            case t.Quotient(inner, divisor):
                return self.applied(_quotient, inner, t.Number(divisor))
            case t.Reduction(inner, interval):
                return self.applied(_reduced, inner, interval.low, interval.high)
            case t.Choice(condition, then, otherwise):
                holds, a, b = map(self.compiled, (condition, then, otherwise))
                return lambda scope: a(scope) if holds(scope) else b(scope)
            case t.Parity(inner, odd):
                return self.applied(lambda number: number % 2 == int(odd), inner)
            case t.Junction(word, conditions):
                join, parts = all if word == "and" else any, list(map(self.compiled, conditions))
                return lambda scope: join(part(scope) for part in parts)
        raise ValueError(f"line {node.line}: a file with tables cannot be run here")

    def applied(self, function: Callable[..., Any], *nodes: t.Expression) -> Callable[[_Scope], Any]:
        self.symbols += 3
        arguments = list(map(self.compiled, nodes))
        return lambda scope: function(*[argument(scope) for argument in arguments])


def _quotient(value: int, divisor: int) -> int:
    _require(value % divisor == 0)
    return value // divisor


def _reduced(value: int, low: int, high: int) -> int:
    _require(low <= high)
    return low + (value - low) % (high - low + 1)
