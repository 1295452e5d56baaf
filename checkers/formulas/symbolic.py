"""Evaluating a file's expressions for all parameters and indices at once.

The rule that makes the prover sound: whenever a real run, with real ingredients, comes to some point of
the file, its values satisfy the facts of the `State` at that point. So a fact is added only after the
duties that justify it are shown, and what follows from the facts holds in every run.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from . import tree as t
from .duties import EdgePath, Model, NotShownError, PathStep
from .polynomials import (
    Polynomial,
    Value,
    all_of,
    any_of,
    compare,
    equal,
    implies,
    negate,
    polynomial,
    whole,
    within,
)
from .solver import Save, Solver
from .sources import Indices, SymbolicIngredient

MAX_PERIODS = 8
"""The number of different multiples of its period that one `mod` may have to subtract."""
MAX_ENTRIES = 24
"""Different places in the tables, on the way to one edge."""

Scope = dict[str, Polynomial]


@dataclass
class State:
    """What is known at a point of the file. Its own variables end in `!1`, and in `!2` in a second copy."""

    facts: tuple[str, ...] = ()
    family: int | None = None
    path: tuple[tuple[int, dict[str, str]], ...] = ()
    """For the family and then for each line on the way, its position and the variable of each index."""
    entries: tuple[tuple[int, Indices], ...] = ()
    known: dict[tuple[str, ...], Polynomial] = field(default_factory=dict)
    """The reductions and entries that have been met on the way."""

    def fork(self, *facts: str) -> State:
        return replace(self, facts=self.facts + facts, known=dict(self.known))

    @property
    def indices(self) -> list[str]:
        return [variable for _, indices in self.path for variable in indices.values()]


def second(text: str) -> str:
    return text.replace("!1", "!2")


class SymbolicEvaluator:
    def __init__(self, file: t.File, save: Save | None = None) -> None:
        self.file, self.solver, self.numbers = file, Solver(save), count()
        self.ingredients: list[SymbolicIngredient] = []
        self.line = file.given.line
        """The line that is being read."""
        self.parameters = {
            name: polynomial(self.solver.declare(self.symbol(name))) for name in file.parameters
        }
        self.constants = {variable for value in self.parameters.values() for variable in value.variables}
        # z3 is much quicker if an odd n is written 2k+1 than if it has to find that out in every query.
        for name, value in self.parameters.items():
            for odd in (False, True):
                if t.Parity(t.Name(name), odd) in t.conjuncts(file.given.hypothesis):
                    self.parameters[name] = value * 2 + int(odd)

    def symbol(self, name: str) -> str:
        return f"{re.sub('[^A-Za-z0-9]', '_', name)}.{next(self.numbers)}"

    def variable(self, name: str) -> str:
        variable = self.solver.declare(self.symbol(name) + "!1")
        self.solver.declare(second(variable))
        return variable

    def show(self, duty: str, lines: Sequence[int], goal: str, *states: State) -> None:
        """Ends the proof unless the goal follows from the facts: of one state, or of it and a second."""
        if goal in ("true", equal(0, 0)):
            return
        others = [second(fact) for state in states[1:] for fact in state.facts]
        query = [*dict.fromkeys([*states[0].facts, *others]), negate(goal)]
        answer, _ = self.solver.ask(query)
        self.solver.record(_title(duty, lines), query, answer)
        if answer == "unknown":
            raise NotShownError(duty, tuple(lines), "z3 does not decide this within its limit")
        if answer != "unsat":
            raise NotShownError(duty, tuple(lines), model=self.model(query, states))

    def possible(self, duty: str, line: int, state: State) -> str:
        """z3's answer on whether the facts can hold."""
        answer, _ = self.solver.ask(state.facts)
        self.solver.record(_title(duty, [line]), state.facts, answer)
        return answer

    def model(self, query: Sequence[str], states: Sequence[State]) -> Model | None:
        terms = [value.smt() for value in self.parameters.values()] + states[0].indices
        found = self.solver.smallest(
            query, terms + [second(x) for state in states[1:] for x in state.indices]
        )
        if found is None:
            return None
        values: Iterator[int] = iter(found)
        parameters, places = {name: next(values) for name in self.parameters}, []
        for state in states:
            steps = [
                PathStep(position, {name: next(values) for name in names}) for position, names in state.path
            ]
            if state.family is not None:
                places.append(EdgePath(state.family, steps[0].indices, tuple(steps[1:])))
        return Model(parameters, tuple(places))

    def values(self, nodes: Sequence[t.Expression], scope: Scope, state: State) -> Indices:
        return tuple(self.value(node, scope, state) for node in nodes)

    def passed(self, call: t.Call | t.Use, to: t.Let | t.EdgeSet, scope: Scope, state: State) -> Scope:
        values = self.values(call.arguments, scope, state)
        return {name.name: value for name, value in zip(to.arguments, values, strict=True)}

    def value(self, node: t.Expression, scope: Scope, state: State) -> Polynomial:
        """Shows that the expression has an integer value, and adds to the state what is known of it."""
        self.line = node.line
        match node:
            case t.Number(number):
                return polynomial(number)
            case t.Name(name) if name in self.file.lets:
                return self.value(self.file.lets[name].value, {}, state)
            case t.Name(name):
                return scope[name] if name in scope else self.parameters[name]
            case t.Call(name):
                let = self.file.lets[name]
                return self.value(let.value, self.passed(node, let, scope, state), state)
            case t.Negation(inner):
                return self.value(inner, scope, state) * -1
            case t.Operation(operator, left, right):
                a, b = self.values([left, right], scope, state)
                if operator == "*" and a.variables - self.constants and b.variables - self.constants:
                    raise NotShownError("reach", (node.line,), "it cannot multiply two indices or entries")
                return a + b if operator == "+" else a - b if operator == "-" else a * b
            case t.Quotient(inner, divisor):
                quotient = self.value(inner, scope, state) / divisor
                self.show("division", [node.line], whole(quotient), state)
                return quotient
            case t.Reduction(inner, interval):
                value, low, high = self.values([inner, interval.low, interval.high], scope, state)
                if (key := ("mod", value.smt(), low.smt(), high.smt())) not in state.known:
                    state.known[key] = self.reduced(node.line, value, low, high, state)
                return state.known[key]
            case t.TableEntry():
                return self.entry(node, self.values(node.indices, scope, state), state)
            case t.Choice(condition, then, otherwise):
                holds, chosen = self.condition(condition, scope, state), self.variable("if")
                for guard, side in (holds, then), (negate(holds), otherwise):
                    inside = state.fork(guard)
                    result = equal(chosen, self.value(side, scope, inside))
                    state.facts += (implies(guard, all_of(*inside.facts[len(state.facts) + 1 :], result)),)
                return polynomial(chosen)

    def condition(self, node: t.Condition, scope: Scope, state: State) -> str:
        match node:
            case t.Relation(relation, left, right):
                return compare(self.value(left, scope, state), relation, self.value(right, scope, state))
            case t.Parity(inner, odd):
                return whole((self.value(inner, scope, state) - int(odd)) / 2)
            case t.Junction(operator, parts):
                join = all_of if operator == "and" else any_of
                return join(*(self.condition(part, scope, state) for part in parts))

    def reduced(
        self, line: int, value: Polynomial, low: Polynomial, high: Polynomial, state: State
    ) -> Polynomial:
        self.show("modulus", [line], compare(low, "<=", high), state)
        period = high - low + 1
        if not period.variables and period.terms.get((), 0) > 0:
            return low + f"(mod {(value - low).smt()} {period.smt()})"
        # z3 proposes the multiples of the period. That they are enough is then a duty like any other.
        multiples: list[int] = []

        def enough() -> str:
            return any_of(*(within(low, value - period * k, high) for k in sorted(multiples)))

        while len(multiples) < MAX_PERIODS:
            _, found = self.solver.ask([*state.facts, negate(enough())], [(value - low).smt(), period.smt()])
            if not found or found[1] < 1:
                break
            multiples.append(found[0] // found[1])
        self.show("periods", [line], enough(), state)
        result = self.variable("mod")
        options = [equal(result, value - period * k) for k in sorted(multiples)]
        state.facts += (within(low, result, high), any_of(*options))
        return polynomial(result)

    def entry(self, node: t.TableEntry, at: Indices, state: State) -> Polynomial:
        number, table = self.file.tables[node.table]
        ingredient = self.ingredients[number]
        if (key := (str(number), *(index.smt() for index in at))) not in state.known:
            if len(state.entries) >= MAX_ENTRIES:
                raise NotShownError("reach", (node.line,), f"an edge may use {MAX_ENTRIES} table entries")
            inside = [within(1, index, last) for index, last in zip(at, ingredient.extents(), strict=True)]
            self.show("entry", [node.line], all_of(*inside), state)
            state.facts += tuple(ingredient.facts(at, [there for k, there in state.entries if k == number]))
            state.entries += ((number, at),)
            state.known[key] = polynomial(0)
        return ingredient.entry(table, at)

    def ingredient(self, take: t.Take, state: State) -> SymbolicIngredient:
        """Makes the tables of the next `take` available."""
        prefix = self.symbol(take.tables[0].name)

        def apply(name: str, *arguments: Value) -> Polynomial:
            function = self.solver.declare(f"{prefix}.{name}", len(arguments))
            return polynomial(f"({function} {' '.join(polynomial(x).smt() for x in arguments)})")

        self.ingredients.append(
            SymbolicIngredient(take.source, self.values(take.arguments, {}, state), apply)
        )
        return self.ingredients[-1]


def _title(duty: str, lines: Sequence[int]) -> str:
    return f"{duty}, line{'s' * (len(lines) > 1)} {' and '.join(map(str, lines))}"
